package org.fierz.colour.expression.internal.graph;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fierz.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Takes the loops out of a graph. Each quark loop, and then each shortest cycle of F, becomes its
 * symmetrised trace plus commutators, whose loops are shorter. What remains are <em>forests</em>:
 * symmetrised traces that are joined directly or by trees of F. For one thread.
 */
final class LoopReduction {
  private static final int MOST_WITH_QUARKS = 18;
  private static final int MOST_ADJOINT = 20;
  private static final InvariantSum ZERO = new InvariantSum.Builder().build();

  private final Map<String, InvariantSum> known = new HashMap<>();

  /** By the code of a graph with a marked vertex: the value with that trace in sorted order. */
  private final Map<String, InvariantSum> sorted = new HashMap<>();

  private final Runnable step;

  /** Reports each graph that it looks at. */
  LoopReduction(Runnable step) {
    this.step = step;
  }

  InvariantSum value(ColourGraph graph) {
    return sum(List.of(graph));
  }

  InvariantSum sum(List<ColourGraph> graphs) {
    InvariantSum.Builder sum = new InvariantSum.Builder();
    graphs.forEach(graph -> add(sum, 1, 1, graph));
    return sum.build();
  }

  private void add(InvariantSum.Builder sum, long over, long under, ColourGraph start) {
    step.run();
    Simplified simple = new Simplified(start);
    while (simple.sign != 0 && simple.shrink()) {
      step.run();
    }
    if (simple.sign == 0) {
      return;
    }
    CanonicalForm form = new CanonicalForm(simple.graph);
    if (!form.vanishes()) {
      sum.add(
          BigInteger.valueOf(over * simple.sign * form.sign()),
          BigInteger.valueOf(under).shiftLeft(simple.halvings),
          simple.factor.times(lookUp(form.code())));
    }
  }

  /** A graph without its triangles and self-energies, and the factors that they have given. */
  private final class Simplified {
    ColourGraph graph;
    int sign = 1;
    int halvings;
    InvariantSum factor = InvariantSum.ONE;

    Simplified(ColourGraph graph) {
      this.graph = graph;
    }

    boolean shrink() {
      for (int v = 0; v < graph.size(); v++) {
        for (int slot = 1; graph.kind(v) == ColourGraph.F && slot <= 3; slot++) {
          if (shrinkAt(v, graph.vertices[v][slot], graph.vertices[v][slot % 3 + 1])) {
            return true;
          }
        }
      }
      Cuts.Cut cut = Cuts.find(graph);
      if (cut == null) {
        return false;
      }
      if (cut.kind() == Cuts.Kind.ONE_GLUON) {
        sign = 0;
        return true;
      }
      InvariantSum dimension =
          InvariantSum.of(
              cut.kind() == Cuts.Kind.GLUONS ? -1 : 0, cut.kind() == Cuts.Kind.QUARKS ? -1 : 0, 0);
      factor = factor.times(value(cut.part()).times(dimension));
      graph = cut.rest();
      return true;
    }

    /** Looks at where two edges of an F lead. In any representation c^abx t^a t^b = -t^x / 2. */
    private boolean shrinkAt(int v, int a, int b) {
      int u = graph.across(v, a);
      int w = graph.across(v, b);
      int[] left = graph.vertices[u];
      int[] right = graph.vertices[w];
      int x = ColourGraph.third(graph.vertices[v], a, b);
      if (u == v || w == v || (u == w && ColourGraph.isSymmetric(left[0]))) {
        sign = 0;
        return true;
      }
      if (u == w || left[0] != right[0] || left[0] > ColourGraph.T) {
        return false;
      }
      if (left[0] == ColourGraph.T) {
        if (left[3] == right[2]) {
          return triangle(v, u, w, 1, ColourGraph.T, x, left[2], right[3]);
        }
        return right[3] == left[2] && triangle(v, u, w, -1, ColourGraph.T, x, right[2], left[3]);
      }
      for (int slot = 1; slot <= 3; slot++) {
        int between = left[slot];
        if (graph.across(u, between) == w) {
          int row = ColourGraph.third(left, a, between);
          int turn =
              ColourGraph.orientation(left, row, a) * ColourGraph.orientation(right, between, b);
          int column = ColourGraph.third(right, b, between);
          return triangle(v, u, w, turn, ColourGraph.F, row, x, column);
        }
      }
      return false;
    }

    private boolean triangle(int v, int u, int w, int turn, int... vertex) {
      List<int[]> rest = graph.without(v, u, w);
      rest.add(vertex);
      graph = new ColourGraph(rest);
      sign *= -turn;
      halvings++;
      return true;
    }
  }

  private InvariantSum lookUp(String code) {
    InvariantSum value = known.get(code);
    if (value == null) {
      // Should a reduction come back to its own graph, that graph stands for itself.
      InvariantSum itself = InvariantSum.of(code);
      known.put(code, itself);
      value = Objects.requireNonNullElse(reduce(CanonicalForm.decode(code)), itself);
      known.put(code, value);
    }
    return value;
  }

