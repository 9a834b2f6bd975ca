package org.fierz.colour.expression.internal;

import java.util.Arrays;

/**
 * A product of traces and strings, as the leg that follows each leg along its colour line. A trace
 * is a cycle of gluons; a string runs from a row through gluons to a column, which follows itself.
 * Rotating a trace or reordering the factors changes nothing here, so equal terms merge.
 */
final class Wiring implements Comparable<Wiring> {
  static final Wiring EMPTY = new Wiring(new short[0]);

  private final short[] next;
  private final int hash;

  /** Takes over the array. */
  Wiring(short[] next) {
    this.next = next;
    int mixed = 0;
    for (short leg : next) {
      mixed = (mixed + leg) * 0x9E3779B1;
      mixed ^= mixed >>> 15;
    }
    hash = mixed;
  }

  int next(int leg) {
    return next[leg];
  }

  @Override
  public int compareTo(Wiring other) {
    return Arrays.compare(next, other.next);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Wiring that && Arrays.equals(next, that.next);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The followers of so many legs, where each new one follows itself. */
  short[] extended(int legs) {
    short[] extended = Arrays.copyOf(next, legs);
    for (int leg = next.length; leg < legs; leg++) {
      extended[leg] = (short) leg;
    }
    return extended;
  }
}
