package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fierz.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The span of any expressions. For general Nc the products of traces and strings are independent,
 * so coordinates follow from the terms. At one Nc they are not, and where the terms do not decide,
 * the scalar products do. Threads can share it.
 */
public final class EliminatedSpan implements Span {
  /** The most elements whose scalar products are eliminated exactly. */
  public static final int MOST_AT_ONE_NC = 200;

  private final List<NormalForm> elements;
  private final NormalForm example;
  private final ScalarProducts products;
  private @Nullable Echelon<Wiring> byTerms;
  private @Nullable Echelon<Integer> byProducts;

  /** The elements have the same indices, TR and Nc as the example, which is not zero. */
  public EliminatedSpan(List<NormalForm> elements, NormalForm example) {
    this.elements = elements;
    this.example = example;
    products = new ScalarProducts(example);
  }

  @Override
  public NormalForm product(int element, NormalForm other) {
    return example.closed(products.of(elements.get(element), other));
  }

  @Override
  public List<Integer> dependent() {
    return example.nc().isPresent() ? byProducts().dependent() : byTerms().dependent();
  }

  @Override
  public Optional<SortedMap<Integer, NormalForm>> coordinates(NormalForm vector) {
    example.requireLike(vector, "a decomposition");
    Optional<SortedMap<Integer, Scalar>> found =
        example.nc().isPresent() && elements.size() <= MOST_AT_ONE_NC && !dependent().isEmpty()
            ? Optional.empty()
            : byTerms().solve(vector.tensor().terms());
    if (found.isEmpty() && example.nc().isPresent()) {
      Map<Integer, Scalar> projections = projections(vector);
      found = byProducts().solve(projections).filter(x -> isWhole(vector, projections, x));
    }
    return found.map(
        scalars -> {
          SortedMap<Integer, NormalForm> forms = new TreeMap<>();
          scalars.forEach((place, value) -> forms.put(place, example.closed(value)));
          return forms;
        });
  }

  /** A vector lies in the span if its projection is as long as itself. */
  private boolean isWhole(
      NormalForm vector, Map<Integer, Scalar> projections, Map<Integer, Scalar> x) {
    Budget budget = new Budget();
    Scalar rest = products.of(vector, vector).negate();
    for (Map.Entry<Integer, Scalar> term : x.entrySet()) {
      Scalar projection = projections.getOrDefault(term.getKey(), Scalar.ZERO);
      rest = rest.plus(term.getValue().conjugate().times(projection, budget), budget);
    }
    return rest.isZero();
  }

  private Map<Integer, Scalar> projections(NormalForm vector) {
    Map<Integer, Scalar> projections = new HashMap<>();
    for (int place = 0; place < elements.size(); place++) {
      projections.put(place, products.of(elements.get(place), vector));
    }
    projections.values().removeIf(Scalar::isZero);
    return projections;
  }

  private synchronized Echelon<Wiring> byTerms() {
    if (byTerms == null) {
      byTerms = new Echelon<>(elements.stream().map(element -> element.tensor().terms()).toList());
    }
    return byTerms;
  }

  private synchronized Echelon<Integer> byProducts() {
    if (byProducts == null) {
      if (elements.size() > MOST_AT_ONE_NC) {
        throw new InvalidInputException(
            "the identities of one Nc are applied to bases of up to "
                + MOST_AT_ONE_NC
                + " elements, and this has "
                + elements.size()
                + "; leave Nc a symbol, or take the orthonormal basis");
      }
      List<Map<Integer, Scalar>> columns = new ArrayList<>();
      elements.forEach(element -> columns.add(projections(element)));
      byProducts = new Echelon<>(columns);
    }
    return byProducts;
  }
}
