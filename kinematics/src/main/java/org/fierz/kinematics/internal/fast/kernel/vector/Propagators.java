package org.fierz.kinematics.internal.fast.kernel.vector;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.L;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.ORIGIN;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.S;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.SLOT;

/** The propagators, which turn a source into a current in place. */
final class Propagators {
  private Propagators() {}

  static void gluonPropagator(double[] w, int current, int propagator) {
    int k = ORIGIN + (propagator & SLOT) * L;
    int s = ORIGIN + (current & SLOT) * L;
    var plus = fromArray(S, w, k);
    var minus = fromArray(S, w, k + L);
    var kx = fromArray(S, w, k + 2 * L);
    var ky = fromArray(S, w, k + 3 * L);
    var inverse = fromArray(S, w, k + 4 * L);
    var negPlus = plus.neg();
    var negMinus = minus.neg();
    var negKx = kx.neg();
    var negKy = ky.neg();
    var negInverse = inverse.neg();
    var r0 = fromArray(S, w, s);
    var i0 = fromArray(S, w, s + L);
    var r1 = fromArray(S, w, s + 2 * L);
    var i1 = fromArray(S, w, s + 3 * L);
    var r2 = fromArray(S, w, s + 4 * L);
    var i2 = fromArray(S, w, s + 5 * L);
    var r3 = fromArray(S, w, s + 6 * L);
    var i3 = fromArray(S, w, s + 7 * L);
    var r4 = fromArray(S, w, s + 8 * L).mul(0.5);
    var i4 = fromArray(S, w, s + 9 * L).mul(0.5);
    var r5 = fromArray(S, w, s + 10 * L);
    var i5 = fromArray(S, w, s + 11 * L);
    var r6 = fromArray(S, w, s + 12 * L);
    var i6 = fromArray(S, w, s + 13 * L);
    inverse.fma(r3, plus.fma(r4, kx.fma(r5, ky.mul(i5)))).intoArray(w, s);
    inverse.fma(i3, plus.fma(i4, kx.fma(i5, negKy.mul(r5)))).intoArray(w, s + L);
    negInverse.fma(r2, negPlus.fma(r6, negKx.fma(r4, negKy.mul(i4)))).intoArray(w, s + 2 * L);
    negInverse.fma(i2, negPlus.fma(i6, negKx.fma(i4, ky.mul(r4)))).intoArray(w, s + 3 * L);
    negInverse.fma(r1, minus.fma(r5, kx.fma(r4, negKy.mul(i4)))).intoArray(w, s + 4 * L);
    negInverse.fma(i1, minus.fma(i5, kx.fma(i4, ky.mul(r4)))).intoArray(w, s + 5 * L);
    inverse.fma(r0, negMinus.fma(r4, negKx.fma(r6, ky.mul(i6)))).intoArray(w, s + 6 * L);
    inverse.fma(i0, negMinus.fma(i4, negKx.fma(i6, negKy.mul(r6)))).intoArray(w, s + 7 * L);
    var diagonalRe =
        minus.fma(r3, kx.fma(r1, ky.mul(i1))).sub(plus.fma(r0, kx.fma(r2, negKy.mul(i2))));
    var diagonalIm =
        minus.fma(i3, kx.fma(i1, negKy.mul(r1))).sub(plus.fma(i0, kx.fma(i2, ky.mul(r2))));
    diagonalRe.mul(0.5).intoArray(w, s + 8 * L);
    diagonalIm.mul(0.5).intoArray(w, s + 9 * L);
    negMinus.fma(r2, negKx.fma(r0, negKy.mul(i0))).intoArray(w, s + 10 * L);
    negMinus.fma(i2, negKx.fma(i0, ky.mul(r0))).intoArray(w, s + 11 * L);
    plus.fma(r1, kx.fma(r3, negKy.mul(i3))).intoArray(w, s + 12 * L);
    plus.fma(i1, kx.fma(i3, ky.mul(r3))).intoArray(w, s + 13 * L);
  }

  static void weylPropagator(double[] w, int current, int propagator) {
    int k = ORIGIN + (propagator & SLOT) * L;
    int s = ORIGIN + (current & SLOT) * L;
    var plus = fromArray(S, w, k);
    var minus = fromArray(S, w, k + L);
    var kx = fromArray(S, w, k + 2 * L);
    var ky = fromArray(S, w, k + 3 * L);
    var negKx = kx.neg();
    var negKy = ky.neg();
    var r0 = fromArray(S, w, s);
    var i0 = fromArray(S, w, s + L);
    var r1 = fromArray(S, w, s + 2 * L);
    var i1 = fromArray(S, w, s + 3 * L);
    minus.fma(r0, negKx.fma(r1, negKy.mul(i1))).intoArray(w, s);
    minus.fma(i0, negKx.fma(i1, ky.mul(r1))).intoArray(w, s + L);
    plus.fma(r1, negKx.fma(r0, ky.mul(i0))).intoArray(w, s + 2 * L);
    plus.fma(i1, negKx.fma(i0, negKy.mul(r0))).intoArray(w, s + 3 * L);
  }

  static void diracPropagator(double[] w, int current, int propagator) {
    int k = ORIGIN + (propagator & SLOT) * L;
    int s = ORIGIN + (current & SLOT) * L;
    var plus = fromArray(S, w, k);
    var minus = fromArray(S, w, k + L);
    var kx = fromArray(S, w, k + 2 * L);
    var ky = fromArray(S, w, k + 3 * L);
    var mass = fromArray(S, w, k + 4 * L);
    var negKx = kx.neg();
    var negKy = ky.neg();
    var negMass = mass.neg();
    var r0 = fromArray(S, w, s);
    var i0 = fromArray(S, w, s + L);
    var r1 = fromArray(S, w, s + 2 * L);
    var i1 = fromArray(S, w, s + 3 * L);
    var r2 = fromArray(S, w, s + 4 * L);
    var i2 = fromArray(S, w, s + 5 * L);
    var r3 = fromArray(S, w, s + 6 * L);
    var i3 = fromArray(S, w, s + 7 * L);
    mass.fma(r3, minus.fma(r0, negKx.fma(r1, negKy.mul(i1)))).intoArray(w, s);
    mass.fma(i3, minus.fma(i0, negKx.fma(i1, ky.mul(r1)))).intoArray(w, s + L);
    negMass.fma(r2, plus.fma(r1, negKx.fma(r0, ky.mul(i0)))).intoArray(w, s + 2 * L);
    negMass.fma(i2, plus.fma(i1, negKx.fma(i0, negKy.mul(r0)))).intoArray(w, s + 3 * L);
    negMass.fma(r1, minus.fma(r2, negKx.fma(r3, ky.mul(i3)))).intoArray(w, s + 4 * L);
    negMass.fma(i1, minus.fma(i2, negKx.fma(i3, negKy.mul(r3)))).intoArray(w, s + 5 * L);
    mass.fma(r0, plus.fma(r3, negKx.fma(r2, negKy.mul(i2)))).intoArray(w, s + 6 * L);
    mass.fma(i0, plus.fma(i3, negKx.fma(i2, ky.mul(r2)))).intoArray(w, s + 7 * L);
  }
}
