package org.fierz.events.settings;

import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.formats.card.Statement;
import org.fierz.kinematics.Method;

/**
 * The three settings of Lifson and Mattelaer's version of MadGraph.
 *
 * @param colorOrdering k for order k - 1, or 0 for full colour
 */
public record ColourCommands(int colorOrdering, Definition definition, Method method) {
  public static final ColourCommands DEFAULTS = new ColourCommands(0, Definition.FUND, Method.FAST);

  public ColourOrder order() {
    return colorOrdering == 0 ? ColourOrder.FULL : ColourOrder.of(colorOrdering - 1);
  }

  /** As in their paper, the first order of a process of gluons only is modLC. */
  public Settings settings() {
    boolean paper = colorOrdering == 1 && definition == Definition.FUND;
    return new Settings()
        .and(Setting.ORDERS, order().toString())
        .and(Setting.DEFINITION, (paper ? Definition.PAPER : definition).toString())
        .and(Setting.METHOD, method.name())
        .asStated();
  }

  public static boolean covers(String option) {
    return option.equals("color_ordering")
        || option.equals("lc_defn")
        || option.equals("optimization");
  }

  /** These settings after a {@code set} of an option that this type {@link #covers}. */
  public ColourCommands after(Statement set) {
    String value = set.words().size() == 3 ? set.word(2) : "";
    return switch (set.word(1)) {
      case "color_ordering" -> new ColourCommands(ordering(set, value), definition, method);
      case "lc_defn" ->
          new ColourCommands(colorOrdering, set.get(() -> Definition.parse(value)), method);
      default -> new ColourCommands(colorOrdering, definition, method(set, value));
    };
  }

  private static int ordering(Statement set, String value) {
    if (!value.matches("[0-9]{1,2}")) {
      throw set.error("give a whole number below 100: 0 is full colour, 1 LC, 2 NLC, and so on");
    }
    return Integer.parseInt(value);
  }

  private static Method method(Statement set, String value) {
    return switch (value) {
      case "3" -> Method.FAST;
      case "1" -> Method.REFERENCE;
      default -> throw set.error("optimization is 3 (recursion) or 1 (diagrams one by one)");
    };
  }
}
