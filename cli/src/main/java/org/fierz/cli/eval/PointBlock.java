package org.fierz.cli.eval;

/** A reusable run of phase-space points. */
final class PointBlock {
  /** The number of each point, from 1. */
  final long[] numbers;

  /** The line on which each starts, if they come from a file. */
  final long[] lines;

  /** Flat as [point][leg][E, px, py, pz]. */
  final double[] momenta;

  int count;

  PointBlock(int capacity, int legs) {
    numbers = new long[capacity];
    lines = new long[capacity];
    momenta = new double[4 * legs * capacity];
  }

  void copyFrom(PointBlock other) {
    count = other.count;
    System.arraycopy(other.numbers, 0, numbers, 0, count);
    System.arraycopy(other.lines, 0, lines, 0, count);
    System.arraycopy(other.momenta, 0, momenta, 0, momenta.length);
  }
}
