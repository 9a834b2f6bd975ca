package org.fierz.formulas;

/** A complex expression. A part that is zero costs nothing, so one formula serves real ones too. */
record Complex(Real re, Real im) {
  static final Complex ZERO = of(Real.ZERO);
  static final Complex ONE = of(Real.ONE);
  static final Complex I = new Complex(Real.ZERO, Real.ONE);

  static Complex of(Real re) {
    return new Complex(re, Real.ZERO);
  }

  boolean isZero() {
    return re.isZero() && im.isZero();
  }

  Complex plus(Complex other) {
    return new Complex(re.plus(other.re), im.plus(other.im));
  }

  Complex minus(Complex other) {
    return plus(other.negate());
  }

  Complex negate() {
    return new Complex(re.negate(), im.negate());
  }

  Complex conjugate() {
    return new Complex(re, im.negate());
  }

  Complex times(Real factor) {
    return new Complex(re.times(factor), im.times(factor));
  }

  Complex times(Complex other) {
    return new Complex(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  Complex inverse() {
    return im.isZero()
        ? of(re.inverse())
        : conjugate().times(re.squared().plus(im.squared()).inverse());
  }

  Complex held() {
    return new Complex(re.held(), im.held());
  }
}
