package org.fierz.events.internal.sampler;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.phasespace.Vegas;
import org.fierz.events.parallel.Shard;
import org.fierz.events.result.Estimate;
import org.fierz.events.result.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Adapts the grids, and measures each channel's weights. A channel gets points in proportion to the
 * work that it is later to do. None of them counts towards a result.
 */
final class Adaptation {
  static final int ROUNDS = 12;
  static final double P1 = 1;
  static final double P2 = 2;
  static final double EFFORT = 0.04;

  private static final int FEWEST_POINTS = 250;

  /** In one round, over all channels. */
  private static final int FEWEST_IN_ALL = 8000;

  private static final int MOST_IN_ALL = 8_000_000;

  /** A guess at the greatest weight over the root mean square. */
  private static final double USUAL_PEAK = 12;

  /** What a channel's points gave. */
  private static final class Tally {
    double points;
    double passed;
    double sum;
    double squares;
    @Nullable Vegas vegas;

    /** The weighted sums of the ratios, then of the last one's size, then of 1. */
    double[] ratios = {};
  }

  private final Channels channels;
  private final long events;
  private final int threads;
  private final Monitor monitor;
  private final Tally[] tallies;
  private final long[] points;

  Adaptation(Channels channels, long events, int threads, Monitor monitor) {
    this.channels = channels;
    this.events = events;
    this.threads = threads;
    this.monitor = monitor;
    tallies = new Tally[channels.all.size()];
    Arrays.setAll(tallies, channel -> new Tally());
    points = new long[tallies.length];
    Arrays.fill(points, Math.max(2 * FEWEST_POINTS, FEWEST_IN_ALL / points.length));
  }

  void run() {
    Optional<Estimate> estimate = Optional.empty();
    for (int round = 0; round < ROUNDS; round++) {
      run(round, estimate);
      estimate = Optional.of(measure());
      allot();
    }
    if (!(estimate.orElseThrow().value() > 0)) {
      throw new InvalidInputException(
          Arrays.stream(tallies).anyMatch(tally -> tally.passed > 0)
              ? "the matrix element is zero at every point"
              : "no point passes the cuts; loosen them");
    }
  }

  private void run(int round, Optional<Estimate> soFar) {
    boolean last = round == ROUNDS - 1;
    // Plain weights are steadier while the grids are poor; squared ones then lower the variance.
    double power = round < ROUNDS / 3 ? P1 : P2;
    for (Tally tally : tallies) {
      double memory = round < ROUNDS / 2 ? 0 : 0.6;
      tally.points *= memory;
      tally.sum *= memory;
      tally.squares *= memory;
    }
    double[][] ratios = new double[channels.families.size()][channels.job.orders().size() + 2];
    long[] left = points.clone();
    new Round(channels.job.seed(), round, points)
        .run(
            threads,
            Shard.WHOLE,
            task -> last ? withRatios(task) : withGrids(task, power),
            (task, part) -> {
              Tally tally = tallies[task.channel()];
              tally.points += task.points();
              tally.passed += part.passed;
              tally.sum += part.sum;
              tally.squares += part.squares;
              if (tally.vegas == null) {
                tally.vegas = part.vegas;
              } else if (part.vegas != null) {
                tally.vegas.add(part.vegas);
              }
              // A channel's tasks are handed on in order, so no thread uses its grids any more.
              left[task.channel()] -= task.points();
              if (left[task.channel()] == 0 && tally.vegas != null) {
                tally.vegas.refine(1 / power);
                tally.vegas = null;
              }
              for (int i = 0; i < part.ratios.length; i++) {
                int family = channels.families.indexOf(channels.all.get(task.channel()).family);
                ratios[family][i] += part.ratios[i] / points[task.channel()];
              }
              monitor.progress(Monitor.Stage.ADAPTING, (round + task.done()) / ROUNDS, soFar);
            });
    for (int family = 0; last && family < ratios.length; family++) {
      double[] means = channels.families.get(family).meanRatios;
      double weight = ratios[family][means.length];
      for (int i = 0; i < means.length; i++) {
        means[i] = weight > 0 ? ratios[family][i] / weight : 1;
      }
    }
  }

