package org.fierz.kinematics.internal.reference;

import java.util.ArrayList;
import java.util.List;
import org.fierz.internal.Permutations;

/** The ways to put gluons into slots. */
final class Orderings {
  private Orderings() {}

  /** Returns the permutations of 0 .. gluons - 1 in lexicographic order. */
  static List<int[]> of(int gluons) {
    List<int[]> orderings = new ArrayList<>();
    int[] ordering = Permutations.identity(gluons);
    do {
      orderings.add(ordering.clone());
    } while (Permutations.next(ordering));
    return orderings;
  }
}
