package org.fierz.colour.expression.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * An immutable Laurent polynomial in Nc with integer coefficients. Contraction does little but add
 * these, so they stay in {@code long} for as long as they fit.
 */
final class IntegerPolynomial {
  /** Two numbers of this many bits add up within a {@code long}. */
  private static final int SMALL_BITS = 62;

  private static final long[] NO_SMALL = {};
  private static final BigInteger[] NO_LARGE = {};

  static final IntegerPolynomial ZERO = new IntegerPolynomial(0, NO_SMALL, NO_LARGE, 0);
  static final IntegerPolynomial ONE = of(0, 1);

  // The coefficients from Nc^lowest up, with no zero at either end, in just one of the two arrays.
  private final int lowest;
  private final long[] small;
  private final BigInteger[] large;
  private final int bits;

  private IntegerPolynomial(int lowest, long[] small, BigInteger[] large, int bits) {
    this.lowest = lowest;
    this.small = small;
    this.large = large;
    this.bits = bits;
  }

  /** Takes over the coefficients, which run from Nc^lowest up. */
  static IntegerPolynomial of(int lowest, long... coefficients) {
    int from = 0;
    int to = coefficients.length;
    while (from < to && coefficients[from] == 0) {
      from++;
    }
    if (from == to) {
      return ZERO;
    }
    while (coefficients[to - 1] == 0) {
      to--;
    }
    long magnitudes = 0;
    for (long c : coefficients) {
      magnitudes |= Math.abs(c);
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(magnitudes);
    long[] kept =
        to - from == coefficients.length
            ? coefficients
            : Arrays.copyOfRange(coefficients, from, to);
    if (bits <= SMALL_BITS) {
      return new IntegerPolynomial(lowest + from, kept, NO_LARGE, bits);
    }
    BigInteger[] large = new BigInteger[kept.length];
    Arrays.setAll(large, k -> BigInteger.valueOf(kept[k]));
    return new IntegerPolynomial(lowest + from, NO_SMALL, large, bits);
  }

  static IntegerPolynomial of(int lowest, BigInteger... coefficients) {
    int bits = 0;
    for (BigInteger c : coefficients) {
      bits = Math.max(bits, c.abs().bitLength());
    }
    if (bits <= SMALL_BITS) {
      long[] small = new long[coefficients.length];
      for (int k = 0; k < small.length; k++) {
        small[k] = coefficients[k].longValue();
      }
      return of(lowest, small);
    }
    int from = 0;
    int to = coefficients.length;
    while (coefficients[from].signum() == 0) {
      from++;
    }
    while (coefficients[to - 1].signum() == 0) {
      to--;
    }
    return new IntegerPolynomial(
        lowest + from, NO_SMALL, Arrays.copyOfRange(coefficients, from, to), bits);
  }

  boolean isZero() {
    return bits == 0;
  }

  int lowest() {
    return lowest;
  }

  int highest() {
    return lowest + length() - 1;
  }

  int length() {
    return small.length + large.length;
  }

  /** The size of the largest coefficient. */
  int bits() {
    return bits;
  }

  /** Roughly the memory in use, if objects are aligned to 64 bytes. */
  long bytes() {
    return 112 + 8L * small.length + large.length * (112L + bits / 8);
  }

  BigInteger coefficient(int power) {
    int k = power - lowest;
    if (k < 0 || k >= length()) {
      return BigInteger.ZERO;
    }
    return bits <= SMALL_BITS ? BigInteger.valueOf(small[k]) : large[k];
  }

  /** This times Nc^power. */
  IntegerPolynomial shift(int power) {
    return power == 0 || isZero()
        ? this
        : new IntegerPolynomial(lowest + power, small, large, bits);
  }

  IntegerPolynomial negate() {
    long[] negatedSmall = small.length == 0 ? NO_SMALL : new long[small.length];
    for (int k = 0; k < small.length; k++) {
      negatedSmall[k] = -small[k];
    }
    BigInteger[] negatedLarge = large.length == 0 ? NO_LARGE : new BigInteger[large.length];
    for (int k = 0; k < large.length; k++) {
      negatedLarge[k] = large[k].negate();
    }
    return new IntegerPolynomial(lowest, negatedSmall, negatedLarge, bits);
  }

  IntegerPolynomial plus(IntegerPolynomial other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    int from = Math.min(lowest, other.lowest);
    int length = Math.max(highest(), other.highest()) - from + 1;
    if (Math.max(bits, other.bits) > SMALL_BITS) {
      BigInteger[] sum = new BigInteger[length];
      Arrays.setAll(sum, k -> coefficient(from + k).add(other.coefficient(from + k)));
      return of(from, sum);
    }
    long[] sum = new long[length];
    System.arraycopy(small, 0, sum, lowest - from, small.length);
    for (int k = 0; k < other.small.length; k++) {
      sum[other.lowest - from + k] += other.small[k];
    }
    return of(from, sum);
  }

  IntegerPolynomial times(IntegerPolynomial other, Budget budget) {
    if (isZero() || other.equals(ONE)) {
      return this;
    }
    if (other.isZero() || equals(ONE)) {
      return other;
    }
    budget.spend((long) length() * other.length() * productSteps(bits, other.bits));
    if (fitsLong(bits + other.bits, length())) {
      long[] product = new long[length() + other.length() - 1];
      addProduct(other, product, 0);
      return of(lowest + other.lowest, product);
    }
    BigInteger[] product = new BigInteger[length() + other.length() - 1];
    Arrays.fill(product, BigInteger.ZERO);
    BigInteger[] theirs = other.coefficients();
    for (int k = 0; k < length(); k++) {
      addMultiple(product, k, coefficient(lowest + k), theirs);
    }
    return of(lowest + other.lowest, product);
  }

  /** Whether a sum of so many numbers of so many bits stays small. */
  private static boolean fitsLong(int bits, long terms) {
    return bits + Long.SIZE - Long.numberOfLeadingZeros(terms) <= SMALL_BITS;
  }

  private void addProduct(IntegerPolynomial other, long[] sum, int offset) {
    for (int k = 0; k < small.length; k++) {
      for (int j = 0; j < other.small.length && small[k] != 0; j++) {
        sum[offset + k + j] += small[k] * other.small[j];
      }
    }
  }

  /** The sum of the products of two lists. */
  static IntegerPolynomial dot(IntegerPolynomial[] left, IntegerPolynomial[] right, Budget budget) {
    int from = Integer.MAX_VALUE;
    int to = Integer.MIN_VALUE;
    int bits = 0;
    long terms = 0;
    for (int k = 0; k < left.length; k++) {
      if (!left[k].isZero() && !right[k].isZero()) {
        from = Math.min(from, left[k].lowest + right[k].lowest);
        to = Math.max(to, left[k].highest() + right[k].highest());
        bits = Math.max(bits, left[k].bits + right[k].bits);
        terms += left[k].length();
      }
    }
    boolean isSmall = terms > 0 && fitsLong(bits, terms);
    long[] smallSum = new long[isSmall ? to - from + 1 : 0];
    IntegerPolynomial sum = ZERO;
    for (int k = 0; k < left.length; k++) {
      if (isSmall) {
        left[k].addProduct(right[k], smallSum, left[k].lowest + right[k].lowest - from);
      } else {
        sum = sum.plus(left[k].times(right[k], budget));
      }
    }
    return isSmall ? of(from, smallSum) : sum;
  }

  /** The greatest common divisor of polynomials that are not all zero, with its power of Nc. */
  static IntegerPolynomial commonFactor(Collection<IntegerPolynomial> polynomials) {
    Budget budget = new Budget();
    List<IntegerPolynomial> distinct =
        polynomials.stream()
            .filter(polynomial -> !polynomial.isZero())
            .distinct()
            .sorted(Comparator.comparingInt(IntegerPolynomial::length))
            .toList();
    IntegerPolynomial common = distinct.get(0);
    int lowest = common.lowest;
    for (IntegerPolynomial polynomial : distinct) {
      common = common.equals(ONE) ? ONE : polynomial.gcd(common, budget);
      lowest = Math.min(lowest, polynomial.lowest);
    }
    return common.shift(lowest);
  }

  /** The quotient by a polynomial that is known to divide this one. */
  IntegerPolynomial divideExactly(IntegerPolynomial divisor, Budget budget) {
    if (isZero() || divisor.equals(ONE)) {
      return this;
    }
    BigInteger[] rest = coefficients();
    BigInteger[] by = divisor.coefficients();
    BigInteger[] quotient = new BigInteger[rest.length - by.length + 1];
    budget.spend((long) quotient.length * by.length * productSteps(bits, divisor.bits));
    for (int k = quotient.length - 1; k >= 0; k--) {
      quotient[k] = rest[k + by.length - 1].divide(by[by.length - 1]);
      addMultiple(rest, k, quotient[k].negate(), by);
    }
    return of(lowest - divisor.lowest, quotient);
  }

  /**
   * The greatest common divisor, integer factors included, by Euclid's algorithm on primitive
   * parts. Powers of Nc are units, so it starts at Nc^0; its leading coefficient is positive.
   */
  IntegerPolynomial gcd(IntegerPolynomial other, Budget budget) {
    IntegerPolynomial content = of(0, content(other.content(BigInteger.ZERO, budget), budget));
    if (length() == 1 || other.length() == 1) {
      return content;
    }
    IntegerPolynomial a = primitivePart(budget);
    IntegerPolynomial b = other.primitivePart(budget);
    while (!b.isZero()) {
      while (a.length() >= b.length()) {
        IntegerPolynomial scaled = a.times(of(0, b.leading()), budget);
        IntegerPolynomial multiple = of(a.highest() - b.highest(), a.leading().negate());
        a = scaled.plus(b.times(multiple, budget));
      }
      IntegerPolynomial remainder = a.primitivePart(budget);
      a = b;
      b = remainder;
    }
    return a.times(content, budget);
  }

  BigInteger leading() {
    return coefficient(highest());
  }

  /** The greatest common divisor of a number and the coefficients. */
  BigInteger content(BigInteger number, Budget budget) {
    BigInteger content = number;
    for (int power = lowest; power <= highest() && !content.equals(BigInteger.ONE); power++) {
      budget.spend(productSteps(bits, 64 * content.bitLength()));
      content = content.gcd(coefficient(power));
    }
    return content;
  }

  /** The value of Nc^shift times this, which must have no negative power. */
  BigInteger valueAt(int nc, int shift, Budget budget) {
    budget.spend((highest() + shift + 1L) * productSteps(bits + 32 * length(), 32));
    BigInteger value = BigInteger.ZERO;
    for (int power = highest(); power >= -shift; power--) {
      value = value.multiply(BigInteger.valueOf(nc)).add(coefficient(power));
    }
    return value;
  }

  private IntegerPolynomial primitivePart(Budget budget) {
    BigInteger content = content(BigInteger.ZERO, budget);
    return divideExactly(of(lowest, leading().signum() < 0 ? content.negate() : content), budget);
  }

  private BigInteger[] coefficients() {
    BigInteger[] coefficients = new BigInteger[length()];
    for (int k = 0; k < coefficients.length; k++) {
      coefficients[k] = coefficient(lowest + k);
    }
    return coefficients;
  }

  private static void addMultiple(
      BigInteger[] sum, int offset, BigInteger factor, BigInteger[] terms) {
    for (int k = 0; k < terms.length && factor.signum() != 0; k++) {
      sum[offset + k] = sum[offset + k].add(factor.multiply(terms[k]));
    }
  }

  private static long productSteps(int bits, int otherBits) {
    return (1L + bits / 512) * (1L + otherBits / 512);
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof IntegerPolynomial that
            && lowest == that.lowest
            && Arrays.equals(small, that.small)
            && Arrays.equals(large, that.large));
  }

  @Override
  public int hashCode() {
    return (31 * lowest + Arrays.hashCode(small)) * 31 + Arrays.hashCode(large);
  }
}
