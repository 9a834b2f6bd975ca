package org.fierz.colour.expression.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** The eigenvalues of an exact matrix, from the irreducible factors of det(x - M). */
public final class CharacteristicRoots {
  /** One eigenvalue. */
  public sealed interface Root {}

  /** The value {@code rational + factor*sqrt(radicand)}; for a rational one the factor is zero. */
  public record Radical(NormalForm rational, NormalForm factor, NormalForm radicand)
      implements Root {}

  /** A root of a polynomial of higher degree with numbers for coefficients. */
  public record Decimal(BigDecimal real, BigDecimal imaginary) implements Root {}

  /** The root with this number, from 1, of a polynomial of higher degree in the variable. */
  public record Implicit(NormalForm polynomial, String variable, int number) implements Root {}

  /** I is kept apart as a variable that no text can have, so that its factors are found too. */
  private static final Symbol UNIT = new Symbol("i'");

  private static final int LARGEST_TRIED_DIVISOR = 10_000;

  private final NormalForm example;
  private final Factoring factoring = new Factoring();
  private final Budget budget = new Budget();
  private final Map<List<Scalar>, Map<List<Scalar>, Integer>> factored = new HashMap<>();
  private final Map<Root, Integer> roots = new LinkedHashMap<>();

  private CharacteristicRoots(NormalForm example) {
    this.example = example;
  }

  /** Each eigenvalue with its multiplicity, for the non-zero entries of each row. */
  public static Map<Root, Integer> of(List<Map<Integer, NormalForm>> rows, NormalForm example) {
    CharacteristicRoots spectrum = new CharacteristicRoots(example);
    List<Map<Integer, Scalar>> scalars = new ArrayList<>();
    for (Map<Integer, NormalForm> row : rows) {
      Map<Integer, Scalar> entries = new HashMap<>();
      row.forEach((column, entry) -> entries.put(column, withUnitApart(entry.tensor().scalar())));
      scalars.add(entries);
    }
    Map<List<List<Scalar>>, Integer> blocks = new LinkedHashMap<>();
    CharacteristicPolynomial.blocks(scalars).forEach(block -> blocks.merge(block, 1, Integer::sum));
    blocks.forEach(spectrum::addBlock);
    return spectrum.roots;
  }

  private static Scalar withUnitApart(Scalar value) {
    return renamed(value, Symbol.I, UNIT);
  }

  private static Scalar renamed(Scalar value, Symbol from, Symbol to) {
    if (value.isZero()) {
      return value;
    }
    Budget budget = new Budget();
    UnaryOperator<Monomial> renaming = m -> m.times(from, -m.power(from)).times(to, m.power(from));
    Coefficient expanded = value.expanded();
    return sum(expanded.numerator().stream().map(renaming).toList(), budget)
        .times(sum(expanded.denominator(), budget).pow(-1, budget), budget);
  }

  private static Scalar sum(List<Monomial> monomials, Budget budget) {
    Scalar sum = Scalar.ZERO;
    for (Monomial monomial : monomials) {
      sum = sum.plus(Scalar.of(monomial, budget), budget);
    }
    return sum.lowestTerms(budget);
  }

  private Scalar inVariable(List<Scalar> coefficients, Symbol variable) {
    Scalar polynomial = Scalar.ZERO;
    for (Scalar coefficient : coefficients) {
      polynomial = polynomial.times(Scalar.of(variable), budget).plus(coefficient, budget);
    }
    return polynomial.lowestTerms(budget);
  }

  private void addBlock(List<List<Scalar>> block, int count) {
    Scalar scale = clearing(block.stream().flatMap(List::stream).toList());
    List<List<Scalar>> cleared =
        block.stream()
            .map(row -> row.stream().map(entry -> entry.times(scale, budget)).toList())
            .toList();
    List<Scalar> polynomial = CharacteristicPolynomial.of(cleared);
    factored
        .computeIfAbsent(polynomial, p -> p.size() == 2 ? Map.of(p, 1) : MonicFactors.of(p))
        .forEach(
            (factor, power) -> {
              List<Scalar> monic = new ArrayList<>();
              for (Scalar coefficient : factor) {
                Scalar unscaled = coefficient.times(scale.pow(-monic.size(), budget), budget);
                monic.add(renamed(unscaled.lowestTerms(budget), UNIT, Symbol.I));
              }
              addRoots(monic, count * power);
            });
  }

