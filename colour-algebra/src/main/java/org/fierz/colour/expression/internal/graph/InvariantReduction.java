package org.fierz.colour.expression.internal.graph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reduces graphs to invariants. {@link LoopReduction} leaves forests, and the Jacobi identities
 * among those are solved as linear equations, each for its least simple forest. For one thread.
 */
public final class InvariantReduction {
  /** The most vertices and open indices of one graph. */
  public static final int MOST_VERTICES = Cuts.MOST_VERTICES;

  /** Larger forests are too many to be related to each other, and stay as they come. */
  private static final int MOST_SOLVED = 16;

  /** What is known of a forest. The more complex of two is the one to be eliminated. */
  private static final class Forest implements Comparable<Forest> {
    final String code;
    final ColourGraph graph;
    final int weight;
    final int[] complexity;
    @Nullable InvariantSum value;

    /** The number of solved equations when the value was last brought up to date. */
    int upToDate = -1;

    Forest(String code) {
      this.code = code;
      graph = CanonicalForm.decode(code);
      weight = graph.weight();
      int[] ranks = new int[ColourGraph.STRING + 1];
      int highestAdjoint = 0;
      for (int[] vertex : graph.vertices) {
        ranks[ColourGraph.family(vertex[0])] += vertex.length - 1;
        highestAdjoint = Math.max(highestAdjoint, vertex[0] == ColourGraph.DA ? vertex.length : 0);
      }
      complexity =
          new int[] {
            weight,
            ranks[ColourGraph.STRING],
            ranks[ColourGraph.DR],
            ranks[ColourGraph.F],
            highestAdjoint,
            graph.size()
          };
    }

    @Override
    public int compareTo(Forest other) {
      int order = Arrays.compare(complexity, other.complexity);
      return order != 0 ? order : code.compareTo(other.code);
    }
  }

  private final LoopReduction loops;
  private final Map<String, Forest> forests = new HashMap<>();

  // The forests whose own identities, and those inside their adjoint traces, are still to be used.
  private final PriorityQueue<Forest> unexplored = new PriorityQueue<>();
  private final PriorityQueue<Forest> unopened = new PriorityQueue<>();
  private int solved;

  /** Reports each graph that it looks at, so that the caller can set a limit. */
  public InvariantReduction(Runnable step) {
    loops = new LoopReduction(step);
  }

  /** The value of a graph. In it, open quark lines have their gluons in one fixed order. */
  public InvariantSum reduce(ColourGraph graph) {
    InvariantSum rest = simplest(graph);
    InvariantSum.Builder ordered = new InvariantSum.Builder();
    for (int k = longestString(rest); k >= 0; k = longestString(rest)) {
      InvariantSum.Product product = rest.products[k];
      String code = openGraph(product);
      ColourGraph strung = forest(code).graph;
      for (int v = stringIn(strung); v >= 0; v = stringIn(strung)) {
        strung = Loop.at(strung, v).ordered();
      }
      List<String> closed = new ArrayList<>(product.graphs);
      closed.remove(code);
      InvariantSum factor =
          InvariantSum.of(new InvariantSum.Product(product.na, product.nr, product.tr, closed));
      CanonicalForm form = new CanonicalForm(strung);
      BigInteger over = rest.numerators[k];
      ordered.add(
          over.multiply(BigInteger.valueOf(form.sign())),
          rest.denominator,
          factor.times(InvariantSum.of(form.code())));
      InvariantSum.Builder less = new InvariantSum.Builder().add(1, 1, rest);
      less.add(over.negate(), rest.denominator, factor.times(simplest(strung)));
      rest = resolve(less.build());
    }
    return ordered.add(1, 1, rest).build();
  }

  private static int stringIn(ColourGraph graph) {
    return IntStream.range(0, graph.size())
        .filter(v -> ColourGraph.family(graph.kind(v)) == ColourGraph.STRING)
        .findFirst()
        .orElse(-1);
  }

  private String openGraph(InvariantSum.Product product) {
    return product.graphs.stream()
        .filter(code -> stringIn(forest(code).graph) >= 0)
        .findFirst()
        .orElse("");
  }

