package org.fierz.cli.reduce;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fierz.colour.expression.ColourBasis;
import org.fierz.colour.expression.ColourExpression;
import org.fierz.colour.expression.ColourExpression.Format;
import org.fierz.colour.expression.ColourExpression.Style;

/** Writes the coefficients of expressions in a basis, with a row for each element. */
final class Decomposition {
  private final Function<ColourExpression, ColourBasis> bases;
  private final Output format;
  private final Style[] styles;
  private final boolean several;
  private boolean isFirst = true;

  /** If there are several expressions, each row of CSV names its own, and text sets them apart. */
  Decomposition(
      Function<ColourExpression, ColourBasis> bases,
      Output format,
      Style[] styles,
      boolean several) {
    this.bases = bases;
    this.format = format;
    this.styles = styles.clone();
    this.several = several;
  }

  /** The lines for one expression, without the last line end. */
  String of(String input, ColourExpression expression) {
    ColourBasis basis = bases.apply(expression);
    Format notation = format == Output.JSON ? Format.TEXT : format.notation();
    List<String> coefficients =
        basis.decompose(expression).stream().map(value -> value.format(notation, styles)).toList();
    StringJoiner rows =
        switch (format) {
          case JSON -> new StringJoiner(",", "{\"terms\":[", "]}");
          case MATHEMATICA -> new StringJoiner(", ", "{", "}");
          default -> new StringJoiner("\n");
        };
    if (format == Output.CSV && isFirst) {
      rows.add((several ? "expression," : "") + "basis,coefficient");
    } else if (!isFirst
        && format != Output.CSV
        && format != Output.JSON
        && format != Output.MATHEMATICA) {
      rows.add("");
    }
    isFirst = false;
    int width = IntStream.range(0, basis.size()).map(k -> basis.name(k).length()).max().orElse(0);
    for (int place = 0; place < basis.size(); place++) {
      String name = basis.name(place);
      String value = coefficients.get(place);
      rows.add(
          switch (format) {
            case CSV -> (several ? csv(input) + "," : "") + csv(name) + "," + value;
            case JSON -> "{\"basis\":" + json(name) + ",\"coefficient\":" + json(value) + "}";
            case MATHEMATICA -> value;
            default -> name + " ".repeat(width - name.length() + 2) + value;
          });
    }
    return rows.toString();
  }

  private static String csv(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  private static String json(String text) {
    return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
