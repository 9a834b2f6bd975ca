package org.fierz.kinematics.internal.reference;

import org.apache.commons.numbers.complex.Complex;

/** Four complex components: a Lorentz vector with an upper index, or a Dirac spinor. Immutable. */
final class Complex4 {
  /** Real and imaginary parts in turn. */
  private final double[] parts;

  private Complex4(double... parts) {
    this.parts = parts;
  }

  static Complex4 of(Complex a, Complex b, Complex c, Complex d) {
    return new Complex4(
        a.real(), a.imag(), b.real(), b.imag(), c.real(), c.imag(), d.real(), d.imag());
  }

  static Complex4 real(double a, double b, double c, double d) {
    return new Complex4(a, 0, b, 0, c, 0, d, 0);
  }

  Complex get(int component) {
    return Complex.ofCartesian(parts[2 * component], parts[2 * component + 1]);
  }

  Complex4 plus(Complex4 other) {
    return plus(1, other);
  }

  /** Returns this + factor * other. */
  Complex4 plus(double factor, Complex4 other) {
    double[] sum = new double[8];
    for (int i = 0; i < 8; i++) {
      sum[i] = parts[i] + factor * other.parts[i];
    }
    return new Complex4(sum);
  }

  Complex4 times(double factor) {
    return times(factor, 0);
  }

  Complex4 times(Complex factor) {
    return times(factor.real(), factor.imag());
  }

  private Complex4 times(double re, double im) {
    double[] product = new double[8];
    for (int i = 0; i < 8; i += 2) {
      product[i] = re * parts[i] - im * parts[i + 1];
      product[i + 1] = re * parts[i + 1] + im * parts[i];
    }
    return new Complex4(product);
  }

  Complex4 timesI() {
    return times(0, 1);
  }

  Complex4 conjugate() {
    return of(get(0).conj(), get(1).conj(), get(2).conj(), get(3).conj());
  }

  /** The Minkowski product of two vectors. Nothing is conjugated. */
  Complex dot(Complex4 other) {
    return sumOfProducts(other, -1);
  }

  /** The product of this row spinor and a column spinor. Nothing is conjugated. */
  Complex contract(Complex4 column) {
    return sumOfProducts(column, 1);
  }

  private Complex sumOfProducts(Complex4 other, double signOfLastThree) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < 8; i += 2) {
      double sign = i == 0 ? 1 : signOfLastThree;
      re += sign * (parts[i] * other.parts[i] - parts[i + 1] * other.parts[i + 1]);
      im += sign * (parts[i] * other.parts[i + 1] + parts[i + 1] * other.parts[i]);
    }
    return Complex.ofCartesian(re, im);
  }

  boolean isZero() {
    for (double part : parts) {
      if (part != 0) {
        return false;
      }
    }
    return true;
  }
}
