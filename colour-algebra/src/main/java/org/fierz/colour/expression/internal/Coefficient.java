package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.List;

/** A scalar as it is to be printed: a monomial times powers of sums. */
public record Coefficient(Monomial monomial, List<Factor> factors) {
  private static final Coefficient ONE = new Coefficient(Monomial.ONE, List.of());

  /** A sum of two or more monomials, to a power that is negative in a denominator. */
  public record Factor(List<Monomial> sum, int power) {}

  /** The quotient of two sums, neither of them empty. */
  static Coefficient quotient(List<Monomial> numerator, List<Monomial> denominator) {
    return ONE.times(numerator, 1).times(denominator, -1);
  }

  /** This times sum^power. */
  private Coefficient times(List<Monomial> sum, int power) {
    if (sum.size() == 1) {
      return new Coefficient(monomial.times(sum.get(0), power), factors);
    }
    List<Factor> product = new ArrayList<>(factors);
    product.add(new Factor(sum.stream().sorted(Monomial.PRINT_ORDER).toList(), power));
    return new Coefficient(monomial, List.copyOf(product));
  }

  /** The numerator, multiplied out. Not for a factored coefficient. */
  public List<Monomial> numerator() {
    return sumWithPower(1).stream().map(term -> term.times(monomial, 1)).toList();
  }

  /** The denominator, a polynomial in Nc that is most often 1. Not for a factored coefficient. */
  public List<Monomial> denominator() {
    return sumWithPower(-1);
  }

  private List<Monomial> sumWithPower(int power) {
    for (Factor factor : factors) {
      if (factor.power == power) {
        return factor.sum;
      }
    }
    return List.of(Monomial.ONE);
  }
}
