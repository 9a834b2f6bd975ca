package org.fierz.colour.expression.internal.reading;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.internal.Limits;
import org.fierz.colour.expression.internal.Place;

/** Reads the names, numbers and punctuation of an expression, and passes over blanks. */
final class Scanner {
  private final String text;
  private int offset;
  private int depth;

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

  boolean at(String token) {
    return text.startsWith(token, offset);
  }

  /** Consumes the characters if they come next. */
  boolean take(String token) {
    if (!at(token)) {
      return false;
    }
    offset += token.length();
    skipBlanks();
    return true;
  }

  /** Consumes what must come next. */
  void require(String token, String description) {
    if (!take(token)) {
      throw expected(description);
    }
  }

  /** Consumes a match of the pattern if one comes next. */
  Optional<MatchResult> take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(offset, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    offset = matcher.end();
    skipBlanks();
    return Optional.of(matcher);
  }

  /** Whether a run of signs, which may be empty, comes to a minus. */
  boolean takeSigns() {
    boolean negative = false;
    while (at('+') || at('-')) {
      negative ^= !take('+') && take('-');
    }
    return negative;
  }

  /** Reads a part that is nested in what stands at the offset. */
  <T> T nested(int at, Supplier<T> part) {
    if (++depth > Limits.NESTING) {
      throw error(at, Limits.moreThan(Limits.NESTING, "nested brackets or powers"));
    }
    T result = part.get();
    depth--;
    return result;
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

  InvalidInputException error(int at, String message) {
    return new Place(text, at).error(message);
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
    return Place.isPrintable(c)
        ? "'" + c + "'"
        : String.format(
            Locale.ROOT, "the character U+%04X (use plain ASCII)", text.codePointAt(offset));
  }

  private void skipBlanks() {
    while (!atEnd() && Place.isBlank(text.charAt(offset))) {
      offset++;
    }
  }
}
