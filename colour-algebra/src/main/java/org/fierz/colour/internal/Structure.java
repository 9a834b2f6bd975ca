package org.fierz.colour.internal;

/**
 * An element of the fundamental basis: a product of strings, or one trace if there are no quarks.
 * It shares its arrays with the caller, who may refill them between uses.
 */
public final class Structure {
  final int[] connection;
  final int[] gluonCounts;
  final int[] gluons;

  /**
   * Describes an element.
   *
   * @param connection string i runs from quark i to antiquark connection[i]
   * @param gluonCounts the number of gluons on each string
   * @param gluons a permutation of all the gluons, string after string or around the trace
   */
  public Structure(int[] connection, int[] gluonCounts, int[] gluons) {
    this.connection = connection;
    this.gluonCounts = gluonCounts;
    this.gluons = gluons;
  }

  /** Returns the trace of the gluons in the given order. */
  public static Structure trace(int[] gluons) {
    return new Structure(new int[0], new int[0], gluons);
  }
}
