package org.fierz.studies.verify;

import org.apache.commons.numbers.complex.Complex;

/** The angle and square brackets of massless legs taken as outgoing: s_ij = angle_ij square_ji. */
final class SpinorProducts {
  private final Complex[][] angle;
  private final Complex[][] square;

  private SpinorProducts(Complex[][] angle, Complex[][] square) {
    this.angle = angle;
    this.square = square;
  }

  static SpinorProducts of(TrialPoint point) {
    int legs = point.legs();
    Complex[][] angle = new Complex[legs][legs];
    Complex[][] square = new Complex[legs][legs];
    for (int i = 0; i < legs; i++) {
      for (int j = 0; j < legs; j++) {
        Complex[] a = spinor(point.momenta().get(i));
        Complex[] b = spinor(point.momenta().get(j));
        angle[i][j] = a[1].multiply(b[0]).subtract(a[0].multiply(b[1]));
        // Crossing a leg reverses its momentum; the sign goes into the square spinor.
        boolean oneCrossed = (i < TrialPoint.INCOMING) != (j < TrialPoint.INCOMING);
        square[i][j] = angle[i][j].conj().multiply(oneCrossed ? 1 : -1);
      }
    }
    return new SpinorProducts(angle, square);
  }

  /** Returns (sqrt(E + pz), sqrt(E - pz) exp(i phi)), free of cancellation along either beam. */
  private static Complex[] spinor(Momentum p) {
    double large = Math.sqrt(p.e() + Math.abs(p.z()));
    double small = Math.hypot(p.x(), p.y()) / large;
    return new Complex[] {
      Complex.ofCartesian(p.z() >= 0 ? large : small, 0),
      Complex.ofPolar(p.z() >= 0 ? small : large, Math.atan2(p.y(), p.x()))
    };
  }

  /** Exchanges the two kinds of bracket, which reverses every helicity of a formula. */
  SpinorProducts parityConjugate() {
    return new SpinorProducts(/* angle= */ square, /* square= */ angle);
  }

  Complex angle(int i, int j) {
    return angle[i][j];
  }

  Complex square(int i, int j) {
    return square[i][j];
  }

  /** Returns s_ij. */
  double invariant(int i, int j) {
    return angle[i][j].multiply(square[j][i]).real();
  }
}
