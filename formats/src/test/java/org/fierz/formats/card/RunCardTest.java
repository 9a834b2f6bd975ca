package org.fierz.formats.card;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCardTest {
  private static final String CARD =
      """
      # beams
        tag_1 = run_tag ! a name
        20k = nevents
        6.8d3 = EBEAM1
        .true. = fixed_fac_scale
        'lhapdf' = pdlabel
        0.0 = polbeam1
        30.0 = ptj  ! minimum pt = this
        {6: 100, 25:50.5} = pt_min_pdg
        {'default': False} = mxx_only_part_antipart
        ['--mur=0.5,1,2', '--pdf=errorset'] = systematics_arguments
        True = use_syst
        4 = asrwgtflavor
      """;

  private static RunCard read(String text) {
    return RunCard.read(TextInput.part("card", text.getBytes(UTF_8), 0));
  }

  @Test
  void readsMadGraphsSpellings() {
    RunCard card = read(CARD);
    assertEquals(20000, card.number("nevents"));
    assertEquals(6800, card.number("ebeam1"));
    assertEquals(6500, card.number("ebeam2"));
    assertFalse(card.has("ebeam2"));
    assertTrue(card.flag("fixed_fac_scale2"));
    assertEquals("lhapdf", card.text("pdlabel"));
    assertEquals(30, card.number("ptj"));
    assertEquals(Map.of(6, 100.0, 25, 50.5), card.byPdgCode("pt_min_pdg"));
    assertEquals(List.of("run_tag"), card.harmless());
    assertEquals(
        Map.of("mur", "0.5,1,2", "pdf", "errorset"), card.arguments("systematics_arguments"));
  }

  @Test
  void shorthandsSetSeveralEntries() {
    RunCard card =
        RunCard.defaults().with("lhc", "14").with("fixed_scale", "50").with("lhaid", "7");
    assertEquals(7000, card.number("ebeam2"));
    assertEquals(50, card.number("dsqrt_q2fact1"));
    assertTrue(card.flag("fixed_ren_scale"));
    assertEquals("lhapdf", card.text("pdlabel"));
  }

  @Test
  void anEntryOrAllCutsCanBeTakenBack() {
    assertFalse(read(CARD).with("ptj", "default").has("ptj"));
    RunCard open = read(CARD).with("mmllmax", "9").with("no_parton_cut", "");
    assertEquals(
        List.of("0", "-1", "0", "-1", "{}", "15", "6800"),
        Stream.of("ptj", "etal", "drjj", "mmllmax", "pt_min_pdg", "bwcutoff", "ebeam1")
            .map(open::text)
            .toList());
  }

  @Test
  void aValueThatIsReplacedMayBeAnything() {
    RunCard card = read("B\nxhtjmin = htjmin\n$SCALE = fixed_scale").with("htjmin", "70");
    assertThrows(InvalidInputException.class, card::requireValues);
    assertEquals(70, card.with("fixed_scale", "9").requireValues().number("htjmin"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 = nb_proton1 | would change the result",
        "2 = lpp1 | one of 1, 0, -1",
        "10 = dynamical_scale_choice | one of -1, 1, 2, 3, 4",
        "30 = ptjj | did you mean ptj",
        "ptj = 30 | VALUE = NAME",
        "thirty = ptj | a number",
        "1.5 = nevents | whole number",
        "0 = scale | positive",
        "{-6: 1} = pt_min_pdg | positive PDG codes"
      })
  void refusesWithTheLine(String line, String words) {
    String message =
        assertThrows(InvalidInputException.class, () -> read("1 = iseed\n" + line).requireValues())
            .getMessage();
    assertTrue(message.contains(words) && message.matches("card\\D+2.*"), message);
  }

  @Test
  void aDamagedCardIsRefusedOrReadsBackAsItself() {
    SplittableRandom random = new SplittableRandom(1);
    String marks = "019.-ed=!#{}[]:,' \n";
    int refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder text = new StringBuilder(CARD);
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), "" + marks.charAt(random.nextInt(marks.length())));
      String written;
      try {
        written = read(text.toString()).requireValues().toString();
      } catch (InvalidInputException e) {
        refused++;
        continue;
      }
      assertEquals(written, read(written).toString());
    }
    assertTrue(refused > 500 && refused < 1900, "refused " + refused);
  }
}
