package org.fierz.colour.expression.internal;

import java.util.Locale;
import org.fierz.InvalidInputException;

/** Reads the names, numbers and punctuation of an expression, and passes over blanks. */
final class Scanner {
  private final String text;
  private int offset;

  Scanner(String text) {
    this.text = text;
    skipBlanks();
  }

  /** Where the next token starts. */
  int offset() {
    return offset;
  }

  boolean atEnd() {
    return offset == text.length();
  }

  boolean at(char c) {
    return !atEnd() && text.charAt(offset) == c;
  }

  boolean atDigit() {
    return !atEnd() && text.charAt(offset) >= '0' && text.charAt(offset) <= '9';
  }

  boolean atLetter() {
    char c = atEnd() ? ' ' : text.charAt(offset);
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  /** Consumes the character if it comes next. */
  boolean take(char c) {
    if (!at(c)) {
      return false;
    }
    offset++;
    skipBlanks();
    return true;
  }

  String name() {
    int start = offset;
    while (atLetter() || atDigit() || at('_')) {
      offset++;
    }
    return token(start, Limits.NAME_LENGTH, "characters in a name");
  }

  String digits() {
    int start = offset;
    while (atDigit()) {
      offset++;
    }
    if (at('.')) {
      throw error(start, "numbers are exact here; write a fraction such as 1/2, not a decimal");
    }
    return token(start, Limits.DIGITS, "digits in a number");
  }

  private String token(int start, int limit, String what) {
    if (offset - start > limit) {
      throw error(start, Limits.moreThan(limit, what));
    }
    String token = text.substring(start, offset);
    skipBlanks();
    return token;
  }

  Place place(int at) {
    return new Place(text, at);
  }

  InvalidInputException error(int at, String message) {
    return place(at).error(message);
  }

  /** An error at the next token, which is not the one that the grammar wants. */
  InvalidInputException expected(String what) {
    return error(offset, "expected " + what + ", but found " + describeNext());
  }

  private String describeNext() {
    if (atEnd()) {
      return "the end of the expression";
    }
    char c = text.charAt(offset);
    return isPrintable(c)
        ? "'" + c + "'"
        : String.format(
            Locale.ROOT, "the character U+%04X (use plain ASCII)", text.codePointAt(offset));
  }

  private void skipBlanks() {
    while (!atEnd() && isBlank(text.charAt(offset))) {
      offset++;
    }
  }

  static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  static boolean isPrintable(char c) {
    return c >= ' ' && c <= '~';
  }
}
