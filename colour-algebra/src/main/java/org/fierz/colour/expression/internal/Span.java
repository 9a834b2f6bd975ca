package org.fierz.colour.expression.internal;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** The space that some expressions span. Threads can share it. */
public interface Span {
  /** The scalar product of an element with an expression like it. */
  NormalForm product(int element, NormalForm other);

  /** The elements that are combinations of those before them. */
  List<Integer> dependent();

  /** The non-zero coefficients that make an expression of the elements, if any do. */
  Optional<SortedMap<Integer, NormalForm>> coordinates(NormalForm vector);
}
