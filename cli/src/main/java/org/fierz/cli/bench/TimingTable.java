package org.fierz.cli.bench;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.TableWriter;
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

  private final Format format;
  private final TableWriter table;

  TimingTable(PrintStream out, Format format, int processWidth, int threads) {
    this.format = format;
    List<Column> columns = new ArrayList<>();
    columns.add(Column.ofText("process", processWidth));
    columns.add(Column.ofText("method", "reference".length()));
    columns.add(Column.ofText("order", "n10lc".length()));
    for (String name : TIMES) {
      columns.add(new Column(name, name.length(), false));
    }
    int lanes = Stopwatch.vectorLanes();
    String kernels = lanes > 1 ? "vector kernels of " + lanes + " lanes" : "scalar kernels";
    String cores = threads == 1 ? "one core" : "up to " + threads + " cores";
    String java = Runtime.version().toString();
    String preamble =
        "Microseconds a point on " + cores + ", with " + kernels + ", Java " + java + ".\n\n";
    table = new TableWriter(out, format, columns, preamble, Map.of("lanes", lanes));
  }

  void add(Timing timing) {
    Rows row = table.newRows().text(timing.process().toString());
    row.text(timing.method().name().toLowerCase(Locale.ROOT)).text(timing.order());
    time(row, timing.micros());
    timing.stages().forEach(micros -> time(row, micros));
    time(row, timing.setUpMillis());
    table.write(row);
  }

  private void time(Rows row, double value) {
    if (format == Format.TEXT) {
      row.text(new BigDecimal(value, new MathContext(3)).toPlainString());
    } else {
      row.number(value);
    }
  }

  void finish() {
    table.finish();
  }
}
