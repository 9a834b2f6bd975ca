package org.fierz.formats.lhe;

import java.nio.charset.StandardCharsets;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.TextInput;

/** Walks through the blank-separated fields of the lines of an event or of the init block. */
final class EventFields {
  private final Segment event;
  private final String file;
  private final byte[] bytes;
  private final FortranNumbers numbers = new FortranNumbers();
  private int at;
  private int start;
  private boolean onLine;

  /** Starts just after the {@code <event>} tag. */
  EventFields(Segment event, String file) {
    this.event = event;
    this.file = file;
    bytes = event.bytes();
    while (bytes[at] != '>') {
      at++;
    }
    at++;
  }

  /** Goes to the next line that is neither blank nor a comment. */
  void nextLine(String wanted) {
    while (onLine && at < bytes.length && "\n\r#<".indexOf(bytes[at]) < 0) {
      at++;
    }
    onLine = true;
    while (at < bytes.length) {
      if (bytes[at] == '#') {
        skipLine();
      } else if (startsHere("<!--")) {
        while (at < bytes.length && !startsHere("-->")) {
          at++;
        }
        at += "-->".length();
      } else if (isSpace(bytes[at])) {
        at++;
      } else {
        break;
      }
    }
    if (at >= bytes.length || bytes[at] == '<') {
      throw error((event.isEvent() ? "the event" : "<init>") + " ends before " + wanted);
    }
  }

  void skip(String what) {
    field(what);
  }

  double number(String what) {
    double value = numberOr(Double.NaN, what);
    if (Double.isNaN(value)) {
      throw error(what + " is " + TextInput.quote(word()) + ", which is not a finite number");
    }
    return value;
  }

  /** For a field that generators fill with anything. */
  double numberOr(double fallback, String what) {
    start = afterBlanks();
    double value = numbers.read(bytes, start);
    endField(numbers.end(), what);
    return at > numbers.end() || Double.isNaN(value) ? fallback : value;
  }

  int integer(String what) {
    field(what);
    int first = bytes[start] == '-' || bytes[start] == '+' ? start + 1 : start;
    long value = first < at ? 0 : -1;
    for (int i = first; i < at && value >= 0; i++) {
      value =
          bytes[i] >= '0' && bytes[i] <= '9' && value < Integer.MAX_VALUE / 10
              ? 10 * value + (bytes[i] - '0')
              : -1;
    }
    if (value < 0) {
      throw error(what + " is " + TextInput.quote(word()) + ", which is not a whole number");
    }
    return (int) (bytes[start] == '-' ? -value : value);
  }

  InvalidInputException error(String problem) {
    long line = event.firstLine();
    for (int i = 0; i < Math.min(at, bytes.length - 1); i++) {
      if (bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n')) {
        line++;
      }
    }
    return new InvalidInputException(
        file
            + ", line "
            + line
            + (event.isEvent() ? " (event " + event.eventNumber() + ")" : "")
            + ": "
            + problem);
  }

  private String word() {
    return new String(bytes, start, at - start, StandardCharsets.ISO_8859_1);
  }

  /** Where the field last read starts. */
  int fieldStart() {
    return start;
  }

  int fieldEnd() {
    return at;
  }

  private void field(String what) {
    start = afterBlanks();
    endField(start, what);
  }

  private int afterBlanks() {
    int i = at;
    while (i < bytes.length && (bytes[i] == ' ' || bytes[i] == '\t')) {
      i++;
    }
    return i;
  }

  private void endField(int from, String what) {
    int i = from;
    while (i < bytes.length && (bytes[i] & 0xff) > ' ' && bytes[i] != '<') {
      i++;
    }
    at = i;
    if (at == start) {
      throw error("the line ends before " + what);
    }
  }

  private void skipLine() {
    while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
  }

  private boolean startsHere(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (at + i >= bytes.length || bytes[at + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSpace(byte c) {
    return c >= 0 && c <= ' ';
  }
}
