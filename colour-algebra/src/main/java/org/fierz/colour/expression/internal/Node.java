package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The syntax tree of an expression whose indices have been checked. */
sealed interface Node {
  /** The indices that reach out of this node: it is a scalar if there are none. */
  List<Index> legs();

  /** The legs without those that a vertex joins to itself, sorted. */
  default List<Index> open() {
    return legs().stream()
        .filter(
            leg -> legs().stream().filter(other -> other.name().equals(leg.name())).count() == 1)
        .sorted()
        .toList();
  }

  /** The complex conjugate, with each index replaced by its dual under a new name. */
  Node conjugate(UnaryOperator<Index> dual);

  /** A number or a named scalar. */
  record Constant(Scalar value) implements Node {
    @Override
    public List<Index> legs() {
      return List.of();
    }

    @Override
    public Node conjugate(UnaryOperator<Index> dual) {
      Scalar conjugate = value.conjugate();
      return conjugate.equals(value) ? this : new Constant(conjugate);
    }
  }

  /** A power of a scalar; a divisor has the exponent -1. The place is that of the operator. */
  record Power(Node base, Node exponent, Place place) implements Node {
    @Override
    public List<Index> legs() {
      return List.of();
    }

    @Override
    public Node conjugate(UnaryOperator<Index> dual) {
      return new Power(base.conjugate(dual), exponent, place);
    }

    /** The power, given how to evaluate its two parts. */
    Scalar value(Function<Node, Scalar> values, Budget budget) {
      OptionalInt exponent = values.apply(this.exponent).intValue();
      if (exponent.isEmpty()) {
        throw place.error("the exponent must be an integer of at most nine digits");
      }
      Scalar base = values.apply(this.base);
      if (exponent.getAsInt() < 0 && !base.isInvertible()) {
        throw place.error(
            base.isZero()
                ? "division by zero"
                : "cannot divide by a sum of different powers of TR or of a free symbol;"
                    + " give it a value, or name the whole sum by one symbol");
      }
      return base.pow(exponent.getAsInt(), budget);
    }
  }

  /** A tensor with adjoint legs times itself, summed over them all. */
  record Square(Node base) implements Node {
    @Override
    public List<Index> legs() {
      return List.of();
    }

    @Override
    public Node conjugate(UnaryOperator<Index> dual) {
      return new Square(base.conjugate(dual));
    }
  }

  /** One invariant tensor. An index that stands twice in it counts as two legs. */
  record Vertex(TensorKind type, List<Index> legs) implements Node {
    static Vertex string(List<Index> gluons, Index row, Index column) {
      List<Index> legs = new ArrayList<>(gluons);
      legs.add(row);
      legs.add(column);
      return new Vertex(TensorKind.STRING, List.copyOf(legs));
    }

    List<Index> gluons() {
      return type == TensorKind.STRING ? legs.subList(0, legs.size() - 2) : legs;
    }

    Index row() {
      return legs.get(legs.size() - 2);
    }

    Index column() {
      return legs.get(legs.size() - 1);
    }

    /** The generators are Hermitian, and f, d and eps are real. */
    @Override
    public Node conjugate(UnaryOperator<Index> dual) {
      if (type.isEpsilon()) {
        TensorKind other = type == TensorKind.EPS ? TensorKind.EPSBAR : TensorKind.EPS;
        return new Vertex(other, legs.stream().map(dual).toList());
      }
      List<Index> gluons = new ArrayList<>(gluons());
      gluons.replaceAll(dual);
      if (type == TensorKind.TRACE || type == TensorKind.STRING) {
        Collections.reverse(gluons);
      }
      return type == TensorKind.STRING
          ? string(gluons, dual.apply(column()), dual.apply(row()))
          : new Vertex(type, List.copyOf(gluons));
    }
  }

  /** Factors, summed over the indices that they share. */
  record Product(List<Node> factors, List<Index> legs) implements Node {
    @Override
    public Node conjugate(UnaryOperator<Index> dual) {
      return new Product(conjugates(factors, dual), legs.stream().map(dual).toList());
    }
  }

  /** One or more terms with the same open indices. */
  record Sum(List<Node> terms, List<Index> legs) implements Node {
    @Override
    public Node conjugate(UnaryOperator<Index> dual) {
      return new Sum(conjugates(terms, dual), legs.stream().map(dual).toList());
    }
  }

  private static List<Node> conjugates(List<Node> nodes, UnaryOperator<Index> dual) {
    Node[] conjugates = new Node[nodes.size()];
    for (int k = 0; k < conjugates.length; k++) {
      conjugates[k] = nodes.get(k).conjugate(dual);
    }
    return List.of(conjugates);
  }
}
