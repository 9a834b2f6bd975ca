package org.fierz.events.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.channel.Channel;
import org.fierz.events.internal.channel.Channels;
import org.fierz.events.internal.channel.Family;
import org.fierz.events.parallel.Pipeline;
import org.fierz.events.parallel.Shard;
import org.fierz.events.result.Estimate;
import org.fierz.events.result.Monitor;

/**
 * Adapts the grids and the surrogates, and measures each channel's weights. A channel gets points
 * by the work that it is later to do. None of them counts towards a result.
 */
final class Adaptation {
  /** Early rounds find the peaks, and go on while the weights are wild and getting tamer. */
  private static final int FEWEST_EARLY = 3;

  private static final int MOST_EARLY = 12;

  /** A root mean square of the weights, over their mean. */
  private static final double WILD = 12;

  /**
   * Late rounds lower the variance. The last few also measure it, and the very last does only that.
   */
  private static final int LATE = 7;

  static final int ROUNDS = MOST_EARLY + LATE;

  /** A round has at most this share of the later points, and this many times their root. */
  private static final double EFFORT = 0.03;

  private static final double ROOT_EFFORT = 28;

  private static final int FEWEST_POINTS = 500;

  /** Where that would pass the second number in all. So many channels share their grids. */
  private static final int FEWEST_AMONG_MANY = 100;

  private static final int MANY_IN_ALL = 1_000_000;

  /** In one round, over all channels. */
  private static final int FEWEST_IN_ALL = 6000;

  private static final int MOST_IN_ALL = 8_000_000;

  /** The greatest weight over the root mean square is guessed from the spread, up to this. */
  private static final double GREATEST_PEAK = 50;

  /** In points, the trust in what is usual before a channel's or a family's own are seen. */
  private static final double TRUST = 3;

  /** What a channel's points gave, with earlier rounds fading. */
  private static final class Tally {
    double points;
    double passed;

    /** The sums of the weights, their squares and their fourth powers. */
    double sum;

    double squares;
    double fourths;

    /** The sum of the cubes of weight over guess, and the count that it is over. */
    double cubes;

    double guesses;

    void fade(double memory) {
      points *= memory;
      sum *= memory;
      squares *= memory;
      fourths *= memory * memory;
      cubes = 0;
      guesses = 0;
    }

    void add(Trial trial) {
      double square = trial.weight * trial.weight / trial.chance;
      sum += trial.weight / trial.chance;
      squares += square;
      fourths += square * square;
      if (trial.guess > 0) {
        double count = Math.min(1, trial.weight / (trial.chance * trial.channel.scale));
        double ratio = trial.weight / trial.guess;
        cubes += count * ratio * ratio * ratio;
        guesses += count;
      }
    }
  }

  private record Part(List<Trial> trials, int passed) {}

  private final Channels channels;
  private final long events;
  private final int threads;
  private final Monitor monitor;
  private final Tally[] tallies;
  private final long[] points;

  /** For each family: the weighted sums of the ratios and of 1, and then their count. */
  private final Map<Family, double[]> ratios = new HashMap<>();

  Adaptation(Channels channels, long events, int threads, Monitor monitor) {
    this.channels = channels;
    this.events = events;
    this.threads = threads;
    this.monitor = monitor;
    tallies = new Tally[channels.all.size()];
    Arrays.setAll(tallies, channel -> new Tally());
    points = new long[tallies.length];
    Arrays.fill(points, fewest());
    channels.families.forEach(
        family -> ratios.put(family, new double[family.meanRatios.length + 2]));
  }

  private long fewest() {
    int own = Math.max(FEWEST_AMONG_MANY, Math.min(FEWEST_POINTS, MANY_IN_ALL / tallies.length));
    return Math.max(own, FEWEST_IN_ALL / tallies.length);
  }

