package org.fierz.cli.card;

import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.events.evaluation.CountedOrder;
import org.fierz.events.evaluation.CountedOrder.Counting;
import org.fierz.formats.card.Statement;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The three settings of Lifson and Mattelaer's version of MadGraph.
 *
 * @param colorOrdering k for order k - 1, or 0 for full colour
 */
record ColourSettings(int colorOrdering, Definition definition, Method method) {
  static final ColourSettings DEFAULTS = new ColourSettings(0, Definition.FUND, Method.FAST);

  ColourOrder order() {
    return colorOrdering == 0 ? ColourOrder.FULL : ColourOrder.of(colorOrdering - 1);
  }

  /** As in their paper, the first order of a process of gluons only is modLC. */
  Definition definitionFor(PartonProcess process) {
    Counting counting = definition == Definition.MOD ? Counting.MOD : Counting.PAPER;
    return new CountedOrder(order(), counting).definitionFor(process);
  }

  static boolean covers(String option) {
    return option.equals("color_ordering")
        || option.equals("lc_defn")
        || option.equals("optimization");
  }

  /** These settings after a {@code set} of an option that this type {@link #covers}. */
  ColourSettings after(Statement set) {
    String value = set.words().size() == 3 ? set.word(2) : "";
    return switch (set.word(1)) {
      case "color_ordering" -> new ColourSettings(ordering(set, value), definition, method);
      case "lc_defn" -> new ColourSettings(colorOrdering, definition(set, value), method);
      default -> new ColourSettings(colorOrdering, definition, method(set, value));
    };
  }

  private static int ordering(Statement set, String value) {
    if (!value.matches("[0-9]{1,2}")) {
      throw set.error("give a whole number below 100: 0 is full colour, 1 LC, 2 NLC, and so on");
    }
    return Integer.parseInt(value);
  }

  private static Definition definition(Statement set, String value) {
    return switch (value) {
      case "fund" -> Definition.FUND;
      case "modlc", "mod" -> Definition.MOD;
      default -> throw set.error("LC_defn is fund or modLC");
    };
  }

  private static Method method(Statement set, String value) {
    return switch (value) {
      case "3" -> Method.FAST;
      case "1" -> Method.REFERENCE;
      default -> throw set.error("optimization is 3 (recursion) or 1 (diagrams one by one)");
    };
  }
}
