package org.fierz.events.internal.setup;

import java.util.stream.IntStream;
import org.fierz.events.internal.phasespace.Collision;

/** The bounds that a subprocess's masses and cuts put on the mass of each set of final legs. */
public final class Thresholds {
  private final Cuts cuts;
  private final double[] masses;
  private final Collision collision;
  private final int finals;
  private final double[] least;

  /** For legs with these masses. */
  public Thresholds(Cuts cuts, double[] masses, Collision collision) {
    this.cuts = cuts;
    this.masses = masses.clone();
    this.collision = collision;
    finals = (1 << masses.length) - (1 << collision.incoming());
    least = new double[1 << masses.length];
    // Twice the least product of two legs, less that at rest; these add up in any set.
    double[] excess = new double[least.length];
    for (int set = 1; set < least.length; set++) {
      int[] legs = (set & ~finals) == 0 ? legs(set) : new int[0];
      double mass = 0;
      double square = 0;
      for (int leg : legs) {
        mass += masses[leg];
        for (int other : legs) {
          int pair = 1 << leg | 1 << other;
          if (other > leg && pair == set) {
            excess[pair] = pairExcess(leg, other);
          }
          square += other > leg ? excess[pair] : 0;
        }
      }
      least[set] = Math.max(Math.sqrt(mass * mass + square), cuts.mass(set).low());
      for (int part = (set - 1) & set; legs.length > 0 && part != 0; part = (part - 1) & set) {
        least[set] = Math.max(least[set], least[part] + least[set ^ part]);
      }
    }
    double transverse = 0;
    for (int leg : legs(finals)) {
      transverse += Math.hypot(masses[leg], leastPt(leg));
    }
    least[finals] = Math.max(least[finals], transverse);
    for (Cuts.OnClass cut : cuts.collective()) {
      double copies = cut.measure() == Cuts.Measure.SCALAR_SUM ? 1 : Math.max(2, cut.rank());
      least[finals] = Math.max(least[finals], copies * cut.range().low());
    }
  }

  static int[] legs(int set) {
    return IntStream.range(0, Integer.SIZE).filter(leg -> (set >> leg & 1) != 0).toArray();
  }

  /**
   * For massless legs, m^2 = 2 pT pT' (cosh dy - cos dphi) is least when Delta R is all azimuth.
   */
  private double pairExcess(int first, int second) {
    double threshold = masses[first] + masses[second];
    double cut = cuts.mass(1 << first | 1 << second).low();
    double excess = Math.max(0, cut * cut - threshold * threshold);
    if (threshold > 0) {
      return excess;
    }
    Cuts.OnPair pair = cuts.on(first, second);
    double chord = 2 * Math.sin(Math.min(pair.distance().low(), Math.PI) / 2);
    double kt = Math.max(pair.durham(), 2 / Math.PI * pair.kt());
    return Math.max(excess, Math.max(kt * kt, leastPt(first) * leastPt(second) * chord * chord));
  }

  /** With two final legs, a cut on either holds for both. */
  double leastPt(int leg) {
    int rest = finals & ~(1 << leg);
    double own = cuts.leastPt(leg);
    if (Integer.bitCount(rest) != 1) {
      return own;
    }
    for (Cuts.OnClass cut : cuts.collective()) {
      boolean both = cut.set() == finals && cut.measure() != Cuts.Measure.RANKED;
      own = Math.max(own, cut.range().low() / (both ? 2 : 1));
    }
    return Math.max(own, cuts.leastPt(Integer.numberOfTrailingZeros(rest)));
  }

  /** No point that passes the cuts has a lower mass. */
  public double leastMass(int set) {
    return least[set];
  }

  /** No point has a higher one. */
  public double greatestMass(int set) {
    return Math.min(cuts.mass(set).high(), Math.sqrt(collision.s()) - least[finals ^ set]);
  }

  /** The lowest of the cuts on transverse momenta; 0 without any. */
  public double softScale() {
    return IntStream.of(legs(finals))
        .mapToDouble(this::leastPt)
        .filter(pt -> pt > 0)
        .min()
        .orElse(0);
  }

  Cuts cuts() {
    return cuts;
  }

  double mass(int leg) {
    return masses[leg];
  }

  Collision collision() {
    return collision;
  }
}
