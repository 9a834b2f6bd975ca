package org.fierz.cli.eval;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.MatrixElementCache;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** The matrix elements of a run's subprocesses, all with the same orders. */
final class Elements {
  private final Function<PartonProcess, MatrixElement.Builder> choices;
  private final MatrixElementCache cache;
  private final List<ColourOrder> orders;
  private final @Nullable MatrixElement only;

  /**
   * Sets up a lone process at once, and several when they are first used.
   *
   * @param listed the orders, or nothing for all that any of the subprocesses has
   * @param choices all choices but the orders
   */
  Elements(
      List<PartonProcess> processes,
      Optional<List<ColourOrder>> listed,
      Definition definition,
      @Nullable RowTable savedTable,
      Function<PartonProcess, MatrixElement.Builder> choices) {
    this.choices = choices;
    cache = new MatrixElementCache(this::builder);
    if (processes.size() == 1) {
      MatrixElement.Builder builder = choices.apply(processes.get(0));
      only = (listed.isPresent() ? builder.orders(listed.get()) : builder.allOrders()).build();
      orders = only.orders();
      return;
    }
    only = null;
    List<ColourOrder> longest = listed.orElse(List.of());
    for (PartonProcess process : processes) {
      // Choices that do not fit a subprocess are refused before any row is printed.
      var unused = choices.apply(process);
      if (listed.isEmpty()) {
        RowTable table = savedTable != null ? savedTable : cache.table(process);
        List<ColourOrder> all = table.orders(definition);
        longest = all.size() > longest.size() ? all : longest;
      }
    }
    orders = longest;
  }

  private MatrixElement.Builder builder(PartonProcess process) {
    return choices.apply(process).orders(orders);
  }

  List<ColourOrder> orders() {
    return orders;
  }

  MatrixElement get(PartonProcess process) {
    return only != null ? only : cache.get(process);
  }
}
