package org.fierz.events.internal.cuts;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fierz.events.internal.phasespace.Point;

/**
 * Holds points against some {@link Cuts}. Every trial comes through here, so rapidities stay as
 * exp(2y), and a distance is worked out only for legs that are close. Threads can share it.
 */
@SuppressWarnings("ShortCircuitBoolean") // A branch on a random point is often mispredicted.
public final class CutFilter {
  private final double[] squaredMasses;
  private final int[] legs;

  /** For each of the legs, the least and greatest of pT^2, of the energy, and of exp(2|y|). */
  private final double[] bounds;

  private final Cuts.OnPair[] pairs;

  /**
   * For each pair, exp(2R) and sin^2 R of its least distance; infinite unless that is its only cut.
   */
  private final double[] near;

  private final Cuts.OnMass[] masses;
  private final Cuts.Condition[] conditions;

  /** For legs with these masses. */
  public CutFilter(Cuts cuts, double[] legMasses) {
    squaredMasses = Arrays.stream(legMasses).map(mass -> mass * mass).toArray();
    legs = cuts.legs().stream().mapToInt(Cuts.OnLeg::leg).toArray();
    bounds = new double[6 * legs.length];
    for (int i = 0; i < legs.length; i++) {
      Cuts.OnLeg cut = cuts.legs().get(i);
      bounds[6 * i] = cut.pt().low() * cut.pt().low();
      bounds[6 * i + 1] = cut.pt().high() * cut.pt().high();
      bounds[6 * i + 2] = cut.energy().low();
      bounds[6 * i + 3] = cut.energy().high();
      bounds[6 * i + 4] = cut.rapidity().low() == 0 ? 0 : Math.exp(2 * cut.rapidity().low());
      bounds[6 * i + 5] = Math.exp(2 * cut.rapidity().high());
    }
    pairs = cuts.pairs().toArray(Cuts.OnPair[]::new);
    near = new double[2 * pairs.length];
    for (int i = 0; i < pairs.length; i++) {
      Cuts.OnPair cut = pairs[i];
      double least = cut.distance().low();
      boolean plain =
          cut.kt() == 0
              && cut.durham() == 0
              && least < 1.5
              && Double.isInfinite(cut.distance().high());
      near[2 * i] = plain ? Math.exp(2 * least) : Double.POSITIVE_INFINITY;
      near[2 * i + 1] = Math.pow(Math.sin(least), 2);
    }
    masses = cuts.masses().toArray(Cuts.OnMass[]::new);
    conditions =
        Stream.concat(cuts.collective().stream(), cuts.conditions().stream())
            .toArray(Cuts.Condition[]::new);
  }

  /** Whether a point passes. The room is for a number for each leg, and at least four. */
  public boolean passes(Point point, double[] room) {
    if (!legsPass(point, room) || !pairsPass(point, room)) {
      return false;
    }
    for (Cuts.OnMass cut : masses) {
      if (cut.mass().holdsRoot(point.invariant(cut.set())) != cut.inside()) {
        return false;
      }
    }
    for (Cuts.Condition condition : conditions) {
      if (!condition.holds(point, room)) {
        return false;
      }
    }
    return true;
  }

  /** Leaves each leg's exp(2y) in the room. */
  private boolean legsPass(Point point, double[] room) {
    double[] p = point.momenta;
    double boost = point.cutBoost();
    boolean pass = true;
    for (int i = 0; i < legs.length; i++) {
      int at = 4 * legs[i];
      double pt2 = p[at + 1] * p[at + 1] + p[at + 2] * p[at + 2];
      double large = p[at] + Math.abs(p[at + 3]);
      double small = pt2 + squaredMasses[legs[i]];
      large *= large;
      double ratio = boost * (p[at + 3] > 0 ? large : small) / (p[at + 3] > 0 ? small : large);
      room[legs[i]] = ratio;
      double inner = bounds[6 * i + 4];
      double outer = bounds[6 * i + 5];
      pass &= (pt2 >= bounds[6 * i]) & (pt2 <= bounds[6 * i + 1]);
      pass &= (p[at] >= bounds[6 * i + 2]) & (p[at] <= bounds[6 * i + 3]);
      pass &= !(ratio > outer) & !(ratio * outer < 1) & !((ratio < inner) & (ratio * inner > 1));
    }
    return pass;
  }

  private boolean pairsPass(Point point, double[] ratios) {
    double[] p = point.momenta;
    for (int i = 0; i < pairs.length; i++) {
      Cuts.OnPair cut = pairs[i];
      int a = 4 * cut.first();
      int b = 4 * cut.second();
      double first = ratios[cut.first()];
      double second = ratios[cut.second()];
      double dot = p[a + 1] * p[b + 1] + p[a + 2] * p[b + 2];
      double cross = p[a + 1] * p[b + 2] - p[a + 2] * p[b + 1];
      double reach = near[2 * i];
      boolean close =
          (first < reach * second)
              & (second < reach * first)
              & (dot > 0)
              & (cross * cross < near[2 * i + 1] * (cross * cross + dot * dot));
      if ((close | (reach == Double.POSITIVE_INFINITY))
          && !passes(cut, point, Math.log(first / second) / 2, Math.atan2(cross, dot))) {
        return false;
      }
    }
    return true;
  }

  private static boolean passes(Cuts.OnPair cut, Point point, double apart, double turn) {
    double square = apart * apart + turn * turn;
    double softer = Math.min(point.pt2(cut.first()), point.pt2(cut.second()));
    return cut.distance().holdsRoot(square)
        && (cut.kt() == 0 || softer * square >= cut.kt() * cut.kt())
        && (cut.durham() == 0
            || Point.durham2(point.momenta, 4 * cut.first(), 4 * cut.second())
                >= cut.durham() * cut.durham());
  }
}
