package org.fierz.events.result;

/**
 * What a run that wrote events found. Of a shard, all but the cross sections are its own.
 *
 * @param seed the one that was given, or else drawn
 * @param trials the points that the events took, those that failed the cuts included
 * @param overweight the share of the cross section in events whose weight was over the bound
 * @param excess the share that lay over the bound, which those events keep in their weights
 * @param variations the number of further weights that each event has
 * @since 0.2
 */
public record Sample(
    CrossSections crossSections,
    long seed,
    long events,
    long trials,
    double overweight,
    double excess,
    int variations) {
  /** Events for each trial; 0 without any. */
  public double efficiency() {
    return events / Math.max(1.0, (double) trials);
  }
}
