package org.fierz.kinematics.internal.fast.kernel.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.fierz.kinematics.internal.fast.kernel.Kernels.TILE;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.L;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.S;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.index;

/** The steps of the Fourier transform, and the quadratic form that follows it. */
final class ColourSums {
  private ColourSums() {}

  static void rotateTwo(double[] w, int width, double[] m, int at, int[] code, int from) {
    int row0 = index(code[from]);
    int row1 = index(code[from + 1]);
    var m00 = broadcast(S, m[at]);
    var m01 = broadcast(S, m[at + 1]);
    var m10 = broadcast(S, m[at + 2]);
    var m11 = broadcast(S, m[at + 3]);
    for (int i = 0; i < width * L; i += L) {
      var x0 = fromArray(S, w, row0 + i);
      var x1 = fromArray(S, w, row1 + i);
      m01.fma(x1, m00.mul(x0)).intoArray(w, row0 + i);
      m11.fma(x1, m10.mul(x0)).intoArray(w, row1 + i);
    }
  }

  static void rotateThree(double[] w, int width, double[] m, int at, int[] code, int from) {
    int row0 = index(code[from]);
    int row1 = index(code[from + 1]);
    int row2 = index(code[from + 2]);
    var m00 = broadcast(S, m[at]);
    var m01 = broadcast(S, m[at + 1]);
    var m02 = broadcast(S, m[at + 2]);
    var m10 = broadcast(S, m[at + 3]);
    var m11 = broadcast(S, m[at + 4]);
    var m12 = broadcast(S, m[at + 5]);
    var m20 = broadcast(S, m[at + 6]);
    var m21 = broadcast(S, m[at + 7]);
    var m22 = broadcast(S, m[at + 8]);
    for (int i = 0; i < width * L; i += L) {
      var x0 = fromArray(S, w, row0 + i);
      var x1 = fromArray(S, w, row1 + i);
      var x2 = fromArray(S, w, row2 + i);
      m02.fma(x2, m01.fma(x1, m00.mul(x0))).intoArray(w, row0 + i);
      m12.fma(x2, m11.fma(x1, m10.mul(x0))).intoArray(w, row1 + i);
      m22.fma(x2, m21.fma(x1, m20.mul(x0))).intoArray(w, row2 + i);
    }
  }

  static void rotateFour(double[] w, int width, double[] m, int at, int[] code, int from) {
    int row0 = index(code[from]);
    int row1 = index(code[from + 1]);
    int row2 = index(code[from + 2]);
    int row3 = index(code[from + 3]);
    var m00 = broadcast(S, m[at]);
    var m01 = broadcast(S, m[at + 1]);
    var m02 = broadcast(S, m[at + 2]);
    var m03 = broadcast(S, m[at + 3]);
    var m10 = broadcast(S, m[at + 4]);
    var m11 = broadcast(S, m[at + 5]);
    var m12 = broadcast(S, m[at + 6]);
    var m13 = broadcast(S, m[at + 7]);
    var m20 = broadcast(S, m[at + 8]);
    var m21 = broadcast(S, m[at + 9]);
    var m22 = broadcast(S, m[at + 10]);
    var m23 = broadcast(S, m[at + 11]);
    var m30 = broadcast(S, m[at + 12]);
    var m31 = broadcast(S, m[at + 13]);
    var m32 = broadcast(S, m[at + 14]);
    var m33 = broadcast(S, m[at + 15]);
    for (int i = 0; i < width * L; i += L) {
      var x0 = fromArray(S, w, row0 + i);
      var x1 = fromArray(S, w, row1 + i);
      var x2 = fromArray(S, w, row2 + i);
      var x3 = fromArray(S, w, row3 + i);
      m03.fma(x3, m02.fma(x2, m01.fma(x1, m00.mul(x0)))).intoArray(w, row0 + i);
      m13.fma(x3, m12.fma(x2, m11.fma(x1, m10.mul(x0)))).intoArray(w, row1 + i);
      m23.fma(x3, m22.fma(x2, m21.fma(x1, m20.mul(x0)))).intoArray(w, row2 + i);
      m33.fma(x3, m32.fma(x2, m31.fma(x1, m30.mul(x0)))).intoArray(w, row3 + i);
    }
  }

