package org.fierz.kinematics.internal.fast;

import static org.fierz.kinematics.internal.fast.Frame.SMALL;
import static org.fierz.kinematics.internal.fast.Frame.STRIDE;

import java.util.Arrays;
import org.fierz.kinematics.internal.fast.plan.Form;

/** Writes the spinors and polarisations of a frame's particles into one lane of a workspace. */
final class ExternalStates {
  private static final double SQRT2 = Math.sqrt(2);

  private final Frame frame;
  private final double[] s;
  private final double[] w;
  private final int stride;

  /** A reference spinor, and then the matrix v0 + v.sigma of a vector by rows. */
  private final double[] reference = new double[SMALL];

  private final double[] matrix = new double[8];

  /** The next index to write. */
  private int at;

  ExternalStates(Frame frame, double[] w, int lanes) {
    this.frame = frame;
    this.w = w;
    s = frame.spinors;
    stride = lanes;
  }

  /** The states that follow go to consecutive slots from this index of the workspace on. */
  void startAt(int index) {
    at = index;
  }

  void put(double re, double im) {
    w[at] = re;
    w[at + stride] = im;
    at += 2 * stride;
  }

  void write(int particle, Form form, boolean incoming, int helicity) {
    int large = STRIDE * particle;
    switch (form) {
      case HALF_A -> halfA(large, 1);
      case HALF_B -> halfB(large, 1);
      case DIRAC -> dirac(particle, incoming, helicity, false);
      case VECTOR, GLUON, REAL_GLUON -> vector(particle, form, incoming, helicity);
      default -> put(1, 0);
    }
  }

  /** The same four numbers serve as u or as v-bar, and as v or as u-bar. */
  void dirac(int particle, boolean incoming, int helicity, boolean halvesSwapped) {
    int large = STRIDE * particle;
    boolean largeIsA = Spins.half(incoming, helicity) == Form.HALF_A;
    double smallSign = helicity > 0 ? -1 : 1;
    for (int half = 0; half < 2; half++) {
      if ((half == 0) != halvesSwapped) {
        halfA(largeIsA ? large : large + SMALL, largeIsA ? 1 : smallSign);
      } else {
        halfB(largeIsA ? large + SMALL : large, largeIsA ? smallSign : 1);
      }
    }
  }

  private void halfA(int from, double sign) {
    put(-sign * s[from + 2], -sign * s[from + 3]);
    put(sign * s[from], sign * s[from + 1]);
  }

  private void halfB(int from, double sign) {
    put(-sign * s[from + 2], sign * s[from + 3]);
    put(sign * s[from], -sign * s[from + 1]);
  }

  private void vector(int particle, Form form, boolean incoming, int helicity) {
    if (form == Form.VECTOR) {
      setCovariant(particle, helicity);
      double[] m = matrix;
      double sign = incoming == (helicity > 0) ? 1 : -1;
      put(m[0], sign * m[1]);
      put((m[2] + m[4]) / 2, sign * (m[3] + m[5]) / 2);
      put((m[5] - m[3]) / 2, sign * (m[2] - m[4]) / 2);
      put(m[6], sign * m[7]);
      return;
    }
    // The reference is the spinor of the gauge's axis, or for the beam along it the other one.
    int large = STRIDE * particle;
    boolean beam = s[large + 2] == 0 && s[large + 3] == 0;
    double re = s[beam ? large : large + 2];
    double im = s[beam ? large + 1 : large + 3];
    double scale = (form == Form.GLUON ? SQRT2 : 2) / (beam ? 1 : -1) / (re * re + im * im);
    double firstRe = beam ? 0 : scale * (s[large] * re - s[large + 1] * im);
    double firstIm = beam ? 0 : scale * (s[large] * im + s[large + 1] * re);
    double xRe = scale * (re * re - im * im) / 2;
    double xIm = scale * re * im;
    double turn = beam ? -1 : 1;
    if (form == Form.GLUON) {
      double sign = incoming == (helicity > 0) ? 1 : -1;
      put(firstRe, sign * firstIm);
      put(xRe, sign * xIm);
      put(turn * xIm, -sign * turn * xRe);
      put(0, 0);
    } else if (helicity < 0) {
      put(firstRe, xRe);
      put(turn * xIm, 0);
    } else {
      put(firstIm, xIm);
      put(-turn * xRe, 0);
    }
  }

  /** Sets the matrix to the longitudinal polarisation, or to that of an incoming helicity +. */
  private void setCovariant(int particle, int helicity) {
    int large = STRIDE * particle;
    Arrays.fill(matrix, 0);
    if (helicity == 0) {
      addOuterProduct(1 / frame.masses[particle], 0, large, s, large);
      addOuterProduct(-1 / frame.masses[particle], 0, large + SMALL, s, large + SMALL);
      return;
    }
    if (frame.hasSmall(particle)) {
      System.arraycopy(s, large + SMALL, reference, 0, SMALL);
    } else {
      reference[0] = -s[large + 2];
      reference[1] = s[large + 3];
      reference[2] = s[large];
      reference[3] = -s[large + 1];
    }
    double re = Frame.bracketRe(s, large, reference, 0);
    double im = Frame.bracketIm(s, large, reference, 0);
    double scale = SQRT2 / (re * re + im * im);
    addOuterProduct(scale * re, scale * im, large, reference, 0);
  }

  /** Adds a complex factor times one spinor times the Hermitian conjugate of another. */
  private void addOuterProduct(double re, double im, int from, double[] other, int otherFrom) {
    for (int i = 0; i < SMALL; i += 2) {
      double aRe = re * s[from + i] - im * s[from + i + 1];
      double aIm = re * s[from + i + 1] + im * s[from + i];
      for (int j = 0; j < SMALL; j += 2) {
        matrix[2 * i + j] += aRe * other[otherFrom + j] + aIm * other[otherFrom + j + 1];
        matrix[2 * i + j + 1] += aIm * other[otherFrom + j] - aRe * other[otherFrom + j + 1];
      }
    }
  }

  /** Writes a massless particle's momentum, over {@code energy}, in place of a polarisation. */
  void momentum(int particle, double energy) {
    Arrays.fill(matrix, 0);
    addOuterProduct(1 / energy, 0, STRIDE * particle, s, STRIDE * particle);
    put(matrix[0], 0);
    put(matrix[4], 0);
    put(matrix[5], 0);
    put(matrix[6], 0);
  }
}
