package org.fierz.colour.expression;

import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.internal.InvariantForm;
import org.jspecify.annotations.Nullable;

/**
 * A colour expression reduced for any simple group, with quarks in any irreducible representation:
 * in NA, NR, TR, CF, CA and contractions of the symmetrised traces dR and dA. Its text reads back,
 * also as a {@link ColourExpression} of one group. Immutable, and threads can share it.
 *
 * <pre>{@code
 * InvariantExpression.parse("tr(a,b,a,b)")     // -TR*CA*NA/2 + TR*CF*NA
 * }</pre>
 *
 * @since 0.3
 */
public final class InvariantExpression {
  private final InvariantForm form;

  private InvariantExpression(InvariantForm form) {
    this.form = form;
  }

  /** Reduces an expression in whichever notation it has the marks of. */
  public static InvariantExpression parse(String text) {
    return parse(text, ColourExpression.Language.ANY);
  }

  /**
   * Reduces an expression in a given notation.
   *
   * @throws InvalidInputException for text that is not valid, and past the manual's limits
   */
  public static InvariantExpression parse(String text, ColourExpression.Language language) {
    return new InvariantExpression(InvariantForm.of(ColourExpression.read(text, language)));
  }

  /** Returns the complex conjugate. */
  public InvariantExpression conjugate() {
    return parse("conj(" + this + ")", ColourExpression.Language.FIERZ);
  }

  /** Returns the conjugate of this times an expression with the same open indices, all summed. */
  public InvariantExpression scalarProduct(InvariantExpression other) {
    if (!isZero() && !other.isZero() && !openIndices().equals(other.openIndices())) {
      throw new InvalidInputException("a scalar product needs the same open indices on both sides");
    }
    return parse("conj(" + this + ")*(" + other + ")", ColourExpression.Language.FIERZ);
  }

  public boolean isZero() {
    return form.isZero();
  }

  /** Returns the names of the open indices, shortest first. Zero has none. */
  public List<String> openIndices() {
    return form.openIndices();
  }

  /** Writes the expression. Of the styles, {@code FACTORED} and {@code DECLARED} apply. */
  public String format(ColourExpression.Format format, ColourExpression.Style... styles) {
    List<ColourExpression.Style> chosen = List.of(styles);
    if (chosen.contains(ColourExpression.Style.CASIMIRS)
        || chosen.contains(ColourExpression.Style.STRUCTURE_CONSTANTS)) {
      throw new InvalidInputException(
          "invariants are in CF, CA and f already; the other two styles are for SU(Nc)");
    }
    return ColourExpression.write(format, chosen, form.constants(), openIndices(), form::terms);
  }

  @Override
  public String toString() {
    return format(ColourExpression.Format.TEXT);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InvariantExpression that && form.equals(that.form);
  }

  @Override
  public int hashCode() {
    return form.hashCode();
  }
}
