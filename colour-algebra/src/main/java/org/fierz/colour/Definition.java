package org.fierz.colour;

import java.util.Locale;
import org.fierz.InvalidInputException;

/** The two ways to count the orders of the expansion in 1/Nc. */
public enum Definition {
  /** An entry's order comes from its SU(Nc) polynomial, with the U(1) factors (-1/Nc)^u in it. */
  FUND,

  /**
   * The modified expansion. With quarks, the factors (-1/Nc)^u belong to the kinematics and do not
   * count. For gluons alone, Nc^(n-2) (Nc^2 - 1) is taken out and the rest is expanded in 1/Nc^2.
   */
  MOD;

  /** Reads {@code fund} or {@code mod}, in any letter case. */
  public static Definition parse(String text) {
    for (Definition definition : values()) {
      if (definition.name().equalsIgnoreCase(text.strip())) {
        return definition;
      }
    }
    throw new InvalidInputException("unknown definition '" + text + "': use fund or mod");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
