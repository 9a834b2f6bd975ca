package org.fierz.formats.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.fierz.InvalidInputException;
import org.fierz.io.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * A user's text file, a line at a time. It may be gzipped; in UTF-8, UTF-16 or UTF-32, with or
 * without a byte-order mark; with Unix, Windows or old Mac line ends. No-break spaces are read as
 * blanks. Bytes that are not UTF-8 become U+FFFD, which is harmless in a comment. Every failure is
 * an {@link InvalidInputException} that names the file.
 */
public final class TextInput implements AutoCloseable {
  /** The most characters in a line. */
  static final int MAX_LINE = 1 << 22;

  private static final int SIGNATURE = 4;
  private static final int LONGEST_QUOTE = 40;

  private final InputFile file;
  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder line = new StringBuilder();

  /** The buffer as a string, which is quick to search; empty if some character needs care. */
  private String ascii = "";

  private int nextReturn;
  private int position;
  private int limit;
  private boolean afterReturn;
  private boolean inLine;
  private long lineNumber;

  private TextInput(InputFile file) {
    this.file = file;
    PushbackInputStream in = new PushbackInputStream(file.content(), SIGNATURE);
    try {
      reader = new InputStreamReader(in, charset(peek(in)));
    } catch (IOException e) {
      file.close();
      throw file.unreadable(e);
    }
  }

  /** Opens a file; {@code -} is standard input. */
  public static TextInput open(Path path) {
    return new TextInput(InputFile.open(path));
  }

  /** Reads a stream, which messages call {@code name}. */
  public static TextInput of(String name, InputStream stream) {
    return new TextInput(InputFile.of(name, stream));
  }

  /** Reads a part of a larger file, such as a card in an event file's header. */
  public static TextInput part(String name, byte[] text, long linesBefore) {
    TextInput input = of(name, new ByteArrayInputStream(text));
    input.lineNumber = linesBefore;
    return input;
  }

  private static byte[] peek(PushbackInputStream in) throws IOException {
    byte[] head = in.readNBytes(SIGNATURE);
    in.unread(head);
    return head;
  }

  /** Without a byte-order mark, the zero bytes of the first character tell the encoding. */
  private static Charset charset(byte[] head) {
    if (head.length == SIGNATURE && head[0] == 0 && head[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (head.length == SIGNATURE && head[2] == 0 && head[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (head.length >= 2 && (head[0] == 0 || (head[0] == -2 && head[1] == -1))) {
      return StandardCharsets.UTF_16BE;
    }
    if (head.length >= 2 && (head[1] == 0 || (head[0] == -1 && head[1] == -2))) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  /** The next line without its ending, or null at the end of the file. */
  public @Nullable String readLine() {
    return readUpTo("");
  }

  /** As {@link #readLine}, but a very long line comes in parts that end in one of these marks. */
  public @Nullable String readUpTo(String marks) {
    if (afterReturn && position < limit && buffer[position] == '\n') {
      afterReturn = false;
      position++;
    }
    // Most lines are ASCII, and lie whole in the buffer.
    int end = ascii.indexOf('\n', position);
    if (nextReturn < position) {
      int found = ascii.indexOf('\r', position);
      nextReturn = found < 0 ? Integer.MAX_VALUE : found;
    }
    end = Math.min(end, nextReturn);
    if (inLine || end < 0) {
      return assemble(marks);
    }
    String whole = ascii.substring(position, end);
    afterReturn = buffer[end] == '\r';
    position = end + 1;
    lineNumber++;
    return whole;
  }

  private @Nullable String assemble(String marks) {
    line.setLength(0);
    boolean started = inLine;
    inLine = false;
    while (position < limit || refill()) {
      char c = buffer[position++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalf || c == '\ufeff' || c == '\032') {
        continue;
      }
      if (!started) {
        started = true;
        lineNumber++;
      }
      if (c == '\n' || c == '\r') {
        break;
      }
      if (line.length() == MAX_LINE) {
        throw error("the line is longer than the limit of " + MAX_LINE + " characters");
      }
      line.append(c > 0x7f && Character.isSpaceChar(c) ? ' ' : c);
      if (line.length() > MAX_LINE / 4 && marks.indexOf(c) >= 0) {
        inLine = true;
        break;
      }
    }
    return started ? line.toString() : null;
  }

  private boolean refill() {
    try {
      position = 0;
      limit = reader.read(buffer);
      String text = new String(buffer, 0, Math.max(limit, 0));
      boolean plain =
          text.getBytes(StandardCharsets.UTF_8).length == limit && text.indexOf('\032') < 0;
      ascii = plain ? text : "";
      nextReturn = -1;
      return limit > 0;
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /** What messages call the file. */
  public String name() {
    return file.name();
  }

  /** See {@link InputFile#digest}. */
  public String digest() {
    return file.digest();
  }

  /** The number of the line last read, from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  /** An error at the line last read. */
  public InvalidInputException error(String message) {
    return error(lineNumber, message);
  }

  /** An error at a line. */
  public InvalidInputException error(long number, String message) {
    return new InvalidInputException(name() + ", line " + number + ": " + message);
  }

  /** A user's text for a message: in quotes, cut short, and without control characters. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
      quoted.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
    }
    return quoted.append(text.length() > LONGEST_QUOTE ? "...\"" : "\"").toString();
  }

  @Override
  public void close() {
    file.close();
  }
}
