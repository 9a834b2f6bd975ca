package org.fierz.kinematics.internal.fast.kernel;

import static org.fierz.kinematics.internal.fast.kernel.Arithmetic.fma;

import java.util.Arrays;

/**
 * The arithmetic of correlations. Here a vector runs along the colour basis or the spins of one
 * point, and not over points. This class is the definition, and the vector kernels round in the
 * same order.
 */
public class GramKernels {
  public static final GramKernels SCALAR = new GramKernels();

  /** The rows that {@link #gram} takes at once. */
  public static final int ROWS = 4;

  /** The numbers past the end of its entries and its sums that {@link #meet} may touch. */
  public static final int OVERHANG = 24;

  /** The numbers in a slot of {@link #combine} and {@link #addProducts}, for any width. */
  public static final int SLOT = 32;

  /** Loaded when first needed. */
  private static final class Best {
    static final GramKernels KERNELS =
        Machine.best().lanes() > 1 ? Machine.load("VectorGramKernels", GramKernels.class) : SCALAR;
  }

  protected GramKernels() {}

  public static GramKernels best() {
    return Best.KERNELS;
  }

  /** Where a slot starts. The first lies where a cache line does, if objects are aligned so. */
  public static int place(int slot) {
    return Math.addExact(6, Math.multiplyExact(SLOT, slot));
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

  /**
   * Sets the slots from {@code to} on. Slot r becomes the sum of weights[t] times the slot at from
   * + places[t], over t from ends[r - 1] to ends[r].
   */
  public void combine(double[] w, int[] ends, int[] places, double[] weights, int from, int to) {
    for (int row = 0, first = 0; row < ends.length; first = ends[row++]) {
      for (int lane = 0, at = to + row * SLOT; lane < SLOT; lane += 4, at += 4) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int t = first; t < ends[row]; t++) {
          int place = from + lane + places[t];
          sum0 = fma(weights[t], w[place], sum0);
          sum1 = fma(weights[t], w[place + 1], sum1);
          sum2 = fma(weights[t], w[place + 2], sum2);
          sum3 = fma(weights[t], w[place + 3], sum3);
        }
        w[at] = sum0;
        w[at + 1] = sum1;
        w[at + 2] = sum2;
        w[at + 3] = sum3;
      }
    }
  }

  /** Adds to the same slots the products of those at lefts[t] and at from + rights[t]. */
  public void addProducts(double[] w, int[] ends, int[] lefts, int[] rights, int from, int to) {
    for (int row = 0, t = 0; row < ends.length; row++) {
      for (int at = to + row * SLOT; t < ends[row]; t++) {
        for (int lane = 0; lane < SLOT; lane++) {
          w[at + lane] = fma(w[lefts[t] + lane], w[from + rights[t] + lane], w[at + lane]);
        }
      }
    }
  }
}
