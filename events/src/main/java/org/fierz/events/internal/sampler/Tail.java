package org.fierz.events.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.events.internal.channel.Channel;
import org.fierz.events.internal.channel.Channels;
import org.fierz.events.internal.channel.Family;

/** How the cross section is spread over the three loads that {@link Bounds} limit. */
final class Tail {
  /**
   * The most excess that bounds are chosen for, less so many events' share, for what a sample
   * misses.
   */
  private static final double MOST_EXCESS = 0.0015;

  private static final double UNSEEN = 1.5;

  /** An excess of 0.1% must save at least 5% of the time. */
  private static final double PRICE = 50;

  /** About the nanoseconds that an event's text takes for each leg, with gzip. */
  private static final double TEXT_COST = 1800;

  /**
   * One heavy event counts most in a short run, where higher bounds cost little. So those of a
   * heavy tail are raised, for about so many nanoseconds.
   */
  private static final double SPARE_TIME = 2e9;

  private static final double SHORT_RUN = 20_000;
  private static final double HEAVY = 5;
  private static final double STEP = 0.94;

  /** Keeps the bounds off the greatest load, which may be that of every point. */
  private static final double CLEAR = 1.001;

  /** The most of the cross section that may be in events over the bounds, however slightly. */
  private static final double MOST_OVERWEIGHT = 0.02;

  /** A chosen point: its loads, and its part of the sum in its class's row. */
  record Load(float weight, float guess, float ratio, int row, double part) {
    static Load of(Trial trial, double factor) {
      Channel channel = trial.channel;
      double ratio = trial.ratio(trial.ratios.length);
      return new Load(
          (float) (trial.weight / channel.scale),
          (float) (channel.slack > 0 ? trial.weight / (trial.guess * channel.slack) : 0),
          (float) (ratio / channel.family.ratioScale),
          channel.family.row,
          factor * trial.chosenWeight() * ratio);
    }
  }

  private final List<Load> loads = new ArrayList<>();

  /** The time of trials, first weights, ratios and text, if all bounds were 1. */
  private final double[] costs = new double[4];

  private final long runEvents;

  /** For a run of so many events. */
  Tail(Channels channels, long runEvents) {
    this.runEvents = Math.max(1, runEvents);
    for (Channel channel : channels.all) {
      Family family = channel.family;
      double size = channel.mean * family.ratioScale;
      costs[0] +=
          channel.bound()
              * (channel.trialCost() + (channel.slack > 0 ? 0 : channel.weightCost() / 2));
      costs[1] += 1.3 * size * channel.slack * channel.weightCost();
      costs[2] += size * family.ratioCost();
      costs[3] += size * TEXT_COST * family.masses.length;
    }
  }

  void add(List<Load> more) {
    loads.addAll(more);
  }

  private double cost(double[] bounds) {
    return bounds[2] * (bounds[0] * costs[0] + bounds[1] * costs[1] + costs[2]) + costs[3];
  }

  /**
   * Lowers the bounds from the greatest loads, each time the one that saves most for its excess.
   *
   * @param events about how many the points would have given
   */
  Bounds bounds(Sums sums, double events) {
    double[] bounds = {1, 1, 1};
    double[] table = new double[4 * loads.size()];
    double total = 0;
    for (int i = 0; i < loads.size(); i++) {
      Load load = loads.get(i);
      table[4 * i] = load.weight;
      table[4 * i + 1] = load.guess;
      table[4 * i + 2] = load.ratio;
      table[4 * i + 3] = load.part / (double) sums.points(load.row);
      total += table[4 * i + 3];
      for (int step = 0; step < bounds.length; step++) {
        bounds[step] = Math.max(bounds[step], table[4 * i + step] / STEP * CLEAR);
      }
    }
    double budget = Math.max(MOST_EXCESS / 4, MOST_EXCESS - UNSEEN / events);
    double excess = 0;
    while (total > 0) {
      double[] best = bounds;
      double bestExcess = excess;
      double bestRate = PRICE;
      for (int step = 0; step < bounds.length; step++) {
        double[] lower = bounds.clone();
        lower[step] *= STEP;
        Over found = over(table, lower);
        double over = found.excess / total;
        double rate = Math.log(cost(bounds) / cost(lower)) / Math.max(over - excess, 1e-5);
        if (over <= budget && found.weight <= MOST_OVERWEIGHT * total && rate > bestRate) {
          best = lower;
          bestExcess = over;
          bestRate = rate;
        }
      }
      if (Arrays.equals(best, bounds)) {
        break;
      }
      bounds = best;
      excess = bestExcess;
    }
    if (bounds[0] > HEAVY && total > 0) {
      double spare = SPARE_TIME * Math.min(1, SHORT_RUN / (double) runEvents);
      double margin = Math.min(3, 1 + spare * total / (cost(bounds) * (double) runEvents));
      bounds[0] *= margin;
      bounds[1] *= margin;
      excess = over(table, bounds).excess / total;
    }
    return new Bounds(bounds[0], bounds[1], bounds[2], excess);
  }

  /** The weight of the points that are over some bounds, and how much of it lies over them. */
  private record Over(double weight, double excess) {}

  private static Over over(double[] table, double[] bounds) {
    double perWeight = 1 / bounds[0];
    double perGuess = 1 / bounds[1];
    double weight = 0;
    double sum = 0;
    for (int at = 0; at < table.length; at += 4) {
      double first = table[at] * perWeight;
      double second = table[at + 1] * perGuess;
      if (first > 1 || second > 1 || table[at + 2] > bounds[2]) {
        double load = Math.max(1, Math.max(first, second)) * table[at + 2] / bounds[2];
        weight += load > 1 ? table[at + 3] : 0;
        sum += load > 1 ? table[at + 3] * (1 - 1 / load) : 0;
      }
    }
    return new Over(weight, sum);
  }
}
