package org.fierz.studies.accuracy;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Tells a value from one that vanishes, which comes out as zero or as rounding noise. */
public final class RoundingNoise {
  /** Momenta with six digits are repaired in another way once they are turned. */
  private static final double CHANGE = 1e-3;

  private RoundingNoise() {}

  /**
   * Whether a quantity vanishes at a point. Noise gives itself away by changing under a rotation
   * about z, which turns no spin axis.
   *
   * @param momenta [leg][E, px, py, pz]
   */
  public static boolean isAllOf(ToDoubleFunction<double[][]> quantity, double[][] momenta) {
    double[][] turned =
        Arrays.stream(momenta)
            .map(p -> new double[] {p[0], 0.6 * p[1] - 0.8 * p[2], 0.8 * p[1] + 0.6 * p[2], p[3]})
            .toArray(double[][]::new);
    double value = quantity.applyAsDouble(momenta);
    return !(Math.abs(quantity.applyAsDouble(turned) - value) < CHANGE * Math.abs(value));
  }
}
