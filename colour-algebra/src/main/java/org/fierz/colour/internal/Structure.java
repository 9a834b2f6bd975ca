package org.fierz.colour.internal;

/**
 * An element of the fundamental basis with a sign: a product of strings, or one trace if there are
 * no quarks. It shares its arrays with the caller, who may refill them between uses.
 */
public final class Structure {
  final int[] connection;
  final int[] gluonCounts;
  final int[] gluons;
  final int sign;

  /**
   * Describes an element.
   *
   * @param connection string i runs from quark i to antiquark connection[i]
   * @param gluonCounts the number of gluons on each string
   * @param gluons a permutation of all the gluons, string after string or around the trace
   */
  public Structure(int[] connection, int[] gluonCounts, int[] gluons) {
    this(connection, gluonCounts, gluons, 1);
  }

  private Structure(int[] connection, int[] gluonCounts, int[] gluons, int sign) {
    this.connection = connection;
    this.gluonCounts = gluonCounts;
    this.gluons = gluons;
    this.sign = sign;
  }

  /** Returns the trace of the gluons in the given order. */
  public static Structure trace(int[] gluons) {
    return new Structure(new int[0], new int[0], gluons);
  }

  public int sign() {
    return sign;
  }

  public Structure negate() {
    return new Structure(connection, gluonCounts, gluons, -sign);
  }

  /** Returns the element with one more gluon, at the start of a quark's string. */
  public Structure insertAtQuark(int quark) {
    return insert(quark, firstSlot(quark));
  }

  /** Returns the element with one more gluon, at the end of an antiquark's string. */
  public Structure insertAtAntiquark(int antiquark) {
    int line = indexOf(connection, antiquark);
    return insert(line, firstSlot(line + 1));
  }

  /** Returns the element with one more gluon, just after or just before the given one. */
  public Structure insertBeside(int gluon, boolean after) {
    int slot = indexOf(gluons, gluon);
    int line = 0;
    while (line < connection.length && firstSlot(line + 1) <= slot) {
      line++;
    }
    return insert(line, after ? slot + 1 : slot);
  }

  private Structure insert(int line, int slot) {
    int[] longer = new int[gluons.length + 1];
    System.arraycopy(gluons, 0, longer, 0, slot);
    longer[slot] = gluons.length;
    System.arraycopy(gluons, slot, longer, slot + 1, gluons.length - slot);
    int[] counts = gluonCounts.clone();
    if (counts.length > 0) {
      counts[line]++;
    }
    return new Structure(connection, counts, longer, sign);
  }

  private int firstSlot(int line) {
    int slot = 0;
    for (int i = 0; i < line; i++) {
      slot += gluonCounts[i];
    }
    return slot;
  }

  static int indexOf(int[] values, int value) {
    int index = 0;
    while (values[index] != value) {
      index++;
    }
    return index;
  }
}
