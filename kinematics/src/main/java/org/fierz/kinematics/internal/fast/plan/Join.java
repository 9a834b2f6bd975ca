package org.fierz.kinematics.internal.fast.plan;

import org.jspecify.annotations.Nullable;

/**
 * One vertex term of a shape. Two gluons are in colour order, a barred spinor comes before an
 * unbarred one, and a spinor before a vector.
 *
 * @param leftPlaces for each permuted gluon of {@code left}, its place in the joined shape, as a
 *     {@link Words word}
 * @param sign the sign from Fermi statistics
 */
record Join(Shape left, Shape right, long leftPlaces, long rightPlaces, int sign)
    implements Comparable<Join> {
  private static final long MIX = 0x9e3779b97f4a7c15L;

  boolean isGluonVertex() {
    return left.kind() == Kind.GLUON;
  }

  private long shapeIds() {
    return (long) left.id() << 32 | right.id();
  }

  // Written out, because linking a record's own two methods would slow every start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Join join && compareTo(join) == 0;
  }

  @Override
  public int hashCode() {
    return Long.hashCode((shapeIds() * MIX + leftPlaces) * MIX + rightPlaces);
  }

  @Override
  public int compareTo(Join other) {
    if (shapeIds() != other.shapeIds()) {
      return Long.compare(shapeIds(), other.shapeIds());
    }
    return leftPlaces != other.leftPlaces
        ? Long.compare(leftPlaces, other.leftPlaces)
        : Long.compare(rightPlaces, other.rightPlaces);
  }
}
