package org.fierz.colour.internal;

import java.util.List;

/** The overlaps of a row table. Few distinct ones occur, so an entry is an index into those. */
public final class OverlapRows {
  private final Layout layout;
  private final List<Overlap> distinct;
  private final int[] indices;

  /** Takes over the indices, which are in the order of the layout. */
  public OverlapRows(Layout layout, List<Overlap> distinct, int[] indices) {
    this.layout = layout;
    this.distinct = List.copyOf(distinct);
    this.indices = indices;
  }

  public Layout layout() {
    return layout;
  }

  public List<Overlap> distinct() {
    return distinct;
  }

  /** Returns the overlap at a place of the layout. */
  public Overlap overlap(int place) {
    return distinct.get(indices[place]);
  }

  /** Returns which of the distinct overlaps stands at a place of the layout. */
  public int index(int place) {
    return indices[place];
  }
}
