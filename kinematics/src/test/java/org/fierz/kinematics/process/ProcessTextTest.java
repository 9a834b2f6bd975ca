package org.fierz.kinematics.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fierz.InvalidInputException;
import org.junit.jupiter.api.Test;

class ProcessTextTest {
  @Example
  void labelsOnTooManyColouredLegsAreRefusedBeforeAnyIsListed() {
    String message = refusal("p p > t t~ 9j");
    assertTrue(message.contains("13 coloured legs"), message);
  }

  private static String refusal(String line) {
    Multiparticles labels = Multiparticles.of(Model.SM);
    return assertThrows(InvalidInputException.class, () -> labels.read(line, Parameters.defaults()))
        .getMessage();
  }

  @Example
  void aLineWithoutSubprocessesIsExplainedByOneThatOnlyItsOrdersForbid() {
    String message = refusal("p p > z j QCD=0");
    assertTrue(message.contains("its diagrams have QCD=1 QED=1"), message);
  }

  @Example
  void loOnlyAsksForNoLoop() {
    PartonProcess born = PartonProcess.parse("g g > t t~");
    assertEquals(born, PartonProcess.parse("g g > t t~ [LOonly]"));
    assertEquals(born, PartonProcess.parse("g g > t t~ [ LOonly = QCD ] @1"));
  }

  @Property(seed = "1", tries = 2000)
  void everyTextGivesProcessesThatReadBackOrOurError(@ForAll("texts") String text) {
    try {
      for (PartonProcess process : Multiparticles.defaults().expand(text)) {
        assertEquals(process, PartonProcess.parse(process.toString()));
      }
    } catch (InvalidInputException refusal) {
      assertTrue(refusal.getMessage().startsWith("process \""), refusal.getMessage());
    }
  }

  /** Damages lines that use all of the syntax, by cutting a stretch out or putting a word in. */
  @Property(seed = "2", tries = 1500)
  void soDoesEveryDamagedLine(@ForAll("damaged") String text) {
    everyTextGivesProcessesThatReadBackOrOurError(text);
  }

  @Provide
  Arbitrary<String> damaged() {
    Arbitrary<String> lines =
        Arbitraries.of(
            "g g > t t~ QED=0, (t > w+ b, w+ > l+ vl), t~ > w- b~ @1 QCD<=2",
            "u u~ > z | a > e+ e- g $ z $$ h / w+ QED^2==4",
            "e+{L} e- > z{0} z{+,-} h, z > mu+ mu- / a",
            "t > b u d~ g QCD>0");
    Arbitrary<String> words =
        Arbitraries.of(
            "",
            "",
            ",",
            "(",
            ")",
            "{",
            "}",
            "$",
            "/",
            "|",
            ">",
            "@",
            "[",
            "=",
            "<",
            "-1",
            " z ",
            " 2a ",
            "{0}",
            ", z > b b~",
            " QED==2 ");
    return Combinators.combine(
            lines,
            Arbitraries.integers().between(0, 70),
            Arbitraries.integers().between(0, 4),
            words)
        .as(
            (line, at, cut, word) ->
                new StringBuilder(line)
                    .replace(at % line.length(), at % line.length() + cut, word)
                    .toString());
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> particles = Arbitraries.of("g ", "g", "u u~ ", "j ", "t tbar ", "z ", "2g ");
    Arbitrary<String> debris =
        Arbitraries.of(">", "w", "-", "+", "~", "0", "21", "QED", "=", "^2", "@", " ", "\u0130");
    Arbitrary<String> tail =
        Arbitraries.oneOf(particles, particles, debris, Arbitraries.strings().ofMaxLength(2))
            .list()
            .ofMaxSize(4)
            .map(words -> String.join("", words));
    return Arbitraries.of("g g > ", "u u~>", "").flatMap(head -> tail.map(head::concat));
  }

  @Test
  void selectionsMayFollowTheParenthesesOfALoneDecay() {
    assertEquals(
        PartonProcess.parse("g g > t t~, t > b e+ ve / h, t~ > b~ w- QED=1"),
        PartonProcess.parse("g g > t t~, (t > b e+ ve) / h, (t~ > b~ w-) QED=1"));
    assertEquals(PartonProcess.parse("t > b e+ ve / h"), PartonProcess.parse("(t > b e+ ve) / h"));
  }
}
