package org.fierz.kinematics.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fierz.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /** MadGraph's default widths are its tree-level ones. */
  @Test
  void treeLevelWidthsAreMadGraphs() {
    for (Particle particle : List.of(Particle.TOP, Particle.W_PLUS, Particle.Z)) {
      assertEquals(
          1, DEFAULTS.treeWidth(particle) / DEFAULTS.width(particle), 2e-4, particle.toString());
    }
    // The closed forms for WW, ZZ, bb and tau pairs give 5.793 + 2.578 + 0.014.
    assertEquals(8.385, DEFAULTS.withMass(Particle.HIGGS, 300).treeWidth(Particle.HIGGS), 2e-3);
  }

  @Test
  void aMassTakesItsWidthAndYukawaCouplingAlong() {
    Parameters heavy = Parameters.of(Model.parse("sm-full")).withMass(Particle.TOP, 180);
    assertEquals(180, heavy.yukawa(Particle.TOP));
    assertEquals(1.7115, DEFAULTS.withMass(Particle.TOP, 180).width(Particle.TOP), 1e-3);
    assertEquals(
        2, DEFAULTS.withWidth(Particle.TOP, 2).withMass(Particle.TOP, 180).width(Particle.TOP));
    assertEquals(1.4915, DEFAULTS.withMassAlone(Particle.TOP, 180).width(Particle.TOP));
    assertTrue(DEFAULTS.withMass(Particle.TOP, 60).width(Particle.TOP) > 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "e+ e- > w+ b t~; true",
        "g g > t w- b~ g; true",
        "e+ e- > e+ ve b t~; true",
        "g t > w+ b g; true",
        "g g > t t~ g; false",
        "g b > t w-; false",
        "t > b w+ g; false",
        "g t > w+ b; false",
        "g g > t t~ b b~; false"
      })
  void theTopKeepsItsWidthWhereItCanBeOnShellInside(String process, boolean kept) {
    assertEquals(
        kept ? 1.4915 : 0,
        Interactions.of(PartonProcess.parse(process), DEFAULTS).width(Particle.TOP));
  }

  @Test
  void withComplexMassesSoDoesABoson() {
    Parameters complex = DEFAULTS.withComplexMasses(true);
    assertEquals(
        2.441404,
        Interactions.of(PartonProcess.parse("e+ e- > z mu+ mu-"), complex).width(Particle.Z));
    assertEquals(0, Interactions.of(PartonProcess.parse("e+ e- > z h"), complex).width(Particle.Z));
  }
}
