package org.fierz.events.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.fierz.events.internal.channel.Channel;
import org.fierz.events.internal.channel.Family;
import org.fierz.events.internal.channel.Surrogate;
import org.fierz.events.internal.phasespace.Mapping;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.events.internal.scales.PointScales;
import org.fierz.events.internal.setup.Job;

/**
 * Takes points through steps that each cost more than the one before: the mapping, the cuts and the
 * surrogate; the scales, the densities and one ordering; and the ratios of the colour orders. A
 * point under a step's threshold goes on by chance, and then stands for those that did not. Sums
 * and events differ only in their thresholds. For one thread.
 */
final class Trials {
  /**
   * The weights from which a point is sure to go on.
   *
   * @param guess to its first weight
   * @param weight to its ratios
   */
  record Thresholds(double guess, double weight) {}

  /** The most points of a matrix element at a time. */
  private static final int BATCH = 256;

  private static final ThreadLocal<Trials> OF_THREAD = ThreadLocal.withInitial(Trials::new);

  final Point point = new Point(Job.MAX_LEGS);
  final PointScales scales = new PointScales();
  final double[] room = new double[Surrogate.ROOM];

  /** How many points of the last call passed the cuts. */
  int passed;

  /** How many had no value, being on a pole as far as their digits tell. */
  int lost;

  private final List<Trial> waiting = new ArrayList<>();
  private final double[] momenta = new double[4 * Job.MAX_LEGS * BATCH];
  private final double[] couplings = new double[BATCH];
  private final double[] chances = new double[BATCH];
  private final int[] helicities = new int[Job.MAX_LEGS * BATCH];

  private Trials() {}

  static Trials ofThread() {
    return OF_THREAD.get();
  }

  /** The generator that these numbers name, and no others. */
  static SplittableRandom stream(long... keys) {
    long state = 0;
    for (long key : keys) {
      state = new SplittableRandom(state ^ key).nextLong();
    }
    return new SplittableRandom(state);
  }

  /** Tries so many points, and hands on those that get a first weight other than 0. */
  void weigh(
      Channel channel,
      long count,
      Thresholds thresholds,
      SplittableRandom random,
      Consumer<Trial> results) {
    Family family = channel.family;
    Mapping mapping = channel.mapping;
    passed = 0;
    lost = 0;
    waiting.clear();
    for (long i = 0; i < count; i++) {
      long seed = random.nextLong();
      SplittableRandom own = new SplittableRandom(seed);
      if (!mapping.generate(own, point) || !family.cuts.passes(point, room)) {
        continue;
      }
      passed++;
      double bias = family.bias == null ? 1 : family.bias.at(point, room);
      double measure = bias * family.inverseFlux(point) / mapping.density(point);
      double guess =
          channel.slack > 0 ? measure * channel.surrogate.value(point, room) + channel.floor() : 0;
      double chance = guess < thresholds.guess ? guess / thresholds.guess : 1;
      if (random.nextDouble() < chance && family.findScales(point, own, scales)) {
        Trial trial =
            new Trial(channel, seed, measure, guess, chance, new double[family.members.size()]);
        trial.bias = bias;
        queue(trial, random);
        if (waiting.size() == BATCH) {
          findWeights(channel, thresholds, random, results);
        }
      }
    }
    if (!waiting.isEmpty()) {
      findWeights(channel, thresholds, random, results);
    }
  }

  private void queue(Trial trial, SplittableRandom random) {
    Family family = trial.channel.family;
    family.luminosity.evaluate(point, scales, room, trial.shares);
    double luminosity = 0;
    for (double share : trial.shares) {
      luminosity += Math.abs(share);
    }
    if (!(luminosity > 0)) {
      return;
    }
    for (int member = 0; member < trial.shares.length; member++) {
      trial.shares[member] *= 1 / luminosity;
    }
    trial.luminosity = luminosity * scales.couplingRatio;
    trial.weight = trial.luminosity * trial.measure * trial.channel.copies(point);
    int place = waiting.size();
    family.frame(point, momenta, 4 * family.masses.length * place);
    couplings[place] = scales.alphaS;
    chances[place] = random.nextDouble();
    waiting.add(trial);
  }

  private void findWeights(
      Channel channel, Thresholds thresholds, SplittableRandom random, Consumer<Trial> results) {
    channel.amplitude.evaluate(
        momenta,
        couplings,
        chances,
        waiting.size(),
        helicities,
        (place, value) -> {
          Trial trial = waiting.get(place);
          trial.weight *= value;
          double chance = Math.min(1, trial.weight / (trial.chance * thresholds.weight));
          boolean chosen = random.nextDouble() < chance && Double.isFinite(trial.weight);
          trial.secondChance = chosen ? chance : 0;
          return chosen;
        });
    int legs = channel.family.masses.length;
    for (int place = 0; place < waiting.size(); place++) {
      Trial trial = waiting.get(place);
      if (trial.isChosen()) {
        trial.momenta = Arrays.copyOfRange(momenta, 4 * legs * place, 4 * legs * (place + 1));
        trial.helicities = Arrays.copyOfRange(helicities, legs * place, legs * (place + 1));
        trial.alphaS = couplings[place];
      }
      if (!Double.isFinite(trial.weight)) {
        lost++;
      } else if (trial.weight > 0) {
        results.accept(trial);
      }
    }
    waiting.clear();
  }

  /** The last step, for those of a family's points that are chosen. */
  static void findRatios(Family family, List<Trial> trials) {
    List<Trial> chosen = new ArrayList<>(trials);
    chosen.removeIf(trial -> !trial.isChosen());
    if (chosen.isEmpty()) {
      return;
    }
    int legs = family.masses.length;
    int orders = family.meanRatios.length - 1;
    double[] momenta = new double[4 * legs * chosen.size()];
    int[] helicities = new int[legs * chosen.size()];
    double[] couplings = new double[chosen.size()];
    for (int i = 0; i < couplings.length; i++) {
      System.arraycopy(chosen.get(i).momenta, 0, momenta, 4 * legs * i, 4 * legs);
      System.arraycopy(chosen.get(i).helicities, 0, helicities, legs * i, legs);
      couplings[i] = chosen.get(i).alphaS;
    }
    double[] ratios = new double[orders * couplings.length];
    double[] powers = new double[couplings.length];
    family.sampled.ratios(momenta, helicities, couplings, couplings.length, ratios, powers);
    for (int i = 0; i < couplings.length; i++) {
      chosen.get(i).ratios = Arrays.copyOfRange(ratios, orders * i, orders * (i + 1));
      chosen.get(i).strongPower = powers[i];
    }
  }

  /** Puts a point and its scales in place again, and returns the rest of its random numbers. */
  SplittableRandom locate(Trial trial) {
    SplittableRandom own = new SplittableRandom(trial.seed);
    trial.channel.mapping.generate(own, point);
    trial.channel.family.findScales(point, own, scales);
    return own;
  }
}
