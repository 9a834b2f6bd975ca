package org.fierz.kinematics.internal.correlation;

import static org.fierz.kinematics.internal.fast.kernel.GramKernels.SLOT;
import static org.fierz.kinematics.internal.fast.kernel.GramKernels.place;

import java.util.Collection;
import java.util.List;
import org.fierz.kinematics.internal.fast.kernel.GramKernels;

/** Makes each of some consecutive slots a linear combination of others. */
final class SparseMatrix {
  record Entry(int column, double weight) {}

  private final int[] ends;
  private final int[] places;
  private final double[] weights;

  SparseMatrix(Collection<List<Entry>> rows) {
    ends = new int[rows.size()];
    places = new int[rows.stream().mapToInt(List::size).sum()];
    weights = new double[places.length];
    int row = 0;
    int at = 0;
    for (List<Entry> entries : rows) {
      for (Entry entry : entries) {
        places[at] = SLOT * entry.column;
        weights[at++] = entry.weight;
      }
      ends[row++] = at;
    }
  }

  int rows() {
    return ends.length;
  }

  /** Column 0 is the slot {@code from}, and row 0 the slot {@code to}. */
  void apply(GramKernels kernels, double[] slots, int from, int to) {
    kernels.combine(slots, ends, places, weights, place(from), place(to));
  }
}
