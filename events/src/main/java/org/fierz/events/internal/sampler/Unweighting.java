package org.fierz.events.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.fierz.events.parallel.Pipeline;
import org.fierz.events.parallel.Shard;

/**
 * Makes unweighted events. A trial takes a channel in proportion to its greatest weight. It is kept
 * or not by its first weight, and only then gets its ratio and is kept or not by that.
 *
 * <p>The events of a run are cut into stretches of a fixed length, each with its own sequence of
 * trials. So they depend on neither threads nor shards, and memory does not grow with their number.
 */
final class Unweighting {
  /**
   * The bounds that trials are held against.
   *
   * @param weight on the whole weight, in units of {@link Channel#bound()}
   * @param ratio on the ratio, in units of its family's mean
   */
  record Bounds(double weight, double ratio) {}

  /**
   * An event.
   *
   * @param trial the number of the trial that gave it, in its stretch
   * @param load its weight over the bound; under 1, it is 1
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Event(long trial, double load, byte[] text) {}

  /** Consecutive events, and the trials that they took. */
  record Stretch(List<Event> events, long trials) {}

  /** Trials are sorted by channel in blocks, so that the matrix elements get batches. */
  private static final int BLOCK = 1 << 16;

  private static final double TRIALS_IN_STRETCH = 1 << 19;
  private static final int LONGEST_STRETCH = 1000;

  private final Channels channels;
  private final Bounds bounds;
  private final EventBuilder builder;
  private final long events;
  private final double[] cumulative;
  private final double efficiency;
  private final int length;

  /**
   * For a run of so many events.
   *
   * @param size the integral of the size of the weight
   */
  Unweighting(Channels channels, Bounds bounds, double size, long events, EventBuilder builder) {
    this.channels = channels;
    this.bounds = bounds;
    this.builder = builder;
    this.events = events;
    cumulative = new double[channels.all.size()];
    double sum = 0;
    for (int index = 0; index < cumulative.length; index++) {
      sum += channels.all.get(index).bound();
      cumulative[index] = sum;
    }
    efficiency = size / (sum * bounds.weight);
    length =
        (int)
            Math.max(
                1,
                Math.min(TRIALS_IN_STRETCH * efficiency, Math.min(LONGEST_STRETCH, events / 8.0)));
  }

  /** Hands on a shard's events in order. */
  void run(int threads, Shard shard, Consumer<Stretch> inOrder) {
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
              (int) Math.min(length, end - before));
        },
        stretch -> {
          Round.stopIfInterrupted();
          inOrder.accept(stretch);
        });
  }

  private Stretch stretch(long number, int from, int to) {
    SplittableRandom random = Trials.stream(channels.job.seed(), -1, number);
    List<Event> kept = new ArrayList<>();
    long tried = 0;
    while (kept.size() < to) {
      Round.stopIfInterrupted();
      double missing = to - kept.size();
      // Fall a little short rather than waste trials past the last event.
      int size =
          (int)
              Math.max(
                  32, Math.min(BLOCK, Math.max(0.4, missing - Math.sqrt(missing)) / efficiency));
      block(random, tried, size, kept);
      tried += size;
    }
    kept.sort(Comparator.comparingLong(Event::trial));
    long skipped = from == 0 ? 0 : kept.get(from - 1).trial + 1;
    return new Stretch(kept.subList(from, to), kept.get(to - 1).trial + 1 - skipped);
  }

  private void block(SplittableRandom random, long first, int size, List<Event> kept) {
    long[] seeds = new long[size];
    int[] channelOf = new int[size];
    int[] ends = new int[cumulative.length + 1];
    for (int trial = 0; trial < size; trial++) {
      seeds[trial] = random.nextLong();
      int found =
          Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
      channelOf[trial] = Math.min(cumulative.length - 1, found < 0 ? -found - 1 : found);
      ends[channelOf[trial] + 1]++;
    }
    for (int channel = 1; channel < ends.length; channel++) {
      ends[channel] += ends[channel - 1];
    }
    int[] sorted = new int[size];
    for (int trial = 0; trial < size; trial++) {
      sorted[ends[channelOf[trial]]++] = trial;
    }
    Trials trials = Trials.ofThread();
    for (int start = 0; start < size; ) {
      int channel = channelOf[sorted[start]];
      int count = Math.min(Trials.MOST, ends[channel] - start);
      for (int i = 0; i < count; i++) {
        trials.seeds[i] = seeds[sorted[start + i]];
      }
      int offset = start;
      judge(
          channels.all.get(channel), trials, count, place -> first + sorted[offset + place], kept);
      start += count;
    }
  }

  private void judge(
      Channel channel, Trials trials, int count, IntToLongFunction trialOf, List<Event> kept) {
    trials.weigh(channel, count);
    double greatest = bounds.weight * channel.bound();
    double greatestRatio = bounds.ratio * channel.family.meanSize();
    List<Integer> survivors = new ArrayList<>();
    List<SplittableRandom> fates = new ArrayList<>();
    for (int i = 0; i < trials.passed; i++) {
      SplittableRandom fate = Trials.stream(trials.seeds[trials.origins[i]]);
      if (fate.nextDouble() * greatest < trials.weights[i] * greatestRatio) {
        trials.choose(i);
        survivors.add(i);
        fates.add(fate);
      }
    }
    trials.findRatios(channel.family);
    int orders = channels.job.orders().size();
    for (int k = 0; k < survivors.size(); k++) {
      int i = survivors.get(k);
      double ratio = trials.ratios[orders * i + orders - 1];
      // A first weight over its bound carries its excess into the second step.
      double load = Math.abs(ratio) * Math.max(trials.weights[i] / greatest, 1 / greatestRatio);
      if (fates.get(k).nextDouble() < load) {
        byte[] text = builder.build(channel, trials, i, Math.signum(ratio), fates.get(k));
        kept.add(new Event(trialOf.applyAsLong(trials.origins[i]), Math.max(1, load), text));
      }
    }
  }
}
