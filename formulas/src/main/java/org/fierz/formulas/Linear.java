package org.fierz.formulas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A complex expression that is either known or linear in the components of a vertex's open leg. A
 * vertex is written once, as a number made of all three legs, and differentiating it backwards
 * gives the source for whichever is open.
 */
final class Linear {
  private record Edge(Linear to, Complex factor) {}

  private static int made;

  static final Linear ZERO = known(Complex.ZERO);

  private final int age = made++;
  private final boolean open;
  private final Complex value;
  private final List<Edge> edges;

  private Linear(boolean open, Complex value, List<Edge> edges) {
    this.open = open;
    this.value = value;
    this.edges = edges;
  }

  static Linear known(Complex value) {
    return new Linear(false, value, List.of());
  }

  /** A component of the open leg. */
  static Linear unknown() {
    return new Linear(true, Complex.ZERO, List.of());
  }

  private boolean isZero() {
    return !open && value.isZero();
  }

  Linear plus(Linear other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (open != other.open) {
      throw new IllegalArgumentException("a term of the vertex lacks the open leg");
    }
    return open
        ? new Linear(
            true, Complex.ZERO, List.of(new Edge(this, Complex.ONE), new Edge(other, Complex.ONE)))
        : known(value.plus(other.value));
  }

  Linear minus(Linear other) {
    return plus(other.times(Complex.ONE.negate()));
  }

  Linear times(Real factor) {
    return times(Complex.of(factor));
  }

  Linear times(Complex factor) {
    if (open && !factor.isZero()) {
      return new Linear(true, Complex.ZERO, List.of(new Edge(this, factor)));
    }
    return known(value.times(factor));
  }

  Linear times(Linear other) {
    if (open && other.open) {
      throw new IllegalArgumentException("a term of the vertex has the open leg twice");
    }
    return other.open ? other.times(value) : times(other.value);
  }

  /** The derivatives of {@code factor} times this by each of the unknowns. */
  List<Complex> gradient(Complex factor, List<Linear> unknowns) {
    TreeMap<Linear, Complex> pending = new TreeMap<>(Comparator.comparingInt(node -> node.age));
    Map<Linear, Complex> found = new TreeMap<>(pending.comparator());
    pending.put(this, factor);
    while (!pending.isEmpty()) {
      Map.Entry<Linear, Complex> last = pending.pollLastEntry();
      List<Edge> below = last.getKey().edges;
      Complex derivative = below.size() > 1 ? last.getValue().held() : last.getValue();
      found.put(last.getKey(), derivative);
      for (Edge edge : below) {
        pending.merge(edge.to, derivative.times(edge.factor), Complex::plus);
      }
    }
    List<Complex> gradient = new ArrayList<>();
    for (Linear unknown : unknowns) {
      gradient.add(found.getOrDefault(unknown, Complex.ZERO));
    }
    return gradient;
  }
}
