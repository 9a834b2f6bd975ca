package org.fierz.colour.expression.internal;

/** One end of a colour line. Indices sort by name, shorter names first, so that a2 precedes a10. */
record Index(String name, Kind kind) implements Comparable<Index> {
  /** In T(a;i,j), a is a gluon, i a row and j a column. */
  enum Kind {
    GLUON("an adjoint index"),
    ROW("a row index"),
    COLUMN("a column index");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    /** The kind that this one is summed with, and that conjugation turns it into. */
    Kind dual() {
      return switch (this) {
        case GLUON -> GLUON;
        case ROW -> COLUMN;
        case COLUMN -> ROW;
      };
    }

    String description() {
      return description;
    }
  }

  boolean isGluon() {
    return kind == Kind.GLUON;
  }

  Index dual() {
    return new Index(name, kind.dual());
  }

  /** The number of fundamental lines that the index carries. */
  int lines() {
    return isGluon() ? 2 : 1;
  }

  @Override
  public int compareTo(Index other) {
    int byLength = Integer.compare(name.length(), other.name.length());
    int byName = byLength != 0 ? byLength : name.compareTo(other.name);
    return byName != 0 ? byName : kind.compareTo(other.kind);
  }
}
