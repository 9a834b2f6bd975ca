package org.fierz.kinematics.phasespace;

/**
 * The SplitMix64 generator of Steele, Lea and Flood, as pure functions. A library's generator would
 * be a new object for each point, since each point has a stream of its own.
 */
final class SplitMix {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private SplitMix() {}

  /** The stream of one point. */
  static long stream(long seed, long point) {
    return output(output(seed, 0), point);
  }

  /** A stream's number of index {@code draw}, strictly between 0 and 1. */
  static double uniform(long stream, long draw) {
    return ((output(stream, draw) >>> 12) + 0.5) * 0x1p-52;
  }

  private static long output(long state, long index) {
    long z = state + (index + 1) * GOLDEN_GAMMA;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
