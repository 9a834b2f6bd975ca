package org.fierz.events.internal.sampler;

import java.util.Arrays;

/**
 * The errors that a run is to reach: one for the total, and a looser one for each class, that is
 * each process line and number of quark lines. Both are relative to the integral of the size of the
 * weight, so that an interference that adds up to nothing can reach them too.
 */
record Goal(double precision) {
  private static final double CLASS_FACTOR = 8;
  private static final double MOST_POINTS = 1e15;

  /**
   * The points that each class needs, with the fewest in all.
   *
   * @param sizes each class's integral
   * @param spreads the standard deviation of one of its points
   */
  double[] points(double[] sizes, double[] spreads) {
    double total = Arrays.stream(sizes).sum();
    double spread = Arrays.stream(spreads).sum();
    double[] points = new double[sizes.length];
    for (int row = 0; row < points.length; row++) {
      if (sizes[row] > 0) {
        double own = Math.pow(spreads[row] / (sizes[row] * CLASS_FACTOR * precision), 2);
        double shared = spreads[row] * spread / Math.pow(total * precision, 2);
        points[row] = Math.min(MOST_POINTS, Math.max(own, shared));
      }
    }
    return points;
  }

  boolean isMet(double[] sizes, double[] errors) {
    double variance = 0;
    for (int row = 0; row < sizes.length; row++) {
      if (errors[row] > CLASS_FACTOR * precision * sizes[row]) {
        return false;
      }
      variance += errors[row] * errors[row];
    }
    return Math.sqrt(variance) <= precision * Arrays.stream(sizes).sum();
  }
}
