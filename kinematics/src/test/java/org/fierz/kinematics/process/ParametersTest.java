package org.fierz.kinematics.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.fierz.InvalidInputException;
import org.junit.jupiter.api.Test;

class ParametersTest {
  private static final Parameters DEFAULTS = Parameters.defaults();

  @Test
  void theWMassIsMadGraphs() {
    assertEquals(80.419002, DEFAULTS.mass(Particle.W_MINUS), 1e-6);
    assertEquals(0.222246486, DEFAULTS.sin2ThetaW(), 1e-9);
  }

  @Test
  void aQuarkAndItsAntiquarkShareAMass() {
    assertEquals(172.5, DEFAULTS.withMass(Particle.ANTI_TOP, 172.5).mass(Particle.TOP));
    assertEquals(173, DEFAULTS.mass(Particle.TOP));
  }

  @Test
  void unphysicalValuesAreRefused() {
    assertThrows(InvalidInputException.class, () -> DEFAULTS.withNc(1));
    assertThrows(InvalidInputException.class, () -> DEFAULTS.withAlphaS(0));
    assertThrows(InvalidInputException.class, () -> DEFAULTS.withAlphaS(1e300));
    assertThrows(InvalidInputException.class, () -> DEFAULTS.withAlphaS(Double.NaN));
    assertThrows(InvalidInputException.class, () -> DEFAULTS.withMass(Particle.TOP, -1));
    assertThrows(InvalidInputException.class, () -> DEFAULTS.withMass(Particle.GLUON, 1));
    assertThrows(InvalidInputException.class, () -> DEFAULTS.withMass(Particle.W_PLUS, 80));
    assertThrows(InvalidInputException.class, () -> DEFAULTS.withMass(Particle.Z, 10));
  }

  @Test
  void helicitiesMustFitTheProcess() {
    PartonProcess process = PartonProcess.parse("u d~ > w+ g");
    assertEquals(Helicities.of(-1, 1, 0, 1), Helicities.parse("-, +, 0, +"));
    Helicities.parse("-+0+").checkFor(process);
    assertThrows(InvalidInputException.class, () -> Helicities.parse("-++0").checkFor(process));
    assertThrows(InvalidInputException.class, () -> Helicities.parse("-+0").checkFor(process));
    assertThrows(InvalidInputException.class, () -> Helicities.parse("-+1+"));
  }
}
