package org.fierz.cli.eval;

import java.util.List;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.colour.ColourOrder;
import org.fierz.kinematics.Batch;
import org.fierz.kinematics.process.PartonProcess;

/** What {@code eval} computes at a point: one or more rows, each with a value for each order. */
interface Quantity {
  List<ColourOrder> orders();

  /** The columns that tell a point's rows apart. */
  default List<Column> labelColumns() {
    return List.of();
  }

  /** What stands in those columns, for each row of a point. */
  default List<List<Integer>> labels(PartonProcess process) {
    return List.of(List.of());
  }

  /** Adds what the values are, unless they are the squared matrix element itself. */
  default void describe(Caption caption) {}

  /** Leaves the values in the batch, row after row. */
  void evaluate(PartonProcess process, Batch batch);
}
