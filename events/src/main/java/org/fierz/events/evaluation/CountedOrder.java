package org.fierz.events.evaluation;

import java.util.Locale;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.PartonProcess;

/**
 * A colour order, and the way that it is counted.
 *
 * @since 0.2
 */
public record CountedOrder(ColourOrder order, Counting counting) {
  /** A {@link Definition} for each process. */
  public enum Counting {
    FUND,
    MOD,
    /** As Lifson and Mattelaer's {@code color_ordering}: modLC for gluons alone, or else fund. */
    PAPER;

    /** Reads a name in any letter case; {@code modLC} is {@code mod}. */
    public static Counting parse(String text) {
      return switch (text.strip().toLowerCase(Locale.ROOT)) {
        case "fund" -> FUND;
        case "mod", "modlc" -> MOD;
        case "paper" -> PAPER;
        default ->
            throw new InvalidInputException(
                TextInput.quote(text) + " is no definition; they are fund, mod and paper");
      };
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The definition that a process is counted by. */
  public Definition definitionFor(PartonProcess process) {
    boolean gluons = process.quarkLegs().isEmpty() && !process.gluonLegs().isEmpty();
    return counting == Counting.MOD || (isMixed() && gluons) ? Definition.MOD : Definition.FUND;
  }

  private boolean isMixed() {
    return counting == Counting.PAPER && order.equals(ColourOrder.LC);
  }

  /** One word, which is equal for equal values: {@code lc}, {@code modnlc}, {@code paperlc}. */
  public String label() {
    boolean named = isMixed() || (counting == Counting.MOD && !order.isFull());
    return (named ? counting.toString() : "") + order;
  }
}
