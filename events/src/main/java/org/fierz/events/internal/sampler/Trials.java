package org.fierz.events.internal.sampler;

import java.util.SplittableRandom;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.events.internal.setup.Job;
import org.fierz.events.internal.setup.Scales;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.kinematics.Batch;

/**
 * Weighs some points of one channel, in two steps. The first weight has the square of one ordering,
 * at a cost that is polynomial in the legs. Chosen points then get the ratio of each order to the
 * sum of all orderings' squares, which is near 1. A point is a function of its seed. For one
 * thread.
 */
final class Trials {
  /** The most points at a time. */
  static final int MOST = 2048;

  private static final ThreadLocal<Trials> OF_THREAD = ThreadLocal.withInitial(Trials::new);

  /** The seeds to try. */
  final long[] seeds = new long[MOST];

  /** How many passed the cuts. What follows is about those. */
  int passed;

  /** The place of each among the seeds. */
  final int[] origins = new int[MOST];

  /** The first weights, with the size of each subprocess's luminosity. */
  final double[] weights = new double[MOST];

  /** Each subprocess's signed share of a weight, as [point][member]. */
  double[] shares = {};

  /** As [point][order], for the chosen points. */
  double[] ratios = {};

  /** How many points had no value, being on a pole as far as their digits tell. */
  int lost;

  final Point point = new Point(Job.MAX_LEGS);
  final Scales.Values scales = new Scales.Values();
  final Batch batch = new Batch();

  private final double[] room = new double[Math.max(Job.MAX_LEGS, PartonDensities.FLAVOURS)];
  private final double[] momenta = new double[4 * Job.MAX_LEGS * MOST];
  private final double[] couplings = new double[MOST];
  private final double[] chosenMomenta = new double[momenta.length];
  private final double[] chosenCouplings = new double[MOST];
  private final int[] chosen = new int[MOST];
  private int chosenCount;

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

  /** Puts a seed's point and its scales in place; false if it fails the cuts. */
  boolean locate(Channel channel, long seed) {
    Family family = channel.family;
    return channel.space.generate(new SplittableRandom(seed), point, null)
        && family.cuts.pass(point, room)
        && family
            .job
            .scales()
            .evaluate(family.rules, family.process.incoming(), family.masses.length, point, scales);
  }

  /** The first step, for so many of the seeds. */
  void weigh(Channel channel, int count) {
    Family family = channel.family;
    int members = family.members.size();
    if (shares.length < members * count) {
      shares = new double[members * MOST];
    }
    passed = 0;
    lost = 0;
    chosenCount = 0;
    for (int trial = 0; trial < count; trial++) {
      if (!locate(channel, seeds[trial])) {
        continue;
      }
      if (!(scales.alphaS * scales.couplingRatio < Double.POSITIVE_INFINITY)) {
        throw new InvalidInputException(
            "the cuts let "
                + family.process
                + " reach a scale at which alpha_s is infinite; "
                + "tighten them, or fix the scale");
      }
      double luminosity = share(family, members * passed);
      if (luminosity > 0) {
        weights[passed] =
            luminosity
                * scales.couplingRatio
                * family.inverseFlux(point)
                / channel.space.density(point);
        family.frame(point, momenta, 4 * family.masses.length * passed);
        couplings[passed] = scales.alphaS;
        origins[passed++] = trial;
      }
    }
    if (passed == 0) {
      return;
    }
    channel.element().evaluate(batch.momenta(momenta, passed).alphaS(couplings).helicities(null));
    double[] values = batch.values();
    for (int i = 0; i < passed; i++) {
      weights[i] *= channel.ordering.copies() * values[i];
      if (!Double.isFinite(weights[i])) {
        weights[i] = 0;
        lost++;
      }
    }
  }

  /** Sets the shares of the point that is in place, and returns the sum that they are shares of. */
  double share(Family family, int at) {
    int end = at + family.members.size();
    family.luminosity.evaluate(point, scales, room, shares, at);
    double sum = 0;
    for (int i = at; i < end; i++) {
      sum += Math.abs(shares[i]);
    }
    for (int i = at; i < end; i++) {
      shares[i] /= sum;
    }
    return sum;
  }

  /** Chooses a point that passed for the second step. */
  void choose(int index) {
    chosen[chosenCount++] = index;
  }

  /**
   * Takes the second step for a sum: for the heavy points, and for light ones by chance.
   *
   * @return the chance that each chosen point had, and 0 for the others
   */
  double[] chooseByChance(Channel channel, SplittableRandom random) {
    double[] chances = new double[passed];
    for (int i = 0; i < passed; i++) {
      double chance = weights[i] > 0 ? channel.chanceOfRatio(weights[i]) : 0;
      if (random.nextDouble() < chance) {
        chances[i] = chance;
        choose(i);
      }
    }
    findRatios(channel.family);
    return chances;
  }

  /** The second step. */
  void findRatios(Family family) {
    int orders = family.job.orders().size();
    if (ratios.length < orders * MOST) {
      ratios = new double[orders * MOST];
    }
    if (chosenCount == 0) {
      return;
    }
    int stride = 4 * family.masses.length;
    for (int k = 0; k < chosenCount; k++) {
      System.arraycopy(momenta, stride * chosen[k], chosenMomenta, stride * k, stride);
      chosenCouplings[k] = couplings[chosen[k]];
    }
    batch.momenta(chosenMomenta, chosenCount).alphaS(chosenCouplings).helicities(null);
    family.element().evaluate(batch);
    for (int k = 0; k < chosenCount; k++) {
      for (int order = 0; order < orders; order++) {
        double ratio = batch.value(k, order) / batch.value(k, orders);
        ratios[orders * chosen[k] + order] = Double.isFinite(ratio) ? ratio : 0;
      }
    }
  }
}
