package org.fierz.cli.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.EventConsole;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.Terminal;
import org.fierz.colour.ColourOrder;
import org.fierz.events.evaluation.EventResult;
import org.fierz.events.evaluation.EventSink;

/** Prints a row for each event: its values at its own alpha_s, and that alpha_s. */
final class EventTable implements EventSink {
  private static final int PROCESS_WIDTH = 24;

  private final EventConsole console;
  private final Report table;
  private final Rows rows;

  EventTable(
      Terminal terminal,
      EventConsole console,
      Format format,
      Caption caption,
      List<ColourOrder> orders) {
    this.console = console;
    List<Column> columns = new ArrayList<>();
    columns.add(Column.ofIntegers("event", 999_999));
    columns.add(Column.ofText("process", PROCESS_WIDTH));
    orders.forEach(order -> columns.add(Column.ofNumbers(order.toString())));
    columns.add(Column.ofNumbers("alpha_s"));
    table = new Report(terminal, format, caption, columns);
    rows = table.newRows();
  }

  @Override
  public Optional<String> accept(EventResult result) {
    rows.item(result.segment().eventNumber()).text(result.particles());
    for (double value : result.values()[0]) {
      rows.number(value);
    }
    rows.number(result.alphaS());
    return Optional.empty();
  }

  @Override
  public void flush() {
    console.above(() -> table.write(rows));
  }

  void finish(String input) {
    table.finish(input);
  }
}