  static void quadraticForm(double[] w, int orders, double[] k, int tiles, int[] code, int from) {
    int width = code[from + 1] * L;
    int terms = code[from + 2];
    int xs = code[from + 3];
    int ys = code[from + 4];
    var g00 = zero(S);
    var g01 = zero(S);
    var g02 = zero(S);
    var g03 = zero(S);
    var g10 = zero(S);
    var g11 = zero(S);
    var g12 = zero(S);
    var g13 = zero(S);
    var g20 = zero(S);
    var g21 = zero(S);
    var g22 = zero(S);
    var g23 = zero(S);
    var g30 = zero(S);
    var g31 = zero(S);
    var g32 = zero(S);
    var g33 = zero(S);
    for (int t = 0; t < TILE * terms; t += TILE) {
      int x0 = index(code[xs + t]);
      int x1 = index(code[xs + t + 1]);
      int x2 = index(code[xs + t + 2]);
      int x3 = index(code[xs + t + 3]);
      int y0 = index(code[ys + t]);
      int y1 = index(code[ys + t + 1]);
      int y2 = index(code[ys + t + 2]);
      int y3 = index(code[ys + t + 3]);
      for (int s = 0; s < width; s += L) {
        var b0 = fromArray(S, w, y0 + s);
        var b1 = fromArray(S, w, y1 + s);
        var b2 = fromArray(S, w, y2 + s);
        var b3 = fromArray(S, w, y3 + s);
        var a0 = fromArray(S, w, x0 + s);
        g00 = a0.fma(b0, g00);
        g01 = a0.fma(b1, g01);
        g02 = a0.fma(b2, g02);
        g03 = a0.fma(b3, g03);
        var a1 = fromArray(S, w, x1 + s);
        g10 = a1.fma(b0, g10);
        g11 = a1.fma(b1, g11);
        g12 = a1.fma(b2, g12);
        g13 = a1.fma(b3, g13);
        var a2 = fromArray(S, w, x2 + s);
        g20 = a2.fma(b0, g20);
        g21 = a2.fma(b1, g21);
        g22 = a2.fma(b2, g22);
        g23 = a2.fma(b3, g23);
        var a3 = fromArray(S, w, x3 + s);
        g30 = a3.fma(b0, g30);
        g31 = a3.fma(b1, g31);
        g32 = a3.fma(b2, g32);
        g33 = a3.fma(b3, g33);
      }
    }
    for (int order = 0, j = tiles; order < orders; order++, j += TILE * TILE) {
      var sum0 = g00.mul(broadcast(S, k[j]));
      sum0 = g01.fma(broadcast(S, k[j + 1]), sum0);
      sum0 = g02.fma(broadcast(S, k[j + 2]), sum0);
      sum0 = g03.fma(broadcast(S, k[j + 3]), sum0);
      var sum1 = g10.mul(broadcast(S, k[j + 4]));
      sum1 = g11.fma(broadcast(S, k[j + 5]), sum1);
      sum1 = g12.fma(broadcast(S, k[j + 6]), sum1);
      sum1 = g13.fma(broadcast(S, k[j + 7]), sum1);
      var sum2 = g20.mul(broadcast(S, k[j + 8]));
      sum2 = g21.fma(broadcast(S, k[j + 9]), sum2);
      sum2 = g22.fma(broadcast(S, k[j + 10]), sum2);
      sum2 = g23.fma(broadcast(S, k[j + 11]), sum2);
      var sum3 = g30.mul(broadcast(S, k[j + 12]));
      sum3 = g31.fma(broadcast(S, k[j + 13]), sum3);
      sum3 = g32.fma(broadcast(S, k[j + 14]), sum3);
      sum3 = g33.fma(broadcast(S, k[j + 15]), sum3);
      int result = index(code[from] + order);
      fromArray(S, w, result).add(sum0).add(sum1).add(sum2).add(sum3).intoArray(w, result);
    }
  }
}
