package org.fierz.colour.expression.internal;

import java.util.List;

/** A named scalar. Symbols sort as a product prints them: ours first, then the free ones. */
public record Symbol(String text) implements Comparable<Symbol> {
  public static final Symbol I = new Symbol("I");
  public static final Symbol TR = new Symbol("TR");
  public static final Symbol CA = new Symbol("CA");
  public static final Symbol CF = new Symbol("CF");
  public static final Symbol NC = new Symbol("Nc");

  /**
   * The dimensions of the adjoint and of the quarks' representation. Indices may have the names.
   */
  public static final Symbol NA = new Symbol("NA");

  public static final Symbol NR = new Symbol("NR");

  private static final List<Symbol> RESERVED = List.of(I, TR, CA, CF, NC);

  /** Whether this is one of the user's own, which stands for any real number. */
  public boolean isFree() {
    return !RESERVED.contains(this);
  }

  @Override
  public int compareTo(Symbol other) {
    int byRank = Integer.compare(rank(), other.rank());
    return byRank != 0 ? byRank : text.compareTo(other.text);
  }

  private int rank() {
    int rank = RESERVED.indexOf(this);
    return rank < 0 ? RESERVED.size() : rank;
  }
}
