package org.fierz.events.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.fierz.events.internal.channel.Channel;
import org.fierz.events.internal.channel.Channels;
import org.fierz.events.parallel.Pipeline;
import org.fierz.events.parallel.Shard;

/** So many points in each channel, cut into tasks that depend on neither threads nor shards. */
final class Round {
  /**
   * Some points of a channel.
   *
   * @param random gives their seeds, and then whatever else the task draws
   * @param done the share of this shard's tasks that is done with this one
   */
  record Task(int channel, int points, SplittableRandom random, double done) {
    /** Gives those with a first weight, at the thresholds that make a sum cheapest. */
    List<Trial> weigh(Channels channels, boolean withRatios) {
      Channel own = channels.all.get(channel);
      double threshold =
          own.scale * Math.min(3, 0.8 * Math.sqrt(own.weightCost() / own.trialCost()));
      double guess = own.slack > 0 ? threshold * Math.min(1, Channel.USUAL_SLACK / own.slack) : 0;
      double weight = withRatios ? 2 * threshold : Double.POSITIVE_INFINITY;
      List<Trial> trials = new ArrayList<>();
      Trials.ofThread()
          .weigh(own, points, new Trials.Thresholds(guess, weight), random, trials::add);
      Trials.findRatios(own.family, trials);
      return trials;
    }
  }

  private static final int MOST_IN_TASK = 8192;

  private record Done<R>(Task task, R result) {}

  private final long seed;
  private final int number;
  private final long[] points;

  /** Each channel's first task. */
  private final long[] starts;

  /** No two rounds of a run may have the same number. Each channel has points or is left out. */
  Round(long seed, int number, long[] points) {
    this.seed = seed;
    this.number = number;
    this.points = points;
    starts = new long[points.length + 1];
    for (int channel = 0; channel < points.length; channel++) {
      starts[channel + 1] = starts[channel] + (points[channel] + MOST_IN_TASK - 1) / MOST_IN_TASK;
    }
  }

  <R> void run(int threads, Shard shard, Function<Task, R> work, BiConsumer<Task, R> inOrder) {
    long first = shard.start(starts[points.length]);
    long count = shard.end(starts[points.length]) - first;
    Pipeline.run(
        threads,
        count,
        index -> {
          Task task = task(first + index, (index + 1.0) / count);
          return new Done<>(task, work.apply(task));
        },
        done -> {
          stopIfInterrupted();
          inOrder.accept(done.task, done.result);
        });
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  private Task task(long index, double done) {
    int found = Arrays.binarySearch(starts, index);
    int channel = found >= 0 ? found : -found - 2;
    while (starts[channel + 1] == index) {
      channel++;
    }
    long own = index - starts[channel];
    long tasks = starts[channel + 1] - starts[channel];
    long size = points[channel] / tasks + (own < points[channel] % tasks ? 1 : 0);
    return new Task(channel, (int) size, Trials.stream(seed, number, channel, own), done);
  }
}
