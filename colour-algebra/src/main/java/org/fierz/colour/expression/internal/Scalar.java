package org.fierz.colour.expression.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.colour.Polynomial;

/**
 * An exact colour factor: a Laurent polynomial in Nc, TR and free symbols with complex
 * coefficients, over a real polynomial in Nc. Immutable. Equal values are {@code equals} once they
 * are in {@link #lowestTerms}, which sums leave to the caller because it is costly.
 */
final class Scalar {
  static final Scalar ZERO =
      new Scalar(new Grade[0], new IntegerPolynomial[0], IntegerPolynomial.ONE);
  static final Scalar ONE = of(Grade.ONE, IntegerPolynomial.ONE, IntegerPolynomial.ONE);
  static final Scalar I = of(Grade.I, IntegerPolynomial.ONE, IntegerPolynomial.ONE);
  static final Scalar HALF = of(BigFraction.of(1, 2));
  static final Scalar TR = of(Symbol.TR);
  static final Scalar NC = ONE.timesNcPower(1);

  // The numerator is the sum of each grade times its part. The grades rise, and no part is zero.
  private final Grade[] grades;
  private final IntegerPolynomial[] parts;

  /** Starts at Nc^0 and has a positive leading coefficient. */
  private final IntegerPolynomial denominator;

  private Scalar(Grade[] grades, IntegerPolynomial[] parts, IntegerPolynomial denominator) {
    this.grades = grades;
    this.parts = parts;
    this.denominator = denominator;
  }

  static Scalar of(BigFraction number) {
    return of(
        Grade.ONE,
        IntegerPolynomial.of(0, number.getNumerator()),
        IntegerPolynomial.of(0, number.getDenominator()));
  }

  static Scalar of(IntegerPolynomial polynomial) {
    return of(Grade.ONE, polynomial, IntegerPolynomial.ONE);
  }

  static Scalar of(Polynomial polynomial) {
    Budget budget = new Budget();
    Scalar sum = ZERO;
    for (Map.Entry<Integer, BigFraction> term : polynomial.terms().entrySet()) {
      sum = sum.plus(of(term.getValue()).timesNcPower(term.getKey()), budget);
    }
    return sum.lowestTerms(budget);
  }

  static Scalar of(Monomial monomial, Budget budget) {
    SortedMap<Symbol, Integer> powers = new TreeMap<>(monomial.powers());
    powers.keySet().removeAll(List.of(Symbol.I, Symbol.NC));
    int turns = Math.floorMod(monomial.power(Symbol.I), 4);
    BigInteger over = monomial.number().getNumerator();
    return of(
            new Grade(turns % 2 == 1, powers),
            IntegerPolynomial.of(monomial.power(Symbol.NC), turns < 2 ? over : over.negate()),
            IntegerPolynomial.of(0, monomial.number().getDenominator()))
        .lowestTerms(budget);
  }

  /** Any symbol but I and Nc. */
  static Scalar of(Symbol symbol) {
    return of(Grade.of(symbol), IntegerPolynomial.ONE, IntegerPolynomial.ONE);
  }

  static Scalar of(Grade grade, IntegerPolynomial over, IntegerPolynomial under) {
    return quotient(new Grade[] {grade}, new IntegerPolynomial[] {over}, under);
  }

  /** Takes over the parts, and drops those that are zero. */
  private static Scalar of(Grade[] grades, IntegerPolynomial[] parts, IntegerPolynomial under) {
    requireWithinLimits(under);
    int kept = 0;
    for (IntegerPolynomial part : parts) {
      requireWithinLimits(part);
      kept += part.isZero() ? 0 : 1;
    }
    if (kept == 0 || kept == parts.length) {
      return kept == 0 ? ZERO : new Scalar(grades, parts, under);
    }
    Scalar scalar = new Scalar(new Grade[kept], new IntegerPolynomial[kept], under);
    for (int k = parts.length - 1; k >= 0; k--) {
      if (!parts[k].isZero()) {
        scalar.grades[--kept] = grades[k];
        scalar.parts[kept] = parts[k];
      }
    }
    return scalar;
  }

