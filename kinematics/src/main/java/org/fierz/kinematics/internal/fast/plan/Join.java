package org.fierz.kinematics.internal.fast.plan;

import org.fierz.kinematics.internal.model.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * One vertex term of a shape. Its left and right currents follow the open place of the vertex in
 * cyclic order.
 *
 * @param leftPlaces for each permuted gluon of {@code left}, its place in the joined shape, as a
 *     {@link Words word}
 * @param factor from colour and Fermi statistics
 */
record Join(
    Vertex vertex,
    int open,
    Shape left,
    Shape right,
    long leftPlaces,
    long rightPlaces,
    double factor)
    implements Comparable<Join> {
  private static final long MIX = 0x9e3779b97f4a7c15L;

  private long ids() {
    return (long) left.id() << 36 | (long) right.id() << 10 | vertex.index() << 2 | open;
  }

  // Written out, because linking a record's own two methods would slow every start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Join join && compareTo(join) == 0;
  }

  @Override
  public int hashCode() {
    return Long.hashCode((ids() * MIX + leftPlaces) * MIX + rightPlaces);
  }

  @Override
  public int compareTo(Join other) {
    if (ids() != other.ids()) {
      return Long.compare(ids(), other.ids());
    }
    if (leftPlaces != other.leftPlaces) {
      return Long.compare(leftPlaces, other.leftPlaces);
    }
    return rightPlaces != other.rightPlaces
        ? Long.compare(rightPlaces, other.rightPlaces)
        : Double.compare(factor, other.factor);
  }
}
