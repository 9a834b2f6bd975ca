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
  /** From this many legs on, one point is given enough lanes to fill the widest vector. */
  private static final int MANY_LEGS = Integer.getInteger("many", 7);

  private static final int WIDEST_VECTOR = 8;

  /** Inner helicities multiply the amplitudes in memory; past this many, sharing gains nothing. */
  private static final int MAX_AMPLITUDES = Integer.getInteger("amps", 50_000);

  private final InnerHelicities inner;
  private final int[][] outer;
  private final int weight;

  private HelicityLanes(int[] innerStates, List<int[]> outer, int weight) {
    inner = new InnerHelicities(innerStates);
    this.outer = outer.toArray(new int[0][]);
    this.weight = weight;
  }

  private static int[] oneStateEach(Legs legs) {
    int[] states = new int[legs.count()];
    Arrays.fill(states, 1);
    return states;
  }

  static InnerHelicities noInner(Legs legs) {
    return new InnerHelicities(oneStateEach(legs));
  }

  /** One term of the sum; it has no lane if {@code skipZero} and it vanishes. */
  static HelicityLanes fixed(Legs legs, Helicities helicities, boolean skipZero) {
    int[] none = oneStateEach(legs);
    int[] states = new int[legs.count()];
    for (int leg = 0; leg < states.length; leg++) {
      states[leg] = ExternalStates.state(helicities.get(legs.processLeg(leg)));
    }
    boolean vanishes =
        !conservesChirality(legs, states) || (skipZero && isTooUnbalanced(legs, none, states));
    return new HelicityLanes(none, vanishes ? List.of() : List.of(states), 1);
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
    // The first legs are absent from the most currents, so they are the last to leave the plan.
    for (int leg = legs.count() - 1; ; leg--) {
      HelicityLanes lanes =
          new HelicityLanes(
              innerStates, outerChoices(legs, innerStates, parityLeg), parityLeg < 0 ? 1 : 2);
      boolean fillsVector = legs.count() < MANY_LEGS || fills(lanes.count());
      if (leg < 0 || (fillsVector && amplitudes * lanes.inner.count() <= MAX_AMPLITUDES)) {
        return lanes;
      }
      innerStates[leg] = 1;
    }
  }

  /** Whether that many lanes use at least three quarters of the vectors that they take. */
  private static boolean fills(int lanes) {
    int vectors = (lanes + WIDEST_VECTOR - 1) / WIDEST_VECTOR;
    return 4 * lanes >= 3 * WIDEST_VECTOR * vectors;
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
      if (conservesChirality(legs, choice) && !isTooUnbalanced(legs, innerStates, choice)) {
        kept.add(choice);
      }
    }
    return kept;
  }

  /** A massless line keeps its chirality, and is left-handed if a W couples to it. */
  private static boolean conservesChirality(Legs legs, int[] states) {
    for (int leg = 0; legs.isFermion(leg); leg++) {
      int net = legs.excess(legs.flavour(leg));
      for (int other = 0; legs.isFermion(other); other++) {
        if (legs.flavour(other) == legs.flavour(leg)) {
          net += ExternalStates.handedness(legs, other, states[other]);
        }
      }
      if (legs.isWeyl(leg) && net != 0) {
        return false;
      }
    }
    return true;
  }

  /** Without masses, a tree needs two outgoing legs of each helicity. */
  private static boolean isTooUnbalanced(Legs legs, int[] innerStates, int[] states) {
    int positive = 0;
    int negative = 0;
    for (int leg = 0; leg < legs.count(); leg++) {
      if (legs.mass(leg) > 0) {
        return false;
      }
      boolean isPositive = (states[leg] == 1) != legs.isIncoming(leg);
      positive += innerStates[leg] > 1 || isPositive ? 1 : 0;
      negative += innerStates[leg] > 1 || !isPositive ? 1 : 0;
    }
    return Math.min(positive, negative) < 2;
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
