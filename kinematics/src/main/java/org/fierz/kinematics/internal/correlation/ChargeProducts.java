package org.fierz.kinematics.internal.correlation;

import static org.fierz.kinematics.internal.fast.kernel.GramKernels.ROWS;

import java.util.Arrays;
import org.fierz.kinematics.internal.fast.kernel.GramKernels;
import org.fierz.kinematics.internal.sum.PointAmplitudes;

/**
 * Sums x* K y over colours, for the colour matrix and every T_s.T_t at once. The products x(sigma)
 * y(tau) are first summed over spins, a few rows at a time, and each sum then meets the entries of
 * all the matrices. No whole matrix is ever stored. For one thread.
 */
final class ChargeProducts implements ColumnSums.Worker {
  /** The rows of products that are made together; their amplitudes stay in the cache. */
  private static final int BLOCK = 32;

  private final ChargeRows rows;
  private final RelativeOrderings orderings;
  private final int size;
  private final int charges;
  private final int[] places;
  private final int[] relabelled;
  private final double[] rowSums;
  private final int padded;
  private final double[] products;

  ChargeProducts(ChargeRows rows, RelativeOrderings orderings, int flows, int charges) {
    this.rows = rows;
    this.orderings = orderings;
    this.charges = charges;
    size = flows * orderings.count();
    padded = (size + BLOCK - 1) / BLOCK * BLOCK;
    products = new double[BLOCK * padded];
    places = new int[size];
    relabelled = new int[charges];
    Arrays.setAll(relabelled, charge -> charge);
    rowSums = new double[rows.columns() + GramKernels.OVERHANG];
  }

  @Override
  public void sum(PointAmplitudes a, int[] xs, int[] ys, double[] sums) {
    GramKernels kernels = a.isLongJob ? GramKernels.best() : GramKernels.SCALAR;
    int lanes = kernels.lanes();
    Arrays.fill(sums, 0);
    for (int first = 0; first < size; first += BLOCK) {
      int end = Math.min(first + BLOCK, size);
      for (int column = first; column < size; column += 2 * lanes) {
        int y = a.placeOfElement(column);
        int nextY = a.placeOfElement(column + lanes);
        for (int row = first; row < Math.min(end, column + 2 * lanes); row += ROWS) {
          int at = (row - first) * padded + column;
          kernels.gram(a.values, xs, ys, a.placeOfElement(row), y, nextY, products, at, padded);
        }
      }
      for (int row = first; row < end; row++) {
        addRow(kernels, row, (row - first) * padded, sums);
      }
    }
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
    kernels.meet(products, at, places, row, size, rows.entries(), rowSums, columns);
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
