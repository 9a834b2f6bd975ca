package org.fierz.studies.verify;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/** Compares squared matrix elements for three colours, summed and averaged, with closed forms. */
final class SquaredChecks {
  private static final Parameters PARAMETERS = Parameters.defaults();
  private static final double G2 = 4 * Math.PI * PARAMETERS.alphaS();

  /** |M|^2 / g^4 without the factor for identical particles; t and u have m^2 subtracted. */
  private interface Formula {
    double at(double s, double t, double u, double m2);
  }

  private record TwoToTwo(String process, Formula formula) {}

  private static final List<TwoToTwo> TEXTBOOK =
      List.of(
          new TwoToTwo("u d > u d", (s, t, u, m2) -> exchange(t, s, u)),
          new TwoToTwo("u d~ > u d~", (s, t, u, m2) -> exchange(t, s, u)),
          new TwoToTwo("u u~ > d d~", (s, t, u, m2) -> exchange(s, t, u)),
          new TwoToTwo("u u > u u", (s, t, u, m2) -> identicalQuarks(s, t, u)),
          new TwoToTwo("u u~ > u u~", (s, t, u, m2) -> identicalQuarks(u, t, s)),
          new TwoToTwo(
              "u u~ > g g",
              (s, t, u, m2) -> (t * t + u * u) * (32 / (27 * t * u) - 8 / (3 * s * s))),
          new TwoToTwo("g g > u u~", SquaredChecks::gluonFusion),
          new TwoToTwo(
              "u g > u g", (s, t, u, m2) -> (s * s + u * u) * (1 / (t * t) - 4 / (9 * s * u))),
          new TwoToTwo(
              "g g > g g",
              (s, t, u, m2) -> 4.5 * (3 - t * u / (s * s) - s * u / (t * t) - s * t / (u * u))),
          new TwoToTwo("u u~ > t t~", SquaredChecks::annihilation),
          new TwoToTwo("u u~ > b b~", SquaredChecks::annihilation),
          new TwoToTwo("g g > t t~", SquaredChecks::gluonFusion),
          new TwoToTwo("g g > b b~", SquaredChecks::gluonFusion),
          new TwoToTwo("u u~ > a g", (s, t, u, m2) -> photon(2.0 / 3) * 8 / 9 * (t / u + u / t)),
          new TwoToTwo("d g > d a", (s, t, u, m2) -> -photon(-1.0 / 3) / 3 * (s / u + u / s)));

  private SquaredChecks() {}

  static void textbook(Trial trial) {
    for (TwoToTwo result : TEXTBOOK) {
      for (TrialPoint point : trial.points(4, result.process())) {
        PartonProcess process = point.process();
        double m2 = Math.pow(PARAMETERS.mass(process.particle(2)), 2);
        double t = point.invariant(0, 2) - m2;
        double u = point.invariant(0, 3) - m2;
        double symmetry = process.particle(2) == process.particle(3) ? 2 : 1;
        double expected = G2 * G2 * result.formula().at(point.invariant(0, 1), t, u, m2) / symmetry;
        trial.note(process, Deviations.relative(trial.engine.squared(point), expected));
      }
    }
  }

  /** Four to six gluons: the closed-form amplitudes in Mangano and Parke's colour sum. */
  static void gluonSums(Trial trial) {
    for (TrialPoint point : trial.points(6, Trial.GLUONS)) {
      int n = point.legs();
      double sum = 0;
      for (int minus = 0; minus < 1 << n; minus++) {
        sum += colourSum(point, AmplitudeChecks.helicities(n, minus));
      }
      double expected = Math.pow(G2, n - 2) * sum / (16 * 16) / Permutations.factorial(n - 2);
      trial.note(point.process(), Deviations.relative(trial.engine.squared(point), expected));
    }
  }

  private static double colourSum(TrialPoint point, int[] helicities) {
    int n = point.legs();
    TraceWords words = new TraceWords(point.process());
    Complex[] amplitudes = AmplitudeChecks.gluonForms(point, helicities);
    double sum = 0;
    for (int[] word : words.stream().toList()) {
      Complex amplitude = amplitudes[words.indexOf(word)];
      sum += amplitude.norm();
      for (int[] partner : ColourIdentities.interferingOrderings(n)) {
        Complex other = amplitudes[words.indexOf(Permutations.compose(word, partner))];
        sum += 2 * amplitude.conj().multiply(other).real() / 9;
      }
    }
    return Math.pow(0.5, n) * Math.pow(3, n - 2) * 8 * sum;
  }

  /** One gluon exchanged between massless quarks in the given channel. */
  private static double exchange(double channel, double a, double b) {
    return 4 * (a * a + b * b) / (9 * channel * channel);
  }

  private static double identicalQuarks(double s, double t, double u) {
    return exchange(t, s, u) + exchange(u, s, t) - 8 * s * s / (27 * t * u);
  }

  private static double annihilation(double s, double t, double u, double m2) {
    return 4 * (t * t + u * u + 2 * m2 * s) / (9 * s * s);
  }

  private static double gluonFusion(double s, double t, double u, double m2) {
    double tau2 = t * u / (s * s);
    double rho = 4 * m2 / s;
    return (1 / (6 * tau2) - 3.0 / 8) * (1 - 2 * tau2 + rho - rho * rho / (4 * tau2));
  }

  /** What a photon's coupling to this charge puts in the place of g^2. */
  private static double photon(double charge) {
    return 4 * Math.PI / PARAMETERS.inverseAlpha() * charge * charge / G2;
  }
}
