package org.fierz.kinematics.internal.sum;

import java.util.function.Supplier;
import org.fierz.colour.RowTable;
import org.jspecify.annotations.Nullable;

/** A row table that is made when it is first needed. Gluons alone at full colour never need it. */
public final class LazyTable {
  private final Supplier<RowTable> source;
  private @Nullable RowTable table;

  public LazyTable(Supplier<RowTable> source) {
    this.source = source;
  }

  public static LazyTable of(RowTable table) {
    return new LazyTable(() -> table);
  }

  public synchronized RowTable get() {
    if (table == null) {
      table = source.get();
    }
    return table;
  }
}
