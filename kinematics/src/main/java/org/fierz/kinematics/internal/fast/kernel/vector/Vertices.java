package org.fierz.kinematics.internal.fast.kernel.vector;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.L;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.ORIGIN;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.S;
import static org.fierz.kinematics.internal.fast.kernel.vector.Lanes.SLOT;

/** The vertices, which join two currents into a source. */
final class Vertices {
  private Vertices() {}

  static void gluonFieldSource(double[] w, int source, int[] code, int from, int to) {
    var s0r = zero(S);
    var s0i = zero(S);
    var s1r = zero(S);
    var s1i = zero(S);
    var s2r = zero(S);
    var s2i = zero(S);
    var s3r = zero(S);
    var s3i = zero(S);
    for (int i = from; i < to; i += 2) {
      int x = ORIGIN + (code[i] & SLOT) * L;
      int y = ORIGIN + (code[i + 1] & SLOT) * L;
      var y0r = fromArray(S, w, y);
      var y0i = fromArray(S, w, y + L);
      var y1r = fromArray(S, w, y + 2 * L);
      var y1i = fromArray(S, w, y + 3 * L);
      var y2r = fromArray(S, w, y + 4 * L);
      var y2i = fromArray(S, w, y + 5 * L);
      var y3r = fromArray(S, w, y + 6 * L);
      var y3i = fromArray(S, w, y + 7 * L);
      var x4r = fromArray(S, w, x + 8 * L);
      var x4i = fromArray(S, w, x + 9 * L);
      var x5r = fromArray(S, w, x + 10 * L);
      var x5i = fromArray(S, w, x + 11 * L);
      var x6r = fromArray(S, w, x + 12 * L);
      var x6i = fromArray(S, w, x + 13 * L);
      s0r = y3i.fma(x4i, y2r.fma(x5r, s0r)).sub(y2i.fma(x5i, y3r.mul(x4r)));
      s0i = y2i.fma(x5r, y2r.fma(x5i, s0i)).sub(y3i.fma(x4r, y3r.mul(x4i)));
      s1r = y2i.fma(x4i, y3r.fma(x6r, s1r)).sub(y3i.fma(x6i, y2r.mul(x4r)));
      s1i = y3i.fma(x6r, y3r.fma(x6i, s1i)).sub(y2i.fma(x4r, y2r.mul(x4i)));
      s2r = y0i.fma(x5i, y1r.fma(x4r, s2r)).sub(y1i.fma(x4i, y0r.mul(x5r)));
      s2i = y1i.fma(x4r, y1r.fma(x4i, s2i)).sub(y0i.fma(x5r, y0r.mul(x5i)));
      s3r = y1i.fma(x6i, y0r.fma(x4r, s3r)).sub(y0i.fma(x4i, y1r.mul(x6r)));
      s3i = y0i.fma(x4r, y0r.fma(x4i, s3i)).sub(y1i.fma(x6r, y1r.mul(x6i)));
      var x0r = fromArray(S, w, x);
      var x0i = fromArray(S, w, x + L);
      var x1r = fromArray(S, w, x + 2 * L);
      var x1i = fromArray(S, w, x + 3 * L);
      var x2r = fromArray(S, w, x + 4 * L);
      var x2i = fromArray(S, w, x + 5 * L);
      var x3r = fromArray(S, w, x + 6 * L);
      var x3i = fromArray(S, w, x + 7 * L);
      var y4r = fromArray(S, w, y + 8 * L);
      var y4i = fromArray(S, w, y + 9 * L);
      var y5r = fromArray(S, w, y + 10 * L);
      var y5i = fromArray(S, w, y + 11 * L);
      var y6r = fromArray(S, w, y + 12 * L);
      var y6i = fromArray(S, w, y + 13 * L);
      s0r = x2i.fma(y5i, x3r.fma(y4r, s0r)).sub(x3i.fma(y4i, x2r.mul(y5r)));
      s0i = x3i.fma(y4r, x3r.fma(y4i, s0i)).sub(x2i.fma(y5r, x2r.mul(y5i)));
      s1r = x3i.fma(y6i, x2r.fma(y4r, s1r)).sub(x2i.fma(y4i, x3r.mul(y6r)));
      s1i = x2i.fma(y4r, x2r.fma(y4i, s1i)).sub(x3i.fma(y6r, x3r.mul(y6i)));
      s2r = x1i.fma(y4i, x0r.fma(y5r, s2r)).sub(x0i.fma(y5i, x1r.mul(y4r)));
      s2i = x0i.fma(y5r, x0r.fma(y5i, s2i)).sub(x1i.fma(y4r, x1r.mul(y4i)));
      s3r = x0i.fma(y4i, x1r.fma(y6r, s3r)).sub(x1i.fma(y6i, x0r.mul(y4r)));
      s3i = x1i.fma(y6r, x1r.fma(y6i, s3i)).sub(x0i.fma(y4r, x0r.mul(y4i)));
    }
    int s = ORIGIN + (source & SLOT) * L;
    s0r.intoArray(w, s);
    s0i.intoArray(w, s + L);
    s1r.intoArray(w, s + 2 * L);
    s1i.intoArray(w, s + 3 * L);
    s2r.intoArray(w, s + 4 * L);
    s2i.intoArray(w, s + 5 * L);
    s3r.intoArray(w, s + 6 * L);
    s3i.intoArray(w, s + 7 * L);
  }

