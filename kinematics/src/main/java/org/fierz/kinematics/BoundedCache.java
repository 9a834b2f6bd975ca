package org.fierz.kinematics;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps the most recently used values, and gives them up when memory runs short. Threads that ask
 * for the same key wait for one computation; those that ask for others do not wait.
 */
final class BoundedCache<K, V> {
  private static final class Cell<V> {
    private SoftReference<V> reference = new SoftReference<>(null);

    synchronized V get(Supplier<V> compute) {
      V value = reference.get();
      if (value == null) {
        value = compute.get();
        reference = new SoftReference<>(value);
      }
      return value;
    }
  }

  private final int capacity;
  private final Map<K, Cell<V>> cells = new LinkedHashMap<>(16, 0.75f, true);

  BoundedCache(int capacity) {
    this.capacity = capacity;
  }

  V get(K key, Supplier<V> compute) {
    return cell(key).get(compute);
  }

  private synchronized Cell<V> cell(K key) {
    Cell<V> cell = cells.computeIfAbsent(key, absent -> new Cell<>());
    if (cells.size() > capacity) {
      cells.remove(cells.keySet().iterator().next());
    }
    return cell;
  }
}
