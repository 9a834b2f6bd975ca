package org.fierz.cli.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.fierz.events.merge.PartWriter;
import org.fierz.events.parallel.Shard;

/**
 * Takes a table from a {@link TableWriter}, and writes it as a part for {@code fierz merge}. The
 * first column must number the items of the whole run, as {@code point} and {@code event} do.
 */
public final class TablePart extends ResultStream {
  /** The command in the label of a part whose rows lack the commas that JSON puts between them. */
  public static final String JSON = "evaljson";

  private final RowMarker marker;

  /** The description is equal for the parts of one run, and for no others. */
  public TablePart(OutputStream out, Format format, String description, Shard shard) {
    this(
        new RowMarker(
            new PartWriter(out, format == Format.JSON ? JSON : "eval", description, shard),
            format == Format.JSON));
  }

  private TablePart(RowMarker marker) {
    super(marker);
    this.marker = marker;
  }

  void beginRows() {
    unchecked(marker::begin);
  }

  void endRows() {
    unchecked(marker::end);
  }

  void finish() {
    unchecked(marker.part::finish);
  }

  /** Puts the commas back between the rows of merged {@link #JSON} parts. */
  public static OutputStream withCommas(OutputStream out) {
    return new LineFilter() {
      private boolean afterRow;

      @Override
      void line(byte[] text, int length) throws IOException {
        boolean row = length > 4 && text[3] == ' ' && text[4] == '{';
        out.write((!afterRow ? "" : row ? ",\n" : "\n").getBytes(StandardCharsets.US_ASCII));
        out.write(text, 0, row ? length - 1 : length);
        afterRow = row;
      }

      @Override
      public void flush() throws IOException {
        out.flush();
      }
    };
  }

  /** Hands on whole lines, each with its line end. */
  private abstract static class LineFilter extends OutputStream {
    private final Buffer line = new Buffer();

    abstract void line(byte[] text, int length) throws IOException;

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      int start = offset;
      for (int i = offset; i < offset + length; i++) {
        if (bytes[i] == '\n') {
          line.write(bytes, start, i + 1 - start);
          line(line.bytes(), line.size());
          line.reset();
          start = i + 1;
        }
      }
      line.write(bytes, start, offset + length - start);
    }
  }

  private static final class Buffer extends ByteArrayOutputStream {
    byte[] bytes() {
      return buf;
    }
  }

  /** Starts an item wherever another part's rows may come between. */
  private static final class RowMarker extends LineFilter {
    private final PartWriter part;
    private final boolean json;
    private boolean inRows;
    private long last = -2;

    RowMarker(PartWriter part, boolean json) {
      this.part = part;
      this.json = json;
    }

    void begin() throws IOException {
      endLineOfJson();
      part.begin();
      inRows = true;
    }

    void end() throws IOException {
      endLineOfJson();
      part.tail();
      inRows = false;
    }

    /** In JSON a line is ended by what follows it. */
    private void endLineOfJson() throws IOException {
      if (json) {
        write('\n');
      }
    }

    @Override
    void line(byte[] text, int length) throws IOException {
      if (json && length == 1) {
        return;
      }
      if (!inRows) {
        part.write(text, 0, length);
        return;
      }
      long number = firstNumber(text, length);
      if (number > last + 1) {
        part.item(number);
      }
      last = number;
      part.write(text, 0, length - (json && text[length - 2] == ',' ? 2 : 1));
      part.write('\n');
    }

    private static long firstNumber(byte[] text, int length) {
      int i = 0;
      while (i < length && !Character.isDigit(text[i])) {
        i++;
      }
      long number = 0;
      while (i < length && Character.isDigit(text[i])) {
        number = 10 * number + (text[i++] - '0');
      }
      return number;
    }
  }
}
