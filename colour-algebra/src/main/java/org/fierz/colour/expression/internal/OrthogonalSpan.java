package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The whole space of some legs in an orthogonal basis, where a coordinate is a scalar product. */
public final class OrthogonalSpan implements Span {
  /**
   * An element's overlaps with the products of traces and strings, less their common factor.
   *
   * @param factor restores them
   * @param inverse one over what they make of the element itself
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Dual(IntegerPolynomial[] overlaps, Scalar factor, Scalar inverse) {}

  /** An expression over one denominator, with the numerators beside each product of symbols. */
  private record Column(Map<Grade, IntegerPolynomial[]> parts, IntegerPolynomial denominator) {
    Scalar times(IntegerPolynomial[] row, Budget budget) {
      Scalar sum = Scalar.ZERO;
      for (Map.Entry<Grade, IntegerPolynomial[]> part : parts.entrySet()) {
        IntegerPolynomial over = IntegerPolynomial.dot(row, part.getValue(), budget);
        sum = sum.plus(Scalar.of(part.getKey(), over, denominator), budget);
      }
      return sum;
    }
  }

  private final NormalForm example;
  private final Map<Wiring, Integer> places = new HashMap<>();
  private final List<Dual> duals = new ArrayList<>();

  /** For states that are not null, all at the example's Nc. */
  public OrthogonalSpan(List<MultipletStates.State> states, NormalForm example) {
    this.example = example;
    for (MultipletStates.State state : states) {
      for (Wiring wiring : state.overlaps().tensor().terms().keySet()) {
        places.putIfAbsent(wiring, places.size());
      }
    }
    int gluons = (int) example.openLegs().stream().filter(Index::isGluon).count();
    for (MultipletStates.State state : states) {
      Budget budget = new Budget();
      Column whole = column(state.overlaps());
      IntegerPolynomial[] overlaps = whole.parts.values().iterator().next();
      IntegerPolynomial common = IntegerPolynomial.commonFactor(Arrays.asList(overlaps));
      Arrays.setAll(overlaps, k -> overlaps[k].divideExactly(common, budget));
      Scalar normalisation = example.tr().tensor().scalar().pow(gluons, budget);
      duals.add(
          new Dual(
              overlaps,
              Scalar.of(Grade.ONE, common, whole.denominator).times(normalisation, budget),
              column(state.vector()).times(overlaps, budget).pow(-1, budget)));
    }
  }

  private Column column(NormalForm vector) {
    Map<Wiring, Scalar> terms = vector.tensor().terms();
    IntegerPolynomial denominator = Scalar.commonDenominator(terms.values());
    Map<Grade, IntegerPolynomial[]> parts = new HashMap<>();
    terms.forEach(
        (wiring, value) -> {
          int place = places.getOrDefault(wiring, -1);
          for (Grade grade : place < 0 ? List.<Grade>of() : value.grades()) {
            parts.computeIfAbsent(grade, unused -> zeros())[place] =
                value.numerator(grade, denominator);
          }
        });
    return new Column(parts, denominator);
  }

  private IntegerPolynomial[] zeros() {
    IntegerPolynomial[] zeros = new IntegerPolynomial[places.size()];
    Arrays.fill(zeros, IntegerPolynomial.ZERO);
    return zeros;
  }

  @Override
  public NormalForm product(int element, NormalForm other) {
    Budget budget = new Budget();
    Dual dual = duals.get(element);
    Scalar product = column(other).times(dual.overlaps, budget).times(dual.factor, budget);
    return example.closed(product.lowestTerms(budget));
  }

  @Override
  public List<Integer> dependent() {
    return List.of();
  }

  @Override
  public Optional<SortedMap<Integer, NormalForm>> coordinates(NormalForm vector) {
    example.requireLike(vector, "a decomposition");
    Column column = column(vector);
    SortedMap<Integer, NormalForm> coordinates = new TreeMap<>();
    for (int place = 0; place < duals.size(); place++) {
      Budget budget = new Budget();
      Dual dual = duals.get(place);
      Scalar value = column.times(dual.overlaps, budget).times(dual.inverse, budget);
      if (!value.isZero()) {
        coordinates.put(place, example.closed(value.lowestTerms(budget)));
      }
    }
    return Optional.of(coordinates);
  }
}
