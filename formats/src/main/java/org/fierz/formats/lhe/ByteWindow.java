package org.fierz.formats.lhe;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.EightBytes;
import org.fierz.io.InputFile;

/**
 * The unread part of a stream, with look-ahead and line numbers. Offsets count from the first byte
 * not yet taken. The window grows as far as its user looks, so the user sets the limits.
 */
final class ByteWindow {
  static final int END = -1;

  private final InputStream in;
  private final String name;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private boolean exhausted;
  private long line = 1;

  ByteWindow(InputStream in, String name) {
    this.in = in;
    this.name = name;
  }

  /** The byte at an offset, from 0 to 255, or {@link #END}. */
  int peek(int offset) {
    return start + offset < end || fill(offset) ? buffer[start + offset] & 0xff : END;
  }

  /** Whether some lower-case ASCII text stands at an offset, in any letter case. */
  boolean matches(int offset, String text) {
    for (int i = 0; i < text.length(); i++) {
      int c = peek(offset + i);
      if ((c >= 'A' && c <= 'Z' ? c + 'a' - 'A' : c) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a tag such as "&lt;event" or "&lt;/init" stands here, and not one of a longer name. */
  boolean hasTag(int offset, String opening) {
    if (!matches(offset, opening)) {
      return false;
    }
    int next = peek(offset + opening.length());
    return next == '>' || next <= ' ';
  }

  /** The offset just past the next {@code c}, or {@link #END} if none comes before the limit. */
  int after(int offset, char c, int limit) {
    for (int i = offset; i < limit && peek(i) != END; i++) {
      if (peek(i) == c) {
        return i + 1;
      }
    }
    return END;
  }

  /**
   * The first offset from this one on that may start a tag or a remark, or that is near the end of
   * what is read.
   */
  int skipText(int offset) {
    int i = start + offset;
    for (; i + Long.BYTES <= end; i += Long.BYTES) {
      long bytes = EightBytes.at(buffer, i);
      long found = EightBytes.matches(bytes, '<') | EightBytes.matches(bytes, '#');
      if (found != 0) {
        return i + Long.numberOfTrailingZeros(found) / Byte.SIZE - start;
      }
    }
    return i - start;
  }

  /** Removes bytes that have been peeked at. */
  byte[] take(int count) {
    line = lineAt(count);
    byte[] bytes = Arrays.copyOfRange(buffer, start, start + count);
    start += count;
    return bytes;
  }

  /** The number of the line that holds an offset. Lines end in LF, CR LF or CR. */
  long lineAt(int offset) {
    peek(offset);
    return line + lineEnds(Math.min(start + offset, end));
  }

  InvalidInputException error(int offset, String problem) {
    return new InvalidInputException(name + ", line " + lineAt(offset) + ": " + problem);
  }

  private int lineEnds(int stop) {
    return lineEnds(buffer, start, stop, end);
  }

  /** The line ends from {@code start} up to {@code stop}, in bytes that go on to {@code end}. */
  static int lineEnds(byte[] buffer, int start, int stop, int end) {
    int count = 0;
    int i = start;
    long returns = 0;
    for (int last = stop - Long.BYTES; i <= last; i += Long.BYTES) {
      long bytes = EightBytes.at(buffer, i);
      returns |= EightBytes.matches(bytes, '\r');
      count += Long.bitCount(EightBytes.matches(bytes, '\n'));
    }
    if (returns != 0) {
      count = 0;
      i = start;
    }
    for (; i < stop; i++) {
      if (buffer[i] == '\n' || (buffer[i] == '\r' && (i + 1 == end || buffer[i + 1] != '\n'))) {
        count++;
      }
    }
    return count;
  }

  private boolean fill(int offset) {
    while (!exhausted && start + offset >= end) {
      if (end == buffer.length) {
        byte[] target = end - start > buffer.length / 2 ? new byte[2 * buffer.length] : buffer;
        System.arraycopy(buffer, start, target, 0, end - start);
        buffer = target;
        end -= start;
        start = 0;
      }
      int count = read();
      exhausted = count < 0;
      end += Math.max(count, 0);
    }
    return start + offset < end;
  }

  private int read() {
    try {
      return in.read(buffer, end, buffer.length - end);
    } catch (IOException e) {
      throw new InvalidInputException(
          name + ", line " + (line + lineEnds(end)) + ": " + InputFile.describe(e), e);
    }
  }
}