  static void gluonStrengthSource(double[] w, int source, int[] code, int from, int to) {
    var s4r = zero(S);
    var s4i = zero(S);
    var s5r = zero(S);
    var s5i = zero(S);
    var s6r = zero(S);
    var s6i = zero(S);
    for (int i = from; i < to; i += 2) {
      int x = ORIGIN + (code[i] & SLOT) * L;
      int y = ORIGIN + (code[i + 1] & SLOT) * L;
      var x0r = fromArray(S, w, x);
      var x0i = fromArray(S, w, x + L);
      var x1r = fromArray(S, w, x + 2 * L);
      var x1i = fromArray(S, w, x + 3 * L);
      var x2r = fromArray(S, w, x + 4 * L);
      var x2i = fromArray(S, w, x + 5 * L);
      var x3r = fromArray(S, w, x + 6 * L);
      var x3i = fromArray(S, w, x + 7 * L);
      var y0r = fromArray(S, w, y);
      var y0i = fromArray(S, w, y + L);
      var y1r = fromArray(S, w, y + 2 * L);
      var y1i = fromArray(S, w, y + 3 * L);
      var y2r = fromArray(S, w, y + 4 * L);
      var y2i = fromArray(S, w, y + 5 * L);
      var y3r = fromArray(S, w, y + 6 * L);
      var y3i = fromArray(S, w, y + 7 * L);
      s4r = y0i.fma(x3i, y3r.fma(x0r, s4r)).sub(y3i.fma(x0i, y0r.mul(x3r)));
      s4i = y3i.fma(x0r, y3r.fma(x0i, s4i)).sub(y0i.fma(x3r, y0r.mul(x3i)));
      s4r = y1i.fma(x2i, y2r.fma(x1r, s4r)).sub(y2i.fma(x1i, y1r.mul(x2r)));
      s4i = y2i.fma(x1r, y2r.fma(x1i, s4i)).sub(y1i.fma(x2r, y1r.mul(x2i)));
      s5r = y2i.fma(x0i, y0r.fma(x2r, s5r)).sub(y0i.fma(x2i, y2r.mul(x0r)));
      s5i = y0i.fma(x2r, y0r.fma(x2i, s5i)).sub(y2i.fma(x0r, y2r.mul(x0i)));
      s6r = y3i.fma(x1i, y1r.fma(x3r, s6r)).sub(y1i.fma(x3i, y3r.mul(x1r)));
      s6i = y1i.fma(x3r, y1r.fma(x3i, s6i)).sub(y3i.fma(x1r, y3r.mul(x1i)));
    }
    int s = ORIGIN + (source & SLOT) * L;
    s4r.intoArray(w, s + 8 * L);
    s4i.intoArray(w, s + 9 * L);
    s5r.intoArray(w, s + 10 * L);
    s5i.intoArray(w, s + 11 * L);
    s6r.intoArray(w, s + 12 * L);
    s6i.intoArray(w, s + 13 * L);
  }

