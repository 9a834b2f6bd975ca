package org.fierz.colour;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.colour.internal.Overlap;
import org.jspecify.annotations.Nullable;

/** An exact, immutable Laurent polynomial in Nc with rational coefficients. */
public final class Polynomial {
  public static final Polynomial ZERO = of(0);
  public static final Polynomial ONE = of(1);
  public static final Polynomial NC = monomial(BigFraction.ONE, 1);

  /** Coefficients by power: none is zero, and every denominator is positive. */
  private final NavigableMap<Integer, BigFraction> terms = new TreeMap<>();

  private Polynomial(Map<Integer, BigFraction> coefficients) {
    for (Map.Entry<Integer, BigFraction> term : coefficients.entrySet()) {
      BigFraction value = term.getValue();
      if (value.signum() != 0) {
        terms.put(
            term.getKey(),
            value.getDenominator().signum() > 0
                ? value
                : BigFraction.of(value.getNumerator().negate(), value.getDenominator().negate()));
      }
    }
  }

  /** Returns a constant. */
  public static Polynomial of(long constant) {
    return of(BigFraction.of(constant));
  }

  /** Returns a constant. */
  public static Polynomial of(BigFraction constant) {
    return monomial(constant, 0);
  }

  /** Returns the polynomial with the given coefficient for each power of Nc. */
  public static Polynomial of(Map<Integer, BigFraction> coefficients) {
    return new Polynomial(coefficients);
  }

  /** Returns an overlap, which is held at TR = 1, times the given power of TR = 1/2. */
  static Polynomial of(Overlap overlap, int powerOfTr) {
    Map<Integer, BigFraction> terms = new TreeMap<>();
    for (int step = 0; step < overlap.length(); step++) {
      terms.put(
          overlap.degree() - 2 * step, BigFraction.of(overlap.coefficient(step), 1L << powerOfTr));
    }
    return new Polynomial(terms);
  }

  /** Returns coefficient * Nc^power. */
  public static Polynomial monomial(BigFraction coefficient, int power) {
    return new Polynomial(Map.of(power, coefficient));
  }

  /** Returns the non-zero coefficients by rising power. */
  public NavigableMap<Integer, BigFraction> terms() {
    return Collections.unmodifiableNavigableMap(terms);
  }

  /** Returns the coefficient of Nc^power, which may be zero. */
  public BigFraction coefficient(int power) {
    return terms.getOrDefault(power, BigFraction.ZERO);
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  /** Returns the highest power of Nc, or throws {@link ArithmeticException} for zero. */
  public int degree() {
    requireNonZero();
    return terms.lastKey();
  }

  /** Returns the lowest power of Nc, or throws {@link ArithmeticException} for zero. */
  public int lowestPower() {
    requireNonZero();
    return terms.firstKey();
  }

  public Polynomial add(Polynomial other) {
    Map<Integer, BigFraction> sum = new TreeMap<>(terms);
    other.terms.forEach((power, value) -> sum.merge(power, value, BigFraction::add));
    return new Polynomial(sum);
  }

  public Polynomial subtract(Polynomial other) {
    return add(other.negate());
  }

  public Polynomial negate() {
    return multiply(BigFraction.of(-1));
  }

  public Polynomial multiply(BigFraction factor) {
    return multiply(of(factor));
  }

  public Polynomial multiply(Polynomial other) {
    Map<Integer, BigFraction> product = new TreeMap<>();
    for (Map.Entry<Integer, BigFraction> left : terms.entrySet()) {
      for (Map.Entry<Integer, BigFraction> right : other.terms.entrySet()) {
        product.merge(
            Math.addExact(left.getKey(), right.getKey()),
            left.getValue().multiply(right.getValue()),
            BigFraction::add);
      }
    }
    return new Polynomial(product);
  }

  /**
   * Raises this polynomial to a power.
   *
   * @throws ArithmeticException if the exponent is negative and this is not a single term
   */
  public Polynomial pow(int exponent) {
    if (terms.size() == 1) {
      return monomial(coefficient(degree()).pow(exponent), Math.multiplyExact(degree(), exponent));
    }
    if (exponent < 0) {
      throw new ArithmeticException("1/(" + this + ") is not a Laurent polynomial");
    }
    if (exponent == 0) {
      return ONE;
    }
    Polynomial root = pow(exponent / 2);
    Polynomial square = root.multiply(root);
    return exponent % 2 == 0 ? square : square.multiply(this);
  }

  /** Returns the exact value at the given number of colours. */
  public BigFraction valueAt(int nc) {
    BigFraction sum = BigFraction.ZERO;
    for (Map.Entry<Integer, BigFraction> term : terms.entrySet()) {
      sum = sum.add(term.getValue().multiply(BigFraction.of(nc).pow(term.getKey())));
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  /**
   * Writes the terms by falling power, as in {@code Nc^3/4 - Nc/2 + 1/(4*Nc)}. The text is valid
   * both as a colour expression and in Mathematica.
   */
  @Override
  public String toString() {
    if (isZero()) {
      return "0";
    }
    StringBuilder text = new StringBuilder();
    for (Map.Entry<Integer, BigFraction> term : terms.descendingMap().entrySet()) {
      boolean negative = term.getValue().signum() < 0;
      if (!text.isEmpty()) {
        text.append(negative ? " - " : " + ");
      } else if (negative) {
        text.append('-');
      }
      long power = term.getKey();
      text.append(product(term.getValue().getNumerator().abs(), Math.max(power, 0)));
      String divisor = product(term.getValue().getDenominator(), Math.max(-power, 0));
      if (divisor.contains("*")) {
        text.append("/(").append(divisor).append(')');
      } else if (!divisor.equals("1")) {
        text.append('/').append(divisor);
      }
    }
    return text.toString();
  }

  private static String product(BigInteger factor, long power) {
    if (power == 0) {
      return factor.toString();
    }
    String colours = power == 1 ? "Nc" : "Nc^" + power;
    return factor.equals(BigInteger.ONE) ? colours : factor + "*" + colours;
  }

  private void requireNonZero() {
    if (isZero()) {
      throw new ArithmeticException("the zero polynomial has no powers");
    }
  }
}
