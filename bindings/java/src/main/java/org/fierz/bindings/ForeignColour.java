package org.fierz.bindings;

import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.colour.expression.ColourExpression;
import org.fierz.colour.expression.ColourExpression.Format;
import org.fierz.colour.expression.ColourExpression.Style;

/** Colour expressions, with their options as texts. */
public final class ForeignColour {
  private ForeignColour() {}

  /** Reduces an expression; {@code tr} is a fraction, or TR for the symbol. */
  public static ColourExpression reduce(String text, String tr) {
    return tr.equals("TR")
        ? ColourExpression.parseWithSymbolicTr(text)
        : ColourExpression.parse(text, BigFraction.parse(tr));
  }

  /** Writes an expression in the notation of that name. */
  public static String format(ColourExpression expression, String notation, boolean casimirs) {
    Format format = Settings.named(notation, Format.class);
    return casimirs ? expression.format(format, Style.CASIMIRS) : expression.format(format);
  }
}
