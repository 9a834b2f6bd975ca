package org.fierz.cli.reweight;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.Terminal;
import org.fierz.events.reweight.WeightRatios;

/**
 * The report of a reweighting.
 *
 * @param ratio what the factor is, in words
 */
record Summary(
    String weight, String ratio, String diagrams, String helicities, WeightRatios statistics) {
  private record Figure(String column, String label, double value, String remark) {
    /** The mean of no events does not, nor a ratio to a cross section of zero. */
    boolean exists() {
      return Double.isFinite(value);
    }
  }

  void print(Terminal terminal, Format format) {
    if (format == Format.TEXT) {
      printText(terminal.out());
    } else {
      printTable(terminal, format);
    }
  }

  private List<Figure> figures() {
    return List.of(
        new Figure("mean", "Mean", statistics.mean(), ""),
        new Figure("stddev", "Std. dev.", statistics.standardDeviation(), ""),
        new Figure("spread", "Spread", statistics.spread(), " (std. dev. over mean)"),
        new Figure("min", "Least", statistics.least(), ""),
        new Figure("max", "Greatest", statistics.greatest(), ""),
        new Figure(
            "weighted_mean",
            "Weighted",
            statistics.weightedMean(),
            " (new over old cross section)"));
  }

  private void printText(PrintStream out) {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("Weight", weight);
    lines.put("Ratio", ratio);
    lines.put("Diagrams", diagrams);
    lines.put("Helicities", helicities);
    lines.put("Events", statistics.count() + " reweighted, " + statistics.skipped() + " skipped");
    for (Figure figure : figures()) {
      if (figure.exists()) {
        lines.put(
            figure.label(), String.format(Locale.ROOT, "%.6g", figure.value()) + figure.remark());
      }
    }
    lines.forEach((label, text) -> out.printf(Locale.ROOT, "%-12s%s\n", label, text));
  }

  private void printTable(Terminal terminal, Format format) {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.ofText("weight", 0));
    columns.add(Column.ofIntegers("events", 0));
    columns.add(Column.ofIntegers("skipped", 0));
    figures().forEach(figure -> columns.add(Column.ofNumbers(figure.column())));
    Caption caption =
        new Caption()
            .member("ratio", ratio)
            .member("diagrams", diagrams)
            .member("helicities", helicities);
    Report table = new Report(terminal, format, caption, columns);
    Rows row =
        table.newRows().text(weight).integer(statistics.count()).integer(statistics.skipped());
    figures().forEach(figure -> row.number(figure.value()));
    table.write(row);
    table.finish();
  }
}
