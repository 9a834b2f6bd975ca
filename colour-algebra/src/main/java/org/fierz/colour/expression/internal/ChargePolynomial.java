package org.fierz.colour.expression.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** Multiplies out an operator into ordered products of colour charges, and lets those act. */
public final class ChargePolynomial {
  private static final int MAX_TERMS = 10_000;
  private static final int MAX_FACTORS = 8;

  /** The charges of some legs, contracted with delta, f or d. The last leg's acts first. */
  public record Charges(TensorKind tensor, List<String> legs) {
    NormalForm actOn(NormalForm form) {
      List<Index> gluons = new ArrayList<>();
      NormalForm charged = form;
      for (int k = legs.size() - 1; k >= 0; k--) {
        // No text can have such an index.
        gluons.add(0, new Index(tensor == TensorKind.DELTA ? "'c" : "'c" + k, Index.Kind.GLUON));
        charged = charged.emit(legs.get(k), gluons.get(0).name());
      }
      return tensor == TensorKind.DELTA || charged.isZero()
          ? charged
          : charged.times(new Node.Vertex(tensor, gluons), new Budget());
    }
  }

  private final Source source;

  private ChargePolynomial(Source source) {
    this.source = source;
  }

  /** The coefficient of each product, with TR = 1/2. Those that cancel stay, with zero. */
  public static Map<List<Charges>, NormalForm> of(Source source) {
    return new ChargePolynomial(source).expand(source.syntax());
  }

  /** The action of such a sum on expressions that have its legs as indices. For one thread. */
  public static UnaryOperator<NormalForm> action(Map<List<Charges>, NormalForm> terms) {
    Map<Charges, LinearMap> maps = new HashMap<>();
    return form -> {
      NormalForm sum = form.zero();
      for (Map.Entry<List<Charges>, NormalForm> term : terms.entrySet()) {
        NormalForm image = form;
        for (int k = term.getKey().size() - 1; k >= 0; k--) {
          image =
              maps.computeIfAbsent(term.getKey().get(k), charges -> new LinearMap(charges::actOn))
                  .apply(image);
        }
        image = image.scaled(term.getValue());
        sum = sum.isZero() ? image : sum.plus(image);
      }
      return sum;
    };
  }

  private Map<List<Charges>, NormalForm> expand(Syntax syntax) {
    if (!hasCharges(syntax)) {
      return Map.of(List.of(), scalar(syntax));
    }
    if (syntax instanceof Syntax.Invariant tensor) {
      List<String> legs = tensor.slots().stream().map(Syntax.Slot::name).toList();
      return Map.of(List.of(new Charges(tensor.kind(), legs)), scalar(Syntax.integer(1, 0)));
    }
    if (syntax instanceof Syntax.Terms terms) {
      Map<List<Charges>, NormalForm> sum = new LinkedHashMap<>();
      for (Syntax term : terms.terms()) {
        expand(term).forEach((factors, value) -> add(sum, factors, value, term));
      }
      return sum;
    }
    Map<List<Charges>, NormalForm> product = expand(Syntax.integer(1, 0));
    for (Syntax factor : factors(syntax)) {
      Map<List<Charges>, NormalForm> right = expand(factor);
      Map<List<Charges>, NormalForm> longer = new LinkedHashMap<>();
      product.forEach(
          (first, value) ->
              right.forEach(
                  (second, other) -> {
                    List<Charges> both = new ArrayList<>(first);
                    both.addAll(second);
                    add(longer, both, value.scaled(other), factor);
                  }));
      product = longer;
    }
    return product;
  }

  private List<Syntax> factors(Syntax syntax) {
    if (syntax instanceof Syntax.Factors product) {
      return product.factors();
    }
    if (syntax instanceof Syntax.Negated negated) {
      return List.of(Syntax.integer(-1, 0), negated.operand());
    }
    if (syntax instanceof Syntax.Raised raised
        && raised.exponent() instanceof Syntax.Literal power
        && power.value().compareTo(BigInteger.valueOf(MAX_FACTORS)) <= 0) {
      return Collections.nCopies(power.value().intValue(), raised.base());
    }
    throw source.error(
        syntax.offset(),
        "charges can be added, multiplied, and raised to a whole power up to " + MAX_FACTORS);
  }

  private void add(
      Map<List<Charges>, NormalForm> sum, List<Charges> factors, NormalForm value, Syntax at) {
    if (factors.size() > MAX_FACTORS) {
      throw source.error(at.offset(), Limits.moreThan(MAX_FACTORS, "factors of charges in a term"));
    }
    sum.merge(List.copyOf(factors), value, NormalForm::plus);
    if (sum.size() > MAX_TERMS) {
      throw source.error(at.offset(), Limits.moreThan(MAX_TERMS, "products of charges"));
    }
  }

  private NormalForm scalar(Syntax syntax) {
    return NormalForm.of(
        new Source(source.text(), syntax, Map.of()), Optional.of(BigFraction.of(1, 2)));
  }

  private static boolean hasCharges(Syntax syntax) {
    return syntax instanceof Syntax.Invariant
        || syntax.operands().stream().anyMatch(ChargePolynomial::hasCharges);
  }
}
