package org.fierz.kinematics.internal.fast.kernel.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.fierz.kinematics.internal.fast.kernel.Kernels.TILE;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.L;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.ORIGIN;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.S;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.SLOT;

/** The steps of the Fourier transform, and the quadratic form that follows it. */
final class ColourSums {
  private ColourSums() {}

  static void rotateTwo(double[] w, int width, double[] m, int at, int[] code, int from) {
    int row0 = ORIGIN + (code[from] & SLOT) * L;
    int row1 = ORIGIN + (code[from + 1] & SLOT) * L;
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
    int row0 = ORIGIN + (code[from] & SLOT) * L;
    int row1 = ORIGIN + (code[from + 1] & SLOT) * L;
    int row2 = ORIGIN + (code[from + 2] & SLOT) * L;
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
    int row0 = ORIGIN + (code[from] & SLOT) * L;
    int row1 = ORIGIN + (code[from + 1] & SLOT) * L;
    int row2 = ORIGIN + (code[from + 2] & SLOT) * L;
    int row3 = ORIGIN + (code[from + 3] & SLOT) * L;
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
    int width = code[from + 1];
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
    // One loop over terms and slots: JDK 17 boxes vectors that are carried through nested loops.
    for (int t = 0, s = 0; t < TILE * terms; ) {
      int x0 = ORIGIN + ((code[xs + t] + s) & SLOT) * L;
      int x1 = ORIGIN + ((code[xs + t + 1] + s) & SLOT) * L;
      int x2 = ORIGIN + ((code[xs + t + 2] + s) & SLOT) * L;
      int x3 = ORIGIN + ((code[xs + t + 3] + s) & SLOT) * L;
      int y0 = ORIGIN + ((code[ys + t] + s) & SLOT) * L;
      int y1 = ORIGIN + ((code[ys + t + 1] + s) & SLOT) * L;
      int y2 = ORIGIN + ((code[ys + t + 2] + s) & SLOT) * L;
      int y3 = ORIGIN + ((code[ys + t + 3] + s) & SLOT) * L;
      var y0r = fromArray(S, w, y0);
      var y1r = fromArray(S, w, y1);
      var y2r = fromArray(S, w, y2);
      var y3r = fromArray(S, w, y3);
      var x0r = fromArray(S, w, x0);
      g00 = x0r.fma(y0r, g00);
      g01 = x0r.fma(y1r, g01);
      g02 = x0r.fma(y2r, g02);
      g03 = x0r.fma(y3r, g03);
      var x1r = fromArray(S, w, x1);
      g10 = x1r.fma(y0r, g10);
      g11 = x1r.fma(y1r, g11);
      g12 = x1r.fma(y2r, g12);
      g13 = x1r.fma(y3r, g13);
      var x2r = fromArray(S, w, x2);
      g20 = x2r.fma(y0r, g20);
      g21 = x2r.fma(y1r, g21);
      g22 = x2r.fma(y2r, g22);
      g23 = x2r.fma(y3r, g23);
      var x3r = fromArray(S, w, x3);
      g30 = x3r.fma(y0r, g30);
      g31 = x3r.fma(y1r, g31);
      g32 = x3r.fma(y2r, g32);
      g33 = x3r.fma(y3r, g33);
      var y0i = fromArray(S, w, y0 + L);
      var y1i = fromArray(S, w, y1 + L);
      var y2i = fromArray(S, w, y2 + L);
      var y3i = fromArray(S, w, y3 + L);
      var x0i = fromArray(S, w, x0 + L);
      g00 = x0i.fma(y0i, g00);
      g01 = x0i.fma(y1i, g01);
      g02 = x0i.fma(y2i, g02);
      g03 = x0i.fma(y3i, g03);
      var x1i = fromArray(S, w, x1 + L);
      g10 = x1i.fma(y0i, g10);
      g11 = x1i.fma(y1i, g11);
      g12 = x1i.fma(y2i, g12);
      g13 = x1i.fma(y3i, g13);
      var x2i = fromArray(S, w, x2 + L);
      g20 = x2i.fma(y0i, g20);
      g21 = x2i.fma(y1i, g21);
      g22 = x2i.fma(y2i, g22);
      g23 = x2i.fma(y3i, g23);
      var x3i = fromArray(S, w, x3 + L);
      g30 = x3i.fma(y0i, g30);
      g31 = x3i.fma(y1i, g31);
      g32 = x3i.fma(y2i, g32);
      g33 = x3i.fma(y3i, g33);
      s += 2;
      if (s == width) {
        s = 0;
        t += TILE;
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
      int result = ORIGIN + ((code[from] + order) & SLOT) * L;
      fromArray(S, w, result).add(sum0).add(sum1).add(sum2).add(sum3).intoArray(w, result);
    }
  }
}
