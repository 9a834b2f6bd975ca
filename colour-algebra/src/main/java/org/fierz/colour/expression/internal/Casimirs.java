package org.fierz.colour.expression.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Rewrites a coefficient in CF and CA, through Nc = CA / (2 TR) and 1/Nc = (CA - 2 CF) / (2 TR).
 * The product of those two is 1, so there are many ways. This one makes the even and the odd powers
 * of Nc each a homogeneous polynomial of the least degree, which is the form of the textbooks: the
 * value of T(a,b,a;i,j) has the factor CF - CA/2.
 */
public final class Casimirs {
  /** Monomials with equal powers of all but Nc, and powers of Nc of equal parity. */
  private record Family(Map<Symbol, Integer> otherPowers, int parity) {}

  private final Monomial twoTr;

  /** For the value that TR has in the expression. */
  public Casimirs(NormalForm form) {
    twoTr = form.tr().expanded().monomial().times(BigFraction.of(2));
  }

  /** Takes and gives an expanded coefficient. */
  public Coefficient rewrite(Coefficient coefficient) {
    List<Monomial> numerator = coefficient.numerator();
    List<Monomial> denominator = coefficient.denominator();
    // Dividing both by a power of Nc can lower their degrees, as in 2 Nc / (Nc^2 - 1) = 1 / CF.
    int shift = 0;
    for (int other = 1; other <= degree(denominator, 0); other++) {
      if (degree(numerator, other) + degree(denominator, other)
          < degree(numerator, shift) + degree(denominator, shift)) {
        shift = other;
      }
    }
    return Coefficient.quotient(rewrite(numerator, shift), rewrite(denominator, shift));
  }

  /** The sum over Nc^shift. */
  private List<Monomial> rewrite(List<Monomial> sum, int shift) {
    Map<Family, List<Monomial>> families = new HashMap<>();
    for (Monomial monomial : sum) {
      int power = monomial.power(Symbol.NC);
      Family family = new Family(monomial.times(Symbol.NC, -power).powers(), power & 1);
      families.computeIfAbsent(family, f -> new ArrayList<>()).add(monomial);
    }
    Map<Map<Symbol, Integer>, BigFraction> total = new HashMap<>();
    for (List<Monomial> family : families.values()) {
      int degree = degree(family, shift);
      if (degree > Limits.CASIMIR_DEGREE) {
        throw Limits.exceeded(Limits.CASIMIR_DEGREE, "powers of CF and CA");
      }
      for (Monomial monomial : family) {
        int power = monomial.power(Symbol.NC);
        Monomial rest = monomial.times(Symbol.NC, -power).times(twoTr, -degree);
        addExpansion(rest, degree, (degree - power + shift) / 2, total);
      }
    }
    List<Monomial> rewritten = new ArrayList<>();
    total.forEach((powers, number) -> rewritten.add(new Monomial(number, powers)));
    rewritten.removeIf(monomial -> monomial.number().signum() == 0);
    return rewritten;
  }

  /** Adds factor CA^(degree - n) (CA - 2 CF)^n by the binomial theorem. */
  private static void addExpansion(
      Monomial factor, int degree, int n, Map<Map<Symbol, Integer>, BigFraction> total) {
    BigInteger weight = BigInteger.ONE;
    for (int k = 0; k <= n; k++) {
      Monomial term = factor.times(Symbol.CA, degree - k).times(Symbol.CF, k);
      total.merge(term.powers(), term.number().multiply(weight), BigFraction::add);
      weight =
          weight.multiply(BigInteger.valueOf(-2L * (n - k))).divide(BigInteger.valueOf(k + 1L));
    }
  }

  private static int degree(List<Monomial> sum, int shift) {
    int degree = 0;
    for (Monomial monomial : sum) {
      degree = Math.max(degree, Math.abs(monomial.power(Symbol.NC) - shift));
    }
    return degree;
  }
}
