package org.fierz.kinematics.internal.reference;

import org.apache.commons.numbers.complex.Complex;

/**
 * The Dirac matrices in the chiral basis: gamma^mu has sigma^mu = (1, sigma) as its upper right
 * block and (1, -sigma) as its lower left one.
 */
final class Dirac {
  private Dirac() {}

  /** Returns a-slash times a column spinor. */
  static Complex4 slash(Complex4 a, Complex4 column) {
    Complex plus = a.get(0);
    Complex minus = a.get(1);
    Complex raising = a.get(2).add(a.get(3).multiplyImaginary(1));
    Complex lowering = a.get(2).subtract(a.get(3).multiplyImaginary(1));
    return Complex4.of(
        minus.multiply(column.get(2)).subtract(lowering.multiply(column.get(3))),
        plus.multiply(column.get(3)).subtract(raising.multiply(column.get(2))),
        plus.multiply(column.get(0)).add(lowering.multiply(column.get(1))),
        minus.multiply(column.get(1)).add(raising.multiply(column.get(0))));
  }

  /** Returns a row spinor times a-slash. */
  static Complex4 rowSlash(Complex4 row, Complex4 a) {
    Complex plus = a.get(0);
    Complex minus = a.get(1);
    Complex raising = a.get(2).add(a.get(3).multiplyImaginary(1));
    Complex lowering = a.get(2).subtract(a.get(3).multiplyImaginary(1));
    return Complex4.of(
        plus.multiply(row.get(2)).add(raising.multiply(row.get(3))),
        minus.multiply(row.get(3)).add(lowering.multiply(row.get(2))),
        minus.multiply(row.get(0)).subtract(raising.multiply(row.get(1))),
        plus.multiply(row.get(1)).subtract(lowering.multiply(row.get(0))));
  }

  /** Returns the vector (row gamma^mu column). */
  static Complex4 current(Complex4 row, Complex4 column) {
    // The product of a current with each of these vectors is one of its components.
    return Complex4.of(
        row.contract(slash(Complex4.real(0, 2, 0, 0), column)),
        row.contract(slash(Complex4.real(2, 0, 0, 0), column)),
        row.contract(slash(Complex4.real(0, 0, -1, 0), column)),
        row.contract(slash(Complex4.real(0, 0, 0, -1), column)));
  }

  /** Applies (left P_L + right P_R), which is diagonal, to a row or a column. */
  static Complex4 chiral(Complex left, Complex right, Complex4 spinor) {
    return Complex4.of(
        spinor.get(0).multiply(left),
        spinor.get(1).multiply(left),
        spinor.get(2).multiply(right),
        spinor.get(3).multiply(right));
  }

  /** Returns the row (column^dagger gamma^0). */
  static Complex4 bar(Complex4 column) {
    return Complex4.of(column.get(2), column.get(3), column.get(0), column.get(1)).conjugate();
  }
}
