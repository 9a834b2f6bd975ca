package org.fierz.cli.output;

import java.io.PrintStream;
import java.util.List;
import java.util.Map;

/**
 * Streams a table as text, CSV or JSON. Any thread may format {@link Rows} of its own; one at a
 * time writes them. Nothing is printed before the first row, so an early error leaves no output.
 *
 * <pre>{@code
 * TableWriter table = new TableWriter(out, format, columns);
 * table.write(table.newRows().integer(1).number(0.5));
 * table.finish();
 * }</pre>
 */
public final class TableWriter {
  private final PrintStream out;
  private final Format format;
  private final List<Column> columns;
  private final String preamble;
  private final Map<String, ?> members;
  private boolean started;

  /** A table with nothing around it. */
  public TableWriter(PrintStream out, Format format, List<Column> columns) {
    this(out, format, columns, "", Map.of());
  }

  /**
   * A table that says what it holds.
   *
   * @param preamble printed before a text table
   * @param members printed before {@code results} in JSON: strings, numbers, lists and maps
   */
  public TableWriter(
      PrintStream out,
      Format format,
      List<Column> columns,
      String preamble,
      Map<String, ?> members) {
    this.out = out;
    this.format = format;
    this.columns = List.copyOf(columns);
    this.preamble = preamble;
    this.members = members;
  }

  /** An empty buffer for rows of this table. */
  public Rows newRows() {
    return new Rows(format, columns);
  }

  /** Prints whole rows, and empties their buffer for more. */
  public void write(Rows rows) {
    if (!rows.isEmpty()) {
      // Each JSON row starts with a comma, which the first must not have.
      int skipped = format == Format.JSON && !started ? 1 : 0;
      start();
      rows.writeTo(out, skipped);
      rows.clear();
    }
  }

  /** Ends the table. */
  public void finish() {
    start();
    if (out instanceof TablePart part) {
      part.endRows();
    }
    if (format == Format.JSON) {
      out.print("\n  ]\n}\n");
    }
    if (out instanceof TablePart part) {
      part.finish();
    }
    out.flush();
  }

  private void start() {
    if (started) {
      return;
    }
    started = true;
    printHead();
    if (out instanceof TablePart part) {
      part.beginRows();
    }
  }

  private void printHead() {
    if (format == Format.JSON) {
      StringBuilder head = new StringBuilder("{\n");
      for (Map.Entry<String, ?> member : members.entrySet()) {
        head.append("  ").append(Json.of(member.getKey())).append(": ");
        head.append(Json.of(member.getValue())).append(",\n");
      }
      out.print(head.append("  \"results\": ["));
      return;
    }
    if (format == Format.TEXT) {
      out.print(preamble);
    }
    Rows header = newRows();
    for (Column column : columns) {
      header.text(column.name());
    }
    header.writeTo(out, 0);
  }
}
