package org.fierz.cli.sigma;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.ScanColumns;
import org.fierz.cli.output.Terminal;
import org.fierz.events.result.Band;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Estimate;

/**
 * Prints cross sections. Text has a table for each launch or scan; CSV and JSON have one for all.
 */
public final class CrossSectionTable {
  private static final String TOTAL = "total";

  private final Terminal terminal;
  private final Format format;
  private final boolean bySubprocess;
  private final List<Launch> launches = new ArrayList<>();

  CrossSectionTable(Terminal terminal, Format format, boolean bySubprocess) {
    this.terminal = terminal;
    this.format = format;
    this.bySubprocess = bySubprocess;
  }

  /** Takes the next launch, or all those of a scan. */
  public CrossSectionTable add(List<Launch> more) {
    String unit = more.get(0).result().unit();
    for (Launch launch : more) {
      if (!launch.events().isEmpty()
          && (format == Format.CSV || (format == Format.TEXT && more.size() > 1))) {
        terminal.note("events: " + launch.events());
      }
    }
    if (format == Format.TEXT) {
      printText(more);
    } else if (format == Format.CSV && !unit.equals("pb")) {
      terminal.note("the columns sigma_pb and error_pb hold a width in " + unit);
    }
    launches.addAll(more);
    return this;
  }

  /** Prints what is still due. */
  public void finish() {
    if (format == Format.TEXT || launches.isEmpty()) {
      return;
    }
    ScanColumns scanned = new ScanColumns(launches.stream().map(Launch::scanned).toList());
    List<Column> columns =
        List.of(
            Column.ofIntegers("launch", 0),
            Column.ofText("process", 0),
            Column.ofIntegers("quark_lines", 0),
            Column.ofText("order", 0),
            Column.ofNumbers("sigma_pb"),
            Column.ofNumbers("error_pb"));
    Caption caption = Caption.ofLaunches(launches.stream().map(Launch::caption).toList());
    Report table =
        new Report(terminal, format, caption, scanned.after(withBands(columns, launches)));
    for (int launch = 0; launch < launches.size(); launch++) {
      CrossSections result = launches.get(launch).result();
      for (CrossSections.Row row : rows(result)) {
        for (int order = 0; order < result.orders().size(); order++) {
          Rows cells = cells(table.newRows().integer(launch + 1L), row, result, order);
          table.write(scanned.add(bands(cells, row, order), launches.get(launch).scanned()));
        }
      }
    }
    table.finish();
  }

  private void printText(List<Launch> points) {
    ScanColumns scanned = new ScanColumns(points.stream().map(Launch::scanned).toList());
    String unit = points.get(0).result().unit().toLowerCase(Locale.ROOT);
    int width =
        points.stream()
            .flatMap(point -> rows(point.result()).stream())
            .mapToInt(row -> row.process().length())
            .max()
            .orElse(0);
    List<Column> columns =
        List.of(
            Column.ofText("process", width),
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
    Caption caption = Caption.common(points.stream().map(Launch::caption).toList());
    Report table =
        new Report(
            terminal,
            format,
            launches.isEmpty() ? caption : caption.spaced(),
            scanned.after(withBands(columns, points)));
    for (Launch point : points) {
      CrossSections result = point.result();
      for (CrossSections.Row row : rows(result)) {
        for (int order = 0; order < result.orders().size(); order++) {
          double share = row.estimates().get(order).value() / result.totals().get(order).value();
          Rows cells = cells(table.newRows(), row, result, order).number(share);
          table.write(scanned.add(bands(cells, row, order), point.scanned()));
        }
      }
    }
    table.finish();
  }

  /** The launches of a table all have bands, or none has. */
  private static List<Column> withBands(List<Column> first, List<Launch> launches) {
    List<Column> columns = new ArrayList<>(first);
    if (!launches.get(0).result().bands().isEmpty()) {
      for (String name : List.of("scale_down", "scale_up", "pdf_error")) {
        columns.add(Column.ofNumbers(name, 11, value -> String.format(Locale.ROOT, "%.4e", value)));
      }
    }
    return columns;
  }

  private static Rows bands(Rows cells, CrossSections.Row row, int order) {
    if (row.bands().isEmpty()) {
      return cells;
    }
    Band band = row.bands().get(order);
    Estimate sigma = row.estimates().get(order);
    return cells
        .number(band.scaleDown(sigma))
        .number(band.scaleUp(sigma))
        .number(band.pdfError(sigma));
  }

  private List<CrossSections.Row> rows(CrossSections result) {
    List<CrossSections.Row> rows =
        new ArrayList<>(bySubprocess ? result.subprocesses() : result.classes());
    rows.add(new CrossSections.Row(TOTAL, -1, result.totals(), result.bands()));
    return rows;
  }

  private static Rows cells(Rows cells, CrossSections.Row row, CrossSections result, int order) {
    Estimate sigma = row.estimates().get(order);
    cells.text(row.process());
    return (row.quarkLines() < 0 ? cells.missing() : cells.integer(row.quarkLines()))
        .text(result.orders().get(order).toString())
        .number(sigma.value())
        .number(sigma.error());
  }
}
