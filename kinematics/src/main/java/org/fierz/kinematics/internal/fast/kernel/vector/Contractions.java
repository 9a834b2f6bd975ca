package org.fierz.kinematics.internal.fast.kernel.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.fierz.kinematics.internal.fast.kernel.Kernels.GLUON_SLOTS;
import static org.fierz.kinematics.internal.fast.kernel.Kernels.VECTOR_SLOTS;
import static org.fierz.kinematics.internal.fast.kernel.Kernels.WEYL_SLOTS;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.L;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.ORIGIN;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.S;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.SLOT;

/** The dot products of currents with sources, which make up the amplitudes. */
final class Contractions {
  private Contractions() {}

  static void contractGluon(
      double[] w,
      int current,
      int sources,
      int sign,
      int mirrorSign,
      int[] code,
      int from,
      int to) {
    int c = ORIGIN + (current & SLOT) * L;
    var c0r = fromArray(S, w, c);
    var c0i = fromArray(S, w, c + L);
    var c1r = fromArray(S, w, c + 2 * L);
    var c1i = fromArray(S, w, c + 3 * L);
    var c2r = fromArray(S, w, c + 4 * L);
    var c2i = fromArray(S, w, c + 5 * L);
    var c3r = fromArray(S, w, c + 6 * L);
    var c3i = fromArray(S, w, c + 7 * L);
    var c4r = fromArray(S, w, c + 8 * L);
    var c4i = fromArray(S, w, c + 9 * L);
    var c5r = fromArray(S, w, c + 10 * L);
    var c5i = fromArray(S, w, c + 11 * L);
    var c6r = fromArray(S, w, c + 12 * L);
    var c6i = fromArray(S, w, c + 13 * L);
    var factor = broadcast(S, (double) sign);
    var mirrorFactor = broadcast(S, (double) mirrorSign);
    for (int i = from, source = sources; i < to; i += 2, source += GLUON_SLOTS) {
      int s = ORIGIN + (source & SLOT) * L;
      var s0r = fromArray(S, w, s);
      var s0i = fromArray(S, w, s + L);
      var rr = c0r.mul(s0r);
      var ii = c0i.mul(s0i);
      var ri = c0r.mul(s0i);
      var ir = c0i.mul(s0r);
      var s1r = fromArray(S, w, s + 2 * L);
      var s1i = fromArray(S, w, s + 3 * L);
      rr = c1r.fma(s1r, rr);
      ii = c1i.fma(s1i, ii);
      ri = c1r.fma(s1i, ri);
      ir = c1i.fma(s1r, ir);
      var s2r = fromArray(S, w, s + 4 * L);
      var s2i = fromArray(S, w, s + 5 * L);
      rr = c2r.fma(s2r, rr);
      ii = c2i.fma(s2i, ii);
      ri = c2r.fma(s2i, ri);
      ir = c2i.fma(s2r, ir);
      var s3r = fromArray(S, w, s + 6 * L);
      var s3i = fromArray(S, w, s + 7 * L);
      rr = c3r.fma(s3r, rr);
      ii = c3i.fma(s3i, ii);
      ri = c3r.fma(s3i, ri);
      ir = c3i.fma(s3r, ir);
      var s4r = fromArray(S, w, s + 8 * L);
      var s4i = fromArray(S, w, s + 9 * L);
      rr = c4r.fma(s4r, rr);
      ii = c4i.fma(s4i, ii);
      ri = c4r.fma(s4i, ri);
      ir = c4i.fma(s4r, ir);
      var s5r = fromArray(S, w, s + 10 * L);
      var s5i = fromArray(S, w, s + 11 * L);
      rr = c5r.fma(s5r, rr);
      ii = c5i.fma(s5i, ii);
      ri = c5r.fma(s5i, ri);
      ir = c5i.fma(s5r, ir);
      var s6r = fromArray(S, w, s + 12 * L);
      var s6i = fromArray(S, w, s + 13 * L);
      rr = c6r.fma(s6r, rr);
      ii = c6i.fma(s6i, ii);
      ri = c6r.fma(s6i, ri);
      ir = c6i.fma(s6r, ir);
      var re = rr.sub(ii);
      var im = ri.add(ir);
      int a = ORIGIN + (code[i] & SLOT) * L;
      factor.fma(re, fromArray(S, w, a)).intoArray(w, a);
      factor.fma(im, fromArray(S, w, a + L)).intoArray(w, a + L);
      if (mirrorSign != 0) {
        int m = ORIGIN + (code[i + 1] & SLOT) * L;
        mirrorFactor.fma(re, fromArray(S, w, m)).intoArray(w, m);
        mirrorFactor.fma(im, fromArray(S, w, m + L)).intoArray(w, m + L);
      }
    }
  }

