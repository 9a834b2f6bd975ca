package org.fierz.studies.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.fierz.kinematics.Method;
import org.fierz.studies.verify.SpoiledEngine.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class VerifierTest {
  private static final Engine FAST = new MethodEngine(Method.FAST);

  @ParameterizedTest
  @EnumSource(Check.class)
  void theFastMethodPasses(Check check) {
    Outcome outcome = run(FAST, check, 7, 1);
    assertTrue(outcome.passed(), outcome::toString);
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "PARKE_TAYLOR",
        "QUARK_LINE",
        "TEXTBOOK",
        "GAUGE",
        "SOFT",
        "COLLINEAR",
        "THREE_JETS",
        "PHOTON_WARD",
        "SOFT_COLOUR",
        "COLLINEAR_COLOUR",
        "LONGITUDINAL_W"
      })
  void theReferenceMethodPasses(Check check) {
    Outcome outcome = run(new MethodEngine(Method.REFERENCE), check, 5, 1);
    assertTrue(outcome.passed(), outcome::toString);
  }

  /** The switch has no default, so a new check does not compile until it has faults to find. */
  private static List<Fault> faultsFoundBy(Check check) {
    return switch (check) {
      case PARKE_TAYLOR, QUARK_LINE, SIX_GLUONS ->
          List.of(Fault.ONE_MODULUS, Fault.ONE_SIGN, Fault.NORMALISATION, Fault.PARITY, Fault.ZERO);
      case VANISHING -> List.of(Fault.CONTACT_TERM, Fault.NOT_A_NUMBER);
      case TEXTBOOK, GLUON_SUMS, THREE_JETS -> List.of(Fault.NORMALISATION);
      case CYCLIC, REFLECTION, DECOUPLING, KLEISS_KUIJF, BCJ ->
          List.of(Fault.ONE_MODULUS, Fault.ONE_SIGN, Fault.ZERO);
      case GAUGE, PHOTON_WARD -> List.of(Fault.CONTACT_TERM, Fault.ZERO);
      case LORENTZ -> List.of(Fault.FRAME, Fault.SQUARED, Fault.ZERO);
      case BOSE -> List.of(Fault.ONE_MODULUS, Fault.SQUARED, Fault.ZERO);
      case SOFT -> List.of(Fault.COUPLING, Fault.ONE_SIGN, Fault.PARITY, Fault.ZERO);
      case COLLINEAR -> List.of(Fault.COUPLING, Fault.ONE_SIGN, Fault.ZERO);
      case SOFT_COLOUR, DOUBLE_SOFT ->
          List.of(Fault.COUPLING, Fault.COLOUR_CORRELATION, Fault.ZERO);
      case COLLINEAR_COLOUR -> List.of(Fault.COUPLING, Fault.SPIN_CORRELATION, Fault.ZERO);
      case LONGITUDINAL_W -> List.of(Fault.COUPLING, Fault.QUARTIC_VERTEX, Fault.ZERO);
      case MOD_LC, MANGANO_PARKE -> List.of(Fault.EXACT_ENTRY, Fault.MOD_ENTRY);
      case MOD_SERIES -> List.of(Fault.MOD_ENTRY, Fault.NO_TRUNCATION);
    };
  }

  static Stream<Arguments> faults() {
    return Stream.of(Check.values())
        .flatMap(check -> faultsFoundBy(check).stream().map(fault -> Arguments.of(check, fault)));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aSpoiledEngineFails(Check check, Fault fault) {
    Outcome outcome = run(new SpoiledEngine(FAST, fault), check, 5, 1);
    assertFalse(outcome.passed(), outcome::toString);
  }

  @Test
  void theSeedAloneDecidesAnOutcome() {
    Verifier verifier = new Verifier(FAST, 5, 5, 7);
    verifier.run(Check.REFLECTION);
    assertEquals(run(FAST, Check.BCJ, 5, 7), verifier.run(Check.BCJ));
    assertNotEquals(run(FAST, Check.BCJ, 5, 8), verifier.run(Check.BCJ));
  }

  private static Outcome run(Engine engine, Check check, int legs, long seed) {
    return new Verifier(engine, legs, legs, seed).run(check);
  }
}
