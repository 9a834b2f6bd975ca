package org.fierz.events.internal.sampler;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.fierz.events.parallel.Shard;
import org.fierz.events.result.Estimate;
import org.fierz.events.result.Monitor;

/**
 * Sums the weights on frozen grids, in rounds. A round's size is fixed before it starts, and is its
 * weight in the mean, so no point is weighted by its own error.
 *
 * <p>Most points have only their first weight w, which counts as w times the mean ratio. A point
 * that is chosen, with the chance p, adds w (ratio - mean ratio) / p. That has no bias.
 */
final class Survey {
  /** Finer than this, the points still needed are planned in one round that jobs can share. */
  private static final double FINEST = 0.005;

  private static final int MOST_ROUNDS = 40;
  private static final int PLANNED_ROUND = Adaptation.ROUNDS + MOST_ROUNDS;

  /** For a class, so that the estimate of its variance can be trusted. */
  private static final int FEWEST_POINTS = 4000;

  private static final int FEWEST_IN_CHANNEL = 16;

  /** The shares of the integral that may lie over the bounds on the weight and on the ratio. */
  private static final double OVER_WEIGHT = 0.004;

  private static final double OVER_RATIO = 0.001;

  /** The tail is measured on as many points as would give so many events. */
  private static final int TAIL_EVENTS = 4000;

  /** What one task adds. The terms are as [class, then members][column][sum, variance]. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  private record Part(double[][] terms, Tail weights, Tail ratios, int passed, int lost) {}

  private final Channels channels;
  private final int threads;
  private final double[] scales;
  private final Tail[] weights;
  private final Tail[] ratios;
  private long passed;
  private long lost;

  Survey(Channels channels, int threads) {
    this.channels = channels;
    this.threads = threads;
    scales = new double[channels.classes];
    channels.all.forEach(channel -> scales[channel.family.row] += channel.bound());
    weights = new Tail[channels.classes];
    ratios = new Tail[channels.classes];
    Arrays.setAll(weights, row -> new Tail());
    Arrays.setAll(ratios, row -> new Tail());
  }

  /** Adds rounds until the coarse goal is met and, for events, the weights' tail is known. */
  Sums run(long events, Monitor monitor) {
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
          part ->
              monitor.progress(
                  Monitor.Stage.INTEGRATING, (before + part * size) / expected, estimate));
      done += size;
      double[] needed = isMet(goal, sums) ? new double[more.length] : needed(goal, sums);
      double perEvent = events == 0 ? 0 : bounds(sums).weight() / sums.total(sums.sizes()).value();
      boolean enough = isMet(goal, sums);
      for (int row = 0; row < more.length; row++) {
        double forTail = Math.min(events, TAIL_EVENTS) * perEvent * scales[row];
        enough &= sums.points(row) >= 0.5 * forTail;
        more[row] =
            Math.min(
                3.0 * sums.points(row),
                Math.max(1.1 * needed[row], 0.7 * forTail) - sums.points(row));
      }
      if (enough) {
        break;
      }
    }
    return sums;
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

  private long[] share(double[] ofClasses) {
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
    sum(PLANNED_ROUND, points, shard, sums, done);
  }

  private void sum(int round, long[] points, Shard shard, Sums sums, DoubleConsumer done) {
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
              weights[family.row].add(part.weights, 1);
              ratios[family.row].add(part.ratios, 1);
              passed += part.passed;
              lost += part.lost;
              done.accept(task.done());
            });
  }

  private Part part(Round.Task task, double factor) {
    Channel channel = channels.all.get(task.channel());
    Family family = channel.family;
    Trials trials = task.weigh(channels);
    double[] chances = trials.chooseByChance(channel, task.random());
    int orders = channels.job.orders().size();
    int members = family.members.size();
    double[][] terms = new double[1 + family.subprocessRows.length][2 * (orders + 1)];
    Part part = new Part(terms, new Tail(), new Tail(), trials.passed, trials.lost);
    double[] shares = new double[terms.length];
    for (int i = 0; i < trials.passed; i++) {
      Arrays.fill(shares, 0);
      for (int member = 0; member < members; member++) {
        shares[0] += trials.shares[members * i + member];
        shares[1 + family.subprocessOf[member]] += trials.shares[members * i + member];
      }
      for (int column = 0; column <= orders; column++) {
        double ratio = family.meanRatios[column];
        if (chances[i] > 0) {
          double own = trials.ratios[orders * i + Math.min(column, orders - 1)];
          ratio += ((column == orders ? Math.abs(own) : own) - ratio) / chances[i];
        }
        for (int row = 0; row < (column == orders ? 1 : terms.length); row++) {
          double weight = factor * trials.weights[i] * ratio * (column == orders ? 1 : shares[row]);
          terms[row][2 * column] += weight;
          terms[row][2 * column + 1] += weight * weight;
        }
      }
      if (chances[i] > 0) {
        double ratio = Math.abs(trials.ratios[orders * i + orders - 1]);
        double weight = trials.weights[i] * ratio;
        part.weights.add(weight / channel.bound(), factor * weight / chances[i]);
        part.ratios.add(ratio / family.meanSize(), factor * weight / chances[i]);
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
  Unweighting.Bounds bounds(Sums sums) {
    Tail weight = new Tail();
    Tail ratio = new Tail();
    for (int row = 0; row < scales.length; row++) {
      weight.add(weights[row], 1.0 / Math.max(1, sums.points(row)));
      ratio.add(ratios[row], 1.0 / Math.max(1, sums.points(row)));
    }
    return new Unweighting.Bounds(weight.bound(OVER_WEIGHT), ratio.bound(OVER_RATIO));
  }

  /** The share of the points that passed the cuts but had no value. */
  double lostShare() {
    return (double) lost / Math.max(1, passed);
  }
}
