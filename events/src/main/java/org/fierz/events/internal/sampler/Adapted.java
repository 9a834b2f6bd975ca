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

  Adapted(long events, String sums, long[] plan, Bounds bounds) {
    this.events = events;
    this.sums = sums;
    this.plan = plan;
    this.bounds = bounds;
  }
}
