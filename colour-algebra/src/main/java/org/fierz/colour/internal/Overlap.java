package org.fierz.colour.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The scalar product of two basis elements at TR = 1, where its coefficients are integers. Its
 * powers of Nc fall in steps of two from the degree.
 */
public final class Overlap {
  public static final Overlap ZERO = new Overlap(0, new long[0], 0);

  private final int degree;
  private final long[] coefficients;
  private final int genus;

  /**
   * Takes over the array, whose first element must not be zero.
   *
   * @param genus for two traces of n gluons, the g of their U(Nc) overlap Nc^(n-2g); otherwise 0
   */
  public Overlap(int degree, long[] coefficients, int genus) {
    this.degree = degree;
    this.coefficients = coefficients;
    this.genus = genus;
  }

  /** Returns the sum of terms[i] Nc^(firstPower + i), whose powers must all have one parity. */
  static Overlap ofPowers(long[] terms, int firstPower, int genus) {
    int highest = terms.length - 1;
    while (highest >= 0 && terms[highest] == 0) {
      highest--;
    }
    if (highest < 0) {
      return ZERO;
    }
    int lowest = 0;
    while (terms[lowest] == 0) {
      lowest++;
    }
    long[] coefficients = new long[(highest - lowest) / 2 + 1];
    for (int step = 0; step < coefficients.length; step++) {
      coefficients[step] = terms[highest - 2 * step];
    }
    return new Overlap(firstPower + highest, coefficients, genus);
  }

  public boolean isZero() {
    return coefficients.length == 0;
  }

  public int degree() {
    return degree;
  }

  public int genus() {
    return genus;
  }

  /** Returns the number of coefficients. */
  public int length() {
    return coefficients.length;
  }

  /** Returns the coefficient of Nc^(degree - 2 step). */
  public long coefficient(int step) {
    return coefficients[step];
  }

  /** Returns the value; Horner's rule on integers leaves a zero of the polynomial exactly zero. */
  public double valueAt(int nc) {
    double sum = 0;
    for (long coefficient : coefficients) {
      sum = sum * nc * nc + (double) coefficient;
    }
    int lowest = degree - 2 * (coefficients.length - 1);
    return lowest < 0 ? sum / Math.pow(nc, -lowest) : sum * Math.pow(nc, lowest);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Overlap that
        && degree == that.degree
        && genus == that.genus
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return (Arrays.hashCode(coefficients) * 31 + degree) * 31 + genus;
  }
}
