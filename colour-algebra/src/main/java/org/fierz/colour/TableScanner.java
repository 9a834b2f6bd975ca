package org.fierz.colour;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.fierz.InvalidInputException;

/** Reads the fixed text and the integers of a table file, keeping its line number and checksum. */
final class TableScanner {
  static final String MEND = "; make it again with 'fierz table PROCESS -o FILE'";

  private static final int END = -1;
  private static final int MAX_DIGITS = 18;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private final CRC32 crc = new CRC32();
  private int position;
  private int limit;
  private int summed;
  private long line = 1;

  TableScanner(InputStream in) {
    this.in = in;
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
    if (peek() != expected) {
      return false;
    }
    position++;
    if (expected == '\n') {
      line++;
    }
    return true;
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
    crc.update(buffer, summed, position - summed);
    summed = position;
    return crc.getValue();
  }

  boolean atEnd() throws IOException {
    return peek() == END;
  }

  /** Tells whether the next byte is one that an editor or a text-mode copy puts in. */
  boolean atConvertedText() throws IOException {
    int c = peek();
    return c == '\r' || c == 0xEF || c == 0xFE || c == 0xFF;
  }

  /** Returns the error for a fault at the present place. */
  InvalidInputException damaged(String fault) throws IOException {
    if (atEnd()) {
      return new InvalidInputException("it is cut short at line " + line + MEND);
    }
    String cause =
        atConvertedText()
            ? "its line ends or its encoding were converted, as by an editor or a text-mode copy"
            : fault;
    return new InvalidInputException("it is altered at line " + line + ": " + cause + MEND);
  }

  private int peek() throws IOException {
    if (position == limit) {
      checksum();
      position = 0;
      summed = 0;
      limit = Math.max(in.read(buffer), 0);
    }
    return position < limit ? buffer[position] & 0xFF : END;
  }
}
