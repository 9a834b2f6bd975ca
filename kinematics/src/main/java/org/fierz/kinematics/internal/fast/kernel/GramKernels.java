package org.fierz.kinematics.internal.fast.kernel;

import static org.fierz.kinematics.internal.fast.kernel.Arithmetic.fma;

import java.util.Arrays;

/**
 * The arithmetic of correlations. Here a vector runs along the colour basis of one point, and not
 * over points. This class is the definition, and the vector kernels round in the same order.
 */
public class GramKernels {
  public static final GramKernels SCALAR = new GramKernels();

  /** The rows that {@link #gram} takes at once. */
  public static final int ROWS = 4;

  /** The numbers past the end of its entries and its sums that {@link #meet} may touch. */
  public static final int OVERHANG = 24;

  /** Loaded when first needed. */
  private static final class Best {
    static final GramKernels KERNELS =
        Machine.best().lanes() > 1 ? Machine.load("VectorGramKernels", GramKernels.class) : SCALAR;
  }

  protected GramKernels() {}

  public static GramKernels best() {
    return Best.KERNELS;
  }

  /** The numbers in a vector, at most 8. */
  public int lanes() {
    return 2;
  }

  /**
   * Sets out[at + i stride + j] to the sum over t of a[x + xs[t] + i] a[y + ys[t] + j], for i below
   * {@link #ROWS} and j below {@link #lanes}; and the next as many j from {@code nextY}.
   */
  public void gram(
      double[] a, int[] xs, int[] ys, int x, int y, int nextY, double[] out, int at, int stride) {
    for (int j = 0; j < 4; j++) {
      int column = (j < 2 ? y : nextY) + j % 2;
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      for (int t = 0; t < xs.length; t++) {
        int left = x + xs[t];
        double right = a[column + ys[t]];
        sum0 = fma(a[left], right, sum0);
        sum1 = fma(a[left + 1], right, sum1);
        sum2 = fma(a[left + 2], right, sum2);
        sum3 = fma(a[left + 3], right, sum3);
      }
      out[at + j] = sum0;
      out[at + stride + j] = sum1;
      out[at + 2 * stride + j] = sum2;
      out[at + 3 * stride + j] = sum3;
    }
  }

  /** Sets sums[c] to the sum over t of g[row + t] entries[places[t] + c], for c below columns. */
  public void meet(
      double[] g,
      int row,
      int[] places,
      int from,
      int to,
      double[] entries,
      double[] sums,
      int columns) {
    Arrays.fill(sums, 0, columns, 0);
    for (int t = from; t < to; t++) {
      double product = g[row + t];
      for (int c = 0, place = places[t]; c < columns; c++) {
        sums[c] = fma(product, entries[place + c], sums[c]);
      }
    }
  }
}
