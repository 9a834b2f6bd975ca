package org.fierz.formats.slha;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParamCardTest {
  private static final String CARD =
      """
      # Block MASS
      BLOCK yukawa Q= 91.2
        6 1.645e+02
      bLoCk Mass # poles
        5 4.75D0
      \t6\t.1715E+03# t
        25 scan:[120,125]
      DECAY 6 Auto
        1.0 2 5 24
        6 2 1 1
      Block MGCKM
        1 1 0.975
      Block SMINPUTS
        1 128.
        2 1.2d-5
        3 0.13
        4 91.
        6 160
      """;

  private static Parameters read(String text, Charset charset, String process) {
    ModelChoices choices = ModelChoices.none().withCard(card(text, charset));
    choices.check(List.of(PartonProcess.parse(process)));
    return choices.parameters();
  }

  static ParamCard card(String text, Charset charset) {
    TextInput input = TextInput.of("card", new ByteArrayInputStream(text.getBytes(charset)));
    return ParamCard.read(input).orElseThrow(() -> new InvalidInputException("card has no block"));
  }

  private static Parameters read(String text, String process) {
    return read(text, StandardCharsets.UTF_8, process);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsPoleMassesAndCouplings(String charset) {
    Parameters expected =
        Parameters.defaults()
            .withAlphaS(0.13)
            .withElectroweak(128, 1.2e-5, 91)
            .withMass(Particle.BOTTOM, 4.75)
            .withMass(Particle.TOP, 171.5)
            .withYukawa(Particle.TOP, 164.5);
    assertEquals(
        expected.withDefaultWidth(Particle.TOP, expected.treeWidth(Particle.TOP)),
        read("\ufeff" + CARD.replace("\n", "\r\n"), Charset.forName(charset), "u u~ > z t t~"));
  }

  @Test
  void blockMassHasTheLastWordOnTheZ() {
    assertEquals(90.5, read(CARD + "block mass\n23 90.5", "u u~ > z g").mass(Particle.Z));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".1715E+03 | 171,5 | g g > t t~ | line 6: the top mass is \"171,5\"",
        ".1715E+03 | -171 | g g > t t~ | line 6: the top mass must be",
        "25 scan:[120,125] | 6 170 | g g > t t~ | line 7: the top mass was given above",
        "5 4.75D0 | 15 1.7 | g g > b b~ | block MASS has no entry 5",
        "5 4.75D0 | 5 | g g > b b~ | line 5: the b mass is \"\"",
        "1 128. | 1=128 | u u~ > a g | line 14: cannot read \"1=128\"",
        "2 1.2d-5 | 7 1 | u d~ > w+ g | block SMINPUTS has no entry 2",
        "2 1.2d-5 | 2 1e-9 | u u~ > z g | no real W mass"
      })
  void aBadEntryStopsOnlyTheProcessesThatNeedIt(
      String good, String bad, String process, String message) {
    String card = CARD.replace(good, bad);
    Exception e = assertThrows(InvalidInputException.class, () -> read(card, process));
    assertTrue(e.getMessage().contains(message), e.getMessage());
    assertEquals(0.13, read(card, "u g > u g").alphaS());
  }

  @Property(tries = 500, seed = "5")
  void aMangledCardGivesParametersOrItsOwnError(
      @ForAll @Size(min = 1, max = 5) List<@IntRange(max = 1_000_000) Integer> edits) {
    StringBuilder text = new StringBuilder(CARD);
    for (int edit : edits) {
      int at = edit % text.length();
      int from = edit / 7 % (CARD.length() - 8);
      text.replace(at, at + edit % 5, CARD.substring(from, from + edit % 8));
    }
    try {
      assertTrue(read(text.toString(), "b b~ > z t t~").alphaS() > 0);
    } catch (InvalidInputException e) {
      assertTrue(e.getMessage().startsWith("card"), e.getMessage());
    }
  }
}
