package org.fierz.events.internal.setup;

import java.util.Arrays;
import java.util.List;
import org.fierz.events.internal.phasespace.Point;

/**
 * The cuts of one subprocess, leg by leg. Subprocesses that they treat alike have equal ones.
 *
 * @param legs for each final leg that has any
 * @param pairs likewise for each pair
 * @param masses on the masses of sets of legs
 * @param collective on the transverse momenta of classes of legs
 */
public record Cuts(
    List<OnLeg> legs, List<OnPair> pairs, List<OnMass> masses, List<OnClass> collective) {
  /** From low to high. */
  record Range(double low, double high) {
    static final Range ANY = new Range(0, Double.POSITIVE_INFINITY);

    /** As a run card gives it: a negative maximum is none. */
    static Range of(double low, double high) {
      return new Range(Math.max(low, 0), high < 0 ? Double.POSITIVE_INFINITY : high);
    }

    Range and(Range other) {
      return new Range(Math.max(low, other.low), Math.min(high, other.high));
    }

    boolean isAny() {
      return low == 0 && high == Double.POSITIVE_INFINITY;
    }

    boolean holds(double value) {
      return value >= low && value <= high;
    }

    boolean holdsRoot(double square) {
      return (square >= low * low || low == 0) && square <= high * high;
    }
  }

  /** The energy and the size of the rapidity are those in the laboratory. */
  record OnLeg(int leg, Range pt, Range energy, Range rapidity) {}

  /**
   * On the distance in rapidity and azimuth.
   *
   * @param kt a bound on min(pT) Delta R
   * @param durham a bound on sqrt(2 min(E)^2 (1 - cos theta))
   */
  record OnPair(int first, int second, Range distance, double kt, double durham) {}

  /** The set's mass must be inside the range, or outside it. */
  record OnMass(int set, Range mass, boolean inside) {}

  /** What {@link OnClass} bounds. */
  enum Measure {
    /** The pT of the leg of this rank, the hardest being 1. */
    RANKED,
    /** The sum of the pT down to this rank. */
    SCALAR_SUM,
    /** The pT of the sum. */
    VECTOR_SUM
  }

  /** On a measure of a set of legs. */
  record OnClass(int set, Measure measure, int rank, Range range) {}

  /** Whether a point passes. The room is for a rapidity of each leg, and at least four numbers. */
  public boolean pass(Point point, double[] room) {
    double[] p = point.momenta;
    for (int i = 0; i < legs.size(); i++) {
      if (!legs.get(i).pt.holdsRoot(point.pt2(legs.get(i).leg))) {
        return false;
      }
    }
    for (int i = 0; i < masses.size(); i++) {
      OnMass cut = masses.get(i);
      if (cut.mass.holdsRoot(point.invariant(cut.set)) != cut.inside) {
        return false;
      }
    }
    for (int i = 0; i < collective.size(); i++) {
      if (!collective.get(i).range.holds(measure(collective.get(i), point, room))) {
        return false;
      }
    }
    for (int i = 0; i < legs.size(); i++) {
      OnLeg cut = legs.get(i);
      int at = 4 * cut.leg;
      room[cut.leg] = Math.log((p[at] + p[at + 3]) / (p[at] - p[at + 3])) / 2;
      if (!cut.rapidity.holds(Math.abs(room[cut.leg] + point.rapidity))
          || (!cut.energy.isAny()
              && !cut.energy.holds(
                  p[at] * Math.cosh(point.rapidity) + p[at + 3] * Math.sinh(point.rapidity)))) {
        return false;
      }
    }
    for (int i = 0; i < pairs.size(); i++) {
      if (!pass(pairs.get(i), point, room)) {
        return false;
      }
    }
    return true;
  }

  private static boolean pass(OnPair cut, Point point, double[] rapidities) {
    double[] p = point.momenta;
    int a = 4 * cut.first;
    int b = 4 * cut.second;
    if (cut.durham > 0 && Clustering.durham2(p, a, b) < cut.durham * cut.durham) {
      return false;
    }
    double softer = Math.min(point.pt2(cut.first), point.pt2(cut.second));
    double least = cut.distance.low * cut.distance.low;
    least = cut.kt > 0 ? Math.max(least, cut.kt * cut.kt / softer) : least;
    double apart = rapidities[cut.first] - rapidities[cut.second];
    double dot = p[a + 1] * p[b + 1] + p[a + 2] * p[b + 2];
    double cross = p[a + 1] * p[b + 2] - p[a + 2] * p[b + 1];
    // sin^2 is under phi^2, so most pairs pass without an arctangent.
    double bound = dot < 0 ? Math.PI * Math.PI / 4 : cross * cross / (cross * cross + dot * dot);
    if (apart * apart + bound >= least && cut.distance.high == Double.POSITIVE_INFINITY) {
      return true;
    }
    double phi = Math.atan2(cross, dot);
    double square = apart * apart + phi * phi;
    return square >= least && cut.distance.holdsRoot(square);
  }

  private static double measure(OnClass cut, Point point, double[] room) {
    if (cut.measure == Measure.VECTOR_SUM) {
      point.sum(cut.set, room);
      return Math.sqrt(room[1] * room[1] + room[2] * room[2]);
    }
    int count = 0;
    for (int rest = cut.set; rest != 0; rest &= rest - 1) {
      room[count++] = Math.sqrt(point.pt2(Integer.numberOfTrailingZeros(rest)));
    }
    Arrays.sort(room, 0, count);
    double sum = 0;
    for (int rank = 1; rank <= Math.min(cut.rank, count); rank++) {
      sum += room[count - rank];
    }
    return cut.measure == Measure.SCALAR_SUM ? sum : cut.rank > count ? 0 : room[count - cut.rank];
  }

  OnLeg on(int leg) {
    for (OnLeg cut : legs) {
      if (cut.leg == leg) {
        return cut;
      }
    }
    return new OnLeg(leg, Range.ANY, Range.ANY, Range.ANY);
  }

  OnPair on(int first, int second) {
    for (OnPair cut : pairs) {
      if ((1 << cut.first | 1 << cut.second) == (1 << first | 1 << second)) {
        return cut;
      }
    }
    return new OnPair(first, second, Range.ANY, 0, 0);
  }

  /** The masses that the cuts on just this set leave. */
  Range mass(int set) {
    Range range = Range.ANY;
    for (OnMass cut : masses) {
      range = cut.set == set && cut.inside ? range.and(cut.mass) : range;
    }
    return range;
  }

  /** The least pT of a leg. */
  double leastPt(int leg) {
    double least = on(leg).pt.low;
    for (OnClass cut : collective) {
      boolean all = Integer.bitCount(cut.set) == (cut.measure == Measure.RANKED ? cut.rank : 1);
      least = all && (cut.set >> leg & 1) != 0 ? Math.max(least, cut.range.low) : least;
    }
    return least;
  }
}
