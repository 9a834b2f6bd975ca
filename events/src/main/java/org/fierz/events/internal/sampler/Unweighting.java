package org.fierz.events.internal.sampler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.fierz.events.internal.channel.Channel;
import org.fierz.events.internal.channel.Channels;
import org.fierz.events.parallel.Pipeline;
import org.fierz.events.parallel.Shard;
import org.fierz.formats.lhe.EventText;
import org.jspecify.annotations.Nullable;

/**
 * Makes unweighted events. Each channel's trials come at random times, at a rate in proportion to
 * its greatest weight, so events in the order of their times are independent. A span of time is
 * worked off channel by channel, so that the matrix elements get batches.
 *
 * <p>The events of a run are cut into stretches of a fixed length, each with its own trials. So
 * they depend on neither threads nor shards, and memory does not grow with their number.
 */
final class Unweighting {
  /**
   * Consecutive events.
   *
   * @param trials how many they took
   * @param overweight the sum of the loads of those that were over the bounds
   * @param excess the sum of those loads less 1
   */
  record Yield(long events, double trials, double overweight, double excess) {
    static final Yield NONE = new Yield(0, 0, 0, 0);

    Yield plus(Yield other) {
      return new Yield(
          events + other.events,
          trials + other.trials,
          overweight + other.overweight,
          excess + other.excess);
    }
  }

  record Stretch(Yield counts, EventText text) {}

  /** An event. Its time is in trials. */
  private record Kept(double time, Trial trial, double load) {}

  private static final double MOST_TRIALS = 1 << 21;
  private static final int LONGEST_STRETCH = 2048;

  /** A mean whose chance of no trial is far from underflow. */
  private static final double LARGEST_MEAN = 500;

  private final Channels channels;
  private final Bounds bounds;
  private final long events;
  private final long seed;
  private final double allTrials;
  private final double efficiency;
  private final int length;

  /**
   * For a run of so many events.
   *
   * @param size the integral of the size of the weight
   */
  Unweighting(Channels channels, Bounds bounds, double size, long events, long seed) {
    this.channels = channels;
    this.bounds = bounds;
    this.events = events;
    this.seed = seed;
    allTrials = channels.all.stream().mapToDouble(bounds::trials).sum();
    efficiency = size * (1 - bounds.excess()) / allTrials;
    length =
        (int)
            Math.max(
                1, Math.min(MOST_TRIALS * efficiency, Math.min(LONGEST_STRETCH, events / 16.0)));
  }

  /** The share of the cross section that the events have over the bounds. They get no text. */
  double excess(int threads) {
    double[] sum = {0};
    run(threads, Shard.WHOLE, null, stretch -> sum[0] += stretch.counts.excess);
    return sum[0] / (sum[0] + (double) events);
  }

  /** Hands on a shard's events in order. */
  void run(int threads, Shard shard, @Nullable EventBuilder builder, Consumer<Stretch> inOrder) {
    long start = shard.start(events);
    long end = shard.end(events);
    long first = start / length;
    Pipeline.run(
        threads,
        end == start ? 0 : (end - 1) / length + 1 - first,
        index -> {
          long before = (first + index) * length;
          return stretch(
              first + index,
              (int) Math.max(0, start - before),
              (int) Math.min(length, end - before),
              builder);
        },
        stretch -> {
          Round.stopIfInterrupted();
          inOrder.accept(stretch);
        });
  }

  private Stretch stretch(long number, int from, int to, @Nullable EventBuilder builder) {
    SplittableRandom random = Trials.stream(seed, -1, number);
    List<Kept> kept = new ArrayList<>();
    // The spans are those of the whole stretch, wherever a shard ends.
    long whole = Math.min(length, events - number * length);
    for (double time = 0; kept.size() < to; ) {
      Round.stopIfInterrupted();
      double missing = (double) (whole - kept.size());
      double span = Math.min(2 * MOST_TRIALS, (missing + Math.sqrt(missing - 1)) / efficiency);
      run(time, span, random, kept);
      time += span;
    }
    kept.sort(Comparator.comparingDouble(Kept::time));
    EventText text = new EventText();
    double overweight = 0;
    double excess = 0;
    for (Kept event : kept.subList(from, to)) {
      if (builder != null) {
        builder.add(event.trial, event.load, text);
      }
      overweight += event.load > 1 ? event.load : 0;
      excess += event.load - 1;
    }
    double trials = kept.get(to - 1).time - (from == 0 ? 0 : kept.get(from - 1).time);
    return new Stretch(new Yield(to - from, trials, overweight, excess), text);
  }

  private void run(double start, double span, SplittableRandom random, List<Kept> kept) {
    Trials trials = Trials.ofThread();
    List<Trial> chosen = new ArrayList<>();
    Consumer<Trial> collector =
        trial -> {
          if (trial.isChosen()) {
            chosen.add(trial);
          }
        };
    for (Channel channel : channels.all) {
      long count = poisson(span * bounds.trials(channel) / allTrials, random);
      trials.weigh(channel, count, bounds.thresholds(channel), random, collector);
      int next = channel.index + 1;
      if (next == channels.all.size() || channels.all.get(next).family != channel.family) {
        Trials.findRatios(channel.family, chosen);
        for (Trial trial : chosen) {
          double load = bounds.load(trial);
          if (random.nextDouble() < load) {
            kept.add(new Kept(start + span * random.nextDouble(), trial, Math.max(1, load)));
          }
        }
        chosen.clear();
      }
    }
  }

  /** By inversion, which costs far less than the trials that it counts. */
  private static long poisson(double mean, SplittableRandom random) {
    long count = 0;
    for (double rest = mean; rest > 0; rest -= LARGEST_MEAN) {
      double part = Math.min(rest, LARGEST_MEAN);
      double term = StrictMath.exp(-part);
      double left = random.nextDouble() - term;
      for (int k = 1; left > 0 && term > 0; k++) {
        term *= part / k;
        left -= term;
        count++;
      }
    }
    return count;
  }
}
