package org.fierz.colour.expression.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.fierz.InvalidInputException;

/** The roots of a polynomial as decimals. It uses Apfloat, which comes with Symja. */
final class NumericRoots {
  private static final int MOST_ROUNDS = 2000;

  private NumericRoots() {}

  /**
   * The roots of a monic polynomial without a repeated one, to 15 digits, by the iteration of
   * Durand and Kerner. Each coefficient, from the highest power down, and each root is a real and
   * an imaginary part.
   */
  static List<List<BigDecimal>> of(List<List<BigFraction>> monic) {
    int degree = monic.size() - 1;
    int digits = 40 + 2 * degree;
    List<Apcomplex> coefficients =
        monic.stream()
            .map(parts -> new Apcomplex(real(parts.get(0), digits), real(parts.get(1), digits)))
            .toList();
    Apfloat radius = Apfloat.ZERO;
    for (int k = 1; k <= degree; k++) {
      radius = ApfloatMath.max(radius, ApfloatMath.root(ApcomplexMath.abs(coefficients.get(k)), k));
    }
    Apcomplex[] roots = new Apcomplex[degree];
    for (int k = 0; k < degree; k++) {
      double angle = 2 * Math.PI * k / degree + 0.4;
      roots[k] =
          new Apcomplex(new Apfloat(Math.cos(angle), digits), new Apfloat(Math.sin(angle), digits))
              .multiply(radius);
    }
    Apfloat noise = ApfloatMath.scale(radius, -30);
    boolean moves = true;
    for (int round = 0; moves; round++) {
      if (round > MOST_ROUNDS) {
        throw new InvalidInputException("the eigenvalues lie too close to be told apart");
      }
      moves = false;
      for (int k = 0; k < degree; k++) {
        Apcomplex value = Apcomplex.ZERO;
        for (Apcomplex coefficient : coefficients) {
          value = value.multiply(roots[k]).add(coefficient);
        }
        Apcomplex slope = Apcomplex.ONE;
        for (int other = 0; other < degree; other++) {
          slope = other == k ? slope : slope.multiply(roots[k].subtract(roots[other]));
        }
        Apcomplex step = value.divide(slope).precision(digits);
        roots[k] = roots[k].subtract(step).precision(digits);
        moves |= ApcomplexMath.abs(step).compareTo(noise) > 0;
      }
    }
    return Arrays.stream(roots)
        .map(root -> List.of(decimal(root.real(), noise), decimal(root.imag(), noise)))
        .toList();
  }

  private static Apfloat real(BigFraction number, int digits) {
    return new Apfloat(number.getNumerator(), digits).divide(new Apint(number.getDenominator()));
  }

  private static BigDecimal decimal(Apfloat number, Apfloat noise) {
    return ApfloatMath.abs(number).compareTo(noise) < 0
        ? BigDecimal.ZERO
        : new BigDecimal(number.toString(), new MathContext(15)).stripTrailingZeros();
  }
}
