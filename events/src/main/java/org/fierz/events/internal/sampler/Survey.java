package org.fierz.events.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.fierz.events.internal.channel.Channel;
import org.fierz.events.internal.channel.Channels;
import org.fierz.events.internal.channel.Family;
import org.fierz.events.parallel.Shard;
import org.fierz.events.result.Estimate;
import org.fierz.events.result.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Sums the weights on frozen grids, in rounds. A round's size is fixed before it starts, and is its
 * weight in the mean, so no point is weighted by its own error.
 *
 * <p>A point that stands for the first weight w counts as w times the mean ratio. If it is chosen,
 * with the chance p, it adds w (ratio - mean ratio) / p. That has no bias.
 */
final class Survey {
  /** Finer than this, the points still needed are planned in one round that jobs can share. */
  private static final double FINEST = 0.005;

  private static final int MOST_ROUNDS = 40;
  private static final int PLANNED_ROUND = Adaptation.ROUNDS + MOST_ROUNDS;

  /** For a class, so that the estimate of its variance can be trusted. */
  private static final int FEWEST_POINTS = 4000;

  private static final int FEWEST_IN_CHANNEL = 16;

  /** The tail is measured on points that would give a share of the events, within these limits. */
  private static final double TAIL_SHARE = 0.08;

  private static final double FEWEST_TAIL_EVENTS = 2000;
  private static final double MOST_TAIL_EVENTS = 15_000;

  /** What one task adds. The terms are as [class, then members][column][sum, variance]. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  private record Part(double[][] terms, List<Tail.Load> loads, int weighed, int lost) {}

  private final Channels channels;
  private final int threads;
  private final double[] scales;
  private final Tail tail;
  private final double tailEvents;
  private long weighed;
  private long lost;

  /** Those of the rounds so far, once they are found. */
  private @Nullable Bounds bounds;

  /** For a run of so many events; 0 for a cross section alone. */
  Survey(Channels channels, long events, int threads) {
    this.channels = channels;
    this.threads = threads;
    scales = new double[channels.classes];
    channels.all.forEach(channel -> scales[channel.family.row] += channel.bound());
    tail = new Tail(channels, events);
    tailEvents =
        Math.min(
            (double) events,
            Math.max(FEWEST_TAIL_EVENTS, Math.min(TAIL_SHARE * events, MOST_TAIL_EVENTS)));
  }

