package org.fierz.kinematics.internal.reference;

import org.apache.commons.numbers.complex.Complex;

/**
 * Four complex components: a Dirac spinor, or a Lorentz vector as v+ = v0 + vz, v- = v0 - vz, vx
 * and vy, in which a boost along the beam and a small angle to it cost no digit. Immutable.
 */
final class Complex4 implements Wavefunction {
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

  /** The real part of a vector, as v0, vx, vy and vz. */
  double[] cartesian() {
    return new double[] {(parts[0] + parts[2]) / 2, parts[4], parts[6], (parts[0] - parts[2]) / 2};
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

  @Override
  public Complex4 times(Complex factor) {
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

  Complex4 conjugate() {
    return of(get(0).conj(), get(1).conj(), get(2).conj(), get(3).conj());
  }

  /** The Minkowski product of two vectors. Nothing is conjugated. */
  Complex dot(Complex4 other) {
    double[] b = other.parts;
    return sumOfProducts(b[2] / 2, b[3] / 2, b[0] / 2, b[1] / 2, -b[4], -b[5], -b[6], -b[7]);
  }

  /** The product of this row spinor and a column spinor. Nothing is conjugated. */
  Complex contract(Complex4 column) {
    return sumOfProducts(column.parts);
  }

  private Complex sumOfProducts(double... other) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < 8; i += 2) {
      re += parts[i] * other[i] - parts[i + 1] * other[i + 1];
      im += parts[i] * other[i + 1] + parts[i + 1] * other[i];
    }
    return Complex.ofCartesian(re, im);
  }

  @Override
  public boolean isZero() {
    for (double part : parts) {
      if (part != 0) {
        return false;
      }
    }
    return true;
  }
}
