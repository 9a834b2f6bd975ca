package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.fierz.colour.expression.internal.Node.Vertex;

/**
 * Multiplies a tensor by one vertex of at most three legs, and sums over the indices that they
 * share. The vertex stands for traces, and each summed gluon goes by the Fierz identity:
 *
 * <pre>
 * f(a,b,c) = -I (tr(a,b,c) - tr(a,c,b)) / TR      delta(a,b) = tr(a,b) / TR
 * d(a,b,c) =    (tr(a,b,c) + tr(a,c,b)) / TR
 * T(a;i,j) T(a;k,l) = TR (T(;i,l) T(;k,j) - T(;i,j) T(;k,l) / Nc)
 * </pre>
 *
 * The factors -I and TR are the same for every term, and are left to the caller.
 */
final class FierzStep {
  private static final int SUMMED = -1;
  private static final int[][] TWO_TRACES = {{1, 2, 0}, {2, 0, 1}};
  private static final int[][] ONE_TRACE = {{1, 0}};
  private static final int[][] GENERATOR = {{2, 0, 2}};
  private static final int[][] IDENTITY = {{1, 1}};

  private final Tensor tensor;
  private final Vertex vertex;

  // Slots number the tensor's legs and then the vertex's. A gluon pair is two slots; a quark pair
  // is a column's slot, then a row's.
  private final List<int[]> gluonPairs = new ArrayList<>();
  private final List<int[]> quarkPairs = new ArrayList<>();
  private final List<Index> legs = new ArrayList<>();
  private final int[] slotOfLeg;
  private final int[] legOfSlot;
  private final int[] next;
  private final boolean[] passed;

  FierzStep(Tensor tensor, Vertex vertex) {
    this.tensor = tensor;
    this.vertex = vertex;
    List<Index> slots = new ArrayList<>(tensor.legs());
    slots.addAll(vertex.legs());
    Integer[] sorted = new Integer[slots.size()];
    Arrays.setAll(sorted, slot -> slot);
    Arrays.sort(sorted, Comparator.comparing(slots::get));
    slotOfLeg = new int[sorted.length];
    legOfSlot = new int[sorted.length];
    next = new int[sorted.length];
    passed = new boolean[sorted.length];
    Arrays.fill(legOfSlot, SUMMED);
    int k = 0;
    while (k < sorted.length) {
      int slot = sorted[k++];
      Index index = slots.get(slot);
      if (k < sorted.length && slots.get(sorted[k]).name().equals(index.name())) {
        // A row sorts before the column of the same name.
        (index.isGluon() ? gluonPairs : quarkPairs).add(new int[] {sorted[k++], slot});
      } else {
        slotOfLeg[legs.size()] = slot;
        legOfSlot[slot] = legs.size();
        legs.add(index);
      }
    }
  }

  /** The power of TR that {@link #contract} leaves out. */
  int trPower() {
    return gluonPairs.size() - (vertex.type() == TensorKind.STRING ? 0 : 1);
  }

  Tensor contract(Budget budget) {
    boolean isF = vertex.type() == TensorKind.F;
    int[][] vertexWirings =
        switch (vertex.type()) {
          case F, D -> TWO_TRACES;
          case DELTA -> ONE_TRACE;
          case TRACE, DR, DA, EPS, EPSBAR ->
              throw new IllegalStateException(vertex + " must be split");
          case STRING -> vertex.gluons().isEmpty() ? IDENTITY : GENERATOR;
        };
    // The U(1) gluon does not couple to an f.
    int choices = isF ? 1 : 1 << gluonPairs.size();
    long rewritings = (long) tensor.terms().size() * vertexWirings.length * choices;
    budget.spend((rewritings + 2) * (1 + next.length / 16));
    budget.hold(tensor.bytes());
    Tensor.Builder product = new Tensor.Builder(legs, budget);
    for (Map.Entry<Wiring, Scalar> term : tensor.terms().entrySet()) {
      for (int v = 0; v < vertexWirings.length; v++) {
        for (int u1Gluons = 0; u1Gluons < choices; u1Gluons++) {
          join(term.getKey(), vertexWirings[v], u1Gluons);
          short[] wiring = new short[legs.size()];
          if (followOpenLines(wiring)) {
            int u1Count = Integer.bitCount(u1Gluons);
            Scalar coefficient = term.getValue().timesNcPower(closedLoops() - u1Count);
            boolean negative = (u1Count + (isF ? v : 0)) % 2 == 1;
            product.add(new Wiring(wiring), negative ? coefficient.negate() : coefficient);
          }
        }
      }
    }
    budget.release(tensor.bytes());
    return product.build();
  }

  /**
   * Lays the lines through all slots. At a summed gluon the two lines change places, unless its bit
   * in the mask makes it a U(1) gluon.
   */
  private void join(Wiring wiring, int[] vertexWiring, int u1Gluons) {
    int first = tensor.legs().size();
    for (int slot = 0; slot < next.length; slot++) {
      next[slot] = slot < first ? wiring.next(slot) : first + vertexWiring[slot - first];
      passed[slot] = false;
    }
    for (int k = 0; k < quarkPairs.size(); k++) {
      next[quarkPairs.get(k)[0]] = quarkPairs.get(k)[1];
    }
    for (int k = 0; k < gluonPairs.size(); k++) {
      if ((u1Gluons >> k & 1) == 0) {
        int[] pair = gluonPairs.get(k);
        int swapped = next[pair[0]];
        next[pair[0]] = next[pair[1]];
        next[pair[1]] = swapped;
      }
    }
  }

  /** Fills in the wiring of the open legs; false if it holds tr(a), which is zero. */
  private boolean followOpenLines(short[] wiring) {
    for (int leg = 0; leg < wiring.length; leg++) {
      int slot = next[slotOfLeg[leg]];
      while (legOfSlot[slot] == SUMMED) {
        passed[slot] = true;
        slot = next[slot];
      }
      if (legOfSlot[slot] == leg && legs.get(leg).isGluon()) {
        return false;
      }
      wiring[leg] = (short) legOfSlot[slot];
    }
    return true;
  }

  /** Counts the lines that no open leg lies on. */
  private int closedLoops() {
    int loops = 0;
    for (int start = 0; start < next.length; start++) {
      if (legOfSlot[start] == SUMMED && !passed[start]) {
        loops++;
        for (int slot = start; !passed[slot]; slot = next[slot]) {
          passed[slot] = true;
        }
      }
    }
    return loops;
  }
}
