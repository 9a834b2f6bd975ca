package org.fierz.kinematics.internal.verify;

import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.process.PartonProcess;

/** Compares the amplitudes of every colour ordering with their closed forms. */
final class AmplitudeChecks {
  private static final String QUARK_LINE = "u u~ > g g";

  private AmplitudeChecks() {}

  static void parkeTaylor(Trial trial) {
    int sign = trial.sampler.sign();
    for (Point point : trial.points(Trial.GLUONS)) {
      sign = -sign;
      compareGluons(trial, point, trial.sampler.helicities(point.process(), 2, sign));
    }
  }

  static void quarkLine(Trial trial) {
    int sign = trial.sampler.sign();
    for (Point point : trial.points(QUARK_LINE, "g u > g u")) {
      sign = -sign;
      int[] helicities = trial.sampler.helicities(point.process(), 1, sign);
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

  /** Amplitudes that must vanish, measured against the MHV amplitudes at the same point. */
  static void vanishing(Trial trial) {
    for (Point point : trial.points(Trial.GLUONS)) {
      int sign = trial.sampler.sign();
      Complex[] mhv = gluonForms(point, trial.sampler.helicities(point.process(), 2, sign));
      expectZero(trial, point, trial.sampler.helicities(point.process(), 0, sign), mhv);
      expectZero(trial, point, trial.sampler.helicities(point.process(), 1, sign), mhv);
    }
    for (Point point : trial.points(QUARK_LINE)) {
      int sign = trial.sampler.sign();
      int[] helicities = trial.sampler.helicities(point.process(), 1, sign);
      Complex[] mhv = quarkLineForms(point, helicities, sign);
      expectZero(trial, point, trial.sampler.helicities(point.process(), 0, sign), mhv);
      helicities[point.process().quarkLegs().get(0)] *= -1;
      expectZero(trial, point, helicities, mhv);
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

  static Complex[] gluonForms(Point point, int[] helicities) {
    SpinorProducts spinors = SpinorProducts.of(point);
    return tabulate(point, word -> ClosedForms.gluons(spinors, word, helicities));
  }

  private static Complex[] quarkLineForms(Point point, int[] helicities, int odd) {
    SpinorProducts spinors = SpinorProducts.of(point);
    return tabulate(point, word -> ClosedForms.quarkLine(spinors, word, helicities, odd));
  }

  private static Complex[] tabulate(Point point, Function<int[], Complex> form) {
    return new Words(point.process()).tabulate(form);
  }

  private static void compareGluons(Trial trial, Point point, int[] helicities) {
    Complex[] actual = trial.engine.amplitudes(point, helicities);
    trial.note(point.process(), Deviations.upToPhase(actual, gluonForms(point, helicities)));
  }

  private static void expectZero(Trial trial, Point point, int[] helicities, Complex[] scale) {
    Complex[] actual = trial.engine.amplitudes(point, helicities);
    trial.note(point.process(), Deviations.fromZero(actual, scale));
  }
}
