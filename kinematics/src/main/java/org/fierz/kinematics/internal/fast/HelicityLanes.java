package org.fierz.kinematics.internal.fast;

import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.internal.fast.plan.InnerHelicities;

/**
 * How a helicity sum is shared out: the plan runs through the <em>inner</em> helicities, and each
 * choice of the other, <em>outer</em> ones takes a lane. Nothing here depends on the width of the
 * vectors, so the results do not either.
 */
final class HelicityLanes {
  private static final int WIDEST_VECTOR = 8;

  /** Inner helicities multiply the amplitudes in memory; past this many, sharing gains nothing. */
  private static final int MAX_AMPLITUDES = 50_000;

  private final Spins spins;
  private final int[] order;
  private final int[] innerStates;
  private final InnerHelicities inner;
  private final int[][] outer;

  /** How many of the inner choices, the lowest in number, {@link #spread} leaves in the plan. */
  private final int innerWhenSpread;

  private HelicityLanes(Spins spins, int[] innerStates, List<int[]> outer, boolean spreads) {
    this.spins = spins;
    this.innerStates = innerStates;
    order = innermostFirst(spins);
    inner = new InnerHelicities(innerStates, order);
    this.outer = outer.toArray(new int[0][]);
    int kept = inner.count();
    for (int i = order.length - 1;
        spreads && i >= 0 && !fills(count() * inner.count() / kept);
        i--) {
      kept /= innerStates[order[i]];
    }
    innerWhenSpread = kept;
  }

  /** Shares all that memory allows, for a plan with so many amplitudes in each inner choice. */
  static HelicityLanes of(Spins spins, double amplitudes) {
    int[] innerStates = new int[spins.legs().count()];
    List<int[]> choices = List.of(new int[innerStates.length]);
    double all = amplitudes;
    for (int leg : innermostFirst(spins)) {
      all *= spins.count(leg);
      innerStates[leg] = all <= MAX_AMPLITUDES ? spins.count(leg) : 1;
      List<int[]> extended = new ArrayList<>();
      for (int[] choice : choices) {
        for (int state = 0; state < spins.count(leg) / innerStates[leg]; state++) {
          extended.add(choice.clone());
          extended.get(extended.size() - 1)[leg] = state;
        }
      }
      choices = extended;
    }
    return new HelicityLanes(spins, innerStates, choices, true);
  }

  /** The same sum, with enough of the last inner legs made outer that one point fills a vector. */
  HelicityLanes spread() {
    int[] kept = innerStates.clone();
    int parts = 1;
    for (int i = order.length - 1; i >= 0 && inner.count() / parts > innerWhenSpread; i--) {
      parts *= kept[order[i]];
      kept[order[i]] = 1;
    }
    List<int[]> choices = new ArrayList<>();
    for (int[] choice : outer) {
      for (int part = 0; part < parts; part++) {
        int[] states = choice.clone();
        int rest = part;
        for (int leg : order) {
          int moved = innerStates[leg] / kept[leg];
          states[leg] += rest % moved;
          rest /= moved;
        }
        choices.add(states);
      }
    }
    return new HelicityLanes(spins, kept, choices, false);
  }

  /** The same lanes for a point alone as for a batch. */
  HelicityLanes neverSpread() {
    return new HelicityLanes(spins, innerStates, List.of(outer), false);
  }

  /**
   * Into how many lanes {@link #spread} turns each. A plan keeps that many partial sums and adds
   * them in that order, so that it rounds as the spread plan does.
   */
  int partialSums() {
    return inner.count() / innerWhenSpread;
  }

  /** Whether that many lanes use at least three quarters of the vectors that they take. */
  private static boolean fills(int lanes) {
    return 4 * lanes >= 3 * padded(lanes);
  }

  /** The lanes of the widest vectors that it takes to hold so many. */
  static int padded(int lanes) {
    return (lanes + WIDEST_VECTOR - 1) / WIDEST_VECTOR * WIDEST_VECTOR;
  }

  /**
   * The legs from the first to become inner to the last. Three helicities fill vectors badly, and
   * the fixed legs are absent from the most currents, so they gain most.
   */
  private static int[] innermostFirst(Spins spins) {
    int[] order = new int[spins.legs().count()];
    for (int pass = 0, next = 0; pass < 2; pass++) {
      for (int leg = 0; leg < order.length; leg++) {
        if ((spins.count(leg) == 3) == (pass == 0)) {
          order[next++] = leg;
        }
      }
    }
    return order;
  }

  Spins spins() {
    return spins;
  }

  InnerHelicities inner() {
    return inner;
  }

  /** The number of lanes that a point takes. */
  int count() {
    return outer.length;
  }

  /**
   * The step to a leg's second state, if the choices of a point are numbered by lane and then by
   * inner choice. That numbering is the same after {@link #spread}.
   */
  int stride(int leg) {
    int stride = 1;
    for (int i = 0; i < order.length && (order[i] != leg || innerStates[leg] == 1); i++) {
      stride *= innerStates[order[i]];
    }
    int choice = 1;
    while (innerStates[leg] == 1 && state(choice, leg) != 1) {
      choice++;
    }
    return stride * choice;
  }

  /** Which of its states an outer leg has in one of a point's lanes; 0 for an inner leg. */
  int state(int choice, int leg) {
    return outer[choice][leg];
  }
}