  void run() {
    Optional<Estimate> estimate = Optional.empty();
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0, rounds = FEWEST_EARLY + LATE; round < rounds; round++) {
      List<Lessons> lessons = run(round, rounds, estimate);
      estimate = Optional.of(measure());
      double spread =
          channels.all.stream().mapToDouble(channel -> channel.scale).sum()
              / estimate.get().value();
      boolean tamer = round < 2 * FEWEST_EARLY || !(spread > 0.85 * before);
      rounds += round == rounds - LATE && round < MOST_EARLY && !(spread < WILD) && tamer ? 1 : 0;
      before = spread;
      if (round < rounds - 1) {
        teach(lessons, round >= rounds - LATE);
        allot(round < rounds - LATE, round < rounds - 3);
      }
    }
    if (!(estimate.orElseThrow().value() > 0)) {
      throw new InvalidInputException(
          Arrays.stream(tallies).anyMatch(tally -> tally.passed > 0)
              ? "every point that passes the cuts has a weight of zero"
              : "no point passes the cuts; loosen them");
    }
    settle();
    channels.raiseFloors();
  }

  /** The last round changes no grid, and finds the ratios. */
  private List<Lessons> run(int round, int rounds, Optional<Estimate> soFar) {
    boolean last = round == rounds - 1;
    List<Lessons> lessons = new ArrayList<>();
    for (int index = 0; index < tallies.length; index++) {
      tallies[index].fade(round < rounds - LATE + 2 ? 0.1 : 0.6);
      lessons.add(new Lessons(channels.all.get(index), points[index]));
    }
    new Round(channels.job.seed(), round, points)
        .run(
            threads,
            Shard.WHOLE,
            task -> new Part(task.weigh(channels, last), Trials.ofThread().passed),
            (task, part) -> {
              Tally tally = tallies[task.channel()];
              tally.points += task.points();
              tally.passed += part.passed;
              part.trials.forEach(tally::add);
              part.trials.forEach(last ? this::addRatios : lessons.get(task.channel())::add);
              monitor.progress(Monitor.Stage.ADAPTING, (round + task.done()) / rounds, soFar);
            });
    return lessons;
  }

  private void teach(List<Lessons> lessons, boolean squared) {
    Map<Object, List<Lessons>> byKin = new LinkedHashMap<>();
    for (int index = 0; index < tallies.length; index++) {
      byKin
          .computeIfAbsent(channels.all.get(index).mapping.kin(), kin -> new ArrayList<>())
          .add(lessons.get(index));
    }
    List<List<Lessons>> groups = List.copyOf(byKin.values());
    Pipeline.run(
        threads,
        groups.size(),
        group -> {
          Lessons.teach(groups.get((int) group), squared);
          return group;
        },
        group -> Round.stopIfInterrupted());
  }

  private void addRatios(Trial trial) {
    if (trial.isChosen()) {
      double[] sums = Objects.requireNonNull(ratios.get(trial.channel.family));
      double weight = trial.chosenWeight() / (double) points[trial.channel.index];
      for (int column = 0; column < sums.length - 1; column++) {
        sums[column] += weight * (column < sums.length - 2 ? trial.ratio(column) : 1);
      }
      sums[sums.length - 1]++;
    }
  }

  /** Sets what only the last round tells. */
  private void settle() {
    int columns = channels.job.orders().size() + 1;
    double[] all = new double[columns + 1];
    for (Family family : channels.families) {
      double[] sums = Objects.requireNonNull(ratios.get(family));
      Arrays.setAll(all, column -> all[column] + sums[column]);
    }
    for (Family family : channels.families) {
      double[] sums = Objects.requireNonNull(ratios.get(family));
      double count = sums[columns + 1];
      double[] known = count > 0 ? sums : all;
      Arrays.setAll(
          family.meanRatios, column -> known[columns] > 0 ? known[column] / known[columns] : 1);
      double usual = all[columns - 1] > 0 ? all[columns - 1] / all[columns] : 1;
      family.ratioScale =
          (count * family.meanRatios[columns - 1] + TRUST * usual) / (count + TRUST);
    }
    for (Channel channel : channels.all) {
      Tally tally = tallies[channel.index];
      if (channel.slack > 0) {
        channel.slack =
            Math.cbrt(
                (tally.cubes + TRUST * Math.pow(Channel.USUAL_SLACK, 3)) / (tally.guesses + TRUST));
      }
    }
  }

  /** Sets each channel's scale and mean, and estimates the total at leading colour. */
  private Estimate measure() {
    double[] sums = new double[channels.classes];
    int[] counts = new int[channels.classes];
    double total = 0;
    double variance = 0;
    for (Channel channel : channels.all) {
      Tally tally = tallies[channel.index];
      channel.mean = tally.sum / tally.points;
      double square = tally.squares / tally.points;
      // A mean square that rests on few points is more often too low than too high.
      channel.scale = Math.sqrt(square + 2 * Math.sqrt(tally.fourths) / tally.points);
      sums[channel.family.row] += channel.scale;
      counts[channel.family.row]++;
      total += channel.mean;
      variance += (square - channel.mean * channel.mean) / tally.points;
    }
    // A channel that seems small may only have missed its peak.
    for (Channel channel : channels.all) {
      int row = channel.family.row;
      channel.scale = Math.max(channel.scale, 0.02 * sums[row] / counts[row]);
    }
    return new Estimate(total, Math.sqrt(Math.max(variance, 0)));
  }

  private void allot(boolean early, boolean mayPart) {
    double[] sizes = new double[channels.classes];
    double[] scales = new double[channels.classes];
    for (Channel channel : channels.all) {
      sizes[channel.family.row] += channel.mean;
      scales[channel.family.row] += channel.scale;
    }
    double[] work = new Goal(channels.job.precision()).points(sizes, scales);
    double total = Arrays.stream(sizes).sum();
    for (int row = 0; total > 0 && row < work.length; row++) {
      double spread = sizes[row] > 0 ? scales[row] / sizes[row] : 1;
      // Most of an early spread is yet to go.
      double lasting = early ? Math.sqrt(spread) : spread;
      double peak = Math.min(GREATEST_PEAK, 2 + 12 * Math.max(0, lasting - 1));
      work[row] += events * peak * scales[row] / total;
    }
    double[] due = new double[points.length];
    for (Channel channel : channels.all) {
      int row = channel.family.row;
      double later = scales[row] > 0 ? work[row] * channel.scale / scales[row] : 0;
      due[channel.index] = Math.min(EFFORT * later, ROOT_EFFORT * Math.sqrt(later));
    }
    double cut = Math.min(1, MOST_IN_ALL / Arrays.stream(due).sum());
    for (Channel channel : channels.all) {
      int index = channel.index;
      double wanted =
          tallies[index].passed < 10 ? MOST_IN_ALL / 8.0 / points.length : cut * due[index];
      points[index] = Math.max(fewest(), (long) Math.min(wanted, 4.0 * points[index]));
      if (mayPart && points[index] >= channel.mapping.fewestAlone()) {
        channel.standAlone();
      }
    }
  }
}
