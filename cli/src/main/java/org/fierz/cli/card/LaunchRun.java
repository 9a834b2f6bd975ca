package org.fierz.cli.card;

import java.util.List;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.ScanColumns;
import org.fierz.cli.output.Terminal;
import org.fierz.events.parallel.Pipeline;
import org.fierz.kinematics.MatrixElementCache;
import org.fierz.kinematics.process.PartonProcess;

/** Evaluates a launch's subprocesses side by side, and prints them in the card's order. */
final class LaunchRun implements Pipeline.Stages<LaunchRun.Row> {
  /** One subprocess and its value. */
  static final class Row {
    private int subprocess;
    private double value;
  }

  private final LaunchJob job;
  private final int number;
  private final Report table;
  private final ScanColumns scanned;
  private final Progress progress;
  private final MatrixElementCache elements;
  private final List<PartonProcess> subprocesses;
  private int next;

  private LaunchRun(
      LaunchJob job, int number, Report table, ScanColumns scanned, Progress progress) {
    this.scanned = scanned;
    this.job = job;
    this.number = number;
    this.table = table;
    this.progress = progress;
    elements = job.elements();
    subprocesses = job.subprocesses();
  }

  /**
   * Text has a table for each launch, with all points of its scan; CSV and JSON have one for all.
   */
  static void print(List<List<LaunchJob>> launches, int threads, Format format, Terminal terminal) {
    List<LaunchJob> all = launches.stream().flatMap(List::stream).toList();
    int number = 0;
    for (List<LaunchJob> jobs : format == Format.TEXT || all.isEmpty() ? launches : List.of(all)) {
      List<Caption> captions = jobs.stream().map(LaunchJob::caption).toList();
      Caption caption =
          format == Format.TEXT ? Caption.common(captions) : Caption.ofLaunches(captions);
      ScanColumns scanned =
          new ScanColumns(jobs.stream().map(job -> job.point().values()).toList());
      Report table =
          new Report(
              terminal,
              format,
              number == 0 ? caption : caption.spaced(),
              scanned.after(columns(jobs)));
      for (LaunchJob job : jobs) {
        number++;
        try (Progress progress = terminal.progress("launch", job.subprocesses().size())) {
          Pipeline.run(threads, new LaunchRun(job, number, table, scanned, progress));
        }
      }
      table.finish();
    }
  }

  private static List<Column> columns(List<LaunchJob> jobs) {
    int width =
        jobs.stream()
            .flatMap(job -> job.subprocesses().stream())
            .mapToInt(each -> each.toString().length())
            .max()
            .orElse(0);
    return List.of(
        Column.ofIntegers("launch", 0),
        Column.ofText("process", width),
        Column.ofText("order", 0),
        Column.ofText("definition", 0),
        Column.ofNumbers("value"));
  }

  @Override
  public Row create() {
    return new Row();
  }

  @Override
  public boolean fill(Row row) {
    row.subprocess = next++;
    return row.subprocess < subprocesses.size();
  }

  @Override
  public void process(Row row) {
    row.value = job.evaluate(subprocesses.get(row.subprocess), elements);
  }

  @Override
  public void drain(Row row) {
    PartonProcess process = subprocesses.get(row.subprocess);

    Rows rows =
        table
            .newRows()
            .integer(number)
            .text(process.toString())
            .text(job.order().toString())
            .text(job.definitionFor(process).toString())
            .number(row.value);
    progress.above(() -> table.write(scanned.add(rows, job.point().values())));
    progress.advance(1);
  }
}
