package org.fierz.colour.expression.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.internal.Coefficient.Factor;

/**
 * Factors a coefficient over the integers, with I as one more variable. Symja takes seconds to
 * start, so it is asked only about sums that can have a factor other than a monomial.
 */
public final class Factoring {
  private static final Comparator<Factor> SIMPLEST_FIRST =
      Comparator.<Factor>comparingInt(factor -> degree(factor.sum()))
          .thenComparingInt(factor -> factor.sum().size())
          .thenComparing(factor -> factor.sum().get(0).number().abs())
          .thenComparing(factor -> factor.sum().get(1).number().abs())
          .thenComparing(factor -> factor.sum().get(1).number());

  /** Factoring has no useful bound in advance and cannot be interrupted, so it runs apart. */
  private static final ExecutorService WORKER =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "factoring");
            thread.setDaemon(true);
            return thread;
          });

  /** Without Symja this fails, whether or not the coefficients at hand would need it. */
  public Factoring() {
    if (Factoring.class.getResource("/org/matheclipse/core/expression/F.class") == null) {
      throw new IllegalStateException(
          "factoring and eigenvalues need Symja: add the dependency org.matheclipse:matheclipse-core:3.0.0");
    }
  }

  public Coefficient factor(Coefficient expanded) {
    return split(expanded, Factoring::irreducibleFactors);
  }

  /** Only so far that each power has a factor of its own, which is much quicker. */
  Coefficient squarefree(Coefficient expanded) {
    return split(expanded, MonicFactors::squarefree);
  }

  private static Coefficient split(
      Coefficient expanded, Function<List<Monomial>, List<Factor>> parts) {
    Monomial monomial = expanded.monomial();
    List<Factor> factors = new ArrayList<>();
    for (Factor whole : expanded.factors()) {
      Monomial content = content(whole.sum());
      monomial = monomial.times(content, whole.power());
      for (Factor part : parts.apply(divide(whole.sum(), content))) {
        // The whole and its parts are primitive and lead with a plus, so no constant is left over.
        List<Monomial> primitive = divide(part.sum(), content(part.sum()));
        factors.add(new Factor(primitive, part.power() * whole.power()));
      }
    }
    factors.sort(SIMPLEST_FIRST);
    return new Coefficient(monomial, factors);
  }

  private static List<Factor> irreducibleFactors(List<Monomial> primitive) {
    int degree = degree(primitive);
    if (degree == 1) {
      return List.of(new Factor(primitive, 1));
    }
    if (degree > Limits.FACTORING_DEGREE) {
      throw new InvalidInputException(
          "cannot factor a polynomial of degree above "
              + Limits.FACTORING_DEGREE
              + "; ask for plain output");
    }
    if (primitive.stream().anyMatch(term -> degree(term) != degree)) {
      return askSymja(primitive);
    }
    // A homogeneous polynomial, as in CF and CA, factors much faster with one variable set to 1.
    Symbol unit = Collections.min(primitive.get(0).powers().keySet());
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : askSymja(map(primitive, term -> term.times(unit, -term.power(unit))))) {
      int own = degree(factor.sum());
      List<Monomial> sum = map(factor.sum(), term -> term.times(unit, own - degree(term)));
      factors.add(new Factor(sum, factor.power()));
    }
    return factors;
  }

  private static List<Factor> askSymja(List<Monomial> primitive) {
    try {
      return WORKER
          .submit(() -> Symja.factor(primitive))
          .get(Limits.FACTORING_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      throw new InvalidInputException(
          "factoring took more than " + Limits.FACTORING_SECONDS + " s; ask for plain output", e);
    } catch (ExecutionException e) {
      throw new IllegalStateException("Symja failed to factor " + primitive, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while factoring", e);
    }
  }

  /** The monomial that leaves a polynomial with coprime integers and a positive first term. */
  private static Monomial content(List<Monomial> sum) {
    BigInteger over = BigInteger.ZERO;
    BigInteger under = BigInteger.ONE;
    for (Monomial term : sum) {
      BigInteger denominator = term.number().getDenominator().abs();
      over = over.gcd(term.number().getNumerator());
      under = under.multiply(denominator.divide(under.gcd(denominator)));
    }
    int sign = Collections.min(sum, Monomial.PRINT_ORDER).number().signum();
    Monomial content = Monomial.of(BigFraction.of(over, under).multiply(sign));
    for (Symbol symbol : Monomial.symbols(sum)) {
      content = content.times(symbol, sum.stream().mapToInt(t -> t.power(symbol)).min().orElse(0));
    }
    return content;
  }

  private static List<Monomial> divide(List<Monomial> sum, Monomial divisor) {
    return map(sum, term -> term.times(divisor, -1));
  }

  private static List<Monomial> map(List<Monomial> sum, UnaryOperator<Monomial> function) {
    return sum.stream().map(function).sorted(Monomial.PRINT_ORDER).toList();
  }

  private static int degree(List<Monomial> sum) {
    return sum.stream().mapToInt(Factoring::degree).max().orElse(0);
  }

  private static int degree(Monomial term) {
    return term.powers().values().stream().mapToInt(power -> power).sum();
  }
}
