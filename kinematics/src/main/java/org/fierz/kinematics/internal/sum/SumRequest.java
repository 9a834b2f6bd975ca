package org.fierz.kinematics.internal.sum;

import java.util.List;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link SquaredSum} is to compute.
 *
 * @param table the row table of the process's colour content
 * @param orders the orders wanted, in the order of the results
 * @param helicities the one term wanted, or null for the sum over all helicities
 */
public record SumRequest(
    PartonProcess process,
    Parameters parameters,
    RowTable table,
    Definition definition,
    List<ColourOrder> orders,
    @Nullable Helicities helicities) {
  public SumRequest {
    orders = List.copyOf(orders);
  }

  /** The same request for one term of the helicity sum. */
  public SumRequest with(Helicities term) {
    return new SumRequest(process, parameters, table, definition, orders, term);
  }
}
