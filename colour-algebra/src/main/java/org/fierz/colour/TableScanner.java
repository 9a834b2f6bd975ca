package org.fierz.colour;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.fierz.InvalidInputException;

/**
 * Reads the fixed text and the integers of a table file, whatever white space stands between them.
 * The checksum is that of the text as it was written, with the writer's own white space.
 */
final class TableScanner {
  static final String MEND = "; make it again with 'fierz table PROCESS -o FILE'";

  private static final int END = -1;
  private static final int MAX_DIGITS = 18;
  private static final int[] BYTE_ORDER_MARK = {0xEF, 0xBB, 0xBF};

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private final CRC32 crc = new CRC32();
  private int position;
  private int limit;
  private final byte[] written = new byte[1 << 12];
  private int unsummed;
  private boolean inString;
  private long line = 1;

  TableScanner(InputStream in) throws IOException {
    this.in = in;
    for (int i = 0; i < BYTE_ORDER_MARK.length && peek() == BYTE_ORDER_MARK[i]; i++) {
      position++;
    }
  }

  /** Consumes as much of the text as comes next, and tells whether that was all of it. */
  boolean accept(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      if (!accept(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  boolean accept(char expected) throws IOException {
    if (expected > ' ') {
      if (next() != expected) {
        return false;
      }
      position++;
      inString ^= expected == '"';
    }
    sum(expected);
    return true;
  }

  private void sum(int c) {
    if (unsummed == written.length) {
      checksum();
    }
    written[unsummed++] = (byte) c;
  }

  /** Passes over white space, and returns the byte after it. */
  private int next() throws IOException {
    int c = peek();
    for (; !inString && (c == ' ' || c == '\n' || c == '\r' || c == '\t'); c = peek()) {
      line += c == '\n' ? 1 : 0;
      position++;
    }
    return c;
  }

  void expect(String text) throws IOException {
    if (!accept(text)) {
      throw damaged("the text is not that of a table");
    }
  }

  /** Moves to the next item of a list that has one item a line, or past the list's end. */
  boolean nextItem(int item) throws IOException {
    if (item > 0 && accept(']')) {
      return false;
    }
    expect(TableFormat.before(item));
    return true;
  }

  long number(long min, long max) throws IOException {
    boolean negative = accept('-');
    long value = 0;
    int digits = 0;
    for (int c = peek(); c >= '0' && c <= '9' && digits < MAX_DIGITS; c = peek()) {
      value = 10 * value + (c - '0');
      digits++;
      sum(c);
      position++;
    }
    if (digits == 0) {
      throw damaged("a number is missing");
    }
    value = negative ? -value : value;
    if (value < min || value > max) {
      throw damaged("the number " + value + " is not between " + min + " and " + max);
    }
    return value;
  }

  /** Reads a list on one line. */
  long[] numbers(int maxLength, long min, long max) throws IOException {
    long[] values = new long[maxLength];
    int length = 0;
    expect("[");
    while (!accept(']')) {
      if (length == maxLength) {
        throw damaged("a list is too long");
      }
      expect(length == 0 ? "" : ",");
      values[length++] = number(min, max);
    }
    return Arrays.copyOf(values, length);
  }

  /** Returns the CRC-32 of all that has been consumed. */
  long checksum() {
    crc.update(written, 0, unsummed);
    unsummed = 0;
    return crc.getValue();
  }

  boolean atEnd() throws IOException {
    return next() == END;
  }

  /** Tells whether the next byte is one of UTF-16. */
  boolean atConvertedText() throws IOException {
    int c = peek();
    return c == 0 || c == 0xFE || c == 0xFF;
  }

  /** Returns the error for a fault at the present place. */
  InvalidInputException damaged(String fault) throws IOException {
    if (atEnd()) {
      return new InvalidInputException("it is cut short at line " + line + MEND);
    }
    String cause = atConvertedText() ? "it was converted to UTF-16, and must be ASCII" : fault;
    return new InvalidInputException("it is altered at line " + line + ": " + cause + MEND);
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(in.read(buffer), 0);
    }
    return position < limit ? buffer[position] & 0xFF : END;
  }
}
