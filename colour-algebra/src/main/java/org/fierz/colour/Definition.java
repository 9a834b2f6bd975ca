package org.fierz.colour;

import java.util.Locale;
import org.fierz.InvalidInputException;

/** The ways to count the orders of the expansion in 1/Nc. */
public enum Definition {
  /** An entry's order comes from its SU(Nc) polynomial, with the U(1) factors (-1/Nc)^u in it. */
  FUND,

  /**
   * The modified expansion. With quarks, the factors (-1/Nc)^u belong to the kinematics and do not
   * count. For gluons alone, Nc^(n-2) (Nc^2 - 1) is taken out and the rest is expanded in 1/Nc^2.
   */
  MOD,

  /**
   * As Lifson and Mattelaer's {@code color_ordering}: {@link #MOD} for the LC of gluons alone, and
   * otherwise {@link #FUND}.
   */
  PAPER;

  /** Reads {@code fund}, {@code mod} or {@code modLC}, or {@code paper}, in any letter case. */
  public static Definition parse(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "fund" -> FUND;
      case "mod", "modlc" -> MOD;
      case "paper" -> PAPER;
      default ->
          throw new InvalidInputException(
              "unknown definition '" + text + "': use fund, mod or paper");
    };
  }

  /**
   * {@link #FUND} or {@link #MOD}, whichever this is for one order of some partons.
   *
   * @since 0.3
   */
  public Definition at(ColourContent content, ColourOrder order) {
    boolean gluons = content.quarkLines() == 0 && content.gluons() > 0;
    return this != PAPER ? this : gluons && order.equals(ColourOrder.LC) ? MOD : FUND;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