  /** A factor that makes integer polynomials of some scalars. */
  private Scalar clearing(List<Scalar> scalars) {
    Scalar common = Scalar.of(Scalar.commonDenominator(scalars));
    List<Monomial> terms = scalars.stream().flatMap(each -> each.monomials().stream()).toList();
    Monomial powers = Monomial.ONE;
    for (Symbol symbol : Monomial.symbols(terms)) {
      powers =
          powers.times(
              symbol, -terms.stream().mapToInt(term -> term.power(symbol)).min().orElse(0));
    }
    return common.times(Scalar.of(powers, budget), budget);
  }

  private void addRoots(List<Scalar> monic, int count) {
    if (monic.size() == 2) {
      add(monic.get(1).negate(), Scalar.ZERO, Scalar.ONE, count);
    } else if (monic.size() == 3) {
      Scalar mean = monic.get(1).negate().times(Scalar.HALF, budget);
      addPair(mean, mean.times(mean, budget).plus(monic.get(2).negate(), budget), count);
    } else if (monic.stream().allMatch(Scalar::isNumber)) {
      for (List<BigDecimal> root :
          NumericRoots.of(monic.stream().map(Scalar::numberParts).toList())) {
        roots.merge(new Decimal(root.get(0), root.get(1)), count, Integer::sum);
      }
    } else {
      String variable = "x";
      while (uses(monic, new Symbol(variable))) {
        variable += "x";
      }
      NormalForm form = example.closed(inVariable(monic, new Symbol(variable)));
      for (int number = 1; number < monic.size(); number++) {
        roots.merge(new Implicit(form, variable, number), count, Integer::sum);
      }
    }
  }

  private static boolean uses(List<Scalar> scalars, Symbol symbol) {
    return scalars.stream()
        .flatMap(scalar -> scalar.grades().stream())
        .anyMatch(grade -> grade.powers().containsKey(symbol));
  }

  /** The mean plus and minus the root of a square, with what squares it has taken out. */
  private void addPair(Scalar mean, Scalar square, int count) {
    if (square.isZero()) {
      add(mean, Scalar.ZERO, Scalar.ONE, 2 * count);
      return;
    }
    Coefficient parts = factoring.squarefree(square.lowestTerms(budget).expanded());
    BigFraction number = parts.monomial().number();
    BigInteger under = number.getDenominator().abs();
    Monomial monomial =
        Monomial.of(BigFraction.of(squareRootPart(number.getNumerator().multiply(under)), under));
    for (Map.Entry<Symbol, Integer> power : parts.monomial().powers().entrySet()) {
      monomial = monomial.times(power.getKey(), Math.floorDiv(power.getValue(), 2));
    }
    Scalar outside = Scalar.of(monomial, budget);
    for (Coefficient.Factor factor : parts.factors()) {
      Scalar base = sum(factor.sum(), budget);
      outside = outside.times(base.pow(Math.floorDiv(factor.power(), 2), budget), budget);
    }
    Scalar inside = Scalar.of(parts.monomial().times(monomial, -2), budget);
    for (Coefficient.Factor factor : parts.factors()) {
      inside =
          inside.times(factor.power() % 2 == 0 ? Scalar.ONE : sum(factor.sum(), budget), budget);
    }
    if (inside.equals(Scalar.ONE.negate())) {
      outside = outside.times(Scalar.I, budget);
      inside = Scalar.ONE;
    }
    add(mean, outside.negate(), inside, count);
    add(mean, outside, inside, count);
  }

  /** A number whose square divides this one; the largest, unless two large primes are left. */
  private static BigInteger squareRootPart(BigInteger number) {
    BigInteger rest = number.abs();
    BigInteger root = BigInteger.ONE;
    for (int divisor = 2; divisor <= LARGEST_TRIED_DIVISOR; divisor++) {
      BigInteger square = BigInteger.valueOf((long) divisor * divisor);
      for (; rest.mod(square).signum() == 0; rest = rest.divide(square)) {
        root = root.multiply(BigInteger.valueOf(divisor));
      }
    }
    return rest.sqrt().pow(2).equals(rest) ? root.multiply(rest.sqrt()) : root;
  }

  private void add(Scalar rational, Scalar factor, Scalar radicand, int count) {
    boolean isRational = radicand.equals(Scalar.ONE);
    Scalar first = isRational ? rational.plus(factor, budget) : rational;
    Root root =
        new Radical(
            example.closed(first.lowestTerms(budget)),
            example.closed(isRational ? Scalar.ZERO : factor.lowestTerms(budget)),
            example.closed(radicand));
    roots.merge(root, count, Integer::sum);
  }
}
