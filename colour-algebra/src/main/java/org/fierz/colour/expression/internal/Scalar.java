package org.fierz.colour.expression.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;

/**
 * An exact colour factor: a Laurent polynomial in Nc and TR with complex coefficients, over a real
 * polynomial in Nc. Immutable. Equal values are {@code equals} once they are in {@link
 * #lowestTerms}, which sums leave to the caller because it is costly.
 */
final class Scalar {
  static final Scalar ZERO = new Scalar(0, new IntegerPolynomial[0], IntegerPolynomial.ONE);
  static final Scalar ONE = of(IntegerPolynomial.ONE, 0);
  static final Scalar I = of(IntegerPolynomial.ONE, 1);
  static final Scalar TR = of(IntegerPolynomial.ONE, 2);
  static final Scalar NC = ONE.timesNcPower(1);

  // The numerator's part of grade 2k stands with TR^k, and that of grade 2k + 1 with I TR^k.
  private final int lowestGrade;
  private final IntegerPolynomial[] parts;

  /** Starts at Nc^0 and has a positive leading coefficient. */
  private final IntegerPolynomial denominator;

  private Scalar(int lowestGrade, IntegerPolynomial[] parts, IntegerPolynomial denominator) {
    this.lowestGrade = lowestGrade;
    this.parts = parts;
    this.denominator = denominator;
  }

  static Scalar of(BigFraction number) {
    return quotient(
        0,
        new IntegerPolynomial[] {IntegerPolynomial.of(0, number.getNumerator())},
        IntegerPolynomial.of(0, number.getDenominator()));
  }

  private static Scalar of(IntegerPolynomial part, int grade) {
    return of(grade, new IntegerPolynomial[] {part}, IntegerPolynomial.ONE);
  }

  private static Scalar of(int grade, IntegerPolynomial[] parts, IntegerPolynomial denominator) {
    int from = 0;
    int to = parts.length;
    while (from < to && parts[from].isZero()) {
      from++;
    }
    if (from == to) {
      return ZERO;
    }
    while (parts[to - 1].isZero()) {
      to--;
    }
    if (Math.max(-((grade + from) >> 1), (grade + to - 1) >> 1) > Limits.POWER) {
      throw Limits.exceeded(Limits.POWER, "powers of TR");
    }
    requireWithinLimits(denominator);
    for (IntegerPolynomial part : parts) {
      requireWithinLimits(part);
    }
    return new Scalar(
        grade + from,
        to - from == parts.length ? parts : Arrays.copyOfRange(parts, from, to),
        denominator);
  }

  private static void requireWithinLimits(IntegerPolynomial polynomial) {
    if (Math.max(-polynomial.lowest(), polynomial.highest()) > Limits.POWER) {
      throw Limits.exceeded(Limits.POWER, "powers of Nc");
    }
    if (polynomial.bits() > Limits.BITS) {
      throw Limits.exceeded(Limits.DIGITS, "digits in a number");
    }
  }

  /** Accepts any denominator but zero, and moves its sign and its power of Nc up. */
  private static Scalar quotient(int grade, IntegerPolynomial[] parts, IntegerPolynomial under) {
    boolean negative = under.leading().signum() < 0;
    for (int k = 0; k < parts.length; k++) {
      parts[k] = (negative ? parts[k].negate() : parts[k]).shift(-under.lowest());
    }
    return of(grade, parts, (negative ? under.negate() : under).shift(-under.lowest()));
  }

  boolean isZero() {
    return parts.length == 0;
  }

  /** Roughly the memory in use. */
  long bytes() {
    long bytes = denominator.equals(IntegerPolynomial.ONE) ? 128 : 128 + denominator.bytes();
    for (IntegerPolynomial part : parts) {
      bytes += part.bytes();
    }
    return bytes;
  }

