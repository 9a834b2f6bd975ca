package org.fierz.kinematics.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fierz.InvalidInputException;

class ProcessTextTest {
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
}
