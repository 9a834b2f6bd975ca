package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.colour.expression.internal.Node.Sum;
import org.fierz.colour.expression.internal.Node.Vertex;
import org.fierz.internal.Permutations;

/**
 * Evaluates a syntax tree. The only product ever formed is that of a tensor with one small vertex:
 * traces and strings are split into single generators, and a bracket is multiplied in term by term.
 * Equal terms merge after every step, so neither f nor a product of sums is ever fully expanded.
 */
final class Reducer {
  /** A sum with this many lines is a wide cut, which a sweep through its terms can often avoid. */
  private static final int WIDE_SUM = 16;

  private static final int MOST_DISTRIBUTED_TERMS = 1024;

  /** With fewer terms, a step costs no more than looking ahead does. */
  private static final int FEW_TERMS = 256;

  private final Scalar tr;
  private final Budget budget;
  private int innerIndices;

  Reducer(Scalar tr, Budget budget) {
    this.tr = tr;
    this.budget = budget;
  }

  Tensor times(Tensor tensor, Node node) {
    return times(tensor, List.of(node), 1);
  }

  /**
   * The tensor times some factors.
   *
   * @param copies how often distributing over sums has repeated this work
   */
  private Tensor times(Tensor tensor, List<Node> product, int copies) {
    List<Node> factors = new ArrayList<>();
    Scalar scalar = Scalar.ONE;
    for (Node node : product) {
      scalar = scalar.times(flatten(node, factors), budget);
    }
    budget.hold(scalar.bytes());
    int wide = wideSum(factors, copies);
    Tensor result;
    if (wide >= 0) {
      Sum sum = (Sum) factors.remove(wide);
      result = distribute(tensor, sum, factors, copies * sum.terms().size());
    } else {
      result = contract(tensor, factors, copies);
    }
    budget.release(scalar.bytes());
    return scale(result, scalar);
  }

  private Tensor contract(Tensor tensor, List<Node> factors, int copies) {
    Tensor product = tensor;
    int trPower = 0;
    int fCount = 0;
    List<Node> order = ContractionOrder.of(factors, tensor, budget);
    for (int k = 0; k < order.size(); k++) {
      refuseCertainGrowth(product, order.subList(k, order.size()));
      Node factor = order.get(k);
      if (factor instanceof Vertex vertex) {
        FierzStep step = new FierzStep(product, vertex);
        product = step.contract(budget);
        trPower += step.trPower();
        fCount += vertex.type() == TensorKind.F ? 1 : 0;
      } else {
        product = distribute(product, (Sum) factor, List.of(), copies);
      }
    }
    Scalar phase = Scalar.I.negate().pow(fCount % 4, budget);
    return scale(product, phase.times(tr.pow(trPower, budget), budget));
  }

  /**
   * An f or a d that opens two new gluons at least doubles the terms, and none of them can merge.
   * So a long run of these is sure to pass the limit, and need not be tried.
   */
  private static void refuseCertainGrowth(Tensor tensor, List<Node> coming) {
    long terms = tensor.terms().size();
    if (terms < FEW_TERMS) {
      return;
    }
    Set<Index> seen = new HashSet<>(tensor.legs());
    for (Node factor : coming) {
      int before = seen.size();
      seen.addAll(factor.legs());
      if (!(factor instanceof Vertex vertex
          && (vertex.type() == TensorKind.F || vertex.type() == TensorKind.D)
          && Set.copyOf(vertex.legs()).size() == 3
          && seen.size() >= before + 2)) {
        return;
      }
      terms *= 2;
      if (terms > Limits.TERMS) {
        throw Limits.exceeded(Limits.TERMS, "terms at once");
      }
    }
  }

  /** The tensor times the sum times the other factors, one term of the sum at a time. */
  private Tensor distribute(Tensor tensor, Sum sum, List<Node> others, int copies) {
    List<Node> product = new ArrayList<>(others);
    product.add(0, sum.terms().get(0));
    budget.hold(tensor.bytes());
    Tensor first = times(tensor, product, copies);
    Tensor.Builder total = new Tensor.Builder(first.legs(), budget);
    total.add(first);
    for (Node term : sum.terms().subList(1, sum.terms().size())) {
      product.set(0, term);
      long held = total.bytes();
      budget.hold(held);
      Tensor next = times(tensor, product, copies);
      budget.release(held);
      total.add(next);
    }
    budget.release(tensor.bytes());
    return total.build();
  }