  static void quarkPairSource(double[] w, int source, int[] code, int from, int to) {
    int s = ORIGIN + (source & SLOT) * L;
    var s0r = fromArray(S, w, s);
    var s0i = fromArray(S, w, s + L);
    var s1r = fromArray(S, w, s + 2 * L);
    var s1i = fromArray(S, w, s + 3 * L);
    var s2r = fromArray(S, w, s + 4 * L);
    var s2i = fromArray(S, w, s + 5 * L);
    var s3r = fromArray(S, w, s + 6 * L);
    var s3i = fromArray(S, w, s + 7 * L);
    for (int i = from; i < to; i += 4) {
      int b = ORIGIN + (code[i] & SLOT) * L;
      int u = ORIGIN + (code[i + 1] & SLOT) * L;
      var swap = fromArray(S, w, ORIGIN + (code[i + 3] & SLOT) * L).lt(zero(S));
      var factor = fromArray(S, w, ORIGIN + (code[i + 2] & SLOT) * L);
      var u0r = fromArray(S, w, u).mul(factor);
      var u0i = fromArray(S, w, u + L).mul(factor);
      var u1r = fromArray(S, w, u + 2 * L).mul(factor);
      var u1i = fromArray(S, w, u + 3 * L).mul(factor);
      var b0r = fromArray(S, w, b);
      var b0i = fromArray(S, w, b + L);
      var b1r = fromArray(S, w, b + 2 * L);
      var b1i = fromArray(S, w, b + 3 * L);
      var c0r = b0r.blend(b1r, swap);
      var c0i = b0i.blend(b1i, swap);
      var c1r = b1r.blend(b0r, swap);
      var c1i = b1i.blend(b0i, swap);
      var v0r = u0r.blend(u1r, swap);
      var v0i = u0i.blend(u1i, swap);
      var v1r = u1r.blend(u0r, swap);
      var v1i = u1i.blend(u0i, swap);
      s0r = b0r.fma(u0r, s0r).sub(b0i.mul(u0i));
      s0i = b0i.fma(u0r, b0r.fma(u0i, s0i));
      s1r = c0r.fma(v1r, s1r).sub(c0i.mul(v1i));
      s1i = c0i.fma(v1r, c0r.fma(v1i, s1i));
      s2r = c1r.fma(v0r, s2r).sub(c1i.mul(v0i));
      s2i = c1i.fma(v0r, c1r.fma(v0i, s2i));
      s3r = b1r.fma(u1r, s3r).sub(b1i.mul(u1i));
      s3i = b1i.fma(u1r, b1r.fma(u1i, s3i));
    }
    s0r.intoArray(w, s);
    s0i.intoArray(w, s + L);
    s1r.intoArray(w, s + 2 * L);
    s1i.intoArray(w, s + 3 * L);
    s2r.intoArray(w, s + 4 * L);
    s2i.intoArray(w, s + 5 * L);
    s3r.intoArray(w, s + 6 * L);
    s3i.intoArray(w, s + 7 * L);
  }

  static void quarkSource(double[] w, int source, int handedness, int[] code, int from, int to) {
    var swap = fromArray(S, w, ORIGIN + (handedness & SLOT) * L).lt(zero(S));
    var s0r = zero(S);
    var s0i = zero(S);
    var s1r = zero(S);
    var s1i = zero(S);
    for (int i = from; i < to; i += 3) {
      int u = ORIGIN + (code[i] & SLOT) * L;
      int a = ORIGIN + (code[i + 1] & SLOT) * L;
      var factor = fromArray(S, w, ORIGIN + (code[i + 2] & SLOT) * L);
      var u0r = fromArray(S, w, u).mul(factor);
      var u0i = fromArray(S, w, u + L).mul(factor);
      var u1r = fromArray(S, w, u + 2 * L).mul(factor);
      var u1i = fromArray(S, w, u + 3 * L).mul(factor);
      var a0r = fromArray(S, w, a);
      var a0i = fromArray(S, w, a + L);
      var a1r = fromArray(S, w, a + 2 * L);
      var a1i = fromArray(S, w, a + 3 * L);
      var a2r = fromArray(S, w, a + 4 * L);
      var a2i = fromArray(S, w, a + 5 * L);
      var a3r = fromArray(S, w, a + 6 * L);
      var a3i = fromArray(S, w, a + 7 * L);
      var c1r = a1r.blend(a2r, swap);
      var c1i = a1i.blend(a2i, swap);
      var c2r = a2r.blend(a1r, swap);
      var c2i = a2i.blend(a1i, swap);
      s0r = a0r.fma(u0r, s0r).sub(a0i.mul(u0i));
      s0i = a0i.fma(u0r, a0r.fma(u0i, s0i));
      s0r = c1r.fma(u1r, s0r).sub(c1i.mul(u1i));
      s0i = c1i.fma(u1r, c1r.fma(u1i, s0i));
      s1r = c2r.fma(u0r, s1r).sub(c2i.mul(u0i));
      s1i = c2i.fma(u0r, c2r.fma(u0i, s1i));
      s1r = a3r.fma(u1r, s1r).sub(a3i.mul(u1i));
      s1i = a3i.fma(u1r, a3r.fma(u1i, s1i));
    }
    int s = ORIGIN + (source & SLOT) * L;
    s0r.intoArray(w, s);
    s0i.intoArray(w, s + L);
    s1r.intoArray(w, s + 2 * L);
    s1i.intoArray(w, s + 3 * L);
  }
}
