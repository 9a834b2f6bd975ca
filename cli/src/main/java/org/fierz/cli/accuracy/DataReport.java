package org.fierz.cli.accuracy;

import java.util.List;
import java.util.stream.Stream;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.Terminal;
import org.fierz.studies.accuracy.Accuracy;
import org.fierz.studies.accuracy.RatioStatistics;

/** CSV or JSON, with a row for each process, bin, order and definition. */
final class DataReport implements AccuracyReport {
  private static final List<String> COLUMNS =
      List.of(
          "process",
          "order",
          "mean",
          "stddev",
          "error",
          "spread",
          "min",
          "max",
          "points",
          "definition");

  private final Report table;
  private final ScanKind kind;

  DataReport(Terminal terminal, Format format, Setup setup) {
    kind = setup.scan().kind();
    List<Column> columns =
        Stream.concat(COLUMNS.stream(), kind.columns().stream())
            .map(name -> Column.ofText(name, 0))
            .toList();
    Caption caption = new Caption();
    setup.members().forEach(caption::member);
    table = new Report(terminal, format, caption, columns);
  }

  @Override
  public void add(StudiedProcess outcome) {
    Rows rows = table.newRows();
    for (Accuracy result : outcome.results()) {
      RatioStatistics ratio = result.ratio();
      rows.text(outcome.process())
          .text(result.order().toString())
          .number(ratio.mean())
          .number(ratio.standardDeviation())
          .number(ratio.error())
          .number(ratio.spread())
          .number(ratio.minimum())
          .number(ratio.maximum())
          .integer(ratio.points())
          .text(result.definition().toString());
      kind.position(result.bin()).forEach(rows::number);
    }
    table.write(rows);
  }

  @Override
  public void finish() {
    table.finish();
  }
}
