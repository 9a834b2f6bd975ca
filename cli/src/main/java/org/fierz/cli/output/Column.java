package org.fierz.cli.output;

import java.util.function.DoubleFunction;
import org.fierz.formats.text.Scientific;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table. The width and the alignment matter only to {@link Format#TEXT}.
 *
 * @param width the least number of characters; the name widens it if it is longer
 * @param brief how text shows a number, if not with all its digits
 */
public record Column(
    String name, int width, boolean leftAligned, @Nullable DoubleFunction<String> brief) {
  public Column {
    width = Math.max(width, name.length());
  }

  /** A column of 17-digit numbers. */
  public static Column ofNumbers(String name) {
    return new Column(name, Scientific.MAX_LENGTH - 1, false, null);
  }

  /** A column of whole numbers up to {@code largest}. */
  public static Column ofIntegers(String name, long largest) {
    return new Column(name, Long.toString(largest).length(), false, null);
  }

  /** A column of text. */
  public static Column ofText(String name, int width) {
    return new Column(name, width, true, null);
  }

  /** A column of numbers that people read in a shorter form. */
  public static Column ofNumbers(String name, int width, DoubleFunction<String> brief) {
    return new Column(name, width, false, brief);
  }
}
