package org.fierz.events.internal.sampler;

import java.util.Arrays;

/** How an integral is spread over the values of a ratio, in bins of its logarithm. */
final class Tail {
  private static final int PER_UNIT = 24;
  private static final int REACH = 12;

  private final double[] bins = new double[2 * REACH * PER_UNIT];

  void add(double ratio, double part) {
    double place = (Math.log(ratio) + REACH) * PER_UNIT;
    bins[(int) Math.max(0, Math.min(bins.length - 1, place))] += part;
  }

  void add(Tail other, double factor) {
    for (int bin = 0; bin < bins.length; bin++) {
      bins[bin] += factor * other.bins[bin];
    }
  }

  private static double top(int bin) {
    return Math.exp((bin + 1.0) / PER_UNIT - REACH);
  }

  /** The least bound over which the ratio has at most this share of the integral. */
  double bound(double share) {
    double left = share * Arrays.stream(bins).sum();
    int bin = bins.length - 1;
    while (bin > 0 && bins[bin] <= left) {
      left -= bins[bin--];
    }
    return top(bin);
  }
}
