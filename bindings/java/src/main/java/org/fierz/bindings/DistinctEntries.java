package org.fierz.bindings;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Many exact entries, of which few differ: the distinct ones, and each entry's place there. */
public final class DistinctEntries {
  private static final int MAX_REMEMBERED = 1 << 16;

  private final Map<String, Integer> distinct = new LinkedHashMap<>();
  private final int[] indices;

  DistinctEntries(int size, IntFunction<?> entries) {
    indices = new int[size];
    // Tables hand out the same few objects, and printing one is slow.
    IdentityHashMap<Object, Integer> met = new IdentityHashMap<>();
    for (int i = 0; i < size; i++) {
      Object entry = entries.apply(i);
      Integer index = met.get(entry);
      if (index == null) {
        index = distinct.computeIfAbsent(entry.toString(), unused -> distinct.size());
        if (met.size() < MAX_REMEMBERED) {
          met.put(entry, index);
        }
      }
      indices[i] = index;
    }
  }

  /** Each entry that occurs, on a line of its own. */
  public String distinct() {
    return String.join("\n", distinct.keySet());
  }

  /** For each entry, its place in {@link #distinct}. This is the object's own array. */
  public int[] indices() {
    return indices;
  }
}