  /** Null for a forest that has no simpler form. */
  private @Nullable InvariantSum reduce(ColourGraph graph) {
    int fs = graph.count(ColourGraph.F);
    if (graph.weight() > (graph.count(ColourGraph.T) > 0 ? MOST_WITH_QUARKS : MOST_ADJOINT)) {
      throw new InvalidInputException(
          ("the expression has a graph of " + graph.weight() + " vertices without triangles and")
              + (" self-energies, and the limit for invariants is " + MOST_WITH_QUARKS)
              + (", or " + MOST_ADJOINT + " without quarks; one group at a time goes further"));
    }
    if (graph.size() == 2 && (fs == 2 || graph.count(ColourGraph.T) == 2)) {
      return fs == 2
          ? new InvariantSum.Builder().add(-1, 1, InvariantSum.of(1, 0, 0)).build()
          : InvariantSum.of(1, 0, 1);
    }
    List<Loop> loops = Loop.ofQuarks(graph);
    if (loops.isEmpty()) {
      // An automorphism of the algebra keeps f, and changes the sign of each odd trace.
      if (fs % 2 == 1 && graph.isClosed()) {
        return ZERO;
      }
      Loop cycle = Loop.ofGluons(graph);
      if (cycle == null) {
        return factorise(graph);
      }
      loops = List.of(cycle);
    }
    InvariantSum.Builder sum = new InvariantSum.Builder();
    Loop chosen = loops.get(0);
    int[] nearest = null;
    for (Loop loop : loops) {
      int[] pair = loop.nearestPair();
      if (pair != null
          ? nearest == null || pair[0] < nearest[0]
          : nearest == null && loop.length() < chosen.length()) {
        chosen = loop;
        nearest = pair;
      }
    }
    if (nearest == null) {
      symmetrise(chosen, sum);
    } else {
      chosen.bringTogether(nearest[0], nearest[1], (weight, term) -> add(sum, weight, 1, term));
    }
    return sum.build();
  }

  /** All orders of a loop's legs are sorted into one, and only that one is averaged over. */
  private void symmetrise(Loop loop, InvariantSum.Builder sum) {
    CanonicalForm form = new CanonicalForm(loop.symmetrised(ColourGraph.MARKED));
    int[] ranks = Arrays.stream(loop.neighboursInRest()).map(form::place).toArray();
    loop.orders(ranks).presentLessSorted((weight, term) -> add(sum, loop.sign * weight, 1, term));
    InvariantSum value = sorted.get(form.code());
    if (value == null) {
      ColourGraph marked = CanonicalForm.decode(form.code());
      Loop same = Loop.at(marked, form.place(loop.symmetrised(0).size() - 1));
      Loop.Orders orders = same.orders(same.neighboursInRest());
      int count = orders.count();
      InvariantSum.Builder average = new InvariantSum.Builder();
      add(average, 1, 1, same.symmetrised(0));
      orders.allLessSorted((weight, term) -> add(average, -weight, count, term));
      value = average.build();
      sorted.put(form.code(), value);
    }
    sum.add((long) loop.sign * form.sign(), 1, value);
  }

  /**
   * If a closed part hangs on one symmetrised trace alone, it is a Casimir operator. With its legs
   * side by side it is a self-energy.
   */
  private @Nullable InvariantSum factorise(ColourGraph graph) {
    for (int v = 0; v < graph.size(); v++) {
      if (!ColourGraph.isSymmetric(graph.kind(v))) {
        continue;
      }
      Loop loop = Loop.at(graph, v);
      int[] ranks = ranksWithClosedPartFirst(graph, v, loop);
      if (ranks != null) {
        Loop.Orders orders = loop.orders(ranks);
        int count = orders.count();
        InvariantSum.Builder sum = new InvariantSum.Builder();
        add(sum, 1, 1, orders.sorted());
        orders.allLessSorted((weight, term) -> add(sum, weight, count, term));
        return sum.build();
      }
    }
    return null;
  }

  private static int @Nullable [] ranksWithClosedPartFirst(ColourGraph graph, int v, Loop loop) {
    for (int leg = 0; leg < loop.length(); leg++) {
      int first = loop.neighbour(leg);
      boolean[] seen = new boolean[graph.size()];
      seen[v] = true;
      List<Integer> part = first < 0 ? List.of(first) : graph.flood(first, seen);
      int[] ranks = new int[loop.length()];
      int inside = 0;
      for (int k = 0; k < ranks.length; k++) {
        boolean isInside = part.contains(loop.neighbour(k));
        ranks[k] = loop.neighbour(k) - (isInside ? Short.MAX_VALUE : 0);
        inside += isInside ? 1 : 0;
      }
      if (part.stream().allMatch(w -> w < 0 || graph.kind(w) < ColourGraph.OPEN_GLUON)
          && (inside < ranks.length || graph.kind(v) >= ColourGraph.OPEN_GLUON)) {
        return ranks;
      }
    }
    return null;
  }
}
