package org.fierz.colour.expression.internal;

import org.fierz.colour.expression.internal.graph.Loop;

/** The invariant tensors, in the order in which a product prints them. */
public enum TensorKind {
  DELTA,
  TRACE,
  F,
  D,
  /** The trace of the quarks' generators, averaged over all their orders. */
  DR,
  /** The same for the adjoint generators. */
  DA,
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
      case DR, DA -> indices <= Loop.MOST_LEGS;
      case STRING -> indices >= 2;
      default -> indices == (this == DELTA ? 2 : 3);
    };
  }

  /** The message for a tensor of this kind, written as {@code name}, that has too few or many. */
  public String wrongRank(String name, int indices) {
    String rank = isSymmetrised() ? "up to " + Loop.MOST_LEGS : this == DELTA ? "2" : "3";
    return name + " takes " + rank + " indices, not " + indices;
  }

  public boolean isSymmetrised() {
    return this == DR || this == DA;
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
