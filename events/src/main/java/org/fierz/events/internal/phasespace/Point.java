package org.fierz.events.internal.phasespace;

/** A point of phase space, and room to work on it. For one thread. */
public final class Point {
  /** In the partons' centre-of-mass frame, flat as [leg][E, px, py, pz]. */
  public final double[] momenta;

  /** The fraction of its beam's momentum that each incoming leg has. */
  public final double[] fractions = {1, 1};

  /** One less each fraction, with all its digits. Only radiating electrons have it set. */
  public final double[] rests = new double[2];

  /** The partons' squared energy. */
  public double s;

  /** While this is positive, each grid that a point is drawn from counts it with this weight. */
  public double lesson;

  /** The exp(2y) of the beams' frame, as the cuts take it. */
  double beamBoost = 1;

  /** One over the density of all that has been drawn from histograms. */
  double weight;

  /** For each node of a splitting graph: its momentum, and the fields of {@link Splittings}. */
  double[] nodes = {};

  /** For each object of a chain, the fields of {@link ChainMapping}. */
  final double[] objects;

  /** Room for so many legs, or fewer. */
  public Point(int legs) {
    momenta = new double[4 * legs];
    objects = new double[ChainMapping.FIELDS * legs];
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

  /** The exp(2y) of the partons' frame in the laboratory, as the cuts take it. */
  public double cutBoost() {
    return beamBoost * fractions[0] / fractions[1];
  }

  /** A leg's rapidity in the laboratory, as the cuts take it. */
  public double cutRapidity(int leg) {
    double energy = momenta[4 * leg];
    return Math.log(cutBoost() * (energy + momenta[4 * leg + 3]) / (energy - momenta[4 * leg + 3]))
        / 2;
  }

  /** The Minkowski product of two legs. */
  public double dot(int first, int second) {
    return momenta[4 * first] * momenta[4 * second] - threeDot(momenta, 4 * first, 4 * second);
  }

  /** 2 min(E^2) (1 - cos theta), of the momenta at two places of an array. */
  public static double durham2(double[] p, int a, int b) {
    double softer = Math.min(p[a], p[b]);
    double cosine = threeDot(p, a, b) / Math.sqrt(threeDot(p, a, a) * threeDot(p, b, b));
    return 2 * softer * softer * (1 - cosine);
  }

  private static double threeDot(double[] p, int a, int b) {
    return p[a + 1] * p[b + 1] + p[a + 2] * p[b + 2] + p[a + 3] * p[b + 3];
  }

  /** A leg's squared transverse momentum. */
  public double pt2(int leg) {
    double x = momenta[4 * leg + 1];
    double y = momenta[4 * leg + 2];
    return x * x + y * y;
  }
}