  /** Roughly the number of characters in print. */
  long printedLength() {
    long length = denominator.length() * (4L + denominator.bits() / 3);
    for (IntegerPolynomial part : parts) {
      length += part.length() * (4L + (part.bits() + denominator.bits()) / 3);
    }
    return length;
  }

  Scalar timesNcPower(int power) {
    if (power == 0) {
      return this;
    }
    IntegerPolynomial[] shifted = new IntegerPolynomial[parts.length];
    for (int k = 0; k < parts.length; k++) {
      shifted[k] = parts[k].shift(power);
    }
    return of(lowestGrade, shifted, denominator);
  }

  Scalar negate() {
    IntegerPolynomial[] negated = new IntegerPolynomial[parts.length];
    for (int k = 0; k < parts.length; k++) {
      negated[k] = parts[k].negate();
    }
    return new Scalar(lowestGrade, negated, denominator);
  }

  Scalar conjugate() {
    IntegerPolynomial[] conjugated = parts.clone();
    for (int k = 1 - (lowestGrade & 1); k < parts.length; k += 2) {
      conjugated[k] = parts[k].negate();
    }
    return Arrays.equals(conjugated, parts)
        ? this
        : new Scalar(lowestGrade, conjugated, denominator);
  }

  Scalar plus(Scalar other, Budget budget) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    IntegerPolynomial myFactor = IntegerPolynomial.ONE;
    IntegerPolynomial theirFactor = IntegerPolynomial.ONE;
    if (!denominator.equals(other.denominator)) {
      IntegerPolynomial common = denominator.gcd(other.denominator, budget);
      myFactor = other.denominator.divideExactly(common, budget);
      theirFactor = denominator.divideExactly(common, budget);
    }
    int from = Math.min(lowestGrade, other.lowestGrade);
    int to = Math.max(lowestGrade + parts.length, other.lowestGrade + other.parts.length);
    IntegerPolynomial[] sum = new IntegerPolynomial[to - from];
    long bytes = 0;
    for (int k = 0; k < sum.length; k++) {
      IntegerPolynomial mine = part(from + k).times(myFactor, budget);
      sum[k] = mine.plus(other.part(from + k).times(theirFactor, budget));
      bytes += sum[k].bytes();
      budget.requireRoom(bytes);
    }
    budget.spend(bytes / 256);
    return of(from, sum, denominator.times(myFactor, budget));
  }

  Scalar times(Scalar other, Budget budget) {
    if (isZero() || other.equals(ONE)) {
      return this;
    }
    if (other.isZero() || equals(ONE)) {
      return other;
    }
    // I times I lands two grades lower than the sum of the grades.
    int from = lowestGrade + other.lowestGrade - 2;
    IntegerPolynomial[] product = new IntegerPolynomial[parts.length + other.parts.length + 1];
    Arrays.fill(product, IntegerPolynomial.ZERO);
    budget.spend((long) parts.length * other.parts.length);
    long bytes = 0;
    for (int a = lowestGrade; a < lowestGrade + parts.length; a++) {
      for (int b = other.lowestGrade; b < other.lowestGrade + other.parts.length; b++) {
        IntegerPolynomial term = part(a).times(other.part(b), budget);
        boolean bothImaginary = (a & b & 1) == 1;
        int k = a + b - from - (bothImaginary ? 2 : 0);
        bytes -= product[k].bytes();
        product[k] = product[k].plus(bothImaginary ? term.negate() : term);
        bytes += product[k].bytes();
        budget.spend(term.isZero() ? 0 : product[k].bytes() / 256);
        budget.requireRoom(bytes);
      }
    }
    return of(from, product, denominator.times(other.denominator, budget)).lowestTerms(budget);
  }

  /** Whether this is TR^k times a non-zero function of Nc: the inverse of no other is a scalar. */
  boolean isInvertible() {
    return !isZero() && lowestGrade >> 1 == (lowestGrade + parts.length - 1) >> 1;
  }

  /** A negative exponent needs {@link #isInvertible}. */
  Scalar pow(int exponent, Budget budget) {
    Scalar square = exponent < 0 ? inverse(budget) : this;
    Scalar power = ONE;
    for (long rest = Math.abs((long) exponent); rest > 0; rest >>= 1) {
      power = (rest & 1) == 1 ? power.times(square, budget) : power;
      square = rest > 1 ? square.times(square, budget) : square;
    }
    return power;
  }

  private Scalar inverse(Budget budget) {
    if (parts.length == 1 && (lowestGrade & 1) == 0) {
      return quotient(-lowestGrade, new IntegerPolynomial[] {denominator}, parts[0]);
    }
    return conjugate().times(times(conjugate(), budget).inverse(budget), budget);
  }

  Scalar lowestTerms(Budget budget) {
    IntegerPolynomial common = denominator;
    for (int k = 0; k < parts.length && !common.equals(IntegerPolynomial.ONE); k++) {
      common = parts[k].isZero() ? common : common.gcd(parts[k], budget);
    }
    if (common.equals(IntegerPolynomial.ONE)) {
      return this;
    }
    IntegerPolynomial[] divided = new IntegerPolynomial[parts.length];
    for (int k = 0; k < parts.length; k++) {
      divided[k] = parts[k].divideExactly(common, budget);
    }
    return of(lowestGrade, divided, denominator.divideExactly(common, budget));
  }

  /** The value at a number of colours. This must be in lowest terms. */
  Scalar atNc(int nc, Budget budget) {
    int shift = 0;
    for (IntegerPolynomial part : parts) {
      shift = Math.max(shift, -part.lowest());
    }
    IntegerPolynomial under = IntegerPolynomial.of(0, denominator.valueAt(nc, shift, budget));
    if (under.isZero()) {
      throw new InvalidInputException(
          "the result has a pole at Nc = " + nc + "; choose another Nc, or leave it a symbol");
    }
    IntegerPolynomial[] values = new IntegerPolynomial[parts.length];
    for (int k = 0; k < parts.length; k++) {
      values[k] = IntegerPolynomial.of(0, parts[k].valueAt(nc, shift, budget));
    }
    return quotient(lowestGrade, values, under).lowestTerms(budget);
  }

  /** The value if it is an {@code int}, in lowest terms. */
  OptionalInt intValue() {
    BigInteger constant = part(0).coefficient(0);
    return constant.bitLength() < Integer.SIZE && equals(of(BigFraction.of(constant)))
        ? OptionalInt.of(constant.intValue())
        : OptionalInt.empty();
  }

  /** Written out, with the highest power of Nc first and no integer factor in the denominator. */
  Coefficient expanded() {
    BigInteger content = denominator.content(BigInteger.ZERO, new Budget());
    List<Monomial> numerator = new ArrayList<>();
    for (int k = 0; k < parts.length; k++) {
      addMonomials(parts[k], lowestGrade + k, content, numerator);
    }
    List<Monomial> under = new ArrayList<>();
    addMonomials(denominator, 0, content, under);
    return Coefficient.quotient(numerator, under);
  }

  private static void addMonomials(
      IntegerPolynomial part, int grade, BigInteger divisor, List<Monomial> monomials) {
    for (int power = part.lowest(); power <= part.highest(); power++) {
      if (part.coefficient(power).signum() != 0) {
        monomials.add(
            Monomial.of(BigFraction.of(part.coefficient(power), divisor))
                .times(Symbol.I, grade & 1)
                .times(Symbol.TR, grade >> 1)
                .times(Symbol.NC, power));
      }
    }
  }

  private IntegerPolynomial part(int grade) {
    int k = grade - lowestGrade;
    return k < 0 || k >= parts.length ? IntegerPolynomial.ZERO : parts[k];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Scalar that
        && lowestGrade == that.lowestGrade
        && Arrays.equals(parts, that.parts)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return (31 * lowestGrade + Arrays.hashCode(parts)) * 31 + denominator.hashCode();
  }
}
