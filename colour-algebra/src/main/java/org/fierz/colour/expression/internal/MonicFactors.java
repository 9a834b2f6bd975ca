package org.fierz.colour.expression.internal;

import edu.jas.arith.ModInteger;
import edu.jas.arith.ModIntegerRing;
import edu.jas.kern.ComputerThreads;
import edu.jas.poly.ExpVector;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import edu.jas.structure.RingElem;
import edu.jas.ufd.FactorFactory;
import edu.jas.ufd.SquarefreeFactory;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.internal.Coefficient.Factor;

/**
 * Factors a monic polynomial whose coefficients, from the highest power down, are integer
 * polynomials in some symbols. It uses JAS, which comes with Symja, but not its factoring in
 * several variables: that can take minutes for the nine states of four gluons.
 *
 * <p>Small values for the symbols show the factors. Each is then lifted by Newton's method to
 * values that are the same modulo a prime, but so far apart that the terms can be read off as
 * digits.
 */
final class MonicFactors {
  static {
    // Its idle threads would keep the user's program from ending for a minute.
    ComputerThreads.setNoThreads();
  }

  private static final BigInteger PRIME = BigInteger.valueOf((1L << 61) - 1);
  private static final int MAX_BITS = 2_000_000;
  private static final int TRIES = 10;

  private final List<Scalar> whole;
  private final List<List<Monomial>> coefficients;
  private final List<Symbol> symbols;
  private final Map<Symbol, BigInteger> small = new HashMap<>();
  private final Budget budget = new Budget();

  private MonicFactors(List<Scalar> polynomial, Random random) {
    whole = polynomial;
    coefficients = polynomial.stream().map(Scalar::monomials).toList();
    symbols = List.copyOf(Monomial.symbols(coefficients.stream().flatMap(List::stream).toList()));
    symbols.forEach(symbol -> small.put(symbol, BigInteger.valueOf(100L + random.nextInt(10_000))));
  }

  /** The irreducible factors, each with its power. */
  static Map<List<Scalar>, Integer> of(List<Scalar> polynomial) {
    Random random = new Random(1);
    for (int tried = 0; tried < TRIES; tried++) {
      Optional<Map<List<Scalar>, Integer>> factors = new MonicFactors(polynomial, random).factors();
      if (factors.isPresent()) {
        return factors.get();
      }
    }
    throw new IllegalStateException("no values of the symbols show the factors of " + polynomial);
  }

  /** Nothing, if the small values happen to make more factors than there are. */
  private Optional<Map<List<Scalar>, Integer>> factors() {
    GenPolynomialRing<edu.jas.arith.BigInteger> ring = integers(1);
    List<Map.Entry<GenPolynomial<edu.jas.arith.BigInteger>, Long>> shown =
        new ArrayList<>(
            FactorFactory.getImplementation(ring.coFac)
                .baseFactors(inRing(values(small), ring))
                .entrySet());
    shown.removeIf(factor -> factor.getKey().isConstant());
    shown.sort(Comparator.comparingLong(factor -> factor.getKey().degree()));
    Map<List<Scalar>, Integer> factors = new LinkedHashMap<>();
    List<Scalar> rest = whole;
    for (Map.Entry<GenPolynomial<edu.jas.arith.BigInteger>, Long> each : shown) {
      int degree = (int) each.getKey().degree();
      int power = each.getValue().intValue();
      List<BigInteger> start = new ArrayList<>();
      for (int k = degree; k >= 0; k--) {
        start.add(each.getKey().abs().coefficient(exponent(k)).getVal());
      }
      List<Scalar> factor = degree == rest.size() - 1 ? rest : lift(start, power);
      for (int k = 0; k < power && !rest.isEmpty(); k++) {
        rest = quotient(rest, factor);
      }
      factors.put(factor, power);
    }
    return rest.isEmpty() ? Optional.empty() : Optional.of(factors);
  }

  /** Empty if there is a remainder. */
  private List<Scalar> quotient(List<Scalar> dividend, List<Scalar> monic) {
    List<Scalar> rest = new ArrayList<>(dividend);
    int length = dividend.size() - monic.size() + 1;
    for (int k = 0; k < length; k++) {
      Scalar multiple = rest.get(k).negate();
      for (int j = 1; j < monic.size(); j++) {
        rest.set(k + j, rest.get(k + j).plus(multiple.times(monic.get(j), budget), budget));
      }
    }
    return rest.stream().skip(length).allMatch(Scalar::isZero)
        ? rest.subList(0, length)
        : List.of();
  }

