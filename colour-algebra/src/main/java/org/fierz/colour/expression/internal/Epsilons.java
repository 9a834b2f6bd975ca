package org.fierz.colour.expression.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fierz.colour.expression.internal.Node.Vertex;
import org.fierz.internal.Permutations;

/**
 * The antisymmetric tensors of SU(3), in terms of strings. Each eps becomes three deltas that end
 * on a triple of hidden legs. Where an eps meets an epsbar, their product is the determinant of
 * deltas. The triples that are left over, one for each unit of baryon number, stay open, and a
 * result is understood to be antisymmetric in each.
 */
final class Epsilons {
  private static final String HIDDEN = "#e";

  private int triples;

  private Epsilons() {}

  /** Returns a tree without eps and epsbar, whose legs include the hidden ones. */
  static Node remove(Node tree) {
    Epsilons epsilons = new Epsilons();
    List<Integer> open = new ArrayList<>();
    while (open.size() < Math.abs(baryonNumber(tree))) {
      open.add(epsilons.triples++);
    }
    return epsilons.remove(tree, open);
  }

  static boolean isHidden(Index leg) {
    return leg.name().startsWith(HIDDEN);
  }

  /** The positions of the hidden legs, in which each triple follows the one before. */
  static int[] hidden(List<Index> legs) {
    return IntStream.range(0, legs.size()).filter(leg -> isHidden(legs.get(leg))).toArray();
  }

  private static int baryonNumber(Node node) {
    int quarks = 0;
    for (Index leg : node.legs()) {
      quarks += leg.isGluon() ? 0 : leg.kind() == Index.Kind.ROW ? 1 : -1;
    }
    return quarks / 3;
  }

  /** The node's baryon number is carried away by the given triples. */
  private Node remove(Node node, List<Integer> open) {
    List<Index> legs = new ArrayList<>(node.legs());
    Index.Kind kind = baryonNumber(node) > 0 ? Index.Kind.COLUMN : Index.Kind.ROW;
    open.forEach(triple -> IntStream.range(0, 3).forEach(k -> legs.add(leg(triple, k, kind))));
    legs.sort(null);
    if (node instanceof Vertex vertex && vertex.type().isEpsilon()) {
      List<Node> deltas = new ArrayList<>();
      for (Index end : vertex.legs()) {
        deltas.add(delta(end, leg(open.get(0), deltas.size(), kind)));
      }
      return new Node.Product(deltas, legs);
    }
    if (node instanceof Node.Sum sum) {
      return new Node.Sum(sum.terms().stream().map(term -> remove(term, open)).toList(), legs);
    }
    if (node instanceof Node.Product product) {
      return new Node.Product(factors(product, open), legs);
    }
    if (node instanceof Node.Power power) {
      return new Node.Power(
          remove(power.base(), open), remove(power.exponent(), open), power.place());
    }
    return node instanceof Node.Square square ? new Node.Square(remove(square.base(), open)) : node;
  }

  private List<Node> factors(Node.Product product, List<Integer> open) {
    Deque<Integer> outer = new ArrayDeque<>(open);
    Deque<Integer> baryons = new ArrayDeque<>();
    Deque<Integer> antibaryons = new ArrayDeque<>();
    int total = baryonNumber(product);
    List<Node> factors = new ArrayList<>();
    for (Node factor : product.factors()) {
      int number = baryonNumber(factor);
      List<Integer> own = new ArrayList<>();
      while (own.size() < Math.abs(number)) {
        if (number * total > 0 && !outer.isEmpty()) {
          own.add(outer.remove());
        } else {
          own.add(triples);
          (number > 0 ? baryons : antibaryons).add(triples++);
        }
      }
      factors.add(remove(factor, own));
    }
    while (!baryons.isEmpty()) {
      factors.add(determinant(baryons.remove(), antibaryons.remove()));
    }
    return factors;
  }

  private static Node determinant(int baryon, int antibaryon) {
    List<Index> legs = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      legs.add(leg(baryon, k, Index.Kind.ROW));
      legs.add(leg(antibaryon, k, Index.Kind.COLUMN));
    }
    legs.sort(null);
    List<Node> terms = new ArrayList<>();
    for (int rank = 0; rank < 6; rank++) {
      int[] images = Permutations.unrank(3, rank);
      List<Node> factors = new ArrayList<>();
      for (int k = 0; k < 3; k++) {
        factors.add(
            delta(leg(baryon, k, Index.Kind.ROW), leg(antibaryon, images[k], Index.Kind.COLUMN)));
      }
      factors.add(new Node.Constant(isOdd(images) ? Scalar.ONE.negate() : Scalar.ONE));
      terms.add(new Node.Product(factors, legs));
    }
    return new Node.Sum(terms, legs);
  }

  /** Sorts the strings within each triple, with the sign, and then the triples. */
  static Tensor sort(Tensor tensor, Budget budget) {
    List<Index> legs = tensor.legs();
    int[] hidden = hidden(legs);
    if (hidden.length == 0) {
      return tensor;
    }
    boolean areRows = legs.get(hidden[0]).kind() == Index.Kind.ROW;
    Tensor.Builder sorted = new Tensor.Builder(legs, budget);
    for (Map.Entry<Wiring, Scalar> term : tensor.terms().entrySet()) {
      short[] next = new short[legs.size()];
      int[] neighbour = new int[next.length];
      for (int leg = 0; leg < next.length; leg++) {
        next[leg] = (short) term.getKey().next(leg);
        if (next[leg] != leg) {
          neighbour[areRows ? leg : next[leg]] = areRows ? next[leg] : leg;
        }
      }
      int[][] ends = new int[hidden.length / 3][3];
      boolean negative = false;
      for (int triple = 0; triple < ends.length; triple++) {
        for (int k = 0; k < 3; k++) {
          ends[triple][k] = neighbour[hidden[3 * triple + k]];
        }
        negative ^= isOdd(ends[triple]);
        Arrays.sort(ends[triple]);
      }
      Arrays.sort(ends, Comparator.comparingInt(triple -> triple[0]));
      for (int k = 0; k < hidden.length; k++) {
        int end = ends[k / 3][k % 3];
        next[areRows ? hidden[k] : end] = (short) (areRows ? end : hidden[k]);
      }
      sorted.add(new Wiring(next), negative ? term.getValue().negate() : term.getValue());
    }
    return sorted.build();
  }

  private static boolean isOdd(int[] three) {
    return (three[0] > three[1]) ^ (three[0] > three[2]) ^ (three[1] > three[2]);
  }

  private static Index leg(int triple, int place, Index.Kind kind) {
    return new Index(HIDDEN + triple + place, kind);
  }

  private static Vertex delta(Index end, Index otherEnd) {
    return end.kind() == Index.Kind.ROW
        ? Vertex.string(List.of(), end, otherEnd)
        : Vertex.string(List.of(), otherEnd, end);
  }
}
