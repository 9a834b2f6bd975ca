package org.fierz.kinematics.internal.fast.plan;

import java.util.Arrays;
import org.fierz.colour.Flow;
import org.jspecify.annotations.Nullable;

/**
 * The colour structure of one flow with its gluons in their natural order, as a line from each leg
 * to the next. The lines that a set of legs cuts decide what particle can carry its current.
 */
final class ColourLines {
  private static final int NONE = -1;

  private final Legs legs;
  private final int[] next;
  private final int[] previous;

  ColourLines(Legs legs, Flow flow) {
    this.legs = legs;
    next = new int[legs.count()];
    previous = new int[legs.count()];
    Arrays.fill(next, NONE);
    Arrays.fill(previous, NONE);
    int gluon = legs.firstPermuted();
    if (legs.quarkLines() == 0) {
      int last = legs.firstPermuted() - 1;
      string(0, gluon, legs.permuted(), last);
      if (last != 0) {
        link(last, 0);
      }
    }
    for (int line = 0; line < legs.quarkLines(); line++) {
      int gluons = flow.gluonCounts().get(line);
      string(2 * line, gluon, gluons, 2 * flow.connection().get(line) + 1);
      gluon += gluons;
    }
  }

  private void string(int start, int firstGluon, int gluons, int end) {
    int last = start;
    for (int gluon = firstGluon; gluon < firstGluon + gluons; gluon++) {
      link(last, gluon);
      last = gluon;
    }
    link(last, end);
  }

  private void link(int from, int to) {
    next[from] = to;
    previous[to] = from;
  }

  private static boolean has(int set, int leg) {
    return leg != NONE && (set >> leg & 1) != 0;
  }

  /** The legs outside a set that its legs are linked to. */
  private static int neighbours(int set, int[] links) {
    int found = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int leg = links[Integer.numberOfTrailingZeros(rest)];
      found |= leg == NONE ? 0 : 1 << leg;
    }
    return found & ~set;
  }

  boolean leadsInto(int from, int to) {
    return (neighbours(from, next) & to) != 0;
  }

  /** What would carry the colour and flavour of a set of legs; null if nothing can. */
  @Nullable Kind kind(int set) {
    int out = Integer.bitCount(neighbours(set, next));
    int in = Integer.bitCount(neighbours(set, previous));
    if (out > 1 || in > 1) {
      return null;
    }
    if (out != in) {
      if (Integer.signum(legs.netQuark(set)) != out - in) {
        return null;
      }
      return out == 1 ? Kind.QUARK : Kind.ANTIQUARK;
    }
    if (out == 0 && Integer.bitCount(set) == 1) {
      return Kind.BOSON;
    }
    if (!legs.isFlavourless(set)) {
      return null;
    }
    return out == 1 ? Kind.GLUON : Kind.U1_GLUON;
  }

  /** The permuted gluons of a set: along the line that enters it, then along each quark's. */
  long word(int set) {
    long word = 0;
    int length = 0;
    for (int pass = 0; pass < 2; pass++) {
      for (int start = 0; start < next.length; start++) {
        if (!has(set, previous[start]) && (previous[start] == NONE) == (pass == 1)) {
          for (int leg = start; has(set, leg); leg = next[leg]) {
            if (leg >= legs.firstPermuted()) {
              word |= Words.at(leg - legs.firstPermuted(), length++);
            }
          }
        }
      }
    }
    return word;
  }
}
