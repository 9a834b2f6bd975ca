package org.fierz.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.fierz.events.merge.PartWriter;
import org.fierz.formats.text.Scientific;

/**
 * Rows of a table, formatted and waiting for {@link Report#write}. Cells are added from left to
 * right, and the last column ends the row. Numbers are added without allocating. For one thread at
 * a time.
 */
public final class Rows {
  private final Format format;
  private final List<Column> columns;
  private final byte[][] prefixes;
  private final byte[] cell = new byte[Scientific.MAX_LENGTH];
  private byte[] text = new byte[256];
  private int length;
  private int column;
  private final boolean forPart;

  /** The key of each item of a part, and where its rows start. */
  private final Map<Long, Integer> items = new LinkedHashMap<>();

  Rows(Format format, List<Column> columns, boolean forPart) {
    this.forPart = forPart;
    this.format = format;
    this.columns = columns;
    prefixes = new byte[columns.size()][];
    for (int i = 0; i < prefixes.length; i++) {
      String prefix =
          switch (format) {
            case TEXT -> i == 0 ? "" : "  ";
            case CSV -> i == 0 ? "" : ",";
            case JSON ->
                (i > 0 ? ", " : forPart ? "    {" : ",\n    {")
                    + Json.of(columns.get(i).name())
                    + ": ";
          };
      prefixes[i] = prefix.getBytes(StandardCharsets.UTF_8);
    }
  }

  /** Starts a row with the number that orders it among those of all shards, as a point's does. */
  public Rows item(long number) {
    if (forPart) {
      items.putIfAbsent(number, length);
    }
    return integer(number);
  }

  /**
   * Adds a number, with 17 digits unless its column has a shorter form for text; NaN is missing.
   */
  public Rows number(double value) {
    DoubleFunction<String> brief = columns.get(column).brief();
    if (!Double.isFinite(value)) {
      return missing();
    }
    return format == Format.TEXT && brief != null
        ? text(brief.apply(value))
        : add(cell, 0, Scientific.write(value, cell, 0));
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
          case CSV -> Report.csv(value);
          case JSON -> Json.of(value);
        };
    byte[] bytes = quoted.getBytes(StandardCharsets.UTF_8);
    return add(bytes, 0, bytes.length);
  }

  /** Forgets all that was added. */
  public void clear() {
    length = 0;
    column = 0;
    items.clear();
  }

  boolean isEmpty() {
    return length == 0;
  }

  void writeTo(OutputStream out, int skipped) throws IOException {
    out.write(text, skipped, length - skipped);
  }

  void writeItems(PartWriter part) throws IOException {
    int done = 0;
    for (Map.Entry<Long, Integer> item : items.entrySet()) {
      part.write(text, done, item.getValue() - done);
      part.item(item.getKey());
      done = item.getValue();
    }
    writeTo(part, done);
  }

  private Rows add(byte[] bytes, int start, int count) {
    Column layout = columns.get(column);
    boolean last = column == prefixes.length - 1;
    int padding = format == Format.TEXT ? Math.max(0, layout.width() - count) : 0;
    byte[] prefix = prefixes[column];
    int needed = length + prefix.length + padding + count + 2;
    if (needed > text.length) {
      text = Arrays.copyOf(text, 2 * needed);
    }
    append(prefix, 0, prefix.length);
    pad(layout.leftAligned() ? 0 : padding);
    append(bytes, start, count);
    pad(layout.leftAligned() && !last ? padding : 0);
    if (last && format == Format.JSON) {
      text[length++] = '}';
    }
    if (last && (forPart || format != Format.JSON)) {
      text[length++] = '\n';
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
