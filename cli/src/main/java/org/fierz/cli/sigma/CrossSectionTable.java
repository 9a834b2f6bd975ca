package org.fierz.cli.sigma;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.Terminal;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Estimate;
import org.fierz.events.result.Sample;
import org.fierz.events.sigma.Integrator;

/** Prints cross sections. Text has a table for each launch; CSV and JSON have one for all. */
public final class CrossSectionTable {
  private static final String TOTAL = "total";

  private final Terminal terminal;
  private final Format format;
  private final boolean bySubprocess;
  private final List<CrossSections> results = new ArrayList<>();
  private final List<Caption> captions = new ArrayList<>();

  public CrossSectionTable(Terminal terminal, Format format, boolean bySubprocess) {
    this.terminal = terminal;
    this.format = format;
    this.bySubprocess = bySubprocess;
  }

  /** Takes a launch that wrote events to a place of this name. */
  public CrossSectionTable add(Integrator run, Sample sample, String place) {
    add(RunCaption.of(run, sample, place), sample.crossSections());
    if (format == Format.CSV) {
      terminal.note(
          "events: " + RunCaption.events(sample, place) + "; " + RunCaption.overweight(sample));
    }
    return this;
  }

  /** Takes the next launch. */
  public CrossSectionTable add(Caption caption, CrossSections result) {

    if (format == Format.TEXT) {
      printText(caption, result);
    } else if (format == Format.CSV && !result.unit().equals("pb")) {
      terminal.note("the columns sigma_pb and error_pb hold a width in " + result.unit());
    }
    results.add(result);
    captions.add(caption);
    return this;
  }

  /** Prints what is still due. */
  public void finish() {
    if (format == Format.TEXT || results.isEmpty()) {
      return;
    }
    List<Column> columns =
        List.of(
            Column.ofIntegers("launch", 0),
            Column.ofText("process", 0),
            Column.ofIntegers("quark_lines", 0),
            Column.ofText("order", 0),
            Column.ofNumbers("sigma_pb"),
            Column.ofNumbers("error_pb"));
    Report table = new Report(terminal, format, Caption.ofLaunches(captions), columns);
    for (int launch = 0; launch < results.size(); launch++) {
      CrossSections result = results.get(launch);
      for (CrossSections.Row row : rows(result)) {
        for (int order = 0; order < result.orders().size(); order++) {
          Estimate sigma = row.estimates().get(order);
          Rows cells = table.newRows().integer(launch + 1L);
          table.write(name(cells, row, result, order).number(sigma.value()).number(sigma.error()));
        }
      }
    }
    table.finish();
  }

  private void printText(Caption caption, CrossSections result) {

    List<CrossSections.Row> rows = rows(result);
    String unit = result.unit().toLowerCase(Locale.ROOT);
    List<Column> columns =
        List.of(
            Column.ofText(
                "process", rows.stream().mapToInt(row -> row.process().length()).max().orElse(0)),
            Column.ofIntegers("quark_lines", 0),
            Column.ofText("order", 0),
            Column.ofNumbers(
                (unit.equals("pb") ? "sigma_" : "width_") + unit,
                12,
                value -> String.format(Locale.ROOT, "%.5e", value)),
            Column.ofNumbers(
                "error_" + unit, 0, error -> String.format(Locale.ROOT, "%.1e", error)),
            Column.ofNumbers(
                "share", 8, share -> String.format(Locale.ROOT, "%.3g%%", 100 * share)));
    Report table =
        new Report(terminal, format, results.isEmpty() ? caption : caption.spaced(), columns);
    for (CrossSections.Row row : rows) {
      for (int order = 0; order < result.orders().size(); order++) {
        Estimate sigma = row.estimates().get(order);
        double total = result.totals().get(order).value();
        table.write(
            name(table.newRows(), row, result, order)
                .number(sigma.value())
                .number(sigma.error())
                .number(sigma.value() / total));
      }
    }
    table.finish();
  }

  private List<CrossSections.Row> rows(CrossSections result) {
    List<CrossSections.Row> rows =
        new ArrayList<>(bySubprocess ? result.subprocesses() : result.classes());
    rows.add(new CrossSections.Row(TOTAL, -1, result.totals(), result.bands()));
    return rows;
  }

  private static Rows name(Rows cells, CrossSections.Row row, CrossSections result, int order) {
    cells.text(row.process());
    return (row.quarkLines() < 0 ? cells.missing() : cells.integer(row.quarkLines()))
        .text(result.orders().get(order).toString());
  }
}
