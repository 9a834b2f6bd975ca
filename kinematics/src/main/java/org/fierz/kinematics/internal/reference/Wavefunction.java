package org.fierz.kinematics.internal.reference;

import org.apache.commons.numbers.complex.Complex;

/** What stands on the open line of a diagram. */
sealed interface Wavefunction permits Complex4, Wavefunction.Scalar, Wavefunction.Bivector {
  Wavefunction times(Complex factor);

  boolean isZero();

  record Scalar(Complex value) implements Wavefunction {
    @Override
    public Scalar times(Complex factor) {
      return new Scalar(value.multiply(factor));
    }

    @Override
    public boolean isZero() {
      return value.real() == 0 && value.imag() == 0;
    }
  }

  /** The tensor (u^mu v^nu - v^mu u^nu) / 2. A single diagram gives no other kind. */
  record Bivector(Complex4 u, Complex4 v) implements Wavefunction {
    /** Returns F^mu^nu = p^mu a^nu - a^mu p^nu. */
    static Bivector fieldStrength(Complex4 a, Complex4 p) {
      return new Bivector(p.times(2), a);
    }

    /** Returns T^mu^nu a_nu. */
    Complex4 dot(Complex4 a) {
      return u.times(v.dot(a)).plus(-1, v.times(u.dot(a))).times(0.5);
    }

    /** Returns T^mu^nu T'_mu_nu. */
    Complex contract(Bivector other) {
      return other.u.dot(dot(other.v));
    }

    @Override
    public Bivector times(Complex factor) {
      return new Bivector(u.times(factor), v);
    }

    @Override
    public boolean isZero() {
      return u.isZero() || v.isZero();
    }
  }
}
