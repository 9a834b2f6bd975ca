package org.fierz.kinematics.internal.correlation;

import org.fierz.internal.Permutations;

/**
 * The rank of sigma^-1 tau for every two orderings. The whole table would be too large, so sigma is
 * split into the first ordering c that starts as it does, times a reordering a of its last places.
 * Then sigma^-1 tau = a^-1 (c^-1 tau) is two look-ups.
 */
final class RelativeOrderings {
  private static final int LAST_PLACES = 5;

  private final int[][] orderings;
  private final int[][] byStart;
  private final int[][] byEnd;

  RelativeOrderings(int gluons) {
    orderings = new int[Permutations.factorial(gluons)][];
    for (int rank = 0; rank < orderings.length; rank++) {
      orderings[rank] = Permutations.unrank(gluons, rank);
    }
    byEnd = new int[Permutations.factorial(Math.min(gluons, LAST_PLACES))][];
    byStart = new int[orderings.length / byEnd.length][];
    for (int end = 0; end < byEnd.length; end++) {
      byEnd[end] = relativeTo(orderings[end]);
    }
    for (int start = 0; start < byStart.length; start++) {
      byStart[start] = relativeTo(orderings[start * byEnd.length]);
    }
  }

  private int[] relativeTo(int[] ordering) {
    int[] inverse = Permutations.inverse(ordering);
    int[] ranks = new int[orderings.length];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[rank] = Permutations.rank(Permutations.compose(inverse, orderings[rank]));
    }
    return ranks;
  }

  int count() {
    return orderings.length;
  }

  /** The gluon in each slot. */
  int[] ordering(int rank) {
    return orderings[rank];
  }

  /** The rank of sigma^-1 tau is {@code second(sigma)[first(sigma)[tau]]}. */
  int[] first(int sigma) {
    return byStart[sigma / byEnd.length];
  }

  int[] second(int sigma) {
    return byEnd[sigma % byEnd.length];
  }
}
