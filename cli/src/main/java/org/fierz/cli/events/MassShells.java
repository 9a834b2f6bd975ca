package org.fierz.cli.events;

import java.util.Arrays;

/**
 * Moves a 2 -> n point onto given mass shells. In the centre-of-mass frame all outgoing
 * three-momenta are scaled by one factor, and the incoming ones by another. Directions in that
 * frame and the total incoming four-momentum stay as they were, and momentum is conserved exactly.
 * A lone outgoing particle has no three-momentum to scale, so there the total is scaled instead.
 */
final class MassShells {
  private static final int MAX_NEWTON_STEPS = 100;

  private MassShells() {}

  /**
   * Moves momenta, flat as [leg][E, px, py, pz], in place. Returns false, and leaves them
   * meaningless, if the point has too little energy for the masses.
   */
  static boolean project(double[] momenta, double[] masses) {
    double[] total = sum(momenta, 0, 2);
    if (masses.length == 3) {
      double factor = masses[2] / Math.sqrt(square(total, 0));
      Arrays.setAll(total, k -> factor * total[k]);
      System.arraycopy(total, 0, momenta, 8, 4);
      return rescale(momenta, masses, 0, 2, total);
    }
    return rescale(momenta, masses, 0, 2, total)
        && rescale(momenta, masses, 2, masses.length, total);
  }

  /** The sum of the legs from {@code first} up to {@code end}. */
  static double[] sum(double[] momenta, int first, int end) {
    double[] sum = new double[4];
    for (int i = 4 * first; i < 4 * end; i++) {
      sum[i % 4] += momenta[i];
    }
    return sum;
  }

  /** E^2 - p^2 of a leg. */
  static double square(double[] momenta, int leg) {
    return momenta[4 * leg] * momenta[4 * leg] - threeSquare(momenta, leg);
  }

  private static boolean rescale(double[] p, double[] masses, int first, int end, double[] total) {
    double[] own = sum(p, first, end);
    double energy = Math.sqrt(square(total, 0));
    double threshold = 0;
    for (int leg = first; leg < end; leg++) {
      boost(p, leg, own, -1);
      threshold += masses[leg];
    }
    double factor = threshold < energy ? scaleFactor(p, masses, first, end, energy) : Double.NaN;
    for (int leg = first; leg < end; leg++) {
      for (int k = 1; k < 4; k++) {
        p[4 * leg + k] *= factor;
      }
      putOnShell(p, leg, masses[leg]);
      boost(p, leg, total, 1);
      putOnShell(p, leg, masses[leg]);
    }
    return factor > 0 && Double.isFinite(factor);
  }

  /**
   * Solves sum sqrt(m^2 + x^2 p^2) = energy. The sum is convex in x, so Newton's method is safe.
   */
  private static double scaleFactor(
      double[] p, double[] masses, int first, int end, double energy) {
    double x = 1;
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
      double excess = -energy;
      double slope = 0;
      for (int leg = first; leg < end; leg++) {
        double threeSquare = threeSquare(p, leg);
        double legEnergy = Math.sqrt(masses[leg] * masses[leg] + x * x * threeSquare);
        excess += legEnergy;
        slope += x * threeSquare / legEnergy;
      }
      x -= excess / slope;
      if (Math.abs(excess) < 1e-14 * energy) {
        return x;
      }
    }
    return Double.NaN;
  }

  /** Boosts a leg out of (direction 1) or into (direction -1) the rest frame of {@code frame}. */
  private static void boost(double[] p, int leg, double[] frame, int direction) {
    int at = 4 * leg;
    double mass = Math.sqrt(square(frame, 0));
    double along = frame[1] * p[at + 1] + frame[2] * p[at + 2] + frame[3] * p[at + 3];
    double energy = (frame[0] * p[at] + direction * along) / mass;
    double shift = direction * (p[at] + energy) / (frame[0] + mass);
    p[at] = energy;
    for (int k = 1; k < 4; k++) {
      p[at + k] += shift * frame[k];
    }
  }

  private static void putOnShell(double[] p, int leg, double mass) {
    p[4 * leg] = Math.sqrt(mass * mass + threeSquare(p, leg));
  }

  private static double threeSquare(double[] p, int leg) {
    int at = 4 * leg;
    return p[at + 1] * p[at + 1] + p[at + 2] * p[at + 2] + p[at + 3] * p[at + 3];
  }
}
