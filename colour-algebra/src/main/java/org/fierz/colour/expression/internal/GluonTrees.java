package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.colour.expression.internal.Node.Vertex;

/**
 * Replaces traces by trees of f and d. A tree with n gluons is a signed sum of 2^(n-2) traces, plus
 * products of shorter ones. From four gluons on the trees are not independent, so they are chosen
 * greedily: first those that cancel all their traces, then those that lessen the terms. What is
 * left of traces of three or four gluons goes by t^a t^b = TR delta^ab / Nc + (d + i f)^abx t^x /
 * 2. Longer ones stay. Every step is an exact subtraction.
 */
final class GluonTrees {
  /** The trees of one trace of six gluons number 224. */
  private static final int MOST_CANDIDATES = 256;

  private static final int LONGEST_FORCED = 4;

  /** Open indices first, and summed ones after them. */
  private static final Comparator<Index> OPEN_FIRST =
      Comparator.<Index, Boolean>comparing(leg -> leg.name().startsWith("#"))
          .thenComparing(Comparator.naturalOrder());

  /** A product of trees: all its terms, and the signs of those with the fewest traces. */
  private record Expanded(Map<Wiring, Scalar> terms, Map<Wiring, Boolean> leading) {}

  private final NormalForm one;
  private final Budget budget;
  private final Map<List<Vertex>, Expanded> expansions = new HashMap<>();

  private List<Index> legs = List.of();
  private final SortedMap<Wiring, Scalar> rest = new TreeMap<>();
  private final Map<List<Vertex>, Scalar> found = new LinkedHashMap<>();

  /** For tensors with the TR and Nc of the form. */
  GluonTrees(NormalForm form, Budget budget) {
    one = form.closed(Scalar.ONE);
    this.budget = budget;
  }

  /** The coefficient of each product of deltas, trees, strings and remaining traces. */
  Map<List<Vertex>, Scalar> rewrite(Tensor tensor) {
    legs = tensor.legs();
    rest.putAll(tensor.terms());
    found.clear();
    // A subtraction adds only terms with as many traces, or more.
    for (int traces = 0; !rest.isEmpty(); traces++) {
      fit(traces, true);
      fit(traces, false);
      for (Wiring wiring : withTraces(traces)) {
        force(wiring);
      }
    }
    found.values().removeIf(Scalar::isZero);
    return found;
  }

  private void fit(int traces, boolean wholly) {
    for (boolean gained = true; gained; ) {
      gained = false;
      for (Wiring wiring : withTraces(traces)) {
        Scalar coefficient = rest.get(wiring);
        if (coefficient == null) {
          continue;
        }
        List<Vertex> best = List.of();
        int bestGain = 1;
        for (List<Vertex> candidate : candidates(wiring, true)) {
          Expanded expanded = expand(candidate);
          int gain = gain(expanded, wiring, coefficient);
          if (gain > bestGain && (!wholly || gain == expanded.leading.size())) {
            best = candidate;
            bestGain = gain;
          }
        }
        if (!best.isEmpty()) {
          subtract(best, wiring, coefficient);
          gained = true;
        }
      }
    }
  }

  /** How many terms fewer are left if this much of the wiring goes into the trees. */
  private int gain(Expanded trees, Wiring wiring, Scalar coefficient) {
    budget.spend(trees.leading.size());
    Scalar positive = trees.leading.getOrDefault(wiring, true) ? coefficient : coefficient.negate();
    Scalar negative = positive.negate();
    int gain = 0;
    for (Map.Entry<Wiring, Boolean> term : trees.leading.entrySet()) {
      Scalar present = rest.get(term.getKey());
      gain += present == null ? -1 : present.equals(term.getValue() ? positive : negative) ? 1 : 0;
    }
    return gain;
  }

  /** The trees of one shape, in equal parts, cancel each other but for the given wiring. */
  private void force(Wiring wiring) {
    Scalar coefficient = rest.getOrDefault(wiring, Scalar.ZERO);
    TensorProduct product = TensorProduct.of(legs, wiring);
    List<List<Vertex>> trees = candidates(wiring, false);
    if (trees.isEmpty()
        || traces(wiring).stream().anyMatch(trace -> trace.legs().size() > LONGEST_FORCED)) {
      trees = List.of(product.withDeltas().factors());
    }
    Scalar share = coefficient.times(Scalar.of(BigFraction.of(1, trees.size())), budget);
    trees.forEach(tree -> subtract(tree, wiring, share));
  }

