package org.fierz.kinematics.internal.fast.kernel;

import static java.lang.Math.fma;

import java.util.Arrays;

/** The kernels on one lane: the definition that the vector kernels must match bit for bit. */
public final class ScalarKernels implements Kernels {
  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public int origin() {
    return 0;
  }

  /** out += a b - c d, for the complex numbers at those slots. */
  private static void addDifference(double[] w, int out, int a, int b, int c, int d) {
    w[out] =
        fma(w[c + 1], w[d + 1], fma(w[a], w[b], w[out])) - fma(w[a + 1], w[b + 1], w[c] * w[d]);
    w[out + 1] =
        fma(w[a + 1], w[b], fma(w[a], w[b + 1], w[out + 1])) - fma(w[c + 1], w[d], w[c] * w[d + 1]);
  }

  @Override
  public void gluonFieldSource(double[] w, int source, int[] code, int from, int to) {
    Arrays.fill(w, source, source + VECTOR_SLOTS, 0);
    for (int i = from; i < to; i += 2) {
      int x = code[i];
      int y = code[i + 1];
      addDifference(w, source, y + 4, x + 10, y + 6, x + 8);
      addDifference(w, source + 2, y + 6, x + 12, y + 4, x + 8);
      addDifference(w, source + 4, y + 2, x + 8, y, x + 10);
      addDifference(w, source + 6, y, x + 8, y + 2, x + 12);
      addDifference(w, source, x + 6, y + 8, x + 4, y + 10);
      addDifference(w, source + 2, x + 4, y + 8, x + 6, y + 12);
      addDifference(w, source + 4, x, y + 10, x + 2, y + 8);
      addDifference(w, source + 6, x + 2, y + 12, x, y + 8);
    }
  }

  @Override
  public void gluonStrengthSource(double[] w, int source, int[] code, int from, int to) {
    Arrays.fill(w, source + VECTOR_SLOTS, source + GLUON_SLOTS, 0);
    for (int i = from; i < to; i += 2) {
      int x = code[i];
      int y = code[i + 1];
      addDifference(w, source + 8, y + 6, x, y, x + 6);
      addDifference(w, source + 8, y + 4, x + 2, y + 2, x + 4);
      addDifference(w, source + 10, y, x + 4, y + 4, x);
      addDifference(w, source + 12, y + 2, x + 6, y + 6, x + 2);
    }
  }

  /** out += a (factor b), for complex a and b. */
  private static void addProduct(double[] w, int out, int a, double factor, int b) {
    double re = factor * w[b];
    double im = factor * w[b + 1];
    w[out] = fma(w[a], re, w[out]) - w[a + 1] * im;
    w[out + 1] = fma(w[a + 1], re, fma(w[a], im, w[out + 1]));
  }

  @Override
  public void quarkPairSource(double[] w, int source, int[] code, int from, int to) {
    for (int i = from; i < to; i += 4) {
      int barred = code[i];
      int spinor = code[i + 1];
      double factor = w[code[i + 2]];
      int swap = w[code[i + 3]] < 0 ? 2 : 0;
      addProduct(w, source, barred, factor, spinor);
      addProduct(w, source + 2, barred + swap, factor, spinor + 2 - swap);
      addProduct(w, source + 4, barred + 2 - swap, factor, spinor + swap);
      addProduct(w, source + 6, barred + 2, factor, spinor + 2);
    }
  }

  @Override
  public void quarkSource(double[] w, int source, int handedness, int[] code, int from, int to) {
    Arrays.fill(w, source, source + WEYL_SLOTS, 0);
    int swap = w[handedness] < 0 ? 2 : 0;
    for (int i = from; i < to; i += 3) {
      int spinor = code[i];
      int vector = code[i + 1];
      double factor = w[code[i + 2]];
      addProduct(w, source, vector, factor, spinor);
      addProduct(w, source, vector + 2 + swap, factor, spinor + 2);
      addProduct(w, source + 2, vector + 4 - swap, factor, spinor);
      addProduct(w, source + 2, vector + 6, factor, spinor + 2);
    }
  }

  /** a u + b v + c x: a row of a momentum matrix, which has one real and one complex entry. */
  private static double row(double a, double u, double b, double v, double c, double x) {
    return fma(a, u, fma(b, v, c * x));
  }

