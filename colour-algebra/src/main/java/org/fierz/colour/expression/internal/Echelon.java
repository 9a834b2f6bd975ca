package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fierz.InvalidInputException;

/** Exact Gaussian elimination on sparse vectors, whose components are named by keys. */
final class Echelon<K extends Comparable<K>> {
  /** A vector whose first component is 1, and how the given vectors make it. */
  private record Row<K>(Map<K, Scalar> vector, Map<Integer, Scalar> combination) {}

  private final Map<K, Row<K>> byPivot = new HashMap<>();
  private final List<Integer> dependent = new ArrayList<>();

  Echelon(List<Map<K, Scalar>> vectors) {
    for (int place = 0; place < vectors.size(); place++) {
      Budget budget = new Budget();
      SortedMap<K, Scalar> rest = new TreeMap<>(vectors.get(place));
      SortedMap<Integer, Scalar> taken = reduce(rest, budget);
      if (rest.isEmpty()) {
        dependent.add(place);
        continue;
      }
      Scalar pivot = rest.getOrDefault(rest.firstKey(), Scalar.ZERO);
      if (!pivot.isInvertible()) {
        throw new InvalidInputException(
            "solving for element "
                + (place + 1)
                + " of the basis would divide by a sum with a free symbol or TR; give it a value");
      }
      Scalar inverse = pivot.pow(-1, budget);
      Map<K, Scalar> vector = new HashMap<>();
      Map<Integer, Scalar> combination = new HashMap<>(Map.of(place, inverse));
      add(vector, rest, inverse, budget);
      add(combination, taken, inverse.negate(), budget);
      byPivot.put(rest.firstKey(), new Row<>(Map.copyOf(vector), Map.copyOf(combination)));
    }
  }

  /** The places of the vectors that are combinations of those before them. */
  List<Integer> dependent() {
    return List.copyOf(dependent);
  }

  /** The non-zero coefficients that make a vector out of the independent ones, if any do. */
  Optional<SortedMap<Integer, Scalar>> solve(Map<K, Scalar> vector) {
    SortedMap<K, Scalar> rest = new TreeMap<>(vector);
    SortedMap<Integer, Scalar> taken = reduce(rest, new Budget());
    return rest.isEmpty() ? Optional.of(taken) : Optional.empty();
  }

  /** Subtracts rows until the first component is no pivot, and returns what was taken away. */
  private SortedMap<Integer, Scalar> reduce(SortedMap<K, Scalar> rest, Budget budget) {
    SortedMap<Integer, Scalar> taken = new TreeMap<>();
    while (!rest.isEmpty()) {
      Row<K> row = byPivot.get(rest.firstKey());
      if (row == null) {
        break;
      }
      Scalar factor = rest.getOrDefault(rest.firstKey(), Scalar.ZERO);
      add(rest, row.vector, factor.negate(), budget);
      add(taken, row.combination, factor, budget);
    }
    return taken;
  }

  private static <T> void add(
      Map<T, Scalar> sum, Map<T, Scalar> term, Scalar factor, Budget budget) {
    term.forEach(
        (key, value) -> {
          Scalar total =
              sum.getOrDefault(key, Scalar.ZERO).plus(value.times(factor, budget), budget);
          if (total.isZero()) {
            sum.remove(key);
          } else {
            sum.put(key, total.lowestTerms(budget));
          }
        });
  }
}
