package org.fierz.studies.verify;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.process.PartonProcess;

/** Compares the amplitudes of every colour ordering with their closed forms. */
final class AmplitudeChecks {
  private static final String QUARK_LINE = "u u~ > g g";

  private AmplitudeChecks() {}

  static void parkeTaylor(Trial trial) {
    int sign = trial.sampler.sign();
    for (TrialPoint point : trial.points(Trial.GLUONS)) {
      sign = -sign;
      compareGluons(trial, point, trial.sampler.mhv(point, sign));
    }
  }

  static void quarkLine(Trial trial) {
    int sign = trial.sampler.sign();
    for (TrialPoint point : trial.points(QUARK_LINE, "g u > g u")) {
      sign = -sign;
      int[] helicities = trial.sampler.mhv(point, sign);
      Complex[] actual = trial.engine.amplitudes(point, helicities);
      trial.note(
          point.process(), Deviations.upToPhase(actual, quarkLineForms(point, helicities, sign)));
    }
  }

  /** All twenty ways to give three of six gluons a negative helicity. */
  static void sixGluons(Trial trial) {
    PartonProcess process = PartonProcess.parse("g g > 4g");
    for (int minus = 0; minus < 1 << 6; minus++) {
      if (Integer.bitCount(minus) == 3) {
        compareGluons(trial, trial.sampler.point(process), helicities(6, minus));
      }
    }
  }

  /** Amplitudes that must vanish, against the largest Parke-Taylor amplitudes at the same point. */
  static void vanishing(Trial trial) {
    for (TrialPoint point : trial.points(Trial.GLUONS, QUARK_LINE)) {
      PartonProcess process = point.process();
      int sign = trial.sampler.sign();
      int[] allAlike = trial.sampler.helicities(process, 0, sign);
      int[] oneUnlike = trial.sampler.helicities(process, 1, sign);
      for (int quark : process.quarkLegs()) {
        // With a quark line that is MHV, unless the line changes its helicity.
        oneUnlike[quark] *= -1;
      }
      Complex[] scale = gluonForms(point, helicities(point.legs(), 0b11));
      for (int[] helicities : List.of(allAlike, oneUnlike)) {
        Complex[] actual = trial.engine.amplitudes(point, helicities);
        trial.note(process, Deviations.fromZero(actual, scale));
      }
    }
  }

  /** The helicities that are negative on the legs whose bits are set. */
  static int[] helicities(int legs, int minus) {
    int[] helicities = new int[legs];
    for (int leg = 0; leg < legs; leg++) {
      helicities[leg] = (minus >> leg & 1) == 1 ? -1 : 1;
    }
    return helicities;
  }

  static Complex[] gluonForms(TrialPoint point, int[] helicities) {
    SpinorProducts spinors = SpinorProducts.of(point);
    return tabulate(point, word -> ClosedForms.gluons(spinors, word, helicities));
  }

  private static Complex[] quarkLineForms(TrialPoint point, int[] helicities, int odd) {
    SpinorProducts spinors = SpinorProducts.of(point);
    return tabulate(point, word -> ClosedForms.quarkLine(spinors, word, helicities, odd));
  }

  private static Complex[] tabulate(TrialPoint point, Function<int[], Complex> form) {
    return new TraceWords(point.process()).tabulate(form);
  }

  private static void compareGluons(Trial trial, TrialPoint point, int[] helicities) {
    Complex[] actual = trial.engine.amplitudes(point, helicities);
    trial.note(point.process(), Deviations.upToPhase(actual, gluonForms(point, helicities)));
  }
}
