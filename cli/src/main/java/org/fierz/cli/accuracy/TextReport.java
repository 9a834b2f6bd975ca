package org.fierz.cli.accuracy;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.fierz.colour.Definition;
import org.fierz.studies.accuracy.Accuracy;
import org.fierz.studies.accuracy.RatioStatistics;

/** A table for each process, with the definitions side by side. */
final class TextReport implements AccuracyReport {
  private static final String FIGURES = "  %10s %8s %8s %8s";

  private final PrintStream out;
  private final Setup setup;
  private final ScanKind kind;
  private boolean started;

  TextReport(PrintStream out, Setup setup) {
    this.out = out;
    this.setup = setup;
    kind = setup.scan().kind();
  }

  @Override
  public void add(StudiedProcess outcome) {
    StringBuilder text = new StringBuilder(started ? "" : preamble());
    started = true;
    text.append('\n').append(outcome.process()).append('\n').append(header());
    int width = setup.definitions().size();
    for (int i = 0; i < outcome.results().size(); i += width) {
      text.append(row(outcome.results().subList(i, i + width)));
    }
    out.print(text);
  }

  @Override
  public void finish() {
    out.flush();
  }

  private String preamble() {
    String where =
        kind == ScanKind.FLAT
            ? ""
            : (kind.isLimit() ? "In steps of the " : "In bins of the ") + kind.variable() + ".\n";
    return "|M|^2 at each order over |M|^2 at full colour; no cuts.\n"
        + (setup.summary() + ", seed " + setup.seed() + ".\n")
        + where
        + "The error is that of the mean; the spread is stddev / mean.\n";
  }

  private String header() {
    StringBuilder names = new StringBuilder();
    kind.columns().forEach(name -> names.append(format("%-9s", name)));
    names.append(kind.isBinned() ? format("%8s  ", "points") : "").append("order");
    StringBuilder definitions = new StringBuilder(" ".repeat(names.length()));
    for (Definition definition : setup.definitions()) {
      definitions.append("   ").append(definition).append(' ');
      definitions.append("-".repeat(35 - definition.toString().length()));
      names.append(format(FIGURES, "mean", "error", "stddev", "spread"));
    }
    return definitions + "\n" + names + "\n";
  }

  /** One bin and order under each definition. */
  private String row(List<Accuracy> results) {
    Accuracy first = results.get(0);
    StringBuilder row = new StringBuilder();
    for (double value : kind.position(first.bin())) {
      row.append(format(kind.isLimit() ? "%-9.0e" : "%-9.4f", value));
    }
    row.append(kind.isBinned() ? format("%8d  ", first.ratio().points()) : "");
    row.append(format("%-5s", first.order()));
    for (Accuracy result : results) {
      RatioStatistics ratio = result.ratio();
      row.append(
          format(
              FIGURES,
              format("%.7f", ratio.mean()),
              format("%.1e", ratio.error()),
              format("%.2e", ratio.standardDeviation()),
              format("%.3f%%", 100 * ratio.spread())));
    }
    return row + "\n";
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
