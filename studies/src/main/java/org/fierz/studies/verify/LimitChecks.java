package org.fierz.studies.verify;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;

/**
 * The factorisation of amplitudes as an added gluon, the last leg, goes soft or collinear.
 *
 * <p>Far from a limit there are power corrections, and close to it rounding errors. So what is left
 * of the amplitudes after the factorised form is taken at a few distances and extrapolated.
 */
final class LimitChecks {
  /** The soft gluon's share of the momentum. */
  static final double SOFT = 1e-6;

  /** The collinear pair's mass over that of the dipole. */
  static final double COLLINEAR = 1e-4;

  static final int EMITTER = 2;
  static final int SPECTATOR = 3;

  /** The universal factor for a gluon that stands between legs a and b. */
  private interface Factor {
    Complex between(int a, int b);
  }

  /** A point without the added gluon, and its amplitudes. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Born(TrialPoint point, int[] helicities, Complex[] amplitudes) {}

  private LimitChecks() {}

  static void soft(Trial trial) {
    for (TrialPoint point : bornPoints(trial)) {
      Born born = born(trial, point, trial.sampler.helicities(point.process()));
      int helicity = trial.sampler.sign();
      double ratio = trial.sampler.between(0.5, 2);
      Momentum direction = isolatedDirection(trial, point, ratio);
      DoubleFunction<Complex[]> residuals =
          x -> {
            TrialPoint near = point.emit(EMITTER, SPECTATOR, x, ratio * x, direction);
            return residuals(trial, born, near, helicity, eikonal(near, helicity));
          };
      noteLimit(trial, born, residuals, new double[] {SOFT, 2 * SOFT});
    }
  }

  /** Returns sqrt(2) (ab) / ((as)(sb)), in angle brackets if the soft gluon s is positive. */
  private static Factor eikonal(TrialPoint point, int helicity) {
    int s = point.legs() - 1;
    SpinorProducts spinors = SpinorProducts.of(point);
    SpinorProducts brackets = helicity > 0 ? spinors : spinors.parityConjugate();
    return (a, b) ->
        brackets
            .angle(a, b)
            .multiply(Math.sqrt(2))
            .divide(brackets.angle(a, s).multiply(brackets.angle(s, b)));
  }

  /** A direction for the soft gluon that keeps it away from the other legs. */
  static Momentum isolatedDirection(Trial trial, TrialPoint born, double ratio) {
    return RandomDraws.best(
        trial.sampler::spacelike,
        d -> isolation(born.emit(EMITTER, SPECTATOR, SOFT, ratio * SOFT, d)));
  }

  /** The smallest 1 - cos(angle) between the added gluon and another leg. */
  private static double isolation(TrialPoint point) {
    Momentum gluon = point.momenta().get(point.legs() - 1);
    return point.momenta().subList(0, point.legs() - 1).stream()
        .mapToDouble(p -> p.dot(gluon) / (p.e() * gluon.e()))
        .min()
        .orElseThrow();
  }

  static void collinear(Trial trial) {
    for (TrialPoint point : bornPoints(trial)) {
      int[] helicities = trial.sampler.helicities(point.process());
      collinear(trial, born(trial, point, helicities), helicities[EMITTER]);
      if (!point.process().particle(EMITTER).isQuark()) {
        // Gluons of unlike helicity have a term for each helicity of their parent, with a relative
        // phase that the engine leaves open. In an MHV amplitude one of the two vanishes.
        int sign = trial.sampler.sign();
        do {
          helicities = trial.sampler.helicities(point.process(), 2, sign);
        } while (helicities[EMITTER] != sign);
      }
      collinear(trial, born(trial, point, helicities), -helicities[EMITTER]);
    }
  }

  /**
   * Orderings with the gluon beside the emitter tend to a splitting amplitude times the Born
   * amplitude, and the others stay finite. The emitter keeps its helicity and a share z.
   */
  private static void collinear(Trial trial, Born born, int helicity) {
    double z = trial.sampler.between(0.2, 0.8);
    boolean quark = born.point().process().particle(EMITTER).isQuark();
    double like = 1 / Math.sqrt(quark ? 1 - z : z * (1 - z));
    double splitting = helicity == born.helicities()[EMITTER] ? like : like * (quark ? z : z * z);
    double dipoleMass = Math.sqrt(born.point().invariant(EMITTER, SPECTATOR));
    Momentum direction = trial.sampler.spacelike();
    DoubleFunction<Complex[]> residuals =
        k -> {
          // A negative k stands for the opposite azimuth.
          TrialPoint near = born.point().emit(EMITTER, SPECTATOR, 1 - z, k * k, direction.times(k));
          double pole = Math.sqrt(2) * splitting / (Math.abs(k) * dipoleMass);
          Factor factor =
              (a, b) -> Complex.ofCartesian(a == EMITTER ? pole : b == EMITTER ? -pole : 0, 0);
          return residuals(trial, born, near, helicity, factor);
        };
    noteLimit(trial, born, residuals, new double[] {COLLINEAR, -COLLINEAR, 2 * COLLINEAR});
  }

  /** For each word, the amplitude less its factorised form, over the typical size of that form. */
  private static Complex[] residuals(
      Trial trial, Born born, TrialPoint near, int helicity, Factor factor) {
    int gluon = born.point().legs();
    TraceWords bornWords = new TraceWords(born.point().process());
    Complex[] expected =
        new TraceWords(near.process())
            .tabulate(
                word -> {
                  int place = TraceWords.position(gluon, word);
                  return factor
                      .between(word[place - 1], word[(place + 1) % word.length])
                      .multiply(
                          born.amplitudes()[bornWords.indexOf(TraceWords.without(gluon, word))]);
                });
    int[] helicities = Arrays.copyOf(born.helicities(), gluon + 1);
    helicities[gluon] = helicity;
    return Deviations.residuals(trial.engine.amplitudes(near, helicities), expected);
  }

  /** Notes the largest residual at distance zero. */
  private static void noteLimit(
      Trial trial, Born born, DoubleFunction<Complex[]> residuals, double[] distances) {
    Complex[][] samples = Arrays.stream(distances).mapToObj(residuals).toArray(Complex[][]::new);
    Complex[] limit = new Complex[samples[0].length];
    Arrays.fill(limit, Complex.ZERO);
    double[] weights = Extrapolation.weights(distances);
    for (int i = 0; i < distances.length; i++) {
      for (int word = 0; word < limit.length; word++) {
        limit[word] = limit[word].add(samples[i][word].multiply(weights[i]));
      }
    }
    trial.note(TrialPoint.withGluons(born.point().process(), 1), Deviations.largest(limit));
  }

  private static Born born(Trial trial, TrialPoint point, int[] helicities) {
    return new Born(point, helicities, trial.engine.amplitudes(point, helicities));
  }

  private static List<TrialPoint> bornPoints(Trial trial) {
    return trial.points(Math.max(trial.maxLegs - 1, 4), Trial.GLUONS, "g g > u u~");
  }
}
