package org.fierz.cli.reweight;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fierz.cli.common.Column;
import org.fierz.cli.common.Format;
import org.fierz.cli.common.Rows;
import org.fierz.cli.common.TableWriter;

/**
 * The report of a reweighting.
 *
 * @param ratio what the factor is, in words
 */
record Summary(String weight, String ratio, RatioStatistics statistics, long skipped) {
  private record Figure(String column, String label, double value, String remark) {}

  void print(PrintStream out, Format format) {
    if (format == Format.TEXT) {
      printText(out);
    } else {
      printTable(out, format);
    }
  }

  /** Figures that do not exist, as the mean of no events does not, are left out. */
  private List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    if (statistics.count() > 0) {
      figures.add(new Figure("mean", "Mean", statistics.mean(), ""));
      figures.add(new Figure("stddev", "Std. dev.", statistics.standardDeviation(), ""));
      figures.add(new Figure("spread", "Spread", statistics.spread(), "std. dev. over mean"));
      figures.add(new Figure("min", "Least", statistics.least(), ""));
      figures.add(new Figure("max", "Greatest", statistics.greatest(), ""));
      figures.add(
          new Figure(
              "weighted_mean",
              "Weighted",
              statistics.weightedMean(),
              "new over old cross section"));
    }
    figures.removeIf(figure -> !Double.isFinite(figure.value()));
    return figures;
  }

  private void printText(PrintStream out) {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("Weight", weight);
    lines.put("Ratio", ratio);
    lines.put("Events", statistics.count() + " reweighted, " + skipped + " skipped");
    for (Figure figure : figures()) {
      String remark = figure.remark().isEmpty() ? "" : " (" + figure.remark() + ")";
      lines.put(figure.label(), String.format(Locale.ROOT, "%.6g", figure.value()) + remark);
    }
    lines.forEach((label, text) -> out.printf(Locale.ROOT, "%-12s%s\n", label, text));
  }

  private void printTable(PrintStream out, Format format) {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.ofText("weight", 0));
    columns.add(Column.ofIntegers("events", 0));
    columns.add(Column.ofIntegers("skipped", 0));
    figures().forEach(figure -> columns.add(Column.ofNumbers(figure.column())));
    TableWriter table = new TableWriter(out, format, columns, "", Map.of("ratio", ratio));
    Rows row = table.newRows().text(weight).integer(statistics.count()).integer(skipped);
    figures().forEach(figure -> row.number(figure.value()));
    table.write(row);
    table.finish();
  }
}
