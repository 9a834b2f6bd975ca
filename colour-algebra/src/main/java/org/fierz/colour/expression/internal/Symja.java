package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.colour.expression.internal.Coefficient.Factor;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** The only class that names Symja, so that the JVM loads none of it until it is called. */
final class Symja {
  private static final List<Symbol> SYMBOLS = List.of(Symbol.values());
  private static final List<IExpr> VARIABLES =
      SYMBOLS.stream().<IExpr>map(symbol -> F.Dummy("x" + symbol.text())).toList();

  private Symja() {}

  /**
   * The irreducible factors, each up to a constant, of a polynomial with coprime integers and no
   * monomial factor.
   */
  static List<Factor> factor(List<Monomial> polynomial) {
    IExpr sum = F.Plus(polynomial.stream().map(Symja::toSymja).toArray(IExpr[]::new));
    IExpr product = EvalEngine.get().evaluate(F.Factor(sum));
    List<Factor> factors = new ArrayList<>();
    for (IExpr factor : operands(product, product.isTimes())) {
      if (!factor.isRational()) {
        IExpr base = base(factor);
        List<Monomial> terms = operands(base, base.isPlus()).stream().map(Symja::monomial).toList();
        factors.add(new Factor(terms, exponent(factor)));
      }
    }
    return factors;
  }

  private static IExpr toSymja(Monomial monomial) {
    BigFraction number = monomial.number();
    IExpr product = F.ZZ(number.getNumerator().divide(number.getDenominator()));
    for (Symbol symbol : monomial.powers().keySet()) {
      IExpr variable = VARIABLES.get(SYMBOLS.indexOf(symbol));
      product = F.Times(product, F.Power(variable, F.ZZ(monomial.power(symbol))));
    }
    return product;
  }

  private static Monomial monomial(IExpr term) {
    Monomial monomial = Monomial.ONE;
    for (IExpr factor : operands(term, term.isTimes())) {
      if (factor instanceof IRational number) {
        monomial =
            monomial.times(BigFraction.of(number.toBigNumerator(), number.toBigDenominator()));
      } else {
        Symbol symbol = SYMBOLS.get(VARIABLES.indexOf(base(factor)));
        monomial = monomial.times(symbol, exponent(factor));
      }
    }
    return monomial;
  }

  private static List<IExpr> operands(IExpr expression, boolean isCompound) {
    return isCompound ? ((IAST) expression).stream().toList() : List.of(expression);
  }

  private static IExpr base(IExpr factor) {
    return factor.isPower() ? factor.base() : factor;
  }

  private static int exponent(IExpr factor) {
    return factor.isPower() ? factor.exponent().toIntDefault() : 1;
  }
}
