package org.fierz.formats.text;

import com.fasterxml.jackson.core.io.NumberInput;
import org.fierz.InvalidInputException;

/**
 * Real numbers as C and Fortran write them: {@code 1.5e3}, {@code -.144E+00}, {@code 1.0D-3}, and
 * {@code 0.1-100}, where Fortran drops the letter to make room for a third digit.
 */
public final class FortranNumbers {
  private static final int MAX_LENGTH = 200;

  private FortranNumbers() {}

  /**
   * The finite number that the whole word spells.
   *
   * @throws InvalidInputException if it spells none; the caller adds the place
   */
  public static double parse(String word) {
    double value = parseOrNaN(word);
    if (Double.isNaN(value)) {
      throw new InvalidInputException(
          TextInput.quote(word) + " is not a finite number; write one like 172.5 or 1.2e-3");
    }
    return value;
  }

  /** The finite number that the whole word spells, or NaN. */
  public static double parseOrNaN(String word) {
    if (word.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    String text = word.replace('\u2212', '-');
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    boolean point = end < text.length() && text.charAt(end) == '.';
    if (point) {
      end = afterDigits(text, end + 1);
      digits = end - start - 1;
    }
    if (digits == 0) {
      return Double.NaN;
    }
    if (end < text.length()) {
      char letter = Character.toLowerCase(text.charAt(end));
      boolean lettered = letter == 'e' || letter == 'd' || letter == 'q';
      int exponent = lettered ? end + 1 : end;
      int first = afterSign(text, exponent);
      int count = afterDigits(text, first) - first;
      if (count == 0 || first + count < text.length() || !(lettered || (point && count == 3))) {
        return Double.NaN;
      }
      if (letter != 'e') {
        text = text.substring(0, end) + "e" + text.substring(exponent);
      }
    }
    double value = NumberInput.parseDouble(text, true);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '+' || text.charAt(at) == '-') ? at + 1 : at;
  }

  private static int afterDigits(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
