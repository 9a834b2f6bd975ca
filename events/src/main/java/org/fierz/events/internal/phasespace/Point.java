package org.fierz.events.internal.phasespace;

/** A point of phase space, and room to work on it. For one thread. */
public final class Point {
  /** In the partons' centre-of-mass frame, flat as [leg][E, px, py, pz]. */
  public final double[] momenta;

  /** The fraction of its beam's momentum that each incoming leg has. */
  public final double[] fractions = {1, 1};

  /** The partons' squared energy. */
  public double s;

  /** That of the partons' frame in the laboratory. */
  public double rapidity;

  /** For each node of a splitting graph: its momentum, and the fields of {@link PhaseSpace}. */
  double[] nodes = {};

  /** Room for so many legs, or fewer. */
  public Point(int legs) {
    momenta = new double[4 * legs];
  }

  /** Puts the sum of a set's momenta in the first four places of an array. */
  public void sum(int set, double[] sum) {
    sum[0] = 0;
    sum[1] = 0;
    sum[2] = 0;
    sum[3] = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int at = 4 * Integer.numberOfTrailingZeros(rest);
      for (int mu = 0; mu < 4; mu++) {
        sum[mu] += momenta[at + mu];
      }
    }
  }

  /** The squared mass of a set of final legs. */
  public double invariant(int set) {
    double e = 0;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int at = 4 * Integer.numberOfTrailingZeros(rest);
      e += momenta[at];
      x += momenta[at + 1];
      y += momenta[at + 2];
      z += momenta[at + 3];
    }
    return e * e - x * x - y * y - z * z;
  }

  /** A leg's squared transverse momentum. */
  public double pt2(int leg) {
    double x = momenta[4 * leg + 1];
    double y = momenta[4 * leg + 2];
    return x * x + y * y;
  }
}