  private static Scalar of(SortedMap<Grade, IntegerPolynomial> parts, IntegerPolynomial under) {
    return of(
        parts.keySet().toArray(new Grade[0]),
        parts.values().toArray(new IntegerPolynomial[0]),
        under);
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
  private static Scalar quotient(
      Grade[] grades, IntegerPolynomial[] parts, IntegerPolynomial under) {
    boolean negative = under.leading().signum() < 0;
    for (int k = 0; k < parts.length; k++) {
      parts[k] = (negative ? parts[k].negate() : parts[k]).shift(-under.lowest());
    }
    return of(grades, parts, (negative ? under.negate() : under).shift(-under.lowest()));
  }

  boolean isZero() {
    return parts.length == 0;
  }

  /** Gives each product of symbols that occurs, with the function of I and Nc beside it. */
  void forEachGrade(BiConsumer<Grade, Scalar> action) {
    for (int k = 0; k < parts.length; k++) {
      action.accept(
          grades[k], of(grades[k].imaginary() ? Grade.I : Grade.ONE, parts[k], denominator));
    }
  }

  List<Grade> grades() {
    return List.of(grades);
  }

  /** The least common multiple of the denominators. */
  static IntegerPolynomial commonDenominator(Collection<Scalar> scalars) {
    Budget budget = new Budget();
    IntegerPolynomial common = IntegerPolynomial.ONE;
    for (IntegerPolynomial under : scalars.stream().map(s -> s.denominator).distinct().toList()) {
      common = common.times(under.divideExactly(common.gcd(under, budget), budget), budget);
    }
    return common;
  }

  /** What stands beside a grade when this is written over a multiple of its denominator. */
  IntegerPolynomial numerator(Grade grade, IntegerPolynomial multiple) {
    Budget budget = new Budget();
    int place = Arrays.asList(grades).indexOf(grade);
    return place < 0
        ? IntegerPolynomial.ZERO
        : parts[place].times(multiple.divideExactly(denominator, budget), budget);
  }

  /** The power of Nc with which this grows; 0 for zero. */
  int degree() {
    int highest = isZero() ? 0 : Integer.MIN_VALUE;
    for (IntegerPolynomial part : parts) {
      highest = Math.max(highest, part.highest());
    }
    return highest - denominator.highest();
  }

  /** Whether there is no symbol but I. */
  boolean isNumber() {
    return denominator.length() == 1
        && Arrays.stream(grades).allMatch(grade -> grade.powers().isEmpty())
        && Arrays.stream(parts).allMatch(part -> part.lowest() == 0 && part.length() == 1);
  }

  /** The real and the imaginary part of a number. */
  List<BigFraction> numberParts() {
    return Stream.of(Grade.ONE, Grade.I)
        .map(
            grade ->
                BigFraction.of(numerator(grade, denominator).coefficient(0), denominator.leading()))
        .toList();
  }

  /** Roughly the memory in use. */
  long bytes() {
    long bytes = denominator.equals(IntegerPolynomial.ONE) ? 128 : 128 + denominator.bytes();
    for (int k = 0; k < parts.length; k++) {
      bytes += parts[k].bytes() + 128L * grades[k].powers().size();
    }
    return bytes;
  }

  /** Roughly the number of characters in print. */
  long printedLength() {
    long length = denominator.length() * (4L + denominator.bits() / 3);
    for (int k = 0; k < parts.length; k++) {
      long monomial = 4L + (parts[k].bits() + denominator.bits()) / 3;
      for (Symbol symbol : grades[k].powers().keySet()) {
        monomial += symbol.isFree() ? symbol.text().length() + 2 : 0;
      }
      length += parts[k].length() * monomial;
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
    return of(grades, shifted, denominator);
  }

  Scalar negate() {
    IntegerPolynomial[] negated = new IntegerPolynomial[parts.length];
    for (int k = 0; k < parts.length; k++) {
      negated[k] = parts[k].negate();
    }
    return new Scalar(grades, negated, denominator);
  }

  Scalar conjugate() {
    IntegerPolynomial[] conjugated = parts.clone();
    for (int k = 0; k < parts.length; k++) {
      conjugated[k] = grades[k].imaginary() ? parts[k].negate() : parts[k];
    }
    return Arrays.equals(conjugated, parts) ? this : new Scalar(grades, conjugated, denominator);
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
    Grade[] all = Arrays.equals(grades, other.grades) ? grades : union(grades, other.grades);
    IntegerPolynomial[] sum = new IntegerPolynomial[all.length];
    long bytes = 0;
    int mine = 0;
    int theirs = 0;
    for (int k = 0; k < sum.length; k++) {
      sum[k] = IntegerPolynomial.ZERO;
      if (mine < parts.length && grades[mine].equals(all[k])) {
        sum[k] = parts[mine++].times(myFactor, budget);
      }
      if (theirs < other.parts.length && other.grades[theirs].equals(all[k])) {
        sum[k] = sum[k].plus(other.parts[theirs++].times(theirFactor, budget));
      }
      bytes += sum[k].bytes();
      budget.requireRoom(bytes);
    }
    budget.spend(bytes / 256);
    return of(all, sum, denominator.times(myFactor, budget));
  }

  private static Grade[] union(Grade[] left, Grade[] right) {
    List<Grade> union = new ArrayList<>();
    int k = 0;
    for (Grade grade : left) {
      while (k < right.length && right[k].compareTo(grade) < 0) {
        union.add(right[k++]);
      }
      k += k < right.length && right[k].equals(grade) ? 1 : 0;
      union.add(grade);
    }
    union.addAll(Arrays.asList(right).subList(k, right.length));
    return union.toArray(new Grade[0]);
  }

  Scalar times(Scalar other, Budget budget) {
    if (isZero() || other.equals(ONE)) {
      return this;
    }
    if (other.isZero() || equals(ONE)) {
      return other;
    }
    SortedMap<Grade, IntegerPolynomial> product = new TreeMap<>();
    budget.spend((long) parts.length * other.parts.length);
    long bytes = 0;
    for (int a = 0; a < parts.length; a++) {
      for (int b = 0; b < other.parts.length; b++) {
        Grade grade = grades[a].times(other.grades[b]);
        IntegerPolynomial term = parts[a].times(other.parts[b], budget);
        boolean bothImaginary = grades[a].imaginary() && other.grades[b].imaginary();
        IntegerPolynomial earlier = product.get(grade);
        term = bothImaginary ? term.negate() : term;
        IntegerPolynomial sum = earlier == null ? term : earlier.plus(term);
        product.put(grade, sum);
        bytes += sum.bytes() + (earlier == null ? 128L * grade.powers().size() : -earlier.bytes());
        budget.spend(sum.bytes() / 256 + 4L * grade.powers().size());
        budget.requireRoom(bytes);
      }
    }
    return of(product, denominator.times(other.denominator, budget)).lowestTerms(budget);
  }

  /** Whether this is powers of symbols times a non-zero function of Nc: no other has an inverse. */
  boolean isInvertible() {
    return !isZero() && grades[0].powers().equals(grades[grades.length - 1].powers());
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
    if (parts.length == 1 && !grades[0].imaginary()) {
      return of(grades[0].inverse(), denominator, parts[0]);
    }
    return conjugate().times(times(conjugate(), budget).inverse(budget), budget);
  }

  Scalar lowestTerms(Budget budget) {
    IntegerPolynomial common = denominator;
    for (int k = 0; k < parts.length && !common.equals(IntegerPolynomial.ONE); k++) {
      common = common.gcd(parts[k], budget);
    }
    if (common.equals(IntegerPolynomial.ONE)) {
      return this;
    }
    IntegerPolynomial[] divided = new IntegerPolynomial[parts.length];
    for (int k = 0; k < parts.length; k++) {
      divided[k] = parts[k].divideExactly(common, budget);
    }
    return of(grades, divided, denominator.divideExactly(common, budget));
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
    return quotient(grades, values, under).lowestTerms(budget);
  }

  /** The value if it is an {@code int}, in lowest terms. */
  OptionalInt intValue() {
    BigInteger constant = isZero() ? BigInteger.ZERO : parts[0].coefficient(0);
    return constant.bitLength() < Integer.SIZE && equals(of(BigFraction.of(constant)))
        ? OptionalInt.of(constant.intValue())
        : OptionalInt.empty();
  }

  /** Written out, with the highest power of Nc first and no integer factor in the denominator. */
  Coefficient expanded() {
    BigInteger content = denominator.content(BigInteger.ZERO, new Budget());
    List<Monomial> numerator = new ArrayList<>();
    for (int k = 0; k < parts.length; k++) {
      addMonomials(parts[k], grades[k], content, numerator);
    }
    List<Monomial> under = new ArrayList<>();
    addMonomials(denominator, Grade.ONE, content, under);
    return Coefficient.quotient(numerator, under);
  }

  /** The terms of the numerator. */
  List<Monomial> monomials() {
    return isZero() ? List.of() : expanded().numerator();
  }

  private static void addMonomials(
      IntegerPolynomial part, Grade grade, BigInteger divisor, List<Monomial> monomials) {
    Map<Symbol, Integer> powers = grade.powers();
    for (int power = part.lowest(); power <= part.highest(); power++) {
      if (part.coefficient(power).signum() != 0) {
        monomials.add(
            new Monomial(BigFraction.of(part.coefficient(power), divisor), powers)
                .times(Symbol.I, grade.imaginary() ? 1 : 0)
                .times(Symbol.NC, power));
      }
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Scalar that
        && Arrays.equals(parts, that.parts)
        && Arrays.equals(grades, that.grades)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return (31 * Arrays.hashCode(grades) + Arrays.hashCode(parts)) * 31 + denominator.hashCode();
  }
}
