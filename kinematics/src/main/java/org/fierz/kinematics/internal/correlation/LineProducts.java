package org.fierz.kinematics.internal.correlation;

import java.util.Arrays;

/**
 * A short sum of products of traces and strings, with numbers for coefficients and TR = 1/2.
 *
 * <p>The quark lines are the first points, and the gluons follow. A product holds in four bits for
 * each quark and gluon what comes after it: a gluon, or the antiquark of that number.
 */
final class LineProducts {
  /** What rounding leaves of terms that cancel. */
  private static final double ZERO = 1e-13;

  final int lines;
  final int gluons;
  private final int nc;
  private long[] products = new long[4];
  private double[] weights = new double[4];
  private int size;

  private LineProducts(int lines, int gluons, int nc) {
    this.lines = lines;
    this.gluons = gluons;
    this.nc = nc;
  }

  static LineProducts of(long product, int lines, int gluons, int nc) {
    LineProducts one = new LineProducts(lines, gluons, nc);
    one.add(product, 1);
    return one;
  }

  static int next(long product, int point) {
    return (int) (product >>> (4 * point)) & 15;
  }

  static long link(long product, int point, int next) {
    return product ^ ((long) (next(product, point) ^ next) << (4 * point));
  }

  int size() {
    return size;
  }

  long product(int term) {
    return products[term];
  }

  double weight(int term) {
    return weights[term];
  }

  /**
   * Acts with a charge, whose index becomes the last gluon. A quark gives t^c S, an antiquark -S
   * t^c, and a gluon turns t^a into [t^a, t^c].
   *
   * @param leaving the point of the quark or gluon, or -1
   * @param entering the point of the antiquark or gluon, or -1
   */
  LineProducts emit(int leaving, int entering) {
    LineProducts sum = new LineProducts(lines, gluons + 1, nc);
    for (int term = 0; term < size; term++) {
      long product = products[term];
      if (leaving >= 0) {
        sum.add(insertAfter(product, leaving), weights[term]);
      }
      if (entering >= 0) {
        sum.add(insertAfter(product, before(product, entering)), -weights[term]);
      }
    }
    return sum;
  }

  /** Adds a line without gluons, as the first. */
  LineProducts open() {
    LineProducts sum = new LineProducts(lines + 1, gluons, nc);
    long ones = 0x1111111111111111L & ((1L << (4 * (lines + gluons))) - 1);
    for (int term = 0; term < size; term++) {
      sum.add((products[term] + ones) << 4, weights[term]);
    }
    return sum;
  }

  /** Multiplies the first quark's string by t^a from the left, and sums over that gluon a. */
  LineProducts contract(int gluon) {
    LineProducts sum = new LineProducts(lines, gluons - 1, nc);
    int point = lines + gluon;
    for (int term = 0; term < size; term++) {
      long product = products[term];
      long swapped = link(link(product, 0, next(product, point)), point, next(product, 0));
      sum.addJoined(swapped, point, point, weights[term] / 2);
      sum.addJoined(product, point, point, -weights[term] / (2 * nc));
    }
    return sum;
  }

  /** Sums the first quark's index with an antiquark's. */
  LineProducts close(int antiquark) {
    LineProducts sum = new LineProducts(lines - 1, gluons, nc);
    for (int term = 0; term < size; term++) {
      sum.addJoined(products[term], 0, antiquark, weights[term]);
    }
    return sum;
  }

  private long insertAfter(long product, int point) {
    int added = lines + gluons;
    return link(link(product, added, next(product, point)), point, added);
  }

  private static int before(long product, int point) {
    int before = 0;
    while (next(product, before) != point) {
      before++;
    }
    return before;
  }

  /** Adds a product with one point more, in which the line into an end goes on from a start. */
  private void addJoined(long product, int start, int end, double weight) {
    int after = next(product, start);
    long joined = 0;
    for (int point = 0, kept = 0; point <= lines + gluons; point++) {
      if (point != start) {
        int next = next(product, point) == end ? after : next(product, point);
        joined |= (long) (next > end ? next - 1 : next) << (4 * kept++);
      }
    }
    add(joined, after == end ? nc * weight : weight);
  }

  /** A gluon that follows itself is tr(t^a), which vanishes. */
  private void add(long product, double weight) {
    for (int point = lines; point < lines + gluons; point++) {
      if (next(product, point) == point) {
        return;
      }
    }
    int term = 0;
    while (term < size && products[term] != product) {
      term++;
    }
    if (term == products.length) {
      products = Arrays.copyOf(products, 2 * term);
      weights = Arrays.copyOf(weights, 2 * term);
    }
    if (term == size) {
      products[size] = product;
      weights[size++] = weight;
    } else if (Math.abs(weights[term] + weight) > ZERO * Math.abs(weight)) {
      weights[term] += weight;
    } else {
      products[term] = products[--size];
      weights[term] = weights[size];
    }
  }
}
