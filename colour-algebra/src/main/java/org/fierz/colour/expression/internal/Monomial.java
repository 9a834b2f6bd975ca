package org.fierz.colour.expression.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;

/** A number times powers of symbols, none of them the zeroth, in the order of the symbols. */
public record Monomial(BigFraction number, Map<Symbol, Integer> powers) {
  static final Monomial ONE = of(BigFraction.ONE);

  /** The order in a printed sum: real before imaginary, then by falling powers. */
  static final Comparator<Monomial> PRINT_ORDER =
      Comparator.<Monomial>comparingInt(m -> m.power(Symbol.I))
          .thenComparingInt(m -> -m.power(Symbol.NC))
          .thenComparingInt(m -> -m.power(Symbol.CA))
          .thenComparingInt(m -> -m.power(Symbol.CF))
          .thenComparingInt(m -> -m.power(Symbol.TR))
          .thenComparing(Monomial::byFallingPowers);

  private static int byFallingPowers(Monomial one, Monomial other) {
    for (Symbol symbol : symbols(List.of(one, other))) {
      if (one.power(symbol) != other.power(symbol)) {
        return Integer.compare(other.power(symbol), one.power(symbol));
      }
    }
    return 0;
  }

  static Monomial of(BigFraction number) {
    return new Monomial(number, Map.of());
  }

  /** The symbols that occur in a sum. */
  static SortedSet<Symbol> symbols(List<Monomial> sum) {
    SortedSet<Symbol> symbols = new TreeSet<>();
    sum.forEach(term -> symbols.addAll(term.powers.keySet()));
    return symbols;
  }

  public int power(Symbol symbol) {
    return powers.getOrDefault(symbol, 0);
  }

  Monomial times(BigFraction factor) {
    return new Monomial(number.multiply(factor), powers);
  }

  /** This times symbol^power, with I treated like any other symbol. */
  Monomial times(Symbol symbol, int power) {
    if (power == 0) {
      return this;
    }
    Map<Symbol, Integer> product = new TreeMap<>(powers);
    product.put(symbol, power(symbol) + power);
    product.remove(symbol, 0);
    return new Monomial(number, Collections.unmodifiableMap(product));
  }

  /** This times other^exponent. */
  Monomial times(Monomial other, int exponent) {
    Monomial product = times(other.number.pow(exponent));
    for (Symbol symbol : other.powers.keySet()) {
      product = product.times(symbol, other.power(symbol) * exponent);
    }
    return product;
  }
}
