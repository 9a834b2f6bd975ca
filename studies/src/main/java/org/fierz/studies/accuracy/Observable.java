package org.fierz.studies.accuracy;

/**
 * How near a point is to a soft or a collinear limit. Each runs from 0 to its {@link #maximum}, in
 * the centre-of-mass frame.
 */
public enum Observable {
  /** The least x = 2E/sqrt(s) in the final state. */
  SMALLEST_ENERGY_FRACTION {
    @Override
    double of(double[] p, int from, int to) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = from + 8; i < to; i += 4) {
        least = Math.min(least, p[i]);
      }
      return 2 * least / (p[from] + p[from + 4]);
    }

    @Override
    double maximum(int legs) {
      return 2.0 / (legs - 2);
    }
  },

  /** The greatest cosine of the angle between two particles, the beams among them. */
  LARGEST_COSINE {
    @Override
    double of(double[] p, int from, int to) {
      double greatest = -1;
      for (int i = from; i < to; i += 4) {
        for (int j = i + 4; j < to; j += 4) {
          greatest = Math.max(greatest, dot3(p, i, j) / Math.sqrt(dot3(p, i, i) * dot3(p, j, j)));
        }
      }
      return greatest;
    }

    @Override
    double maximum(int legs) {
      return 1;
    }
  };

  /** The value at the point whose [leg][E, px, py, pz] lie between the two indices. */
  abstract double of(double[] p, int from, int to);

  abstract double maximum(int legs);

  private static double dot3(double[] p, int i, int j) {
    return p[i + 1] * p[j + 1] + p[i + 2] * p[j + 2] + p[i + 3] * p[j + 3];
  }
}
