package org.fierz.colour.expression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.internal.ChargePolynomial;
import org.fierz.colour.expression.internal.ChargePolynomial.Charges;
import org.fierz.colour.expression.internal.NormalForm;
import org.fierz.colour.expression.internal.TensorKind;
import org.fierz.colour.expression.internal.reading.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * A sum of products of colour charges, such as {@code L*T1.T3 + I*pi*T1.T2} or {@code
 * f(1,2,3)*T1.T4}. All legs count as outgoing, and TR is 1/2. Immutable.
 *
 * <p>{@code Ti.Tj} is T_i^a T_j^a, {@code f(i,j,k)} is f^abc T_i^a T_j^b T_k^c, and {@code
 * d(i,j,k)} likewise. What stands on the right acts first. A leg is a number or the name of an
 * index, and a coefficient is any scalar of {@link ColourExpression}.
 *
 * @since 0.3
 */
public final class ColourOperator {
  /** What joins the adjoint indices of some charges. */
  public enum Joint {
    DELTA,
    F,
    D
  }

  /** The charges of two or three legs, joined. */
  public record Factor(Joint joint, List<String> legs) {}

  /** One product, in the order in which it is written. */
  public record Term(ColourExpression coefficient, List<Factor> factors) {}

  private final String text;
  private final Map<List<Charges>, NormalForm> terms;

  private ColourOperator(String text, Map<List<Charges>, NormalForm> terms) {
    this.text = text;
    this.terms = terms;
  }

  /**
   * Reads an operator, and multiplies it out.
   *
   * @throws InvalidInputException for text that is not valid, or past the manual's limits
   */
  public static ColourOperator parse(String text) {
    return new ColourOperator(text.strip(), ChargePolynomial.of(Dialect.OPERATOR.read(text)));
  }

  /** Returns T_i.T_j. */
  public static ColourOperator exchange(String i, String j) {
    Charges charges = new Charges(TensorKind.DELTA, List.of(i, j));
    return new ColourOperator(
        "T" + i + ".T" + j, Map.of(List.of(charges), ColourExpression.parse("1").form()));
  }

  /** Returns the legs that occur, each once. */
  public List<String> legs() {
    return terms.keySet().stream()
        .flatMap(List::stream)
        .flatMap(charges -> charges.legs().stream())
        .distinct()
        .toList();
  }

  /** Returns the same operator with other names for its legs. */
  public ColourOperator withLegs(UnaryOperator<String> renaming) {
    Map<List<Charges>, NormalForm> renamed = new LinkedHashMap<>();
    terms.forEach(
        (factors, coefficient) -> {
          List<Charges> moved = new ArrayList<>(factors);
          moved.replaceAll(c -> new Charges(c.tensor(), c.legs().stream().map(renaming).toList()));
          renamed.merge(moved, coefficient, NormalForm::plus);
        });
    return new ColourOperator(text, renamed);
  }

  public List<Term> terms() {
    List<Term> listed = new ArrayList<>();
    terms.forEach(
        (factors, coefficient) ->
            listed.add(
                new Term(
                    new ColourExpression(coefficient),
                    factors.stream()
                        .map(c -> new Factor(Joint.valueOf(c.tensor().name()), c.legs()))
                        .toList())));
    return List.copyOf(listed);
  }

  /** For one thread. */
  UnaryOperator<NormalForm> action() {
    return ChargePolynomial.action(terms);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColourOperator that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  /** Returns the text that it was read from. */
  @Override
  public String toString() {
    return text;
  }
}
