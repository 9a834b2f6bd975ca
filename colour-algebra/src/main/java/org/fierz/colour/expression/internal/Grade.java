package org.fierz.colour.expression.internal;

import java.util.Iterator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What stands beside a polynomial in Nc in a scalar: I or not, and powers of TR and of free
 * symbols, none of them the zeroth.
 */
record Grade(boolean imaginary, SortedMap<Symbol, Integer> powers) implements Comparable<Grade> {
  static final Grade ONE = new Grade(false, new TreeMap<>());
  static final Grade I = new Grade(true, ONE.powers);

  static Grade of(Symbol symbol) {
    return new Grade(false, new TreeMap<>(Map.of(symbol, 1)));
  }

  /** The product, without the minus sign of I times I. */
  Grade times(Grade other) {
    if (other.powers.isEmpty()) {
      return other.imaginary ? new Grade(!imaginary, powers) : this;
    }
    SortedMap<Symbol, Integer> product = new TreeMap<>(powers);
    other.powers.forEach(
        (symbol, power) -> {
          if (Math.abs(product.merge(symbol, power, Integer::sum)) > Limits.POWER) {
            throw Limits.exceeded(Limits.POWER, "powers of " + symbol.text());
          }
          product.remove(symbol, 0);
        });
    return new Grade(imaginary ^ other.imaginary, product);
  }

  /** The inverse of the powers alone. */
  Grade inverse() {
    SortedMap<Symbol, Integer> inverse = new TreeMap<>(powers);
    inverse.replaceAll((symbol, power) -> -power);
    return new Grade(false, inverse);
  }

  /** Grades that differ only in I are neighbours. */
  @Override
  public int compareTo(Grade other) {
    int order = Integer.compare(powers.size(), other.powers.size());
    if (order == 0 && !powers.isEmpty()) {
      Iterator<Map.Entry<Symbol, Integer>> others = other.powers.entrySet().iterator();
      for (Map.Entry<Symbol, Integer> mine : powers.entrySet()) {
        Map.Entry<Symbol, Integer> theirs = others.next();
        if (!mine.equals(theirs)) {
          order = mine.getKey().compareTo(theirs.getKey());
          return order != 0 ? order : mine.getValue().compareTo(theirs.getValue());
        }
      }
    }
    return order != 0 ? order : Boolean.compare(imaginary, other.imaginary);
  }
}