  @Override
  public void gluonPropagator(double[] w, int current, int propagator) {
    double plus = w[propagator];
    double minus = w[propagator + 1];
    double kx = w[propagator + 2];
    double ky = w[propagator + 3];
    double inverse = w[propagator + 4];
    double r0 = w[current];
    double i0 = w[current + 1];
    double r1 = w[current + 2];
    double i1 = w[current + 3];
    double r2 = w[current + 4];
    double i2 = w[current + 5];
    double r3 = w[current + 6];
    double i3 = w[current + 7];
    double r4 = w[current + 8] * 0.5;
    double i4 = w[current + 9] * 0.5;
    double r5 = w[current + 10];
    double i5 = w[current + 11];
    double r6 = w[current + 12];
    double i6 = w[current + 13];
    w[current] = fma(inverse, r3, row(plus, r4, kx, r5, ky, i5));
    w[current + 1] = fma(inverse, i3, row(plus, i4, kx, i5, -ky, r5));
    w[current + 2] = fma(-inverse, r2, row(-plus, r6, -kx, r4, -ky, i4));
    w[current + 3] = fma(-inverse, i2, row(-plus, i6, -kx, i4, ky, r4));
    w[current + 4] = fma(-inverse, r1, row(minus, r5, kx, r4, -ky, i4));
    w[current + 5] = fma(-inverse, i1, row(minus, i5, kx, i4, ky, r4));
    w[current + 6] = fma(inverse, r0, row(-minus, r4, -kx, r6, ky, i6));
    w[current + 7] = fma(inverse, i0, row(-minus, i4, -kx, i6, -ky, r6));
    w[current + 8] = (row(minus, r3, kx, r1, ky, i1) - row(plus, r0, kx, r2, -ky, i2)) * 0.5;
    w[current + 9] = (row(minus, i3, kx, i1, -ky, r1) - row(plus, i0, kx, i2, ky, r2)) * 0.5;
    w[current + 10] = row(-minus, r2, -kx, r0, -ky, i0);
    w[current + 11] = row(-minus, i2, -kx, i0, ky, r0);
    w[current + 12] = row(plus, r1, kx, r3, -ky, i3);
    w[current + 13] = row(plus, i1, kx, i3, ky, r3);
  }

  @Override
  public void weylPropagator(double[] w, int current, int propagator) {
    multiplyByMomentum(w, current, propagator, w[propagator + 3]);
  }

  private static void multiplyByMomentum(double[] w, int spinor, int propagator, double ky) {
    double plus = w[propagator];
    double minus = w[propagator + 1];
    double kx = w[propagator + 2];
    double r0 = w[spinor];
    double i0 = w[spinor + 1];
    double r1 = w[spinor + 2];
    double i1 = w[spinor + 3];
    w[spinor] = row(minus, r0, -kx, r1, -ky, i1);
    w[spinor + 1] = row(minus, i0, -kx, i1, ky, r1);
    w[spinor + 2] = row(plus, r1, -kx, r0, ky, i0);
    w[spinor + 3] = row(plus, i1, -kx, i0, -ky, r0);
  }

  @Override
  public void diracPropagator(double[] w, int current, int propagator) {
    double mass = w[propagator + 4];
    double r0 = w[current];
    double i0 = w[current + 1];
    double r1 = w[current + 2];
    double i1 = w[current + 3];
    double r2 = w[current + 4];
    double i2 = w[current + 5];
    double r3 = w[current + 6];
    double i3 = w[current + 7];
    multiplyByMomentum(w, current, propagator, w[propagator + 3]);
    multiplyByMomentum(w, current + WEYL_SLOTS, propagator, -w[propagator + 3]);
    addScaled(w, current, mass, r3, i3);
    addScaled(w, current + 2, -mass, r2, i2);
    addScaled(w, current + 4, -mass, r1, i1);
    addScaled(w, current + 6, mass, r0, i0);
  }

  private static void addScaled(double[] w, int out, double factor, double re, double im) {
    w[out] = fma(factor, re, w[out]);
    w[out + 1] = fma(factor, im, w[out + 1]);
  }

