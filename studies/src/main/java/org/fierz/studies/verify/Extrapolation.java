package org.fierz.studies.verify;

/** From values at a few distances from a limit to that at the limit, by Lagrange's polynomial. */
final class Extrapolation {
  private Extrapolation() {}

  /** The weight of the value at each distance. */
  static double[] weights(double... distances) {
    double[] weights = new double[distances.length];
    for (int i = 0; i < distances.length; i++) {
      weights[i] = 1;
      for (int j = 0; j < distances.length; j++) {
        weights[i] *= i == j ? 1 : distances[j] / (distances[j] - distances[i]);
      }
    }
    return weights;
  }
}
