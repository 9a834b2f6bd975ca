package org.fierz.cli.output;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.fierz.formats.text.Scientific;

/**
 * Rows of a table, formatted and waiting for {@link TableWriter#write}. Cells are added from left
 * to right, and the last column ends the row. Numbers are added without allocating. For one thread
 * at a time.
 */
public final class Rows {
  private final Format format;
  private final List<Column> columns;
  private final byte[][] prefixes;
  private final byte[] cell = new byte[Scientific.MAX_LENGTH];
  private byte[] text = new byte[256];
  private int length;
  private int column;

  Rows(Format format, List<Column> columns) {
    this.format = format;
    this.columns = columns;
    prefixes = new byte[columns.size()][];
    for (int i = 0; i < prefixes.length; i++) {
      String prefix =
          switch (format) {
            case TEXT -> i == 0 ? "" : "  ";
            case CSV -> i == 0 ? "" : ",";
            case JSON -> (i == 0 ? ",\n    {" : ", ") + Json.of(columns.get(i).name()) + ": ";
          };
      prefixes[i] = prefix.getBytes(StandardCharsets.UTF_8);
    }
  }

  /** Adds a finite number, with 17 digits. */
  public Rows number(double value) {
    return add(cell, 0, Scientific.write(value, cell, 0));
  }

  /** Adds a cell without a value: empty, or null in JSON. */
  public Rows missing() {
    byte[] bytes = (format == Format.JSON ? "null" : "").getBytes(StandardCharsets.UTF_8);
    return add(bytes, 0, bytes.length);
  }

  /** Adds a whole number. */
  public Rows integer(long value) {
    int start = cell.length;
    long rest = value;
    do {
      cell[--start] = (byte) ('0' + Math.abs(rest % 10));
      rest /= 10;
    } while (rest != 0);
    if (value < 0) {
      cell[--start] = '-';
    }
    return add(cell, start, cell.length - start);
  }

  /** Adds text, quoted as the format needs. */
  public Rows text(String value) {
    String quoted =
        switch (format) {
          case TEXT -> value;
          case CSV -> csv(value);
          case JSON -> Json.of(value);
        };
    byte[] bytes = quoted.getBytes(StandardCharsets.UTF_8);
    return add(bytes, 0, bytes.length);
  }

  /** Forgets all that was added. */
  public void clear() {
    length = 0;
    column = 0;
  }

  boolean isEmpty() {
    return length == 0;
  }

  void writeTo(PrintStream out, int skipped) {
    out.write(text, skipped, length - skipped);
  }

  private static String csv(String value) {
    for (int i = 0; i < value.length(); i++) {
      if (",\"\r\n".indexOf(value.charAt(i)) >= 0) {
        return '"' + value.replace("\"", "\"\"") + '"';
      }
    }
    return value;
  }

  private Rows add(byte[] bytes, int start, int count) {
    Column layout = columns.get(column);
    boolean last = column == prefixes.length - 1;
    int padding = format == Format.TEXT ? Math.max(0, layout.width() - count) : 0;
    byte[] prefix = prefixes[column];
    int needed = length + prefix.length + padding + count + 1;
    if (needed > text.length) {
      text = Arrays.copyOf(text, 2 * needed);
    }
    append(prefix, 0, prefix.length);
    pad(layout.leftAligned() ? 0 : padding);
    append(bytes, start, count);
    pad(layout.leftAligned() && !last ? padding : 0);
    if (last) {
      text[length++] = (byte) (format == Format.JSON ? '}' : '\n');
    }
    column = last ? 0 : column + 1;
    return this;
  }

  private void append(byte[] bytes, int start, int count) {
    System.arraycopy(bytes, start, text, length, count);
    length += count;
  }

  private void pad(int count) {
    Arrays.fill(text, length, length + count, (byte) ' ');
    length += count;
  }
}
