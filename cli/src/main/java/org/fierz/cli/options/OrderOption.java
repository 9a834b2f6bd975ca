package org.fierz.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import picocli.CommandLine.Option;

/** The picocli mixin for {@code --order}. */
public final class OrderOption {
  @Option(
      names = "--order",
      paramLabel = "ORDERS",
      description =
          "Colour orders: lc, nlc, n2lc, ..., full, a list with commas, or all"
              + " (default: ${DEFAULT-VALUE}).")
  private String text;

  /** With full colour as the default. */
  public OrderOption() {
    this("full");
  }

  /** With another default, such as {@code all}. */
  public OrderOption(String defaultOrders) {
    text = defaultOrders;
  }

  /** The orders listed, each once; nothing for {@code all}. */
  public Optional<List<ColourOrder>> listed() {
    if (text.strip().equalsIgnoreCase("all")) {
      return Optional.empty();
    }
    List<ColourOrder> orders = new ArrayList<>();
    for (String word : text.split(",", -1)) {
      try {
        ColourOrder order = ColourOrder.parse(word);
        if (!orders.contains(order)) {
          orders.add(order);
        }
      } catch (InvalidInputException e) {
        throw new InvalidInputException("--order: " + e.getMessage() + ", or all by itself", e);
      }
    }
    return Optional.of(List.copyOf(orders));
  }
}
