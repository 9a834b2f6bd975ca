package org.fierz.events.internal.phasespace;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The bins of a variable that is not negative. A table by exponent finds one without a logarithm.
 */
final class Bins {
  /** Leaves of a double its exponent and two more bits: four cells to an octave. */
  private static final int SHIFT = 50;

  final double[] edges;

  private final long firstCell;

  /** The bin in which each cell starts. */
  private final int[] starts;

  private Bins(DoubleStream unsorted) {
    edges = unsorted.sorted().distinct().toArray();
    firstCell = cell(edges[1]) - 1;
    starts = new int[(int) (cell(edges[size()]) - firstCell) + 2];
    int bin = 0;
    for (int cell = 1; cell < starts.length; cell++) {
      while (bin + 1 < size() && edges[bin + 1] <= start(firstCell + cell)) {
        bin++;
      }
      starts[cell] = bin;
    }
  }

  static Bins uniform(int count, double end) {
    return new Bins(IntStream.rangeClosed(0, count).mapToDouble(edge -> end * edge / count));
  }

  /** For a momentum fraction: finer towards 0 and 1. */
  static Bins fraction() {
    DoubleStream.Builder edges = DoubleStream.builder().add(0).add(1);
    for (double z = 0.5; z > 1e-4; z = z > 0.13 ? z - 0.0625 : z * Math.sqrt(0.5)) {
      edges.add(z).add(1 - z);
    }
    return new Bins(edges.build());
  }

  /**
   * For an invariant less its threshold: one bin up to the floor, then geometric ones, and more
   * around each resonance.
   */
  static Bins invariant(double floor, double end, double threshold, List<Resonance> resonances) {
    DoubleStream.Builder edges = DoubleStream.builder().add(0).add(end);
    for (long cell = cell(floor); start(cell) < end; cell++) {
      edges.add(start(cell));
    }
    for (Resonance resonance : resonances) {
      double peak = resonance.mass() * resonance.mass();
      double width = resonance.mass() * resonance.width();
      for (double off = 0; off < 0.4 * peak; off += Math.max(0.25 * width, 0.2 * off)) {
        DoubleStream.of(peak - off - threshold, peak + off - threshold)
            .filter(edge -> edge > 0 && edge < end)
            .forEach(edges);
      }
    }
    return new Bins(edges.build());
  }

  private static long cell(double x) {
    return Double.doubleToRawLongBits(x) >> SHIFT;
  }

  private static double start(long cell) {
    return Double.longBitsToDouble(cell << SHIFT);
  }

  int size() {
    return edges.length - 1;
  }

  /** The bin that holds a value; the first or last for one outside. */
  int find(double x) {
    long cell = cell(x) - firstCell;
    if (x <= 0 || cell <= 0) {
      return 0;
    }
    int at = (int) Math.min(cell, starts.length - 2);
    return search(edges, starts[at], starts[at + 1], x);
  }

  /** The last index from low to high whose entry is at most x, or else low. */
  static int search(double[] ascending, int low, int high, double x) {
    int found = low;
    for (int length = high - low + 1; length > 1; ) {
      int half = length >>> 1;
      found = ascending[found + half] <= x ? found + half : found;
      length -= half;
    }
    return found;
  }
}
