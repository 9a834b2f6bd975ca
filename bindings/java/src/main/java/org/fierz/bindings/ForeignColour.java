package org.fierz.bindings;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.colour.Polynomial;
import org.fierz.colour.expression.ColourBasis;
import org.fierz.colour.expression.ColourExpression;
import org.fierz.colour.expression.ColourExpression.Format;
import org.fierz.colour.expression.ColourExpression.Language;
import org.fierz.colour.expression.ColourExpression.Style;
import org.fierz.events.settings.SettingText;

/** Colour expressions, with their options as texts. */
public final class ForeignColour {
  private ForeignColour() {}

  /** Reduces an expression; {@code tr} is a fraction, or TR for the symbol. */
  public static ColourExpression reduce(String text, String notation, String tr) {
    Language language = SettingText.named(notation, Language.class);
    return tr.equals("TR")
        ? ColourExpression.parseWithSymbolicTr(text, language)
        : ColourExpression.parse(text, language, BigFraction.parse(tr));
  }

  /** Writes an expression in the notation and the styles of those names. */
  public static String format(ColourExpression expression, String notation, String[] styles) {
    return expression.format(
        SettingText.named(notation, Format.class),
        Arrays.stream(styles)
            .map(name -> SettingText.named(name, Style.class))
            .toArray(Style[]::new));
  }

  /** The coefficient of each element, at the expression's Nc if it has one. */
  public static List<ColourExpression> decompose(
      ColourExpression expression, ColourExpression[] elements) {
    List<String> names = Arrays.stream(elements).map(ColourExpression::toString).toList();
    ColourBasis basis = ColourBasis.of(List.of(elements), names);
    return (expression.nc().isPresent() ? basis.atNc(expression.nc().getAsInt()) : basis)
        .decompose(expression);
  }

  static Polynomial real(ColourExpression entry) {
    if (!entry.imaginaryPart().isZero()) {
      throw new InvalidInputException(
          "the matrix has the entry " + entry + ", which is not real; take the complete basis");
    }
    return entry.realPart();
  }
}
