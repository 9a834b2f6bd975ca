package org.fierz.colour.internal;

import java.util.Arrays;
import java.util.List;

/**
 * Computes overlaps by counting index loops. An instance is a workspace for one thread.
 *
 * <p>One element times the conjugate of another is a product of traces in which each gluon stands
 * twice. The traces are held as circular linked lists, with the nodes 2g and 2g + 1 for gluon g.
 * The Fierz identity takes a gluon out in two ways: as a U(Nc) gluon, which exchanges what follows
 * its two nodes, and as a U(1) gluon, with the factor -1/Nc. A list that becomes empty is a loop,
 * and gives Nc. Two shortcuts prune this tree: Tr(t^a) = 0, and t^a t^a = Nc - 1/Nc.
 */
public final class LoopCounter {
  private final int gluons;
  private final int lines;
  private final int[] next;
  private final int[] previous;

  /** Signed counts of leaves, by their power of (Nc - 1/Nc) and their power of Nc plus gluons. */
  private final long[][] leaves;

  public LoopCounter(int gluons, int lines) {
    this.gluons = gluons;
    this.lines = lines;
    next = new int[2 * (gluons + lines)];
    previous = new int[next.length];
    leaves = new long[gluons + 1][2 * gluons + lines + 2];
  }

  /** Returns the sum over colours of one element times the conjugate of the other. */
  public Overlap overlap(Structure left, Structure right) {
    add(left, right);
    return collect(lines == 0 ? (gluons - unitaryLoops()) / 2 : 0);
  }

  /** Returns the overlap of two sums of elements; within a sum, all have the same connection. */
  public Overlap overlap(List<Structure> left, List<Structure> right) {
    for (Structure term : left) {
      for (Structure otherTerm : right) {
        add(term, otherTerm);
      }
    }
    return collect(0);
  }

  /**
   * Returns the overlap of two products of any traces and strings. Each says what follows gluon g,
   * at g, and quark q, at gluons + q: a gluon g, or the antiquark j as gluons + j.
   */
  public Overlap overlap(int[] left, int[] right) {
    for (int leg = 0; leg < gluons + lines; leg++) {
      int start = leg < gluons ? 2 * leg : gluons + leg;
      link(start, left[leg] < gluons ? 2 * left[leg] : gluons + lines + left[leg]);
      int end = right[leg] < gluons ? 2 * right[leg] + 1 : gluons + lines + right[leg];
      link(end, leg < gluons ? start + 1 : start);
    }
    int loops = 0;
    for (int node = 2 * gluons; node < next.length; node++) {
      loops += unlink(node);
    }
    contract(0, 0, gluons + loops, 1);
    return collect(0);
  }

  private void add(Structure left, Structure right) {
    int loops = 0;
    if (lines == 0) {
      linkTraces(left.gluons, right.gluons);
    } else {
      loops = linkStrings(left, right);
    }
    contract(0, 0, gluons + loops, left.sign * right.sign);
  }

  /** Returns the loops of the linked traces when every gluon is a U(Nc) gluon. */
  private int unitaryLoops() {
    int loops = 0;
    int seen = 0;
    for (int start = 0; start < gluons; start++) {
      if ((seen >> start & 1) == 0) {
        loops++;
        for (int g = start; (seen >> g & 1) == 0; g = next[next[2 * g] + 1] / 2) {
          seen |= 1 << g;
        }
      }
    }
    return loops;
  }

  private void linkTraces(int[] left, int[] right) {
    for (int i = 0, before = gluons - 1; i < gluons; before = i++) {
      link(2 * left[before], 2 * left[i]);
      link(2 * right[i] + 1, 2 * right[before] + 1);
    }
  }

  /** Joins the strings at their quarks and antiquarks; returns the loops that have no gluon. */
  private int linkStrings(Structure left, Structure right) {
    int quarks = 2 * gluons;
    int antiquarks = quarks + lines;
    int leftSlot = 0;
    int rightSlot = 0;
    for (int line = 0; line < lines; line++) {
      int node = quarks + line;
      for (int i = 0; i < left.gluonCounts[line]; i++) {
        int following = 2 * left.gluons[leftSlot++];
        link(node, following);
        node = following;
      }
      link(node, antiquarks + left.connection[line]);
      node = quarks + line;
      for (int i = 0; i < right.gluonCounts[line]; i++) {
        int preceding = 2 * right.gluons[rightSlot++] + 1;
        link(preceding, node);
        node = preceding;
      }
      link(antiquarks + right.connection[line], node);
    }
    int loops = 0;
    for (int node = quarks; node < next.length; node++) {
      loops += unlink(node);
    }
    return loops;
  }

  /** Counts the leaves below this point, and leaves the lists as it found them. */
  private void contract(int gluon, int casimirs, int power, int sign) {
    if (gluon == gluons) {
      leaves[casimirs][power] += sign;
      return;
    }
    int a = 2 * gluon;
    int b = a + 1;
    int afterA = next[a];
    int afterB = next[b];
    if (afterA == a || afterB == b) {
      return;
    }
    if (afterA == b || afterB == a) {
      contractWithout(gluon, casimirs + 1, power, sign);
      return;
    }
    contractWithout(gluon, casimirs, power - 1, -sign);
    link(a, afterB);
    link(b, afterA);
    contractWithout(gluon, casimirs, power, sign);
    link(a, afterA);
    link(b, afterB);
  }

  private void contractWithout(int gluon, int casimirs, int power, int sign) {
    int loops = unlink(2 * gluon) + unlink(2 * gluon + 1);
    contract(gluon + 1, casimirs, power + loops, sign);
    relink(2 * gluon + 1);
    relink(2 * gluon);
  }

  /** Sums the leaves by Horner's rule in Nc - 1/Nc, and clears them. */
  private Overlap collect(int genus) {
    int width = leaves[0].length;
    for (int casimirs = gluons; casimirs > 0; casimirs--) {
      long[] from = leaves[casimirs];
      long[] to = leaves[casimirs - 1];
      for (int power = 1; power < width - 1; power++) {
        to[power + 1] += from[power];
        to[power - 1] -= from[power];
        from[power] = 0;
      }
    }
    Overlap sum = Overlap.ofPowers(leaves[0], -gluons, genus);
    Arrays.fill(leaves[0], 0);
    return sum;
  }

  private void link(int from, int to) {
    next[from] = to;
    previous[to] = from;
  }

  /** Takes a node out of its list; returns 1 if that closes a loop, and otherwise 0. */
  private int unlink(int node) {
    int after = next[node];
    link(previous[node], after);
    return after == node ? 1 : 0;
  }

  private void relink(int node) {
    next[previous[node]] = node;
    previous[next[node]] = node;
  }
}
