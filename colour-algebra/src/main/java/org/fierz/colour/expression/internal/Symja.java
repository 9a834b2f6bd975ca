package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.colour.expression.internal.Coefficient.Factor;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Calls the algebra of Symja. Nothing else does, so the JVM loads it only on demand. */
final class Symja {
  static {
    // Its idle threads would keep the user's program from ending for a minute.
    Config.JAS_NO_THREADS = true;
  }

  private final List<Symbol> symbols;
  private final List<IExpr> variables;

  private Symja(List<Monomial> polynomial) {
    symbols = List.copyOf(Monomial.symbols(polynomial));
    variables = IntStream.range(0, symbols.size()).<IExpr>mapToObj(k -> F.Dummy("x" + k)).toList();
  }

  /**
   * The irreducible factors, each up to a constant, of a polynomial with coprime integers and no
   * monomial factor.
   */
  static List<Factor> factor(List<Monomial> polynomial) {
    Symja symja = new Symja(polynomial);
    IExpr sum = F.Plus(polynomial.stream().map(symja::toSymja).toArray(IExpr[]::new));
    IExpr product = EvalEngine.get().evaluate(F.Factor(sum));
    List<Factor> factors = new ArrayList<>();
    for (IExpr factor : operands(product, product.isTimes())) {
      if (!factor.isRational()) {
        IExpr base = base(factor);
        List<Monomial> terms = operands(base, base.isPlus()).stream().map(symja::monomial).toList();
        factors.add(new Factor(terms, exponent(factor)));
      }
    }
    return factors;
  }

  private IExpr toSymja(Monomial monomial) {
    BigFraction number = monomial.number();
    IExpr product = F.ZZ(number.getNumerator().divide(number.getDenominator()));
    for (Symbol symbol : monomial.powers().keySet()) {
      IExpr variable = variables.get(symbols.indexOf(symbol));
      product = F.Times(product, F.Power(variable, F.ZZ(monomial.power(symbol))));
    }
    return product;
  }

  private Monomial monomial(IExpr term) {
    Monomial monomial = Monomial.ONE;
    for (IExpr factor : operands(term, term.isTimes())) {
      if (factor instanceof IRational number) {
        monomial =
            monomial.times(BigFraction.of(number.toBigNumerator(), number.toBigDenominator()));
      } else {
        Symbol symbol = symbols.get(variables.indexOf(base(factor)));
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