  /** Adds the dot product of a and b to an amplitude, and to its mirror unless that sign is 0. */
  private static void addDot(
      double[] w, int a, int b, int slots, int amplitude, int sign, int mirror, int mirrorSign) {
    double rr = 0;
    double ii = 0;
    double ri = 0;
    double ir = 0;
    for (int i = 0; i < slots; i += 2) {
      rr = fma(w[a + i], w[b + i], rr);
      ii = fma(w[a + i + 1], w[b + i + 1], ii);
      ri = fma(w[a + i], w[b + i + 1], ri);
      ir = fma(w[a + i + 1], w[b + i], ir);
    }
    addScaled(w, amplitude, sign, rr - ii, ri + ir);
    if (mirrorSign != 0) {
      addScaled(w, mirror, mirrorSign, rr - ii, ri + ir);
    }
  }

  @Override
  public void contractGluon(
      double[] w,
      int current,
      int sources,
      int sign,
      int mirrorSign,
      int[] code,
      int from,
      int to) {
    for (int i = from, source = sources; i < to; i += 2, source += GLUON_SLOTS) {
      addDot(w, current, source, GLUON_SLOTS, code[i], sign, code[i + 1], mirrorSign);
    }
  }

  @Override
  public void contractFour(
      double[] w, int current, int sources, int sign, int[] code, int from, int to) {
    for (int i = from, source = sources; i < to; i++, source += VECTOR_SLOTS) {
      addDot(w, current, source, VECTOR_SLOTS, code[i], sign, 0, 0);
    }
  }

  @Override
  public void contractTwo(
      double[] w, int current, int sources, int sign, int[] code, int from, int to) {
    for (int i = from, source = sources; i < to; i++, source += WEYL_SLOTS) {
      addDot(w, current, source, WEYL_SLOTS, code[i], sign, 0, 0);
    }
  }

  @Override
  public void rotateTwo(double[] w, int width, double[] m, int at, int[] code, int from) {
    for (int i = 0; i < width; i++) {
      double a = w[code[from] + i];
      double b = w[code[from + 1] + i];
      for (int row = 0, j = at; row < 2; row++, j += 2) {
        w[code[from + row] + i] = fma(m[j + 1], b, m[j] * a);
      }
    }
  }

  @Override
  public void rotateThree(double[] w, int width, double[] m, int at, int[] code, int from) {
    for (int i = 0; i < width; i++) {
      double a = w[code[from] + i];
      double b = w[code[from + 1] + i];
      double c = w[code[from + 2] + i];
      for (int row = 0, j = at; row < 3; row++, j += 3) {
        w[code[from + row] + i] = row(m[j + 2], c, m[j + 1], b, m[j], a);
      }
    }
  }

  @Override
  public void rotateFour(double[] w, int width, double[] m, int at, int[] code, int from) {
    for (int i = 0; i < width; i++) {
      double a = w[code[from] + i];
      double b = w[code[from + 1] + i];
      double c = w[code[from + 2] + i];
      double d = w[code[from + 3] + i];
      for (int row = 0, j = at; row < 4; row++, j += 4) {
        w[code[from + row] + i] = fma(m[j + 3], d, row(m[j + 2], c, m[j + 1], b, m[j], a));
      }
    }
  }

  @Override
  public void quadraticForm(double[] w, int orders, double[] k, int tiles, int[] code, int from) {
    int results = code[from];
    int width = code[from + 1];
    int terms = code[from + 2];
    int xs = code[from + 3];
    int ys = code[from + 4];
    for (int i = 0; i < TILE; i++) {
      double g0 = 0;
      double g1 = 0;
      double g2 = 0;
      double g3 = 0;
      for (int t = 0; t < TILE * terms; t += TILE) {
        for (int s = 0; s < width; s++) {
          double x = w[code[xs + t + i] + s];
          g0 = fma(x, w[code[ys + t] + s], g0);
          g1 = fma(x, w[code[ys + t + 1] + s], g1);
          g2 = fma(x, w[code[ys + t + 2] + s], g2);
          g3 = fma(x, w[code[ys + t + 3] + s], g3);
        }
      }
      for (int order = 0, j = tiles + TILE * i; order < orders; order++, j += TILE * TILE) {
        w[results + order] += fma(k[j + 3], g3, row(k[j + 2], g2, k[j + 1], g1, k[j], g0));
      }
    }
  }
}
