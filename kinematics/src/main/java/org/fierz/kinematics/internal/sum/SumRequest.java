package org.fierz.kinematics.internal.sum;

import java.util.List;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Flow;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link SquaredSum} is to compute.
 *
 * @param rows the row table of the process's colour content
 * @param orders the orders wanted, in the order of the results
 * @param helicities the one term wanted, or null for the sum over all helicities
 * @param threads how many threads a long evaluation may use
 */
public record SumRequest(
    PartonProcess process,
    Parameters parameters,
    LazyTable rows,
    Definition definition,
    List<ColourOrder> orders,
    @Nullable Helicities helicities,
    int threads) {
  public SumRequest {
    orders = List.copyOf(orders);
  }

  /** For the orders alone, on the calling thread. */
  public SumRequest(
      PartonProcess process,
      Parameters parameters,
      RowTable table,
      Definition definition,
      List<ColourOrder> orders,
      @Nullable Helicities helicities) {
    this(process, parameters, LazyTable.of(table), definition, orders, helicities, 1);
  }

  /** The row table, which this may have to compute. */
  public RowTable table() {
    return rows.get();
  }

  /** Whether some order tells apart the flows that differ only in their U(1) gluons. */
  public boolean separatesU1Gluons() {
    return orders.stream()
        .anyMatch(
            order ->
                !order.isFull()
                    && definition.at(process.colourContent(), order) == Definition.FUND);
  }

  /** The flows that have amplitudes of their own; unless those count, without U(1) gluons. */
  public List<Flow> amplitudeFlows() {
    List<Flow> all = process.colourContent().flows();
    return separatesU1Gluons() ? all : all.stream().map(Flow::withoutU1Gluons).distinct().toList();
  }

  /** The values for a point. */
  public int width() {
    return orders.size();
  }
}
