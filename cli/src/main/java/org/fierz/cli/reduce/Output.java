package org.fierz.cli.reduce;

import java.util.Locale;
import org.fierz.colour.expression.ColourExpression.Format;

/** The values of {@code reduce --format}. */
enum Output {
  TEXT,
  LATEX,
  MATHEMATICA,
  FORM,
  JSON,
  CSV;

  /** How an expression is written in it. */
  Format notation() {
    return this == CSV ? Format.TEXT : Format.valueOf(name());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