  /** The position of a sum that is better distributed over the other factors, or -1. */
  private static int wideSum(List<Node> factors, int copies) {
    for (int k = 0; k < factors.size() && factors.size() > 1; k++) {
      if (factors.get(k) instanceof Sum sum
          && ContractionOrder.lines(sum.legs()) >= WIDE_SUM
          && sum.terms().size() <= MOST_DISTRIBUTED_TERMS / copies) {
        return k;
      }
    }
    return -1;
  }

  /** Lists a node's small vertices and open sums, and returns the product of its other factors. */
  private Scalar flatten(Node node, List<Node> factors) {
    budget.spend(1);
    if (node instanceof Node.Constant constant) {
      return constant.value();
    }
    if (node instanceof Node.Power power) {
      return power.value(this::value, budget);
    }
    if (node instanceof Node.Square square) {
      return times(times(Tensor.ONE, square.base()), square.base()).scalar();
    }
    Scalar scalar = Scalar.ONE;
    if (node instanceof Node.Product product) {
      for (Node factor : product.factors()) {
        long held = scalar.bytes();
        budget.hold(held);
        scalar = scalar.times(flatten(factor, factors), budget);
        budget.release(held);
      }
    } else if (node instanceof Vertex vertex && vertex.type().isSymmetrised()) {
      return flatten(average(vertex), factors);
    } else if (node instanceof Vertex vertex) {
      split(vertex, factors);
    } else if (node.legs().isEmpty()) {
      scalar = distribute(Tensor.ONE, (Sum) node, List.of(), 1).scalar();
    } else {
      factors.add(node);
    }
    return scalar;
  }

  /** A symmetrised trace as a sum over its orders. An adjoint generator is -I f(a,row,column). */
  private Node average(Vertex vertex) {
    List<Index> gluons = vertex.legs();
    int orders = Permutations.factorial(gluons.size() - 1);
    if (orders > Limits.SYMMETRISED_TERMS) {
      throw Limits.exceeded(Limits.SYMMETRISED_TERMS, "orders of a symmetrised trace");
    }
    List<Index> open = vertex.open();
    Scalar weight = Scalar.of(BigFraction.of(1, orders));
    List<Index> ring = new ArrayList<>();
    if (vertex.type() == TensorKind.DA) {
      weight = weight.times(Scalar.I.negate().pow(gluons.size(), budget), budget);
      gluons.forEach(gluon -> ring.add(new Index(innerColumn().name(), Index.Kind.GLUON)));
    }
    List<Node> terms = new ArrayList<>();
    int[] order = Permutations.identity(gluons.size());
    do {
      List<Index> word = Arrays.stream(order).mapToObj(gluons::get).toList();
      List<Node> trace = new ArrayList<>();
      for (int k = 0; k < ring.size(); k++) {
        List<Index> legs = List.of(word.get(k), ring.get(k), ring.get((k + 1) % ring.size()));
        trace.add(new Vertex(TensorKind.F, legs));
      }
      terms.add(
          ring.isEmpty() ? new Vertex(TensorKind.TRACE, word) : new Node.Product(trace, open));
    } while (Permutations.next(order) && order[0] == 0);
    return new Node.Product(List.of(new Node.Constant(weight), new Sum(terms, open)), open);
  }

  private void split(Vertex vertex, List<Node> factors) {
    boolean isTrace = vertex.type() == TensorKind.TRACE;
    if (!isTrace && vertex.legs().size() <= 3) {
      factors.add(vertex);
      return;
    }
    List<Index> gluons = vertex.gluons();
    Index row = isTrace ? innerColumn().dual() : vertex.row();
    Index last = isTrace ? row.dual() : vertex.column();
    for (int k = 0; k < gluons.size(); k++) {
      Index column = k == gluons.size() - 1 ? last : innerColumn();
      factors.add(new Vertex(TensorKind.STRING, List.of(gluons.get(k), row, column)));
      row = column.dual();
    }
  }

  /** Its name is a number, which no user's index can be. */
  private Index innerColumn() {
    return new Index(Integer.toString(innerIndices++), Index.Kind.COLUMN);
  }

  private Scalar value(Node closed) {
    return times(Tensor.ONE, closed).scalar().lowestTerms(budget);
  }

  private Tensor scale(Tensor tensor, Scalar factor) {
    return factor.equals(Scalar.ONE) ? tensor : tensor.map(c -> c.times(factor, budget), budget);
  }
}
