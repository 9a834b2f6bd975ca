package org.fierz.events.internal.sampler;

/** What adaptation and the survey found, beside what they left in the channels. */
final class Adapted {
  /** The number of events that they were made for; 0 for a cross section alone. */
  final long events;

  /** The sums so far, as text. */
  final String sums;

  /** The points of each channel that the precision still needs. */
  final long[] plan;

  final Bounds bounds;

  /** The integral of the size of the weight with its bias; 0 without one. */
  final double biased;

  Adapted(long events, String sums, long[] plan, Bounds bounds, double biased) {
    this.biased = biased;
    this.events = events;
    this.sums = sums;
    this.plan = plan;
    this.bounds = bounds;
  }
}
