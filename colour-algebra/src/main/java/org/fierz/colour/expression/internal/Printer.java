package org.fierz.colour.expression.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Writes a normal form on one line. */
public final class Printer {
  private final Notation notation;
  private final UnaryOperator<Coefficient> rewriting;

  /** Prints coefficients expanded. */
  public Printer(Notation notation) {
    this(notation, UnaryOperator.identity());
  }

  /** Prints each coefficient as the function rewrites its expanded form. */
  public Printer(Notation notation, UnaryOperator<Coefficient> rewriting) {
    this.notation = notation;
    this.rewriting = rewriting;
  }

  public String print(NormalForm form) {
    return print(form.terms());
  }

  public String print(Stream<NormalForm.Term> terms) {
    StringBuilder sum = new StringBuilder();
    terms.forEachOrdered(term -> append(sum, term(term)));
    return sum.isEmpty() ? "0" : sum.toString();
  }

  /** The empty product prints as 1. */
  public String print(TensorProduct structure) {
    List<String> factors = structure.factors().stream().map(this::tensor).toList();
    return factors.isEmpty() ? "1" : notation.product(factors);
  }

  private String tensor(Node.Vertex tensor) {
    List<String> names = tensor.legs().stream().map(Index::name).toList();
    if (tensor.type() != TensorKind.STRING) {
      return notation.tensor(tensor.type(), names);
    }
    int gluons = names.size() - 2;
    return notation.string(names.subList(0, gluons), names.subList(gluons, names.size()));
  }

  private String term(NormalForm.Term term) {
    Coefficient coefficient = rewriting.apply(term.coefficient().expanded());
    if (term.structure().factors().isEmpty()) {
      List<Coefficient.Factor> factors = coefficient.factors();
      boolean isBareSum =
          coefficient.monomial().equals(Monomial.ONE)
              && factors.size() == 1
              && factors.get(0).power() == 1;
      return isBareSum ? sum(factors.get(0).sum()) : product(coefficient);
    }
    String scalar = product(coefficient);
    String structure = print(term.structure());
    return switch (scalar) {
      case "1" -> structure;
      case "-1" -> "-" + structure;
      default -> notation.product(List.of(scalar, structure));
    };
  }

  private String sum(List<Monomial> monomials) {
    StringBuilder sum = new StringBuilder();
    for (Monomial monomial : monomials) {
      append(sum, product(new Coefficient(monomial, List.of())));
    }
    return sum.toString();
  }

  private String product(Coefficient coefficient) {
    Monomial monomial = coefficient.monomial();
    List<String> over = new ArrayList<>();
    List<String> under = new ArrayList<>();
    addNumber(over, monomial.number().getNumerator().abs());
    addNumber(under, monomial.number().getDenominator().abs());
    for (Symbol symbol : monomial.powers().keySet()) {
      int power = monomial.power(symbol);
      addPower(power > 0 ? over : under, notation.symbol(symbol), Math.abs(power));
    }
    for (Coefficient.Factor factor : coefficient.factors()) {
      String base = notation.bracket(sum(factor.sum()));
      addPower(factor.power() > 0 ? over : under, base, Math.abs(factor.power()));
    }
    if (over.isEmpty()) {
      over.add("1");
    }
    String magnitude = under.isEmpty() ? notation.product(over) : notation.quotient(over, under);
    return monomial.number().signum() < 0 ? "-" + magnitude : magnitude;
  }

  private static void addNumber(List<String> factors, BigInteger number) {
    if (!number.equals(BigInteger.ONE)) {
      factors.add(number.toString());
    }
  }

  private void addPower(List<String> factors, String base, int exponent) {
    if (exponent > 0) {
      factors.add(exponent == 1 ? base : notation.power(base, exponent));
    }
  }

  private static void append(StringBuilder sum, String term) {
    if (sum.isEmpty()) {
      sum.append(term);
    } else if (term.startsWith("-")) {
      sum.append(" - ").append(term, 1, term.length());
    } else {
      sum.append(" + ").append(term);
    }
  }
}
