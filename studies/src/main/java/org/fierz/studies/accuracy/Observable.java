package org.fierz.studies.accuracy;

/**
 * How near a point is to a soft or a collinear limit. Each is binned from 0 to its {@link
 * #maximum}, in the centre-of-mass frame.
 */
public enum Observable {
  /** The least x = 2E/sqrt(s) in the final state. */
  SMALLEST_ENERGY_FRACTION {
    @Override
    double of(double[] p, int from, int to, int incoming) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = from + 4 * incoming; i < to; i += 4) {
        least = Math.min(least, p[i]);
      }
      return 2 * least / (incoming == 1 ? p[from] : p[from] + p[from + 4]);
    }

    @Override
    double maximum(int outgoing) {
      return 2.0 / outgoing;
    }
  },

  /** The greatest cosine of the angle between two particles, the beams among them. */
  LARGEST_COSINE {
    @Override
    double of(double[] p, int from, int to, int incoming) {
      double greatest = -1;
      // A particle that decays is at rest, and has no direction.
      for (int i = incoming == 1 ? from + 4 : from; i < to; i += 4) {
        for (int j = i + 4; j < to; j += 4) {
          greatest = Math.max(greatest, dot3(p, i, j) / Math.sqrt(dot3(p, i, i) * dot3(p, j, j)));
        }
      }
      return greatest;
    }

    @Override
    double maximum(int outgoing) {
      return 1;
    }
  };

  /** The value at the point whose [leg][E, px, py, pz] lie between the two indices. */
  abstract double of(double[] p, int from, int to, int incoming);

  abstract double maximum(int outgoing);

  private static double dot3(double[] p, int i, int j) {
    return p[i + 1] * p[j + 1] + p[i + 2] * p[j + 2] + p[i + 3] * p[j + 3];
  }
}
