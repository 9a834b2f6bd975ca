package org.fierz.colour.expression;

import java.math.BigDecimal;
import java.util.Optional;
import org.fierz.colour.expression.ColourExpression.Format;
import org.fierz.colour.expression.internal.CharacteristicRoots;
import org.fierz.colour.expression.internal.NormalForm;

/**
 * An eigenvalue of a matrix, and how often it occurs. It is a rational function, or has a square
 * root. A root of an irreducible polynomial of higher degree is a decimal if the coefficients are
 * numbers, and otherwise {@code root(k, polynomial in x)}. Immutable.
 *
 * @since 0.3
 */
public final class Eigenvalue {
  private final CharacteristicRoots.Root root;
  private final int multiplicity;

  Eigenvalue(CharacteristicRoots.Root root, int multiplicity) {
    this.root = root;
    this.multiplicity = multiplicity;
  }

  public int multiplicity() {
    return multiplicity;
  }

  /** Returns the value, if it is a rational function of Nc and of the free symbols. */
  public Optional<ColourExpression> rational() {
    return root instanceof CharacteristicRoots.Radical radical && radical.factor().isZero()
        ? Optional.of(new ColourExpression(radical.rational()))
        : Optional.empty();
  }

  /** Returns the value for Mathematica. */
  public String toMathematica() {
    return format(Format.MATHEMATICA);
  }

  /** Returns the value as text, such as {@code -1/2 + 1/2*sqrt(5)}. */
  @Override
  public String toString() {
    return format(Format.TEXT);
  }

  private String format(Format format) {
    boolean isText = format == Format.TEXT;
    if (root instanceof CharacteristicRoots.Implicit implicit) {
      String polynomial = text(implicit.polynomial(), format);
      return isText
          ? "root(" + implicit.number() + ", " + polynomial + ")"
          : "Root[Function[%s, %s], %d]"
              .formatted(implicit.variable(), polynomial, implicit.number());
    }
    if (root instanceof CharacteristicRoots.Decimal decimal) {
      BigDecimal imaginary = decimal.imaginary();
      return sum(
          decimal.real().toPlainString(),
          imaginary.signum() == 0 ? "0" : imaginary.toPlainString() + "*I");
    }
    CharacteristicRoots.Radical radical = (CharacteristicRoots.Radical) root;
    String factor = text(radical.factor(), format);
    String squareRoot =
        (isText ? "sqrt(%s)" : "Sqrt[%s]").formatted(text(radical.radicand(), format));
    return sum(
        text(radical.rational(), format),
        switch (factor) {
          case "0" -> factor;
          case "1" -> squareRoot;
          case "-1" -> "-" + squareRoot;
          default -> (factor.contains(" ") ? "(" + factor + ")" : factor) + "*" + squareRoot;
        });
  }

  private static String text(NormalForm form, Format format) {
    return new ColourExpression(form).format(format);
  }

  private static String sum(String first, String second) {
    if (first.equals("0") || second.equals("0")) {
      return first.equals("0") ? second : first;
    }
    return first + (second.startsWith("-") ? " - " + second.substring(1) : " + " + second);
  }

  /** For sorting: the real part at a large Nc, or NaN if there are other symbols. */
  double roughValue() {
    if (root instanceof CharacteristicRoots.Radical radical) {
      return radical.rational().roughValue()
          + radical.factor().roughValue() * Math.sqrt(Math.max(radical.radicand().roughValue(), 0));
    }
    return root instanceof CharacteristicRoots.Decimal decimal
        ? decimal.real().doubleValue()
        : Double.NaN;
  }
}
