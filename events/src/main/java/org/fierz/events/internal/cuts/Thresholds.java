package org.fierz.events.internal.cuts;

import java.util.List;
import org.fierz.events.internal.phasespace.Collision;

/** The bounds that a subprocess's masses and cuts put on each set of final legs. */
public final class Thresholds {
  private final Cuts cuts;
  private final double[] masses;
  private final Collision collision;
  private final double resolution;
  private final int finals;
  private final double[] least;

  /** For legs with these masses. */
  public Thresholds(CutReader reader, double[] masses, Collision collision) {
    cuts = reader.cuts();
    resolution = reader.resolution();
    this.masses = masses.clone();
    this.collision = collision;
    finals = (1 << masses.length) - (1 << collision.incoming());
    least = new double[1 << masses.length];
    // Twice the least product of two legs, less that at rest; these add up in any set.
    double[] excess = new double[least.length];
    double[] atRest = new double[least.length];
    int step = Integer.lowestOneBit(finals);
    for (int set = step; set <= finals; set += step) {
      int leg = Integer.numberOfTrailingZeros(set);
      int others = set & (set - 1);
      atRest[set] = atRest[others] + masses[leg];
      if (Integer.bitCount(set) == 2) {
        excess[set] = pairExcess(leg, Integer.numberOfTrailingZeros(others));
      } else {
        excess[set] = excess[others];
        for (int rest = others; rest != 0; rest &= rest - 1) {
          excess[set] += excess[1 << leg | Integer.lowestOneBit(rest)];
        }
      }
      least[set] =
          Math.max(Math.sqrt(atRest[set] * atRest[set] + excess[set]), cuts.mass(set).low());
      for (int part = others; part != 0; part = (part - 1) & others) {
        least[set] = Math.max(least[set], least[part] + least[set ^ part]);
      }
    }
    double energies = 0;
    for (int leg : legs(finals)) {
      energies += Math.max(Math.hypot(masses[leg], leastPt(1 << leg)), cuts.on(leg).energy().low());
    }
    least[finals] = Math.max(least[finals], energies);
    for (Cuts.OnClass cut : cuts.collective()) {
      double copies = cut.measure() == Cuts.Measure.SCALAR_SUM ? 1 : Math.max(2, cut.rank());
      least[finals] = Math.max(least[finals], copies * cut.range().low());
    }
  }

  static int[] legs(int set) {
    int[] legs = new int[Integer.bitCount(set)];
    for (int i = 0, rest = set; rest != 0; rest &= rest - 1) {
      legs[i++] = Integer.numberOfTrailingZeros(rest);
    }
    return legs;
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
    double product = leastPt(1 << first) * leastPt(1 << second);
    return Math.max(excess, Math.max(kt * kt, product * chord * chord));
  }

  /**
   * The least pT of the sum of some final legs. The others recoil, so their cuts hold for it too.
   */
  public double leastPt(int set) {
    if (set == finals) {
      return 0;
    }
    double own = Math.max(cuts.leastPt(set), cuts.leastPt(finals ^ set));
    for (Cuts.OnClass cut :
        Integer.bitCount(finals) == 2 ? cuts.collective() : List.<Cuts.OnClass>of()) {
      boolean sum = cut.measure() == Cuts.Measure.SCALAR_SUM;
      own = Math.max(own, cut.range().low() / (sum ? cut.rank() : 1));
    }
    return own;
  }

  /** No point that passes the cuts has a lower mass. */
  public double leastMass(int set) {
    return least[set];
  }

  /** No point has a higher one. */
  public double greatestMass(int set) {
    return Math.min(cuts.mass(set).high(), Math.sqrt(collision.s()) - least[finals ^ set]);
  }

  /**
   * About the least size of the t between a beam, with these final legs, and the rest. Their pT
   * bounds it, and so does the mass that each side gains.
   */
  public double leastTransfer(int beam, int set) {
    double own = Math.pow(masses[beam], 2);
    double other = Math.pow(masses[1 - beam], 2);
    double gain = Math.max(0, least[set] * least[set] - own);
    double otherGain = Math.max(0, least[finals ^ set] * least[finals ^ set] - other);
    double s = collision.s();
    return Math.pow(leastPt(set), 2)
        + gain * otherGain / s
        + (gain * gain * other + otherGain * otherGain * own) / (s * s);
  }

  /** The lowest of the cuts on transverse momenta; 0 without any. */
  public double softScale() {
    double lowest = resolution > 0 ? resolution : Double.POSITIVE_INFINITY;
    for (int leg : legs(finals)) {
      double pt = leastPt(1 << leg);
      // A token cut beside xqcut says nothing of where the points are.
      lowest = pt > resolution / 10 ? Math.min(lowest, pt) : lowest;
    }
    return Double.isInfinite(lowest) ? 0 : lowest;
  }

  /** The kT that xqcut or ptlund asks of jets; 0 without either. */
  public double resolution() {
    return resolution;
  }

  double mass(int leg) {
    return masses[leg];
  }

  Collision collision() {
    return collision;
  }
}
