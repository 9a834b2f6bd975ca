package org.fierz.colour;

import java.util.Locale;
import org.fierz.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Where the expansion in 1/Nc is cut: after order k (0 is LC, 1 is NLC), or not at all. */
public final class ColourOrder implements Comparable<ColourOrder> {
  public static final ColourOrder LC = new ColourOrder(0);
  public static final ColourOrder NLC = new ColourOrder(1);
  public static final ColourOrder FULL = new ColourOrder(Integer.MAX_VALUE);

  private static final int MAX_INDEX = 999;

  private final int index;

  private ColourOrder(int index) {
    this.index = index;
  }

  /** Returns the truncation that keeps the orders 0 to k, for k up to 999. */
  public static ColourOrder of(int k) {
    if (k < 0 || k > MAX_INDEX) {
      throw new InvalidInputException(
          "colour order " + k + " is out of range: use 0 (LC) to " + MAX_INDEX + ", or full");
    }
    return new ColourOrder(k);
  }

  /** Reads {@code lc}, {@code nlc}, {@code n2lc} (or {@code nnlc}), ... or {@code full}. */
  public static ColourOrder parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    if (name.equals("full")) {
      return FULL;
    }
    if (name.matches("n{0,9}lc")) {
      return of(name.length() - 2);
    }
    if (name.matches("n[0-9]{1,9}lc")) {
      return of(Integer.parseInt(name.substring(1, name.length() - 2)));
    }
    throw new InvalidInputException(
        "unknown colour order '" + text + "': use lc, nlc, n2lc, n3lc, ... or full");
  }

  public boolean isFull() {
    return index == Integer.MAX_VALUE;
  }

  /** Returns the last order that is kept; for full colour, {@link Integer#MAX_VALUE}. */
  public int index() {
    return index;
  }

  /** Tells whether an entry of the given order survives this truncation. */
  public boolean keeps(int entryOrder) {
    return entryOrder <= index;
  }

  @Override
  public int compareTo(ColourOrder other) {
    return Integer.compare(index, other.index);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColourOrder that && index == that.index;
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return switch (index) {
      case 0 -> "lc";
      case 1 -> "nlc";
      case Integer.MAX_VALUE -> "full";
      default -> "n" + index + "lc";
    };
  }
}
