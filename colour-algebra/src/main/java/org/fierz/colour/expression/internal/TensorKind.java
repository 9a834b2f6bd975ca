package org.fierz.colour.expression.internal;

/** The invariant tensors, in the order in which a product prints them. */
public enum TensorKind {
  DELTA,
  TRACE,
  F,
  D,
  /** Its legs are its gluons, then its row, then its column. */
  STRING,
  /** The antisymmetric tensor of SU(3), with three rows. */
  EPS,
  /** Its conjugate, with three columns. */
  EPSBAR;

  /** Whether a tensor of this kind can have so many indices. */
  public boolean takes(int indices) {
    return switch (this) {
      case TRACE -> true;
      case STRING -> indices >= 2;
      default -> indices == (this == DELTA ? 2 : 3);
    };
  }

  /** The message for a tensor of this kind, written as {@code name}, that has too few or many. */
  public String wrongRank(String name, int indices) {
    return name + " takes " + (this == DELTA ? 2 : 3) + " indices, not " + indices;
  }

  boolean isEpsilon() {
    return this == EPS || this == EPSBAR;
  }

  /** The kind of the leg at a place among so many. */
  Index.Kind leg(int place, int legs) {
    if (this == STRING && place >= legs - 2) {
      return place == legs - 2 ? Index.Kind.ROW : Index.Kind.COLUMN;
    }
    return this == EPS ? Index.Kind.ROW : this == EPSBAR ? Index.Kind.COLUMN : Index.Kind.GLUON;
  }
}
