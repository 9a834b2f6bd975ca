package org.fierz.colour.expression.internal;

import java.util.List;

/**
 * The tensor part of a term in normal form. A trace of two generators is given as a delta. Each
 * trace starts at its first index by name, and each list is sorted by first indices.
 */
public record Structure(
    List<List<String>> deltas, List<List<String>> traces, List<GeneratorString> strings) {

  /** The element (row, column) of a product of generators. */
  public record GeneratorString(List<String> gluons, String row, String column) {}

  boolean isEmpty() {
    return deltas.isEmpty() && traces.isEmpty() && strings.isEmpty();
  }
}