  private List<Scalar> lift(List<BigInteger> start, int power) {
    if (symbols.isEmpty()) {
      return start.stream().map(number -> Scalar.of(BigFraction.of(number))).toList();
    }
    int degree = start.size() - 1;
    Map<Symbol, BigInteger> large = new HashMap<>();
    BigInteger range = BigInteger.ONE.shiftLeft(degree * (rootBits() + 2) + 2);
    for (Symbol symbol : symbols) {
      BigInteger base =
          range.add(Objects.requireNonNull(small.get(symbol)).subtract(range).mod(PRIME));
      int digits = 1 + highestPower(symbol, degree);
      if ((long) base.bitLength() * digits > MAX_BITS) {
        throw new InvalidInputException(
            "the matrix has too many symbols for exact eigenvalues; give some of them values");
      }
      large.put(symbol, base);
      range = base.pow(digits).shiftLeft(1);
    }
    // A repeated factor is a simple one of a derivative.
    List<BigInteger> target = values(large);
    for (int k = 1; k < power; k++) {
      target = derivative(target);
    }
    return newton(target, start, range).stream()
        .map(number -> digits(number, large, symbols.size() - 1).lowestTerms(budget))
        .toList();
  }

  /** Where every symbol has the modulus 1, the roots are below twice 2 to this power. */
  private int rootBits() {
    int bits = 0;
    for (int k = 1; k < coefficients.size(); k++) {
      BigInteger sum =
          coefficients.get(k).stream()
              .map(term -> integer(term).abs())
              .reduce(BigInteger.ZERO, BigInteger::add);
      bits = Math.max(bits, sum.bitLength() / k + 1);
    }
    return bits;
  }

  /** A bound on a symbol's power in a factor, from how the roots grow with it. */
  private int highestPower(Symbol symbol, int degree) {
    int highest = 0;
    for (int k = 1; k < coefficients.size(); k++) {
      for (Monomial term : coefficients.get(k)) {
        highest = Math.max(highest, degree * term.power(symbol) / k);
      }
    }
    return highest;
  }

  /** The factor that is congruent to a start, if its coefficients lie within half a range. */
  private static List<BigInteger> newton(
      List<BigInteger> target, List<BigInteger> start, BigInteger range) {
    List<BigInteger> factor = start;
    List<BigInteger> inverse = List.of();
    BigInteger modulus = PRIME;
    while (true) {
      GenPolynomialRing<ModInteger> ring =
          new GenPolynomialRing<>(new ModIntegerRing(modulus, inverse.isEmpty()), 1);
      GenPolynomial<ModInteger> f = inRing(factor, ring);
      GenPolynomial<ModInteger>[] parts = inRing(target, ring).quotientRemainder(f);
      GenPolynomial<ModInteger> cofactor = parts[0].remainder(f);
      GenPolynomial<ModInteger> s =
          inverse.isEmpty() ? cofactor.modInverse(f) : inRing(inverse, ring);
      s = s.multiply(ring.fromInteger(2).subtract(cofactor.multiply(s).remainder(f))).remainder(f);
      factor = balanced(f.sum(parts[1].multiply(s).remainder(f)));
      inverse = balanced(s);
      if (modulus.compareTo(range) > 0) {
        return factor;
      }
      modulus = modulus.multiply(modulus);
    }
  }

  private Scalar digits(BigInteger number, Map<Symbol, BigInteger> bases, int last) {
    if (last < 0 || number.signum() == 0) {
      return Scalar.of(BigFraction.of(number));
    }
    Symbol symbol = symbols.get(last);
    BigInteger base = Objects.requireNonNull(bases.get(symbol));
    BigInteger half = base.shiftRight(1);
    Scalar sum = Scalar.ZERO;
    BigInteger rest = number;
    for (int power = 0; rest.signum() != 0 && power <= Limits.POWER / 2; power++) {
      BigInteger digit = rest.add(half).mod(base).subtract(half);
      Scalar unit = Scalar.of(Monomial.ONE.times(symbol, power), budget);
      sum = sum.plus(digits(digit, bases, last - 1).times(unit, budget), budget);
      rest = rest.subtract(digit).divide(base);
    }
    return sum;
  }

