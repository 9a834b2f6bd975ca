package org.fierz.cli.output;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.fierz.events.merge.PartWriter;
import org.fierz.events.merge.Parts;
import org.jspecify.annotations.Nullable;

/**
 * Streams typed rows as text, CSV or JSON, whole or as a part for {@code fierz merge}. Any thread
 * may fill {@link Rows} of its own; one at a time writes them. Nothing is printed before the first
 * row, so an early error leaves no output.
 *
 * <pre>{@code
 * Report report = new Report(terminal, format, caption, columns);
 * report.write(report.newRows().integer(1).number(0.5));
 * report.finish();
 * }</pre>
 */
public final class Report {
  private final OutputStream out;
  private final @Nullable PartWriter part;
  private final Format format;
  private final Caption caption;
  private final List<Column> columns;
  private boolean started;

  /** CSV has no caption, so there its remarks become notes to the user. */
  public Report(Terminal terminal, Format format, Caption caption, List<Column> columns) {
    out = terminal.results();
    part = out instanceof PartWriter writer ? writer : null;
    this.format = format;
    this.caption = caption;
    this.columns = List.copyOf(columns);
    if (format == Format.CSV) {
      caption.remarks().forEach(terminal::note);
    }
  }

  /** A text as a field of CSV. */
  public static String csv(String text) {
    boolean plain =
        text.indexOf(',') < 0
            && text.indexOf('"') < 0
            && text.indexOf('\n') < 0
            && text.indexOf('\r') < 0;
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  /** An empty buffer for rows of this report. */
  public Rows newRows() {
    return new Rows(format, columns, part != null);
  }

  /** Prints whole rows, and empties their buffer for more. */
  public void write(Rows rows) {
    if (rows.isEmpty()) {
      return;
    }
    try {
      // Each JSON row of a whole report starts with a comma, which the first must not have.
      int skipped = format == Format.JSON && part == null && !started ? 1 : 0;
      start();
      if (part == null) {
        rows.writeTo(out, skipped);
      } else {
        rows.writeItems(part);
      }
      rows.clear();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends a report that no file's content decided. */
  public void finish() {
    finish("none");
  }

  /** Ends the report; parts merge only if they name the same digest of their input. */
  public void finish(String input) {
    try {
      start();
      if (part != null) {
        part.tail();
      }
      if (format == Format.JSON) {
        print((part == null ? "\n" : "") + "  ]\n}\n");
      }
      if (part != null) {
        part.finish(input);
      }
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void start() throws IOException {
    if (started) {
      return;
    }
    started = true;
    if (format == Format.JSON) {
      StringBuilder head = new StringBuilder("{\n");
      caption
          .members()
          .forEach(
              (name, value) -> head.append("  " + Json.of(name) + ": " + Json.of(value) + ",\n"));
      print(head + "  \"results\": [" + (part == null ? "" : "\n"));
    } else {
      print(format == Format.TEXT ? caption.text() : "");
      Rows header = newRows();
      columns.forEach(column -> header.text(column.name()));
      header.writeTo(out, 0);
    }
    if (part != null) {
      part.begin();
    }
  }

  private void print(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Joins the parts of a report. In JSON each has a row a line, which lacks its comma. */
  public static void merge(Parts parts, Format format, OutputStream out) throws IOException {
    parts.merge(format == Format.JSON ? new Commas(out) : out);
  }

  private static final class Commas extends FilterOutputStream {
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private boolean afterRow;

    Commas(OutputStream out) {
      super(out);
    }

    @Override
    public void write(int value) throws IOException {
      line.write(value);
      if (value == '\n') {
        byte[] text = line.toByteArray();
        boolean row = text.length > 4 && text[3] == ' ' && text[4] == '{';
        out.write((!afterRow ? "" : row ? ",\n" : "\n").getBytes(StandardCharsets.US_ASCII));
        out.write(text, 0, row ? text.length - 1 : text.length);
        afterRow = row;
        line.reset();
      }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      int start = offset;
      for (int i = offset; i < offset + length; i++) {
        if (bytes[i] == '\n') {
          line.write(bytes, start, i - start);
          write('\n');
          start = i + 1;
        }
      }
      line.write(bytes, start, offset + length - start);
    }
  }
}
