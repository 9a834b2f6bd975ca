package org.fierz.colour.internal;

import java.util.BitSet;
import java.util.List;
import org.fierz.internal.Permutations;

/**
 * The U(Nc) overlaps of one fixed sum of traces with other sums. Two traces of n gluons give the
 * single power Nc^(n-2g). The overlap of the fixed sum with a trace is kept, since the same trace
 * occurs in many sums. An instance is a workspace for one thread.
 */
public final class UnitaryProjection {
  private final int gluons;
  private final int genera;
  private final int[][] successors;
  private final int[] signs;

  /** The signed number of fixed traces at each genus from a trace, as [trace][genus]. */
  private final int[] counts;

  private final BitSet counted = new BitSet();

  public UnitaryProjection(List<Structure> fixed) {
    gluons = fixed.get(0).gluons.length;
    genera = (gluons + 1) / 2;
    successors = new int[fixed.size()][gluons];
    signs = new int[fixed.size()];
    for (int term = 0; term < signs.length; term++) {
      int[] trace = fixed.get(term).gluons;
      for (int i = 0; i < gluons; i++) {
        successors[term][trace[i]] = trace[(i + 1) % gluons];
      }
      signs[term] = fixed.get(term).sign;
    }
    counts = new int[Permutations.factorial(gluons - 1) * genera];
  }

  /** Returns the overlap of the fixed sum with another, at TR = 1. */
  public Overlap overlap(List<Structure> traces) {
    long[] byPower = new long[gluons + 1];
    for (Structure trace : traces) {
      int rank = cyclicRank(trace.gluons);
      if (!counted.get(rank)) {
        count(trace.gluons, rank);
      }
      for (int genus = 0; genus < genera; genus++) {
        byPower[gluons - 2 * genus] += (long) trace.sign * counts[rank * genera + genus];
      }
    }
    return Overlap.ofPowers(byPower, 0, 0);
  }

  private void count(int[] trace, int rank) {
    int[] predecessor = new int[gluons];
    for (int i = 0; i < gluons; i++) {
      predecessor[trace[(i + 1) % gluons]] = trace[i];
    }
    for (int term = 0; term < signs.length; term++) {
      int loops = Permutations.cycles(Permutations.compose(predecessor, successors[term]));
      counts[rank * genera + (gluons - loops) / 2] += signs[term];
    }
    counted.set(rank);
  }

  /** Ranks the gluons that follow gluon 0 around the trace. */
  private int cyclicRank(int[] trace) {
    int start = Structure.indexOf(trace, 0);
    int[] slots = new int[gluons - 1];
    for (int slot = 0; slot < slots.length; slot++) {
      slots[slot] = trace[(start + 1 + slot) % gluons] - 1;
    }
    return Permutations.rank(slots);
  }
}
