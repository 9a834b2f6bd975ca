package org.fierz.kinematics.internal.fast.kernel.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.L;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.S;

import jdk.incubator.vector.DoubleVector;
import org.fierz.kinematics.internal.fast.kernel.GramKernels;

/** The kernels of correlations on the widest vectors. Each loop keeps its sums in registers. */
public final class VectorGramKernels extends GramKernels {
  public VectorGramKernels() {}

  @Override
  public int lanes() {
    return L;
  }

  @Override
  public void gram(
      double[] a, int[] xs, int[] ys, int x, int y, int nextY, double[] out, int at, int stride) {
    DoubleVector sum00 = broadcast(S, 0.0);
    DoubleVector sum01 = broadcast(S, 0.0);
    DoubleVector sum10 = broadcast(S, 0.0);
    DoubleVector sum11 = broadcast(S, 0.0);
    DoubleVector sum20 = broadcast(S, 0.0);
    DoubleVector sum21 = broadcast(S, 0.0);
    DoubleVector sum30 = broadcast(S, 0.0);
    DoubleVector sum31 = broadcast(S, 0.0);
    for (int t = 0; t < xs.length; t++) {
      int row = x + xs[t];
      DoubleVector first = fromArray(S, a, y + ys[t]);
      DoubleVector second = fromArray(S, a, nextY + ys[t]);
      DoubleVector left = broadcast(S, a[row]);
      sum00 = left.fma(first, sum00);
      sum01 = left.fma(second, sum01);
      left = broadcast(S, a[row + 1]);
      sum10 = left.fma(first, sum10);
      sum11 = left.fma(second, sum11);
      left = broadcast(S, a[row + 2]);
      sum20 = left.fma(first, sum20);
      sum21 = left.fma(second, sum21);
      left = broadcast(S, a[row + 3]);
      sum30 = left.fma(first, sum30);
      sum31 = left.fma(second, sum31);
    }
    sum00.intoArray(out, at);
    sum01.intoArray(out, at + L);
    sum10.intoArray(out, at + stride);
    sum11.intoArray(out, at + stride + L);
    sum20.intoArray(out, at + 2 * stride);
    sum21.intoArray(out, at + 2 * stride + L);
    sum30.intoArray(out, at + 3 * stride);
    sum31.intoArray(out, at + 3 * stride + L);
  }

  @Override
  public void meet(
      double[] g,
      int row,
      int[] places,
      int from,
      int to,
      double[] entries,
      double[] sums,
      int columns) {
    for (int column = 0; column < columns; column += 3 * L) {
      meetThreeVectors(g, row, places, from, to, entries, sums, column);
    }
  }

  private static void meetThreeVectors(
      double[] g,
      int row,
      int[] places,
      int from,
      int to,
      double[] entries,
      double[] sums,
      int column) {
    DoubleVector sum0 = broadcast(S, 0.0);
    DoubleVector sum1 = broadcast(S, 0.0);
    DoubleVector sum2 = broadcast(S, 0.0);
    for (int t = from; t < to; t++) {
      DoubleVector product = broadcast(S, g[row + t]);
      int place = places[t] + column;
      sum0 = product.fma(fromArray(S, entries, place), sum0);
      sum1 = product.fma(fromArray(S, entries, place + L), sum1);
      sum2 = product.fma(fromArray(S, entries, place + 2 * L), sum2);
    }
    sum0.intoArray(sums, column);
    sum1.intoArray(sums, column + L);
    sum2.intoArray(sums, column + 2 * L);
  }

  @Override
  public void combine(double[] w, int[] ends, int[] places, double[] weights, int from, int to) {
    for (int row = 0, first = 0; row < ends.length; first = ends[row++]) {
      for (int lane = 0; lane < SLOT; lane += 4 * L) {
        combineFourVectors(
            w, first, ends[row], places, weights, from + lane, to + row * SLOT + lane);
      }
    }
  }

  private static void combineFourVectors(
      double[] w, int first, int end, int[] places, double[] weights, int from, int to) {
    DoubleVector sum0 = broadcast(S, 0.0);
    DoubleVector sum1 = broadcast(S, 0.0);
    DoubleVector sum2 = broadcast(S, 0.0);
    DoubleVector sum3 = broadcast(S, 0.0);
    for (int t = first; t < end; t++) {
      DoubleVector weight = broadcast(S, weights[t]);
      int place = from + places[t];
      sum0 = weight.fma(fromArray(S, w, place), sum0);
      sum1 = weight.fma(fromArray(S, w, place + L), sum1);
      sum2 = weight.fma(fromArray(S, w, place + 2 * L), sum2);
      sum3 = weight.fma(fromArray(S, w, place + 3 * L), sum3);
    }
    sum0.intoArray(w, to);
    sum1.intoArray(w, to + L);
    sum2.intoArray(w, to + 2 * L);
    sum3.intoArray(w, to + 3 * L);
  }

  @Override
  public void addProducts(double[] w, int[] ends, int[] lefts, int[] rights, int from, int to) {
    for (int row = 0, first = 0; row < ends.length; first = ends[row++]) {
      for (int lane = 0; lane < SLOT; lane += 4 * L) {
        addFourProducts(w, first, ends[row], lefts, rights, from, to + row * SLOT, lane);
      }
    }
  }

  private static void addFourProducts(
      double[] w, int first, int end, int[] lefts, int[] rights, int from, int slot, int lane) {
    int to = slot + lane;
    DoubleVector sum0 = fromArray(S, w, to);
    DoubleVector sum1 = fromArray(S, w, to + L);
    DoubleVector sum2 = fromArray(S, w, to + 2 * L);
    DoubleVector sum3 = fromArray(S, w, to + 3 * L);
    for (int t = first; t < end; t++) {
      int x = lefts[t] + lane;
      int y = from + rights[t] + lane;
      sum0 = fromArray(S, w, x).fma(fromArray(S, w, y), sum0);
      sum1 = fromArray(S, w, x + L).fma(fromArray(S, w, y + L), sum1);
      sum2 = fromArray(S, w, x + 2 * L).fma(fromArray(S, w, y + 2 * L), sum2);
      sum3 = fromArray(S, w, x + 3 * L).fma(fromArray(S, w, y + 3 * L), sum3);
    }
    sum0.intoArray(w, to);
    sum1.intoArray(w, to + L);
    sum2.intoArray(w, to + 2 * L);
    sum3.intoArray(w, to + 3 * L);
  }
}
