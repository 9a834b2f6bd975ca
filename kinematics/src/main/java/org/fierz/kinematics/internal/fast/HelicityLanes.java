package org.fierz.kinematics.internal.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.fast.plan.InnerHelicities;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.process.Helicities;

/**
 * How a helicity sum is shared out: the plan runs through the <em>inner</em> helicities, and each
 * choice of the other, <em>outer</em> ones takes a lane. Choices that vanish for every momentum get
 * no lane. Nothing here depends on the width of the vectors, so the results do not either.
 */
final class HelicityLanes {
  private static final int WIDEST_VECTOR = 8;

  /** Inner helicities multiply the amplitudes in memory; past this many, sharing gains nothing. */
  private static final int MAX_AMPLITUDES = 50_000;

  private final Legs legs;
  private final int[] order;
  private final int[] innerStates;
  private final InnerHelicities inner;
  private final int[][] outer;
  private final int weight;

  /** How many of the inner choices, the lowest in number, {@link #spread} leaves in the plan. */
  private final int innerWhenSpread;

  private HelicityLanes(Legs legs, int[] innerStates, List<int[]> outer, int weight) {
    this.innerStates = innerStates;
    this.legs = legs;
    order = innermostFirst(legs);
    inner = new InnerHelicities(innerStates, order);
    this.outer = outer.toArray(new int[0][]);
    this.weight = weight;
    int kept = inner.count();
    for (int i = order.length - 1; i >= 0 && !fills(count() * inner.count() / kept); i--) {
      kept /= innerStates[order[i]];
    }
    innerWhenSpread = kept;
  }

  private static int[] oneStateEach(Legs legs) {
    int[] states = new int[legs.count()];
    Arrays.fill(states, 1);
    return states;
  }

  static InnerHelicities noInner(Legs legs) {
    return new InnerHelicities(oneStateEach(legs), innermostFirst(legs));
  }

  /** One term of the sum; it has no lane if {@code skipZero} and it vanishes. */
  static HelicityLanes fixed(Legs legs, Helicities helicities, boolean skipZero) {
    int[] none = oneStateEach(legs);
    int[] states = new int[legs.count()];
    for (int leg = 0; leg < states.length; leg++) {
      states[leg] = ExternalStates.state(helicities.get(legs.processLeg(leg)));
    }
    boolean vanishes =
        !SelectionRules.conservesChirality(legs, states)
            || (skipZero && SelectionRules.isTooUnbalanced(legs, none, states));
    return new HelicityLanes(legs, none, vanishes ? List.of() : List.of(states), 1);
  }

  /** The whole sum, for a plan of so many flows. */
  static HelicityLanes summed(Legs legs, int flows) {
    double amplitudes = (double) flows * Permutations.factorial(legs.permuted());
    // Reversing all helicities changes nothing unless there is a Z or a W, so one can be fixed.
    int parityLeg = -1;
    if (legs.conservesParity()) {
      parityLeg = legs.count() - 1;
      for (int leg = 0; leg < legs.count(); leg++) {
        parityLeg = legs.isWeyl(leg) ? leg : parityLeg;
      }
    }
    int[] innerStates = new int[legs.count()];
    for (int leg = 0; leg < legs.count(); leg++) {
      boolean isOuter = legs.isWeyl(leg) || leg == parityLeg;
      innerStates[leg] = isOuter ? 1 : ExternalStates.count(legs, leg);
    }
    for (int leg : innermostFirst(legs)) {
      amplitudes *= innerStates[leg];
      innerStates[leg] = amplitudes <= MAX_AMPLITUDES ? innerStates[leg] : 1;
    }
    return new HelicityLanes(
        legs, innerStates, outerChoices(legs, innerStates, parityLeg), parityLeg < 0 ? 1 : 2);
  }

  /** The same sum, with enough of the last inner legs made outer that one point fills a vector. */
  HelicityLanes spread() {
    return keepingInner(innerWhenSpread);
  }

  /** The same sum, with the last inner leg made outer. */
  HelicityLanes withOneMoreOuterLeg() {
    return keepingInner(inner.count() - 1);
  }

  private HelicityLanes keepingInner(int most) {
    int[] kept = innerStates.clone();
    int parts = 1;
    for (int i = order.length - 1; i >= 0 && inner.count() / parts > most; i--) {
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
    return new HelicityLanes(legs, kept, choices, weight);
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
   * The legs from the first to become inner to the last. The boson's three helicities fill vectors
   * badly, and the fixed legs are absent from the most currents, so they gain most.
   */
  private static int[] innermostFirst(Legs legs) {
    int[] order = Permutations.identity(legs.count());
    for (int leg = 0; leg < order.length; leg++) {
      if (legs.isBoson(leg)) {
        System.arraycopy(order, 0, order, 1, leg);
        order[0] = leg;
      }
    }
    return order;
  }

  private static List<int[]> outerChoices(Legs legs, int[] innerStates, int parityLeg) {
    List<int[]> choices = List.of(new int[legs.count()]);
    for (int leg = 0; leg < legs.count(); leg++) {
      if (innerStates[leg] == 1 && leg != parityLeg) {
        List<int[]> extended = new ArrayList<>();
        for (int[] choice : choices) {
          for (int state = 0; state < ExternalStates.count(legs, leg); state++) {
            int[] copy = choice.clone();
            copy[leg] = state;
            extended.add(copy);
          }
        }
        choices = extended;
      }
    }
    List<int[]> kept = new ArrayList<>();
    for (int[] choice : choices) {
      if (SelectionRules.conservesChirality(legs, choice)
          && !SelectionRules.isTooUnbalanced(legs, innerStates, choice)) {
        kept.add(choice);
      }
    }
    return kept;
  }

  InnerHelicities inner() {
    return inner;
  }

  /** The number of lanes that a point takes. */
  int count() {
    return outer.length;
  }

  /** The state of an outer leg in one of a point's lanes; 0 for an inner leg. */
  int state(int choice, int leg) {
    return outer[choice][leg];
  }

  /** How many terms of the sum each computed one stands for. */
  int weight() {
    return weight;
  }
}
