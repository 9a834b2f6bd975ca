package org.fierz.kinematics.internal.correlation;

import static org.fierz.kinematics.internal.correlation.GramKernels.ROWS;

import java.util.Arrays;

/**
 * Sums x* K y over colours, for the colour matrix and every T_s.T_t at once. The products x(sigma)
 * y(tau) are first summed over spins, a few rows at a time, and each sum then meets the entries of
 * all the matrices. No whole matrix is ever stored. For one thread.
 */
final class ChargeProducts {
  /** The rows of products that are made together; their amplitudes stay in the cache. */
  static final int BLOCK = 32;

  private final ChargeRows rows;
  private final RelativeOrderings orderings;
  private final int size;
  private final int charges;
  private final int[] places;
  private final int[] relabelled;
  private final double[] rowSums;
  private double[] left = {};
  private double[] right = {};
  private double[] products = {};

  ChargeProducts(ChargeRows rows, RelativeOrderings orderings, int flows, int charges) {
    this.rows = rows;
    this.orderings = orderings;
    this.charges = charges;
    size = flows * orderings.count();
    places = new int[size];
    relabelled = new int[charges];
    Arrays.setAll(relabelled, charge -> charge);
    rowSums = new double[rows.columns() + GramKernels.OVERHANG];
  }

  /**
   * Sets {@code sums}, by the columns of {@link ChargeRows}, to the sum over t of row xs[t] of the
   * amplitudes times K times row ys[t]. With each pair of rows, the lists must hold its reverse.
   */
  void sum(GramKernels kernels, double[] amplitudes, int[] xs, int[] ys, int depth, double[] sums) {
    int panel = kernels.panel();
    int padded = (size + panel - 1) / panel * panel;
    left = pack(amplitudes, xs, depth, panel, padded, left);
    boolean same = Arrays.equals(xs, 0, depth, ys, 0, depth);
    if (!same) {
      right = pack(amplitudes, ys, depth, panel, padded, right);
    }
    if (products.length < BLOCK * padded) {
      products = new double[BLOCK * padded];
    }
    Arrays.fill(sums, 0);
    for (int first = 0; first < size; first += BLOCK) {
      int end = Math.min(first + BLOCK, size);
      for (int column = first; column < size; column += panel) {
        for (int row = first; row < Math.min(end, column + panel); row += ROWS) {
          int xAt = (row - row % panel) * depth + row % panel;
          int at = (row - first) * padded + column;
          kernels.gram(left, xAt, same ? left : right, column * depth, depth, products, at, padded);
        }
      }
      for (int row = first; row < end; row++) {
        addRow(kernels, row, (row - first) * padded, sums);
      }
    }
  }

  /** Lays the listed rows out as [panel of elements][row][element]. */
  private double[] pack(
      double[] amplitudes, int[] listed, int depth, int panel, int padded, double[] room) {
    double[] packed = room.length < padded * depth ? new double[padded * depth] : room;
    for (int t = 0; t < depth; t++) {
      for (int first = 0; first < size; first += panel) {
        int count = Math.min(panel, size - first);
        System.arraycopy(
            amplitudes, listed[t] * size + first, packed, first * depth + t * panel, count);
      }
    }
    return packed;
  }

  /** Both matrices are symmetric, so the entries right of the diagonal count twice. */
  private void addRow(GramKernels kernels, int row, int at, double[] sums) {
    int count = orderings.count();
    int flow = row / count;
    int sigma = row % count;
    int columns = rows.columns();
    int[] first = orderings.first(sigma);
    int[] second = orderings.second(sigma);
    for (int other = flow; other * count < size; other++) {
      int start = rows.first(flow, other);
      for (int tau = other == flow ? sigma : 0; tau < count; tau++) {
        places[other * count + tau] = start + second[first[tau]] * columns;
      }
    }
    products[at + row] /= 2;
    Arrays.fill(rowSums, 0);
    kernels.meet(products, places, row, size, at, rows.entries(), rowSums, columns);
    sums[0] += 2 * rowSums[0];
    int[] ordering = orderings.ordering(sigma);
    System.arraycopy(ordering, 0, relabelled, 0, ordering.length);
    for (int high = 1, column = 1; columns > 1 && high < charges; high++) {
      for (int low = 0; low < high; low++) {
        sums[ChargeRows.column(relabelled[low], relabelled[high])] += 2 * rowSums[column++];
      }
    }
  }
}
