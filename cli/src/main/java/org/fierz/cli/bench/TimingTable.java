package org.fierz.cli.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.Terminal;
import org.fierz.studies.timing.Stopwatch;
import org.fierz.studies.timing.Timing;

/** Prints timings as they come. */
final class TimingTable {
  private static final List<String> TIMES =
      List.of(
          "total_us",
          "kinematics_us",
          "currents_us",
          "amplitudes_us",
          "colour_sum_us",
          "set_up_ms");

  private final Report table;

  TimingTable(Terminal terminal, Format format, int processWidth, int threads) {

    List<Column> columns = new ArrayList<>();
    columns.add(Column.ofText("process", processWidth));
    columns.add(Column.ofText("method", "reference".length()));
    columns.add(Column.ofText("order", "n10lc".length()));
    for (String name : TIMES) {
      columns.add(
          Column.ofNumbers(
              name, 0, time -> new BigDecimal(time, new MathContext(3)).toPlainString()));
    }
    int lanes = Stopwatch.vectorLanes();
    String kernels = lanes > 1 ? "vector kernels of " + lanes + " lanes" : "scalar kernels";
    String cores = threads == 1 ? "one core" : "up to " + threads + " cores";
    String java = Runtime.version().toString();
    String preamble =
        "Microseconds a point on " + cores + ", with " + kernels + ", Java " + java + ".";
    table =
        new Report(
            terminal, format, new Caption().sentence(preamble).member("lanes", lanes), columns);
  }

  void add(Timing timing) {
    Rows row = table.newRows().text(timing.process().toString());
    row.text(timing.method().name().toLowerCase(Locale.ROOT)).text(timing.order());
    row.number(timing.micros());
    timing.stages().forEach(row::number);
    row.number(timing.setUpMillis());
    table.write(row);
  }

  void finish() {
    table.finish();
  }
}
