package org.fierz.colour.expression.internal;

import org.fierz.InvalidInputException;

/** A position in the text of an expression, for errors that point at it. */
public record Place(String text, int offset) {
  private static final int CONTEXT = 36;

  /** Names the column, and shows the text around it above a caret. */
  public InvalidInputException error(String message) {
    int from = Math.max(0, offset - CONTEXT);
    int to = Math.min(text.length(), offset + CONTEXT);
    StringBuilder excerpt = new StringBuilder(from > 0 ? "  ..." : "  ");
    int caret = excerpt.length() + offset - from;
    for (int k = from; k < to; k++) {
      char c = text.charAt(k);
      excerpt.append(isBlank(c) ? ' ' : isPrintable(c) ? c : '?');
    }
    excerpt.append(to < text.length() ? "...\n" : "\n").append(" ".repeat(caret)).append('^');
    return new InvalidInputException("column " + (offset + 1) + ": " + message + "\n" + excerpt);
  }

  public static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  public static boolean isPrintable(char c) {
    return c >= ' ' && c <= '~';
  }
}
