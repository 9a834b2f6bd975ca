package org.fierz.cli.eval;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.Batch;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.MatrixElementCache;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** The matrix elements of a run's subprocesses, all with the same orders. */
final class Elements implements Quantity {
  private final Map<PartonProcess, MatrixElement.Builder> builders = new LinkedHashMap<>();
  private final MatrixElementCache cache;
  private final List<ColourOrder> orders;
  private final @Nullable MatrixElement only;

  /**
   * Sets up a lone process at once, and several when they are first used.
   *
   * @param choices those of the settings, and any others
   */
  Elements(
      List<PartonProcess> processes,
      Settings settings,
      @Nullable RowTable savedTable,
      Function<PartonProcess, MatrixElement.Builder> choices) {
    cache = new MatrixElementCache(this::builder);
    if (processes.size() == 1) {
      only = choices.apply(processes.get(0)).build();
      orders = only.orders();
      return;
    }
    only = null;
    // Choices that do not fit a subprocess are refused before any row is printed.
    for (PartonProcess process : processes) {
      builders.put(process, choices.apply(process));
    }
    MatrixElement.requireRoom(List.copyOf(builders.values()));
    orders =
        settings.orders().orElseGet(() -> allOrders(processes, settings.definition(), savedTable));
  }

  private List<ColourOrder> allOrders(
      List<PartonProcess> processes, Definition definition, @Nullable RowTable savedTable) {
    Map<ColourContent, List<ColourOrder>> lists = new HashMap<>();
    for (PartonProcess process : processes) {
      lists.computeIfAbsent(
          process.colourContent(),
          content -> (savedTable != null ? savedTable : cache.table(process)).orders(definition));
    }
    return Collections.max(lists.values(), Comparator.comparingInt(List::size));
  }

  private MatrixElement.Builder builder(PartonProcess process) {
    return Objects.requireNonNull(builders.get(process)).orders(orders);
  }

  @Override
  public List<ColourOrder> orders() {
    return orders;
  }

  @Override
  public void evaluate(PartonProcess process, Batch batch) {
    MatrixElement element = only != null ? only : cache.get(process);
    element.evaluate(batch);
  }
}
