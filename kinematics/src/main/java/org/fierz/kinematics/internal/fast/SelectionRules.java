package org.fierz.kinematics.internal.fast;

import org.fierz.kinematics.internal.fast.plan.Legs;

/** The helicities that vanish at every point, found from the process alone. */
final class SelectionRules {
  private SelectionRules() {}

  /** A massless line keeps its chirality, and is left-handed if a W couples to it. */
  static boolean conservesChirality(Legs legs, int[] states) {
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

  /**
   * Without masses, a tree needs two outgoing legs of each helicity; an inner leg may be either.
   */
  static boolean isTooUnbalanced(Legs legs, int[] innerStates, int[] states) {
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
}