  private void subtract(List<Vertex> trees, Wiring wiring, Scalar share) {
    Map<Wiring, Scalar> terms = expand(trees).terms;
    Scalar factor = share.times(terms.getOrDefault(wiring, Scalar.ONE).pow(-1, budget), budget);
    found.merge(trees, factor, this::sum);
    terms.forEach(
        (term, coefficient) -> {
          if (rest.merge(term, coefficient.times(factor, budget).negate(), this::sum).isZero()) {
            rest.remove(term);
          }
        });
  }

  private Scalar sum(Scalar left, Scalar right) {
    return left.plus(right, budget).lowestTerms(budget);
  }

  private Expanded expand(List<Vertex> trees) {
    return expansions.computeIfAbsent(
        trees,
        unused -> {
          List<Index> open = legs.stream().filter(leg -> !Epsilons.isHidden(leg)).toList();
          List<Vertex> renamed =
              new TensorProduct(trees).rename(name -> name.replace("#e", "'e")).factors();
          Node product = Epsilons.remove(new Node.Product(List.copyOf(renamed), open));
          Map<Wiring, Scalar> terms = one.times(product, budget).tensor().terms();
          int fewest = terms.keySet().stream().mapToInt(w -> traces(w).size()).min().orElse(0);
          List<Wiring> leading =
              terms.keySet().stream().filter(wiring -> traces(wiring).size() == fewest).toList();
          Map<Wiring, Boolean> signs = new HashMap<>();
          for (Wiring wiring : leading) {
            signs.put(wiring, Objects.equals(terms.get(wiring), terms.get(leading.get(0))));
          }
          return new Expanded(terms, signs);
        });
  }

  private List<Wiring> withTraces(int count) {
    budget.spend(rest.size());
    return rest.keySet().stream().filter(wiring -> traces(wiring).size() == count).toList();
  }

  private List<Vertex> traces(Wiring wiring) {
    return TensorProduct.of(legs, wiring).factors(TensorKind.TRACE);
  }

  /** The products of trees that hold the wiring, of all shapes or of one; none if too many. */
  private List<List<Vertex>> candidates(Wiring wiring, boolean allShapes) {
    List<List<Vertex>> products = List.of(List.of());
    for (Vertex factor : TensorProduct.of(legs, wiring).withDeltas().factors()) {
      List<Index> gluons = factor.legs();
      if (factor.type() != TensorKind.TRACE) {
        products = combine(products, List.of(List.of(factor)));
      } else if (gluons.size() <= 6) {
        products =
            combine(products, trees(gluons.get(0), gluons.subList(1, gluons.size()), allShapes));
      } else {
        return List.of();
      }
      if (products.size() > MOST_CANDIDATES) {
        return List.of();
      }
    }
    return products;
  }

  /** The planar trees from a root to leaves in this order, each spelt in one way only. */
  private static List<List<Vertex>> trees(Index root, List<Index> leaves, boolean allShapes) {
    if (leaves.size() == 1) {
      return List.of(List.of());
    }
    List<List<Vertex>> trees = new ArrayList<>();
    // The one shape is the same for a trace and its reverse, so that their odd parts can cancel.
    int last = leaves.size() - 1;
    int onlyCut = leaves.get(0).compareTo(leaves.get(last)) < 0 ? 1 : last;
    for (int cut = allShapes ? 1 : onlyCut; cut <= (allShapes ? last : onlyCut); cut++) {
      List<List<Index>> halves =
          new ArrayList<>(List.of(leaves.subList(0, cut), leaves.subList(cut, leaves.size())));
      halves.sort(Comparator.comparing(GluonTrees::stem, OPEN_FIRST));
      List<Index> ends = new ArrayList<>(List.of(root, stem(halves.get(0)), stem(halves.get(1))));
      ends.sort(OPEN_FIRST);
      List<List<Vertex>> joined =
          List.of(List.of(new Vertex(TensorKind.F, ends)), List.of(new Vertex(TensorKind.D, ends)));
      for (List<Index> half : halves) {
        joined = combine(joined, trees(stem(half), half, allShapes));
      }
      trees.addAll(joined);
    }
    return trees;
  }

  /** The index that leads to these leaves, named after them. */
  private static Index stem(List<Index> leaves) {
    String names = leaves.stream().sorted().map(Index::name).collect(Collectors.joining(","));
    return leaves.size() == 1 ? leaves.get(0) : new Index("#(" + names + ")", Index.Kind.GLUON);
  }

  private static List<List<Vertex>> combine(List<List<Vertex>> lefts, List<List<Vertex>> rights) {
    List<List<Vertex>> products = new ArrayList<>();
    for (List<Vertex> left : lefts) {
      for (List<Vertex> right : rights) {
        List<Vertex> product = new ArrayList<>(left);
        product.addAll(right);
        products.add(product);
      }
    }
    return products;
  }
}
