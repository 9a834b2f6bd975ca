package org.fierz.colour.expression.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fierz.colour.internal.LoopCounter;
import org.fierz.colour.internal.Overlap;

/**
 * The scalar products of many expressions with the same indices. Short ones go term by term, by
 * counting loops, which is far quicker than a reduction. Threads can share it.
 */
final class ScalarProducts {
  private static final int MOST_GLUONS = 10;
  private static final int MOST_PAIRS = 1 << 14;

  private final NormalForm example;
  private final int gluons;
  private final int[] starts;

  /** For each gluon and column, its number as the counter knows it. */
  private final int[] numbers;

  private final LoopCounter counter;
  private final Map<Overlap, Scalar> values = new HashMap<>();

  /** For expressions with the indices, TR and Nc of one that is not zero. */
  ScalarProducts(NormalForm example) {
    this.example = example;
    List<Index> legs = example.tensor().legs();
    starts = CompleteBasis.places(legs, Index.Kind.ROW);
    gluons = 2 * starts.length - legs.size();
    numbers = new int[legs.size()];
    int[] ends = CompleteBasis.places(legs, Index.Kind.COLUMN);
    for (int k = 0; k < ends.length; k++) {
      numbers[ends[k]] = k;
    }
    counter = new LoopCounter(Math.min(gluons, MOST_GLUONS), starts.length - gluons);
  }

  synchronized Scalar of(NormalForm left, NormalForm right) {
    Map<Wiring, Scalar> bra = left.tensor().terms();
    Map<Wiring, Scalar> ket = right.tensor().terms();
    if (example.hasEpsilon()
        || gluons > MOST_GLUONS
        || (long) bra.size() * ket.size() > MOST_PAIRS) {
      return left.scalarProduct(right).tensor().scalar();
    }
    Budget budget = new Budget();
    Scalar sum = Scalar.ZERO;
    for (Map.Entry<Wiring, Scalar> term : bra.entrySet()) {
      int[] followers = followers(term.getKey());
      Scalar row = Scalar.ZERO;
      for (Map.Entry<Wiring, Scalar> other : ket.entrySet()) {
        Overlap overlap = counter.overlap(followers, followers(other.getKey()));
        Scalar value = values.computeIfAbsent(overlap, this::value);
        row = row.plus(value.times(other.getValue(), budget), budget);
      }
      sum = sum.plus(row.times(term.getValue().conjugate(), budget), budget);
    }
    return sum.lowestTerms(budget);
  }

  private int[] followers(Wiring wiring) {
    int[] followers = new int[starts.length];
    for (int k = 0; k < starts.length; k++) {
      followers[k] = numbers[wiring.next(starts[k])];
    }
    return followers;
  }

  /** An overlap is held at TR = 1. */
  private Scalar value(Overlap overlap) {
    if (overlap.isZero()) {
      return Scalar.ZERO;
    }
    long[] coefficients = new long[2 * overlap.length() - 1];
    for (int step = 0; step < overlap.length(); step++) {
      coefficients[coefficients.length - 1 - 2 * step] = overlap.coefficient(step);
    }
    int lowest = overlap.degree() - coefficients.length + 1;
    Budget budget = new Budget();
    Scalar value =
        Scalar.of(Grade.ONE, IntegerPolynomial.of(lowest, coefficients), IntegerPolynomial.ONE)
            .times(example.tr().tensor().scalar().pow(gluons, budget), budget);
    return example.nc().isPresent() ? value.atNc(example.nc().getAsInt(), budget) : value;
  }
}
