package org.fierz.cli.card;

import java.util.List;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.Terminal;
import org.fierz.events.parallel.Pipeline;
import org.fierz.events.settings.ColourCommands;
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
  private final Progress progress;
  private final MatrixElementCache elements;
  private final List<PartonProcess> subprocesses;
  private int next;

  private LaunchRun(LaunchJob job, int number, Report table, Progress progress) {
    this.job = job;
    this.number = number;
    this.table = table;
    this.progress = progress;
    elements = job.elements();
    subprocesses = job.launch().subprocesses();
  }

  /** Text has a table for each launch; CSV and JSON have one for all. */
  static void print(List<LaunchJob> jobs, int threads, Format format, Terminal terminal) {
    List<Caption> captions = jobs.stream().map(LaunchJob::caption).toList();
    Report table = new Report(terminal, format, Caption.ofLaunches(captions), columns(List.of()));
    for (int i = 0; i < jobs.size(); i++) {
      LaunchJob job = jobs.get(i);
      List<PartonProcess> subprocesses = job.launch().subprocesses();
      if (format == Format.TEXT) {
        table =
            new Report(
                terminal,
                format,
                i == 0 ? captions.get(i) : captions.get(i).spaced(),
                columns(subprocesses));
      }
      try (Progress progress = terminal.progress("launch", subprocesses.size())) {
        Pipeline.run(threads, new LaunchRun(job, i + 1, table, progress));
      }
    }
    if (!jobs.isEmpty()) {
      table.finish();
    }
  }

  private static List<Column> columns(List<PartonProcess> processes) {
    int width = processes.stream().mapToInt(each -> each.toString().length()).max().orElse(0);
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
    ColourCommands colour = job.launch().colour();
    Rows rows =
        table
            .newRows()
            .integer(number)
            .text(process.toString())
            .text(colour.order().toString())
            .text(job.definitionFor(process).toString())
            .number(row.value);
    progress.above(() -> table.write(rows));
    progress.advance(1);
  }
}
