package org.fierz.colour;

import org.fierz.colour.internal.Overlap;

/** The rules of one definition: which order an overlap has, and what a truncation leaves of it. */
final class Expansion {
  /** The order of an overlap that is zero. */
  static final int NONE = -1;

  private final int gluons;
  private final int partons;
  private final boolean countsU1;
  private final boolean byGenus;

  Expansion(ColourContent content, Definition definition) {
    gluons = content.gluons();
    partons = gluons + content.quarkLines();
    countsU1 = definition == Definition.FUND;
    // Two gluons have one trace, from which a U(1) gluon does not decouple.
    byGenus = definition == Definition.MOD && content.quarkLines() == 0 && gluons > 2;
  }

  /** Tells whether this is the modified series for gluons alone, which uses U(Nc) overlaps. */
  boolean byGenus() {
    return byGenus;
  }

  /** Returns ceil((n - degree) / 2) for an overlap whose two flows have u U(1) gluons together. */
  int order(Overlap overlap, int u) {
    if (overlap.isZero()) {
      return NONE;
    }
    if (byGenus) {
      return overlap.genus();
    }
    int degree = countsU1 ? overlap.degree() - u : overlap.degree();
    return (partons - degree + 1) / 2;
  }

  /** Returns the weight that the truncated sum gives the pair, without the factors (-1/Nc)^u. */
  Overlap truncate(Overlap overlap, int u, ColourOrder order) {
    if (!order.keeps(order(overlap, u))) {
      return Overlap.ZERO;
    }
    if (!byGenus) {
      return overlap;
    }
    // Nc^(n-2) (Nc^2 - 1) times the sum of Nc^(-2j) for j from g to k leaves two terms. Past the
    // highest genus the second is the same for all pairs, and U(1) decoupling removes it.
    int genus = overlap.genus();
    long[] ends = new long[order.index() >= gluons ? 1 : order.index() - genus + 2];
    ends[ends.length - 1] = -1;
    ends[0] = 1;
    return new Overlap(gluons - 2 * genus, ends, genus);
  }

  /** Returns the truncated entry, with the factors (-1/Nc)^u if they count towards its order. */
  Polynomial entry(Overlap overlap, int u, ColourOrder order) {
    Polynomial value = Polynomial.of(truncate(overlap, u, order), gluons);
    return countsU1 && u > 0 ? value.multiply(Polynomial.NC.negate().pow(-u)) : value;
  }
}
