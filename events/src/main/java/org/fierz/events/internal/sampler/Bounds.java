package org.fierz.events.internal.sampler;

import org.fierz.events.internal.channel.Channel;

/**
 * What an event is held against at each step. One that is over them keeps its excess as a weight.
 *
 * @param weight on the first weight, in units of its channel's scale
 * @param guess on that over the surrogate's, in units of its channel's slack
 * @param ratio on the ratio, in units of its family's scale
 * @param excess the share of the cross section that is expected to lie over them
 */
record Bounds(double weight, double guess, double ratio, double excess) {
  /** So low that nearly every point with a weight is an event, and keeps that weight. */
  static Bounds weighted(double excess) {
    return new Bounds(0.5, 1, 0.1, excess);
  }

  /** The trials that a channel is due, up to a common factor. */
  double trials(Channel channel) {
    return weight * ratio * channel.bound();
  }

  Trials.Thresholds thresholds(Channel channel) {
    double greatest = weight * channel.scale;
    return new Trials.Thresholds(
        channel.slack > 0 ? greatest / (guess * channel.slack) : 0, greatest);
  }

  /** The chance that a chosen point becomes an event; over 1, that event's weight. */
  double load(Trial trial) {
    return trial.chosenWeight() * trial.ratio(trial.ratios.length) / trials(trial.channel);
  }
}
