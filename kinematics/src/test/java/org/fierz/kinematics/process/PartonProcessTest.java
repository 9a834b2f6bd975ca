package org.fierz.kinematics.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourContent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartonProcessTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "G G > T T~ G G",
        "  g\tg>t  t~ 2g ",
        "g g -> t tbar g g",
        "g g > t tx g g",
        "21 21 > 6 -6 21 21",
        "gg>tt~gg",
        "gg > ttbar2g",
        "2g > t t ~ g g",
        "g g > t t~ g g QED=0",
        "g g > t t~ g g WEIGHTED<=4 @1",
        "g g > t t~ g g QCD = 4 QED^2==0 @1",
        "g\u00a0g \u2192 t t~ g g"
      })
  void spellingsOfOneProcess(String text) {
    assertEquals("g g > t t~ g g", PartonProcess.parse(text).toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"QCD=2 QED=0", "QCD==2", "QCD=99 WEIGHTED<=2"})
  void ordersThatRuleOutElectroweakExchangeAreAccepted(String orders) {
    assertEquals("u u~ > d d~", PartonProcess.parse("u u~ > d d~ " + orders).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "u w-> d g, u w- > d g",
    "u w- -> d g, u w- > d g",
    "u d~ > W + g QED=1, u d~ > w+ g",
    "u d~ > w+ g WEIGHTED<=3, u d~ > w+ g",
    "1 -2 > -24 21, d u~ > w- g",
    "u u~ > gamma g, u u~ > a g"
  })
  void signsOfTheWAreNotArrows(String text, String expected) {
    assertEquals(expected, PartonProcess.parse(text).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "g g > t x | unknown particle \"x\"",
        "g g > top t~ | unknown particle \"top\"",
        "g u > t t~ | charge",
        "u s~ > w+ g | sm-ckm",
        "u d~ > w- g | charge",
        "u u~ > e+ mu- | lepton flavour",
        "u u~ > u d d | number of quarks",
        "g g > z g | needs a loop",
        "a a > a a | needs a loop",
        "g g > h g | heft",
        "u u~ > h | Yukawa",
        "u u~ > tau tau | needs its charge",
        "u u~ > z g QED=0 | its diagrams have QCD=1 QED=1",
        "g g > g g g QCD=2 | QCD=3",
        "g g > t t~ [LOonly] [QCD] | \"[QCD]\" at column 21: loop",
        "u u~ > z g WEIGHTED<=2 | no diagram with WEIGHTED<=2",
        "u u~ > d d~ QED^2==1 | no diagram with QED^2==1",
        "u u~ > d d~ NP=1 | \"NP=1\" is not covered",
        "u u~ > d d~ QED^2==-1 | negative",
        "p p > 3 j | write \"3j\" for a count",
        "g g > g g QCD==4 | QCD=2",
        "g g > t t~ [QCD] | \"[QCD]\" at column 12: loop",
        "g g > t t~, t > w+ b, w+ > e+ ve | parentheses",
        "g g > t t~, (t > w+ b | not closed",
        "g g > t t~, t > w- b | in the decay",
        "g g > t t~, t > z t g / g t | in the decay of t",
        "g g > t t~ QED^2==0, t > w+ b | squared",
        "g g > t, t~ | blanks",
        "u u~ > z, z > e+ e-, z > mu+ mu- | several ways",
        "u u~ > w+ > d d~ | no diagram is left",
        "u u~ > e+ e- / z a | no diagram is left",
        "u u~ > e+ e- / | goes after",
        "u u~ > z > a > e+ e- | third",
        "u u~ > z g{0} | no helicity",
        "u u~ > z{x} g | unknown polarisation",
        "g g g | no \">\"",
        "t g g > w+ b | two particles must come in",
        "t > t | two products",
        "g g > | wrong number of legs",
        "g g > g | wrong number of legs",
        "u u~ > a | wrong number of legs",
        "g g > 999999999g | too many legs",
        "g g > 99999999999999999999999g | too many legs",
        "g g > 15g | too many legs",
        "g g > 0g g g | count",
        "g g > 3 g | 3g",
        "p p > j j | name each particle"
      })
  void refusalsNameTheCause(String text, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> PartonProcess.parse(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aVeryLongTextIsRefusedWithAShortMessage() {
    String text = "g ".repeat(1_000_000);
    String message =
        assertThrows(InvalidInputException.class, () -> PartonProcess.parse(text)).getMessage();
    assertTrue(message.length() < 200, message);
  }

  @Test
  void incomingQuarksAreOutgoingAntiquarks() {
    PartonProcess process = PartonProcess.parse("u g > z g u");
    assertEquals(Particle.ANTI_UP, process.outgoing(0));
    assertEquals(List.of(4), process.quarkLegs());
    assertEquals(List.of(0), process.antiquarkLegs());
    assertEquals(List.of(1, 3), process.gluonLegs());
    assertEquals(2, process.bosonLeg().getAsInt());
    assertEquals(2, process.strongOrder());
  }

  @Test
  void colourContentForgetsCrossingOrderAndNames() {
    ColourContent content = content("u u~ > d d~ d d~ g");
    assertEquals(content, content("s s > s s t~ g t"));
    assertEquals(content, content("g c > c~ c b c b~ z"));
    assertEquals(content, content("u d~ > w+ g s s~ s s~"));
    assertNotEquals(content, content("u u~ > d d~ s s~ g"));
  }

  @ParameterizedTest
  @CsvSource({
    "u u~ > d d~, 1",
    "u u > u u u u~, 6",
    "u d~ > w+ c c~, 1",
    "u d~ > w+ u u~, 2",
    "u d~ > w+ d d~, 2",
    "u d~ > w+ u u~ d d~, 4",
    "d u~ > w- u u~ u u~, 6"
  })
  void oneLineChangesFlavourAtTheW(String text, int pairings) {
    assertEquals(pairings, content(text).pairings().size());
  }

  @Test
  void averagingAndSymmetryFactors() {
    PartonProcess process = PartonProcess.parse("z g > u g u~ g u g u~");
    assertEquals(6, process.initialHelicities());
    assertEquals(15, process.initialColours(4));
    assertEquals(2 * 2 * 6, process.symmetryFactor());
  }

  @Test
  void labelsGiveEachSubprocessOnce() {
    // Quark pairs: 10 qq, 10 antiquark pairs, 12 of unlike flavour; 4 x 5 annihilations.
    assertEquals(5 + 8 + 10 + 10 + 12 + 20, Multiparticles.defaults().expand("p p > j j").size());
    assertEquals("[u d~ > w+, c s~ > w+]", Multiparticles.defaults().expand("p p > w+").toString());
    assertFalse(Multiparticles.defaults().hasLabels("g g > g g"));
  }

  @Test
  void usersDefineAndRedefineLabels() {
    Multiparticles labels = Multiparticles.defaults().define("P", "p b b~").define("q", "j / g u~");
    assertEquals(11, labels.particles("p").size());
    assertEquals(7, labels.expand("q g > q g").size());
    assertEquals(6, labels.expand("p p > t t~").size());
    assertThrows(InvalidInputException.class, () -> labels.define("g", "u d"));
  }

  @Test
  void theDefaultWeightIsOneForTheWholeLine() {
    Multiparticles labels = Multiparticles.defaults().define("v", "z a g");
    assertEquals(
        "[g g > g g, u u~ > g g]", labels.define("q", "g u u~").expand("q q > v v").toString());
    assertEquals(18, labels.define("j", "j a").expand("p p > t t~ j QED=1").size());
    assertThrows(InvalidInputException.class, () -> labels.expand("p p > t j"));
  }

  private static ColourContent content(String process) {
    return PartonProcess.parse(process).colourContent();
  }
}
