package org.fierz.formats.lhe;

import java.nio.charset.StandardCharsets;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.TextInput;

/** Walks through the blank-separated fields of the lines of an event or of the init block. */
final class EventFields {
  private final Piece event;
  private final String file;
  private final byte[] bytes;
  private int at;
  private int start;
  private boolean onLine;

  /** Starts just after the {@code <event>} tag. */
  EventFields(Piece event, String file) {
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
    String text = word(what);
    double value = FortranNumbers.parseOrNaN(text);
    if (Double.isNaN(value)) {
      throw error(what + " is " + TextInput.quote(text) + ", which is not a finite number");
    }
    return value;
  }

  /** For a field that generators fill with anything. */
  double numberOr(double fallback, String what) {
    double value = FortranNumbers.parseOrNaN(word(what));
    return Double.isNaN(value) ? fallback : value;
  }

  int integer(String what) {
    String text = word(what);
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw error(what + " is " + TextInput.quote(text) + ", which is not a whole number");
    }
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

  private String word(String what) {
    field(what);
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
    while (at < bytes.length && (bytes[at] == ' ' || bytes[at] == '\t')) {
      at++;
    }
    start = at;
    while (at < bytes.length && !isSpace(bytes[at]) && bytes[at] != '<') {
      at++;
    }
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
