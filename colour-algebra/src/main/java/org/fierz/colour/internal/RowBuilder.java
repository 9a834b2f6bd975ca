package org.fierz.colour.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.fierz.internal.Permutations;
import org.jspecify.annotations.Nullable;

/** Fills the rows of a table, counting loops only once for entries that a symmetry relates. */
public final class RowBuilder {
  private static final int UNKNOWN = -1;
  private static final int REPORT_INTERVAL = 1 << 14;

  private final Layout layout;
  private final @Nullable DoubleConsumer progress;
  private final LoopCounter counter;
  private final int[] indices;
  private final List<Overlap> distinct = new ArrayList<>();
  private final Map<Overlap, Integer> known = new HashMap<>();

  /** The entries in the rows of the first connection; the other rows are copies of those. */
  private final int toFill;

  private int filled;

  private RowBuilder(Layout layout, @Nullable DoubleConsumer progress) {
    this.layout = layout;
    this.progress = progress;
    counter = new LoopCounter(layout.gluons(), layout.lines());
    indices = new int[layout.entries()];
    toFill = indices.length / layout.connections();
    Arrays.fill(indices, 0, toFill, UNKNOWN);
  }

  /** Computes the rows, and now and then reports the fraction that is done. */
  public static OverlapRows build(Layout layout, @Nullable DoubleConsumer progress) {
    RowBuilder builder = new RowBuilder(layout, progress);
    if (layout.lines() + layout.gluons() == 0) {
      builder.set(0, builder.indexOf(new Overlap(0, new long[] {1}, 0)));
    } else if (layout.lines() == 0) {
      builder.fillTraces();
    } else {
      builder.fillStrings();
      builder.relabelAntiquarks();
    }
    if (progress != null) {
      progress.accept(1);
    }
    return new OverlapRows(layout, builder.distinct, builder.indices);
  }

  /** An overlap of traces is unchanged if either is rotated, both are reversed, or they swap. */
  private void fillTraces() {
    int[] trace = Permutations.identity(layout.gluons());
    Structure row = Structure.trace(trace.clone());
    Structure column = Structure.trace(trace);
    for (int rank = 0; rank < indices.length; rank++, Permutations.next(trace)) {
      if (indices[rank] == UNKNOWN) {
        int index = indexOf(counter.overlap(row, column));
        int[] swapped = Permutations.inverse(trace);
        setRotations(trace, index);
        setRotations(swapped, index);
        setRotations(mirror(trace), index);
        setRotations(mirror(swapped), index);
      }
    }
  }

  /** Sets the entries in which each gluon of the trace in turn plays the fixed one. */
  private void setRotations(int[] trace, int index) {
    int n = trace.length;
    int[] slots = new int[n - 1];
    for (int start = 0; start < n; start++) {
      for (int slot = 0; slot < n - 1; slot++) {
        int place = start + 1 + slot;
        int label = trace[place < n ? place : place - n] - trace[start] - 1;
        slots[slot] = label < 0 ? label + n : label;
      }
      set(Permutations.rank(slots), index);
    }
  }

  private void fillStrings() {
    for (int connection = 0; connection < layout.connections(); connection++) {
      for (int sharing = 0; sharing < layout.sharings(); sharing++) {
        for (int otherSharing = 0; otherSharing < layout.sharings(); otherSharing++) {
          fillBlock(sharing, connection, otherSharing);
        }
      }
    }
  }

  /** An overlap is real, so the two elements can swap. A single string can also be reversed. */
  private void fillBlock(int sharing, int connection, int otherSharing) {
    int[] antiquarks = Permutations.unrank(layout.lines(), connection);
    int[] gluons = Permutations.identity(layout.gluons());
    Structure row =
        new Structure(
            Permutations.identity(layout.lines()), layout.gluonCounts(sharing), gluons.clone());
    Structure column = new Structure(antiquarks, layout.gluonCounts(otherSharing), gluons);
    int inverse = Permutations.rank(Permutations.inverse(antiquarks));
    int block = layout.offset(sharing, layout.shape(connection, otherSharing));
    int swappedBlock = layout.offset(otherSharing, layout.shape(inverse, sharing));
    for (int rank = 0; rank < layout.permutations(); rank++, Permutations.next(gluons)) {
      if (indices[block + rank] == UNKNOWN) {
        int index = indexOf(counter.overlap(row, column));
        int[] swapped = Permutations.inverse(gluons);
        set(block + rank, index);
        set(swappedBlock + Permutations.rank(swapped), index);
        if (layout.lines() == 1) {
          set(Permutations.rank(mirror(gluons)), index);
          set(Permutations.rank(mirror(swapped)), index);
        }
      }
    }
  }

  /** Renaming the antiquarks turns the connection of any row into the first one. */
  private void relabelAntiquarks() {
    int length = layout.sharings() * layout.permutations();
    for (int connection = 1; connection < layout.connections(); connection++) {
      int[] renaming = Permutations.inverse(Permutations.unrank(layout.lines(), connection));
      int[] antiquarks = Permutations.identity(layout.lines());
      for (int other = 0; other < layout.connections(); other++, Permutations.next(antiquarks)) {
        int renamed = Permutations.rank(Permutations.compose(renaming, antiquarks));
        for (int sharing = 0; sharing < layout.sharings(); sharing++) {
          int from = layout.offset(sharing, layout.shape(renamed, 0));
          int to = layout.offset(layout.shape(connection, sharing), layout.shape(other, 0));
          System.arraycopy(indices, from, indices, to, length);
        }
      }
    }
  }

  /** Reverses both the order of the gluons and their labels. */
  private static int[] mirror(int[] gluons) {
    int last = gluons.length - 1;
    int[] mirrored = new int[gluons.length];
    for (int i = 0; i <= last; i++) {
      mirrored[i] = last - gluons[last - i];
    }
    return mirrored;
  }

  private int indexOf(Overlap overlap) {
    Integer index = known.putIfAbsent(overlap, distinct.size());
    if (index != null) {
      return index;
    }
    distinct.add(overlap);
    return distinct.size() - 1;
  }

  private void set(int place, int index) {
    if (indices[place] == UNKNOWN) {
      indices[place] = index;
      if (++filled % REPORT_INTERVAL == 0 && progress != null) {
        progress.accept((double) filled / toFill);
      }
    }
  }
}
