package org.fierz.colour.expression.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A sum of traces and strings with no summed index, no trace of one generator and no zero term.
 *
 * @param legs the open indices, sorted; wirings refer to them by position
 * @param bytes roughly the memory in use
 */
record Tensor(List<Index> legs, Map<Wiring, Scalar> terms, long bytes) {
  static final Tensor ONE = new Tensor(List.of(), Map.of(Wiring.EMPTY, Scalar.ONE), 0);

  /** The value of a tensor without legs. */
  Scalar scalar() {
    return terms.getOrDefault(Wiring.EMPTY, Scalar.ZERO);
  }

  /** Applies a function to every coefficient. */
  Tensor map(UnaryOperator<Scalar> function, Budget budget) {
    Builder mapped = new Builder(legs, budget);
    budget.hold(bytes);
    for (Map.Entry<Wiring, Scalar> term : terms.entrySet()) {
      mapped.add(term.getKey(), function.apply(term.getValue()));
    }
    budget.release(bytes);
    return mapped.build();
  }

  /** Collects terms and merges the equal ones. */
  static final class Builder {
    private final List<Index> legs;
    private final Budget budget;
    private final Map<Wiring, Scalar> terms = new LinkedHashMap<>();
    private long bytes;

    Builder(List<Index> legs, Budget budget) {
      if (legs.size() > Limits.OPEN_INDICES) {
        throw Limits.exceeded(Limits.OPEN_INDICES, "indices open at once");
      }
      this.legs = legs;
      this.budget = budget;
    }

    void add(Wiring wiring, Scalar coefficient) {
      Scalar earlier = terms.get(wiring);
      Scalar sum = coefficient;
      if (earlier != null) {
        bytes -= bytes(earlier);
        sum = earlier.plus(coefficient, budget);
      }
      if (sum.isZero()) {
        terms.remove(wiring);
        return;
      }
      terms.put(wiring, sum);
      long size = bytes(sum);
      bytes += size;
      budget.spend(size / 1024);
      budget.requireRoom(bytes);
      if (terms.size() > Limits.TERMS) {
        throw Limits.exceeded(Limits.TERMS, "terms at once");
      }
    }

    /** Adds a tensor with the same legs. */
    void add(Tensor tensor) {
      budget.spend(tensor.terms.size());
      for (Map.Entry<Wiring, Scalar> term : tensor.terms.entrySet()) {
        add(term.getKey(), term.getValue());
      }
    }

    long bytes() {
      return bytes;
    }

    Tensor build() {
      return new Tensor(legs, terms, bytes);
    }

    private long bytes(Scalar coefficient) {
      return 160 + 2L * legs.size() + coefficient.bytes();
    }
  }
}
