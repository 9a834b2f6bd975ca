package org.fierz.bindings;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.fierz.colour.Polynomial;

/** Many polynomials in Nc, of which few differ: the distinct ones, and each entry's place there. */
public final class PolynomialArray {
  private static final int MAX_REMEMBERED = 1 << 16;

  private final Map<Polynomial, Integer> distinct = new LinkedHashMap<>();
  private final int[] indices;

  PolynomialArray(int size, IntFunction<Polynomial> entries) {
    indices = new int[size];
    // Tables hand out the same few objects, and comparing fractions is slow.
    IdentityHashMap<Polynomial, Integer> met = new IdentityHashMap<>();
    for (int i = 0; i < size; i++) {
      Polynomial entry = entries.apply(i);
      Integer index = met.get(entry);
      if (index == null) {
        index = distinct.computeIfAbsent(entry, unused -> distinct.size());
        if (met.size() < MAX_REMEMBERED) {
          met.put(entry, index);
        }
      }
      indices[i] = index;
    }
  }

  /** Each polynomial that occurs, once. */
  public List<Polynomial> distinct() {
    return List.copyOf(distinct.keySet());
  }

  /** For each entry, its place in {@link #distinct}. This is the object's own array. */
  public int[] indices() {
    return indices;
  }
}
