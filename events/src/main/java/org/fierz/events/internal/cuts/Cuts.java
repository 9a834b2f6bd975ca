package org.fierz.events.internal.cuts;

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
 * @param conditions all others
 * @param rejectsAll whether one asks for more legs of a class than there are
 */
public record Cuts(
    List<OnLeg> legs,
    List<OnPair> pairs,
    List<OnMass> masses,
    List<OnClass> collective,
    List<Condition> conditions,
    boolean rejectsAll) {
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

  /**
   * The energy is that in the partons' frame, and the size of the rapidity that in the laboratory.
   */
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

  /** A cut of any kind. Equal ones pass the same points. */
  interface Condition {
    /** The room is for a number for each leg, and at least four. */
    boolean holds(Point point, double[] room);
  }

  /** On a measure of a set of legs, which has at least as many as the rank. */
  record OnClass(int set, Measure measure, int rank, Range range) implements Condition {
    @Override
    public boolean holds(Point point, double[] room) {
      if (measure == Measure.VECTOR_SUM) {
        point.sum(set, room);
        return range.holdsRoot(room[1] * room[1] + room[2] * room[2]);
      }
      int count = 0;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        room[count++] = Math.sqrt(point.pt2(Integer.numberOfTrailingZeros(rest)));
      }
      Arrays.sort(room, 0, count);
      double sum = 0;
      for (int place = 1; place <= rank; place++) {
        sum += room[count - place];
      }
      return range.holds(measure == Measure.SCALAR_SUM ? sum : room[count - rank]);
    }
  }

  /** One of some cuts is enough. */
  record AnyOf(List<OnClass> cuts) implements Condition {
    @Override
    public boolean holds(Point point, double[] room) {
      for (OnClass cut : cuts) {
        if (cut.holds(point, room)) {
          return true;
        }
      }
      return false;
    }
  }

  /** The two hardest of some jets lie on both sides, each so far out, and so far apart. */
  record TaggingJets(int jets, double least, double apart) implements Condition {
    @Override
    public boolean holds(Point point, double[] room) {
      int hardest = hardest(point, jets);
      double first = point.cutRapidity(hardest);
      double second = point.cutRapidity(hardest(point, jets ^ 1 << hardest));
      return first * second <= 0
          && Math.min(Math.abs(first), Math.abs(second)) >= least
          && Math.abs(first - second) >= apart;
    }

    private static int hardest(Point point, int set) {
      int found = Integer.numberOfTrailingZeros(set);
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int leg = Integer.numberOfTrailingZeros(rest);
        found = point.pt2(leg) > point.pt2(found) ? leg : found;
      }
      return found;
    }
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

  /** The least pT of the sum of some legs, by the cuts on just those. */
  double leastPt(int set) {
    boolean single = Integer.bitCount(set) == 1;
    double least = single ? on(Integer.numberOfTrailingZeros(set)).pt.low : 0;
    for (OnClass cut : collective) {
      boolean softest = cut.measure == Measure.RANKED && cut.rank == Integer.bitCount(cut.set);
      boolean bounds =
          (cut.set == set && (single || cut.measure == Measure.VECTOR_SUM))
              || (single && softest && (cut.set & set) != 0);
      least = bounds ? Math.max(least, cut.range.low) : least;
    }
    return least;
  }
}
