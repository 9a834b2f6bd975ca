package org.fierz.events.internal.sampler;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import org.fierz.events.internal.channel.Channel;
import org.fierz.events.internal.phasespace.Grid;
import org.fierz.events.internal.phasespace.Point;

/** A channel's points of one round, from which its grids and its surrogate learn. */
final class Lessons {
  /**
   * A surrogate needs points of about so much weight to be used, and gains little past the second.
   */
  private static final double FEWEST_FITTED = 20;

  private static final double MOST_FITTED = 2500;

  /** A true value counts as at least this share of the guess, so that zeros do not bend the fit. */
  private static final double LEAST_SHARE = 0.05;

  private static final double FIT_MEMORY = 0.5;

  /** No point counts for more than this share of all, over the root of their number. */
  private static final double CAP = 0.5;

  /** What is kept of a {@link Trial}; the guess is without its floor. */
  private record Lesson(long seed, double weight, double chance, double guess, double measure) {}

  private final Channel channel;
  private final List<Lesson> all = new ArrayList<>();

  /** How many points were tried. */
  private final long points;

  Lessons(Channel channel, long points) {
    this.channel = channel;
    this.points = points;
  }

  void add(Trial trial) {
    all.add(
        new Lesson(
            trial.seed, trial.weight, trial.chance, trial.guess - channel.floor(), trial.measure));
  }

  /**
   * Teaches channels that share grids, and no others do. Each counts by its share of the later
   * work.
   *
   * @param squared whether the weights' squares count, which gives the least variance; the weights
   *     themselves are steadier while the grids are poor
   */
  static void teach(List<Lessons> kin, boolean squared) {
    double sum = 0;
    double count = 0;
    for (Lessons each : kin) {
      for (Lesson lesson : each.all) {
        sum += each.size(lesson, squared);
      }
      count += each.all.size();
    }
    // One freak must not drown the others.
    double most = sum * Math.min(1, CAP / Math.sqrt(count));
    IdentityHashMap<Grid, double[]> moments = new IdentityHashMap<>();
    for (Lessons each : kin) {
      double[] own = each.teach(squared, most);
      for (Grid grid : each.channel.mapping.grids()) {
        moments.merge(grid, own, (a, b) -> new double[] {a[0] + b[0], a[1] + b[1]});
      }
    }
    moments.forEach((grid, own) -> grid.refine(squared, own[1] / own[0]));
  }

  private double size(Lesson lesson, boolean squared) {
    double load = lesson.weight / channel.scale;
    return (squared ? load * load : load) * channel.scale / (lesson.chance * (double) points);
  }

  /** Returns the sum of the lessons and that of their squares. */
  private double[] teach(boolean squared, double most) {
    Trials trials = Trials.ofThread();
    Point point = trials.point;
    double[] moments = new double[2];
    double fitted = 0;
    double heavy = channel.slack > 0 ? channel.scale : channel.mean;
    for (Lesson lesson : all) {
      point.lesson = Math.min(1, size(lesson, squared) / most);
      moments[0] += point.lesson;
      moments[1] += point.lesson * point.lesson;
      channel.mapping.generate(new SplittableRandom(lesson.seed), point);
      if (fitted < MOST_FITTED) {
        double load = Math.min(1, Math.max(lesson.weight, lesson.guess) / heavy);
        double weight = Math.min(3, Math.max(0.01, load / lesson.chance));
        double value = Math.max(lesson.weight, LEAST_SHARE * lesson.guess);
        channel.surrogate.learn(point, value / lesson.measure, weight, trials.room);
        fitted += weight;
      }
    }
    point.lesson = 0;
    if (channel.surrogate.fit(FIT_MEMORY) >= FEWEST_FITTED && channel.slack == 0) {
      channel.slack = Channel.USUAL_SLACK;
    }
    return moments;
  }
}
