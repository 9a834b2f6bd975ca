package org.fierz.kinematics.internal.correlation;

/** The arithmetic of {@link ChargeProducts}. */
final class GramKernels {
  /** The rows that {@link #gram} takes at once. */
  static final int ROWS = 4;

  /** The numbers past the end of its entries and its sums that {@link #meet} may touch. */
  static final int OVERHANG = 48;

  /** The width of a panel, a multiple of {@link #ROWS}. */
  int panel() {
    return 8;
  }

  /**
   * Sets out[at + i stride + j] to the sum over t of x[xAt + t panel + i] y[yAt + t panel + j], for
   * i below {@link #ROWS} and j below {@link #panel}.
   */
  void gram(double[] x, int xAt, double[] y, int yAt, int depth, double[] out, int at, int stride) {
    int panel = panel();
    for (int j = 0; j < panel; j++) {
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      for (int t = 0; t < depth * panel; t += panel) {
        double right = y[yAt + t + j];
        sum0 += x[xAt + t] * right;
        sum1 += x[xAt + t + 1] * right;
        sum2 += x[xAt + t + 2] * right;
        sum3 += x[xAt + t + 3] * right;
      }
      out[at + j] = sum0;
      out[at + stride + j] = sum1;
      out[at + 2 * stride + j] = sum2;
      out[at + 3 * stride + j] = sum3;
    }
  }

  /** Adds to sums[c] the sum over t of g[t] entries[places[t] + c], for c below columns. */
  void meet(
      double[] g,
      int[] places,
      int from,
      int to,
      int row,
      double[] entries,
      double[] sums,
      int columns) {
    for (int t = from; t < to; t++) {
      for (int c = 0; c < columns; c++) {
        sums[c] += g[row + t] * entries[places[t] + c];
      }
    }
  }
}
