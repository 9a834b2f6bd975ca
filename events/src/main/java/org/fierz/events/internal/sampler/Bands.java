package org.fierz.events.internal.sampler;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.fierz.events.internal.channel.Channels;
import org.fierz.events.internal.channel.Family;
import org.fierz.events.internal.variations.Variations;
import org.fierz.events.parallel.Shard;
import org.fierz.events.result.Band;
import org.fierz.events.result.Monitor;

/**
 * Finds the {@link Band} of every row, in a round of its own. A band is a ratio of sums over the
 * same points, so it needs far fewer of them than the cross section.
 */
final class Bands {
  private static final int ROUND = -2;

  /** For a class. */
  private static final double FEWEST_POINTS = 20_000;

  private static final double MOST_POINTS = 1_000_000;

  private final Channels channels;
  private final Variations variations;
  private final int orders;

  /** As [row][order][variations, then the nominal weight]. The last row is the total. */
  private final double[][][] sums;

  private Bands(Channels channels, Variations variations) {
    this.channels = channels;
    this.variations = variations;
    orders = channels.job.orders().size();
    sums = new double[channels.rows.size() + 1][orders][variations.count() + 1];
  }

  /** For each row and then the total, one for each order. */
  static List<List<Band>> of(
      Channels channels, Variations variations, Sums found, int threads, Monitor monitor) {
    Bands bands = new Bands(channels, variations);
    double[] wanted = new double[channels.classes];
    Arrays.setAll(
        wanted, row -> Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, found.points(row) / 2.0)));
    long[] points = new Survey(channels, 0, threads).share(wanted);
    new Round(channels.job.seed(), ROUND, points)
        .run(
            threads,
            Shard.WHOLE,
            task -> bands.sum(task, 1.0 / (double) points[task.channel()]),
            (task, terms) -> {
              terms.forEach(bands::add);
              monitor.progress(Monitor.Stage.VARYING, task.done(), Optional.empty());
            });
    return Arrays.stream(bands.sums)
        .map(
            row ->
                Arrays.stream(row)
                    .map(
                        own ->
                            variations.band(
                                Arrays.copyOf(own, own.length - 1), own[own.length - 1]))
                    .toList())
        .toList();
  }

  private void add(int subprocess, double[][] terms) {
    for (int row :
        new int[] {subprocess, channels.rows.get(subprocess).parent(), sums.length - 1}) {
      for (int order = 0; order < orders; order++) {
        for (int i = 0; i < terms[order].length; i++) {
          sums[row][order][i] += terms[order][i];
        }
      }
    }
  }

  /** By the row of the subprocess. A point counts for one of them, and a rare one has its turn. */
  private Map<Integer, double[][]> sum(Round.Task task, double factor) {
    Map<Integer, double[][]> terms = new TreeMap<>();
    for (Trial trial : task.weigh(channels, true)) {
      if (!trial.isChosen()) {
        continue;
      }
      Family family = trial.channel.family;
      SplittableRandom random = Trials.ofThread().locate(trial);
      double[] chances =
          Arrays.stream(trial.shares)
              .map(share -> (Math.abs(share) + 1.0 / trial.shares.length) / 2)
              .toArray();
      int member = EventBuilder.draw(chances, random);
      double weight =
          factor * trial.chosenWeight() * trial.shares[member] / (chances[member] * trial.bias);
      double[] factors = variations.factors(ScaleRecords.of(channels.job, trial, member, random));
      double[][] own =
          terms.computeIfAbsent(
              family.members.get(member).row(), row -> new double[orders][factors.length + 1]);
      for (int order = 0; order < orders; order++) {
        for (int i = 0; i <= factors.length; i++) {
          own[order][i] += weight * trial.ratio(order) * (i < factors.length ? factors[i] : 1);
        }
      }
    }
    return terms;
  }
}
