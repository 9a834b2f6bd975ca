package org.fierz.kinematics.internal.fast.plan;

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

  boolean isGluonVertex() {
    return left.kind() == Kind.GLUON;
  }

  long shapeIds() {
    return (long) left.id() << 32 | right.id();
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
