package org.fierz.kinematics.phasespace;

/**
 * Boosts and rescalings of four-momenta, in place. A momentum is E, px, py, pz from an offset of an
 * array on; a point is flat, as [leg][E, px, py, pz].
 *
 * @since 0.2
 */
public final class FourMomenta {
  private static final int MAX_NEWTON_STEPS = 100;

  private FourMomenta() {}

  /** The sum of the legs from {@code first} up to {@code end}. */
  public static double[] sum(double[] point, int first, int end) {
    double[] sum = new double[4];
    for (int i = 4 * first; i < 4 * end; i++) {
      sum[i & 3] += point[i];
    }
    return sum;
  }

  /** E^2 - p^2. */
  public static double square(double[] p, int at) {
    return p[at] * p[at] - threeSquare(p, at);
  }

  /** px^2 + py^2 + pz^2. */
  public static double threeSquare(double[] p, int at) {
    return p[at + 1] * p[at + 1] + p[at + 2] * p[at + 2] + p[at + 3] * p[at + 3];
  }

  /** Sets the energy from the three-momentum. */
  public static void putOnShell(double[] p, int at, double mass) {
    p[at] = Math.sqrt(mass * mass + threeSquare(p, at));
  }

  /** Boosts a momentum into the rest frame of a system of this momentum and mass. */
  public static void toRestFrame(double[] p, int at, double[] system, double mass) {
    boost(p, at, system[0], -system[1], -system[2], -system[3], mass);
  }

  /** Boosts a momentum from a system's rest frame to where the system has this momentum. */
  public static void fromRestFrame(double[] p, int at, double[] system, double mass) {
    boost(p, at, system[0], system[1], system[2], system[3], mass);
  }

  /** E' = (e E + q.p)/M and p' = p + q (E + E')/(e + M), for a system (e, q) of mass M. */
  static void boost(double[] p, int at, double e, double x, double y, double z, double mass) {
    double energy = (e * p[at] + x * p[at + 1] + y * p[at + 2] + z * p[at + 3]) * (1 / mass);
    double shift = (p[at] + energy) * (1 / (e + mass));
    p[at] = energy;
    p[at + 1] += shift * x;
    p[at + 2] += shift * y;
    p[at + 3] += shift * z;
  }

  /**
   * Scales the three-momenta of some legs by the one factor x for which their energies, sqrt(m^2 +
   * x^2 p^2), add up to {@code energy}, and sets those energies.
   *
   * @param start the offset of the point's leg 0
   * @param masses one for each leg of the point
   * @return false if there is no such factor; the legs are then meaningless
   */
  public static boolean rescale(
      double[] p, int start, double[] masses, int first, int end, double energy) {
    double threshold = 0;
    // Until the last loop, each energy's place holds the squared three-momentum.
    for (int leg = first; leg < end; leg++) {
      p[start + 4 * leg] = threeSquare(p, start + 4 * leg);
      threshold += masses[leg];
    }
    // The sum is convex in x, so after its first step Newton's method converges from above.
    double x = threshold < energy ? 1 : Double.NaN;
    for (int iteration = 0; iteration < MAX_NEWTON_STEPS; iteration++) {
      double excess = -energy;
      double slope = 0;
      for (int leg = first; leg < end; leg++) {
        double momentum2 = p[start + 4 * leg];
        double e = Math.sqrt(masses[leg] * masses[leg] + x * x * momentum2);
        excess += e;
        slope += x * momentum2 / e;
      }
      if (excess <= 0 && iteration > 0) {
        break;
      }
      double step = excess / slope;
      x -= step;
      // Convergence is quadratic, so the error that is left is below rounding.
      if (!(Math.abs(step) > 1e-8 * x)) {
        break;
      }
    }
    for (int leg = first; leg < end; leg++) {
      int at = start + 4 * leg;
      p[at] = Math.sqrt(masses[leg] * masses[leg] + x * x * p[at]);
      p[at + 1] *= x;
      p[at + 2] *= x;
      p[at + 3] *= x;
    }
    return x > 0 && Double.isFinite(x);
  }
}
