package org.fierz.kinematics.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * A kind of current: its field, taken as outgoing like that of an external leg, its coupling
 * orders, and what it has met of the required s-channels. Interned within a graph, without its set
 * of legs.
 */
public final class CurrentNode {
  private final int index;
  private final Field field;
  private final long state;

  CurrentNode(int index, Field field, long state) {
    this.index = index;
    this.field = field;
    this.state = state;
  }

  /** A small number that no other node of the graph has. */
  public int index() {
    return index;
  }

  public Field field() {
    return field;
  }

  /** See {@link Tally}. */
  long state() {
    return state;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return field + "#" + index;
  }
}