  private static Tally tally(Trials trials) {
    Tally tally = new Tally();
    tally.passed = trials.passed;
    for (int i = 0; i < trials.passed; i++) {
      tally.sum += trials.weights[i];
      tally.squares += trials.weights[i] * trials.weights[i];
    }
    return tally;
  }

  private Tally withGrids(Round.Task task, double power) {
    Channel channel = channels.all.get(task.channel());
    Trials trials = task.weigh(channels);
    Tally tally = tally(trials);
    Vegas vegas = new Vegas(channel.space);
    for (int i = 0; i < trials.passed; i++) {
      if (trials.weights[i] > 0) {
        vegas.weigh(Math.pow(trials.weights[i], power));
        channel.space.generate(
            new SplittableRandom(trials.seeds[trials.origins[i]]), trials.point, vegas);
      }
    }
    tally.vegas = vegas;
    return tally;
  }

  private Tally withRatios(Round.Task task) {
    Channel channel = channels.all.get(task.channel());
    Trials trials = task.weigh(channels);
    Tally tally = tally(trials);
    double[] chances = trials.chooseByChance(channel, task.random());
    int orders = channels.job.orders().size();
    tally.ratios = new double[orders + 2];
    for (int i = 0; i < trials.passed; i++) {
      if (chances[i] > 0) {
        double weight = trials.weights[i] / chances[i];
        for (int order = 0; order < orders; order++) {
          tally.ratios[order] += weight * trials.ratios[orders * i + order];
        }
        tally.ratios[orders] += weight * Math.abs(trials.ratios[orders * i + orders - 1]);
        tally.ratios[orders + 1] += weight;
      }
    }
    return tally;
  }

  /** Sets each channel's scale and mean, and estimates the total at leading colour. */
  private Estimate measure() {
    double[] sums = new double[channels.classes];
    int[] counts = new int[channels.classes];
    double total = 0;
    double variance = 0;
    for (int index = 0; index < tallies.length; index++) {
      Channel channel = channels.all.get(index);
      channel.mean = tallies[index].sum / tallies[index].points;
      channel.scale = Math.sqrt(tallies[index].squares / tallies[index].points);
      sums[channel.family.row] += channel.scale;
      counts[channel.family.row]++;
      total += channel.mean;
      variance +=
          (channel.scale * channel.scale - channel.mean * channel.mean) / tallies[index].points;
    }
    // A channel that seems small may only have missed its peak.
    for (Channel channel : channels.all) {
      int row = channel.family.row;
      channel.scale = Math.max(channel.scale, 0.02 * sums[row] / counts[row]);
    }
    return new Estimate(total, Math.sqrt(Math.max(variance, 0)));
  }

  private void allot() {
    double[] sizes = new double[channels.classes];
    double[] scales = new double[channels.classes];
    for (Channel channel : channels.all) {
      sizes[channel.family.row] += channel.mean;
      scales[channel.family.row] += channel.scale;
    }
    double[] work = new Goal(channels.job.precision()).points(sizes, scales);
    double total = Arrays.stream(sizes).sum();
    for (int row = 0; total > 0 && row < work.length; row++) {
      work[row] += events * USUAL_PEAK * scales[row] / total;
    }
    double effort = Math.min(EFFORT, MOST_IN_ALL / Arrays.stream(work).sum());
    long fewest = Math.max(FEWEST_POINTS, FEWEST_IN_ALL / points.length);
    for (int index = 0; index < points.length; index++) {
      Channel channel = channels.all.get(index);
      int row = channel.family.row;
      if (tallies[index].passed < 10) {
        points[index] =
            Math.max(fewest, Math.min(4 * points[index], MOST_IN_ALL / 8 / points.length));
      } else {
        double due = scales[row] > 0 ? effort * work[row] * channel.scale / scales[row] : 0;
        points[index] = Math.max(fewest, (long) Math.min(due, 2.0 * points[index]));
      }
    }
  }
}