  static void contractFour(
      double[] w, int current, int sources, int sign, int[] code, int from, int to) {
    int c = ORIGIN + (current & SLOT) * L;
    var c0r = fromArray(S, w, c);
    var c0i = fromArray(S, w, c + L);
    var c1r = fromArray(S, w, c + 2 * L);
    var c1i = fromArray(S, w, c + 3 * L);
    var c2r = fromArray(S, w, c + 4 * L);
    var c2i = fromArray(S, w, c + 5 * L);
    var c3r = fromArray(S, w, c + 6 * L);
    var c3i = fromArray(S, w, c + 7 * L);
    var factor = broadcast(S, (double) sign);
    for (int i = from, source = sources; i < to; i++, source += VECTOR_SLOTS) {
      int s = ORIGIN + (source & SLOT) * L;
      var s0r = fromArray(S, w, s);
      var s0i = fromArray(S, w, s + L);
      var rr = c0r.mul(s0r);
      var ii = c0i.mul(s0i);
      var ri = c0r.mul(s0i);
      var ir = c0i.mul(s0r);
      var s1r = fromArray(S, w, s + 2 * L);
      var s1i = fromArray(S, w, s + 3 * L);
      rr = c1r.fma(s1r, rr);
      ii = c1i.fma(s1i, ii);
      ri = c1r.fma(s1i, ri);
      ir = c1i.fma(s1r, ir);
      var s2r = fromArray(S, w, s + 4 * L);
      var s2i = fromArray(S, w, s + 5 * L);
      rr = c2r.fma(s2r, rr);
      ii = c2i.fma(s2i, ii);
      ri = c2r.fma(s2i, ri);
      ir = c2i.fma(s2r, ir);
      var s3r = fromArray(S, w, s + 6 * L);
      var s3i = fromArray(S, w, s + 7 * L);
      rr = c3r.fma(s3r, rr);
      ii = c3i.fma(s3i, ii);
      ri = c3r.fma(s3i, ri);
      ir = c3i.fma(s3r, ir);
      var re = rr.sub(ii);
      var im = ri.add(ir);
      int a = ORIGIN + (code[i] & SLOT) * L;
      factor.fma(re, fromArray(S, w, a)).intoArray(w, a);
      factor.fma(im, fromArray(S, w, a + L)).intoArray(w, a + L);
    }
  }

  static void contractTwo(
      double[] w, int current, int sources, int sign, int[] code, int from, int to) {
    int c = ORIGIN + (current & SLOT) * L;
    var c0r = fromArray(S, w, c);
    var c0i = fromArray(S, w, c + L);
    var c1r = fromArray(S, w, c + 2 * L);
    var c1i = fromArray(S, w, c + 3 * L);
    var factor = broadcast(S, (double) sign);
    for (int i = from, source = sources; i < to; i++, source += WEYL_SLOTS) {
      int s = ORIGIN + (source & SLOT) * L;
      var s0r = fromArray(S, w, s);
      var s0i = fromArray(S, w, s + L);
      var rr = c0r.mul(s0r);
      var ii = c0i.mul(s0i);
      var ri = c0r.mul(s0i);
      var ir = c0i.mul(s0r);
      var s1r = fromArray(S, w, s + 2 * L);
      var s1i = fromArray(S, w, s + 3 * L);
      rr = c1r.fma(s1r, rr);
      ii = c1i.fma(s1i, ii);
      ri = c1r.fma(s1i, ri);
      ir = c1i.fma(s1r, ir);
      var re = rr.sub(ii);
      var im = ri.add(ir);
      int a = ORIGIN + (code[i] & SLOT) * L;
      factor.fma(re, fromArray(S, w, a)).intoArray(w, a);
      factor.fma(im, fromArray(S, w, a + L)).intoArray(w, a + L);
    }
  }
}