  private List<BigInteger> values(Map<Symbol, BigInteger> point) {
    return coefficients.stream().map(terms -> value(terms, point, symbols.size() - 1)).toList();
  }

  /** By Horner's rule in the last symbol, whose value is the largest. */
  private BigInteger value(List<Monomial> terms, Map<Symbol, BigInteger> point, int last) {
    if (last < 0 || terms.isEmpty()) {
      return terms.isEmpty() ? BigInteger.ZERO : integer(terms.get(0));
    }
    Symbol symbol = symbols.get(last);
    BigInteger sum = BigInteger.ZERO;
    for (int k = terms.stream().mapToInt(term -> term.power(symbol)).max().orElse(0); k >= 0; k--) {
      int power = k;
      List<Monomial> some = terms.stream().filter(term -> term.power(symbol) == power).toList();
      sum =
          sum.multiply(Objects.requireNonNull(point.get(symbol))).add(value(some, point, last - 1));
    }
    return sum;
  }

  private static List<BigInteger> derivative(List<BigInteger> polynomial) {
    List<BigInteger> derivative = new ArrayList<>();
    for (int k = 0; k < polynomial.size() - 1; k++) {
      derivative.add(polynomial.get(k).multiply(BigInteger.valueOf(polynomial.size() - 1L - k)));
    }
    return derivative;
  }

  /**
   * For coprime integers: the product of the simple factors, that of the double ones, and so on.
   */
  static List<Factor> squarefree(List<Monomial> polynomial) {
    List<Symbol> names = List.copyOf(Monomial.symbols(polynomial));
    GenPolynomialRing<edu.jas.arith.BigInteger> ring = integers(names.size());
    GenPolynomial<edu.jas.arith.BigInteger> sum = ring.getZERO().copy();
    for (Monomial term : polynomial) {
      ExpVector powers = ExpVector.create(names.stream().mapToLong(term::power).toArray());
      sum.doPutToMap(powers, ring.coFac.fromInteger(integer(term)));
    }
    List<Factor> factors = new ArrayList<>();
    for (Map.Entry<GenPolynomial<edu.jas.arith.BigInteger>, Long> factor :
        SquarefreeFactory.getImplementation(ring.coFac).squarefreeFactors(sum).entrySet()) {
      List<Monomial> terms = new ArrayList<>();
      for (ExpVector powers : factor.getKey().getMap().keySet()) {
        Monomial term = Monomial.of(BigFraction.of(factor.getKey().coefficient(powers).getVal()));
        for (int k = 0; k < names.size(); k++) {
          term = term.times(names.get(k), (int) powers.getVal(k));
        }
        terms.add(term);
      }
      if (terms.size() > 1) {
        factors.add(new Factor(terms, factor.getValue().intValue()));
      }
    }
    return factors;
  }

  private static BigInteger integer(Monomial term) {
    return term.number().getNumerator().divide(term.number().getDenominator());
  }

  private static GenPolynomialRing<edu.jas.arith.BigInteger> integers(int variables) {
    return new GenPolynomialRing<>(edu.jas.arith.BigInteger.ONE, variables);
  }

  private static ExpVector exponent(long power) {
    return ExpVector.create(1, 0, power);
  }

  private static <C extends RingElem<C>> GenPolynomial<C> inRing(
      List<BigInteger> polynomial, GenPolynomialRing<C> ring) {
    GenPolynomial<C> sum = ring.getZERO();
    for (int k = 0; k < polynomial.size(); k++) {
      sum =
          sum.sum(ring.coFac.fromInteger(polynomial.get(k)), exponent(polynomial.size() - 1L - k));
    }
    return sum;
  }

  private static List<BigInteger> balanced(GenPolynomial<ModInteger> polynomial) {
    List<BigInteger> coefficients = new ArrayList<>();
    for (long k = polynomial.degree(); k >= 0; k--) {
      coefficients.add(polynomial.coefficient(exponent(k)).getSymmetricVal());
    }
    return coefficients;
  }
}