  /** The term with the most complex forest that has a symmetrised open line, or -1. */
  private int longestString(InvariantSum sum) {
    return IntStream.range(0, sum.products.length)
        .filter(k -> !openGraph(sum.products[k]).isEmpty())
        .boxed()
        .max(Comparator.comparing(k -> forest(openGraph(sum.products[k]))))
        .orElse(-1);
  }

  private InvariantSum simplest(ColourGraph graph) {
    InvariantSum value = resolve(loops.value(graph));
    while (!unexplored.isEmpty() || !unopened.isEmpty()) {
      if (!unexplored.isEmpty()) {
        useIdentities(unexplored.remove().graph);
      } else {
        open(unopened.remove());
      }
    }
    return resolve(value);
  }

  /**
   * An adjoint trace is a cycle of F, and so obeys more identities than its invariance. Two such
   * cycles can also form shorter ones.
   */
  private void open(Forest forest) {
    for (int v = 0; v < forest.graph.size() && forest.value == null; v++) {
      if (forest.graph.kind(v) == ColourGraph.DA) {
        ColourGraph opened = Loop.at(forest.graph, v).ordered();
        useIdentities(opened);
        for (int w = 0; w < opened.size() && forest.value == null; w++) {
          if (opened.kind(w) == ColourGraph.DA) {
            Loop.Orders orders = Loop.at(opened, w).orders();
            InvariantSum.Builder zero = new InvariantSum.Builder().add(-1, 1, loops.value(opened));
            zero.add(1, orders.count(), loops.sum(orders.graphs().toList()));
            solve(resolve(zero.build()), forest.weight);
          }
        }
      }
    }
  }

  private void useIdentities(ColourGraph graph) {
    int weight = graph.weight();
    for (List<ColourGraph> identity : graph.identities()) {
      solve(resolve(loops.sum(identity)), weight);
    }
  }

  /** An identity among smaller graphs alone would put CA in a denominator, and is passed over. */
  private void solve(InvariantSum zero, int weight) {
    Forest worst = null;
    int place = 0;
    for (int k = 0; k < zero.products.length; k++) {
      InvariantSum.Product product = zero.products[k];
      Forest forest = product.graphs.size() == 1 ? forest(product.graphs.get(0)) : null;
      if (forest != null
          && forest.weight == weight
          && (worst == null || forest.compareTo(worst) > 0)) {
        worst = forest;
        place = k;
      }
    }
    if (worst != null) {
      worst.value =
          new InvariantSum.Builder()
              .add(1, 1, InvariantSum.of(worst.code))
              .add(zero.denominator.negate(), zero.numerators[place], zero)
              .build();
      solved++;
    }
  }

  private Forest forest(String code) {
    Forest forest = forests.get(code);
    if (forest == null) {
      forest = new Forest(code);
      forests.put(code, forest);
      if (forest.weight <= MOST_SOLVED) {
        unexplored.add(forest);
        unopened.add(forest);
      }
    }
    return forest;
  }

  /** Replaces each forest that has been solved for. */
  private InvariantSum resolve(InvariantSum sum) {
    InvariantSum.Builder resolved = new InvariantSum.Builder();
    boolean changed = false;
    for (int k = 0; k < sum.products.length; k++) {
      InvariantSum.Product product = sum.products[k];
      boolean isSolved = false;
      for (String code : product.graphs) {
        isSolved |= forest(code).value != null;
      }
      changed |= isSolved;
      resolved.add(
          sum.numerators[k],
          sum.denominator,
          isSolved ? substitute(product) : InvariantSum.of(product));
    }
    return changed ? resolved.build() : sum;
  }

  private InvariantSum substitute(InvariantSum.Product product) {
    InvariantSum value =
        product.na == 0 && product.nr == 0 && product.tr == 0
            ? InvariantSum.ONE
            : InvariantSum.of(product.na, product.nr, product.tr);
    for (String code : product.graphs) {
      Forest forest = forest(code);
      if (forest.value != null && forest.upToDate < solved) {
        forest.value = resolve(forest.value);
        forest.upToDate = solved;
      }
      value = value.times(forest.value == null ? InvariantSum.of(code) : forest.value);
    }
    return value;
  }
}