  /** Adds rounds until the coarse goal is met and, for events, the weights' tail is known. */
  Sums run(Monitor monitor) {
    Sums sums =
        new Sums(channels.job.incoming() == 1 ? "GeV" : "pb", channels.job.orders(), channels.rows);
    Goal goal = new Goal(Math.max(FINEST, channels.job.precision()));
    double[] sizes = new double[scales.length];
    channels.all.forEach(channel -> sizes[channel.family.row] += channel.mean);
    double[] more = goal.points(sizes, scales);
    Arrays.setAll(more, row -> Math.max(FEWEST_POINTS, more[row] / 3));
    double done = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      long[] points = share(more);
      double size = Arrays.stream(points).sum();
      double before = done;
      double expected = done + (round == 0 ? 3 : 1) * size;
      Optional<Estimate> estimate =
          round == 0 ? Optional.empty() : Optional.of(sums.total(sums.sizes() - 1));
      count(points, sums);
      sum(
          Adaptation.ROUNDS + round,
          points,
          Shard.WHOLE,
          sums,
          tail::add,
          part ->
              monitor.progress(
                  Monitor.Stage.INTEGRATING, (before + part * size) / expected, estimate));
      done += size;
      bounds = null;
      boolean enough = isMet(goal, sums);
      double[] needed = enough ? new double[more.length] : needed(goal, sums);
      double perEvent = trialsPerEvent(sums);
      for (int row = 0; row < more.length; row++) {
        double forTail = tailEvents * perEvent * scales[row];
        enough &= sums.points(row) >= 0.8 * forTail;
        more[row] =
            Math.min(
                3.0 * sums.points(row), Math.max(1.1 * needed[row], forTail) - sums.points(row));
      }
      if (enough) {
        break;
      }
    }
    return sums;
  }

  /** For each unit of a channel's bound. */
  private double trialsPerEvent(Sums sums) {
    double size = sums.total(sums.sizes()).value();
    if (tailEvents == 0 || !(size > 0)) {
      return 0;
    }
    Bounds found = bounds(sums);
    return found.weight() * found.ratio() / size;
  }

  boolean isMet(Goal goal, Sums sums) {
    double[] errors = new double[scales.length];
    Arrays.setAll(errors, row -> sums.estimate(row, sums.sizes() - 1).error());
    return goal.isMet(sizes(sums), errors);
  }

  private double[] sizes(Sums sums) {
    double[] sizes = new double[scales.length];
    Arrays.setAll(sizes, row -> sums.estimate(row, sums.sizes()).value());
    return sizes;
  }

  private double[] needed(Goal goal, Sums sums) {
    double[] spreads = new double[scales.length];
    Arrays.setAll(
        spreads,
        row -> sums.estimate(row, sums.sizes() - 1).error() * Math.sqrt((double) sums.points(row)));
    return goal.points(sizes(sums), spreads);
  }

  /** The points of each channel that the job's own precision still needs, with some to spare. */
  long[] plan(Sums sums) {
    Goal goal = new Goal(channels.job.precision());
    double[] more = needed(goal, sums);
    boolean met = isMet(goal, sums);
    Arrays.setAll(more, row -> met ? 0 : 1.3 * more[row] - sums.points(row));
    return share(more);
  }

  /** Shares the points of each class among its channels. */
  long[] share(double[] ofClasses) {
    long[] points = new long[channels.all.size()];
    for (int index = 0; index < points.length; index++) {
      Channel channel = channels.all.get(index);
      int row = channel.family.row;
      if (ofClasses[row] > 0) {
        double share = scales[row] > 0 ? channel.bound() / scales[row] : 0;
        points[index] = Math.max(FEWEST_IN_CHANNEL, (long) (ofClasses[row] * share));
      }
    }
    return points;
  }

  /** Adds a round's points to the counts of their classes. */
  void count(long[] points, Sums sums) {
    for (int index = 0; index < points.length; index++) {
      sums.addPoints(channels.all.get(index).family.row, points[index]);
    }
  }

  /** Adds a shard of the planned round to some sums. */
  void sumPlanned(long[] points, Shard shard, Sums sums, DoubleConsumer done) {
    sum(PLANNED_ROUND, points, shard, sums, loads -> {}, done);
  }

  private void sum(
      int round,
      long[] points,
      Shard shard,
      Sums sums,
      Consumer<List<Tail.Load>> loads,
      DoubleConsumer done) {
    Sums counts = sums.empty();
    count(points, counts);
    new Round(channels.job.seed(), round, points)
        .run(
            threads,
            shard,
            task -> {
              int row = channels.all.get(task.channel()).family.row;
              return part(task, (double) counts.points(row) / points[task.channel()]);
            },
            (task, part) -> {
              Family family = channels.all.get(task.channel()).family;
              sums.add(family.row, part.terms[0]);
              for (int index = 0; index < family.subprocessRows.length; index++) {
                sums.add(family.subprocessRows[index], part.terms[1 + index]);
              }
              loads.accept(part.loads);
              weighed += part.weighed;
              lost += part.lost;
              done.accept(task.done());
            });
  }

  private Part part(Round.Task task, double factor) {
    Channel channel = channels.all.get(task.channel());
    Family family = channel.family;
    List<Trial> trials = task.weigh(channels, true);
    int orders = channels.job.orders().size();
    double[][] terms = new double[1 + family.subprocessRows.length][2 * (orders + 1)];
    Part part = new Part(terms, new ArrayList<>(), trials.size(), Trials.ofThread().lost);
    double[] shares = new double[terms.length];
    for (Trial trial : trials) {
      Arrays.fill(shares, 0);
      for (int member = 0; member < trial.shares.length; member++) {
        shares[0] += trial.shares[member];
        shares[1 + family.subprocessOf[member]] += trial.shares[member];
      }
      for (int column = 0; column <= orders; column++) {
        double ratio = family.meanRatios[column];
        ratio += trial.isChosen() ? (trial.ratio(column) - ratio) / trial.secondChance : 0;
        double whole = factor * ratio * trial.weight / trial.chance;
        for (int row = 0; row < (column == orders ? 1 : terms.length); row++) {
          double weight = whole * (column == orders ? 1 : shares[row]);
          terms[row][2 * column] += weight;
          terms[row][2 * column + 1] += weight * weight;
        }
      }
      if (trial.isChosen()) {
        part.loads.add(Tail.Load.of(trial, factor));
      }
    }
    double count = task.points();
    for (double[] row : terms) {
      for (int i = 0; i < row.length; i += 2) {
        row[i + 1] = Math.max(0, row[i + 1] - row[i] * row[i] / count) * count / (count - 1);
      }
    }
    return part;
  }

  /** From all the points so far. */
  Bounds bounds(Sums sums) {
    if (bounds == null) {
      bounds = tail.bounds(sums, Math.max(1, tailEvents));
    }
    return bounds;
  }

  /** The share of the points that came to a matrix element but had no value. */
  double lostShare() {
    return (double) lost / Math.max(1, weighed + lost);
  }
}
