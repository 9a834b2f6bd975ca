package org.fierz.studies.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/** Draws the points, helicities and directions of a check. */
final class RandomDraws {
  private static final double ENERGY = 1000;
  private static final double AMPLE_INVARIANT = 0.03 * ENERGY * ENERGY;
  private static final int CANDIDATES = 16;

  private final Random random;

  RandomDraws(long seed) {
    random = new Random(seed);
  }

  /** Of a few flat points, the one farthest from every soft and collinear limit. */
  TrialPoint point(PartonProcess process) {
    Rambo rambo = new Rambo(process, Parameters.defaults(), ENERGY, random.nextLong());
    return best(
        () -> TrialPoint.of(process, rambo.point(random.nextInt(Integer.MAX_VALUE))),
        RandomDraws::smallestProduct);
  }

  /** The best of a few draws. */
  static <T> T best(Supplier<T> draw, ToDoubleFunction<T> merit) {
    return Stream.generate(draw)
        .limit(CANDIDATES)
        .max(Comparator.comparingDouble(merit))
        .orElseThrow();
  }

  private static double smallestProduct(TrialPoint point) {
    double smallest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < point.legs(); i++) {
      for (int j = 0; j < i; j++) {
        smallest = Math.min(smallest, point.momenta().get(i).dot(point.momenta().get(j)));
      }
    }
    return smallest;
  }

  /** Helicities that do not vanish, and are as far from the simple MHV ones as they can be. */
  int[] helicities(PartonProcess process) {
    return helicities(process, masslessVectors(process).size() / 2, sign());
  }

  /**
   * Helicities in which {@code count} of the gluons and photons have {@code sign} and the rest the
   * opposite. Massless fermion lines keep their helicity, and are left-handed if there is a W.
   */
  int[] helicities(PartonProcess process, int count, int sign) {
    boolean charged = process.particles().stream().anyMatch(RandomDraws::needsW);
    int quarkHelicity = charged ? -1 : sign();
    int[] helicities = new int[process.legs()];
    for (int leg = 0; leg < helicities.length; leg++) {
      Particle particle = process.outgoing(leg);
      if (Parameters.defaults().mass(particle) > 0) {
        helicities[leg] = pick(particle.helicities());
      } else {
        helicities[leg] = particle.pdgCode() > 0 ? quarkHelicity : -quarkHelicity;
      }
    }
    List<Integer> vectors = masslessVectors(process);
    Collections.shuffle(vectors, random);
    for (int i = 0; i < vectors.size(); i++) {
      helicities[vectors.get(i)] = i < count ? sign : -sign;
    }
    return helicities;
  }

  /**
   * Helicities of gluons and at most one quark line in which just two legs have {@code sign}. The
   * amplitude goes as the square of their invariant and its rounding error does not, so a pair with
   * a small invariant is passed over.
   */
  int[] mhv(TrialPoint point, int sign) {
    int gluons = 2 - point.process().quarkLegs().size();
    return best(
        () -> helicities(point.process(), gluons, sign),
        helicities -> {
          int[] pair =
              IntStream.range(0, point.legs()).filter(i -> helicities[i] == sign).toArray();
          return Math.min(Math.abs(point.invariant(pair)), AMPLE_INVARIANT);
        });
  }

  /** The legs of the gluons and the photons. */
  static List<Integer> masslessVectors(PartonProcess process) {
    List<Integer> legs = new ArrayList<>(process.gluonLegs());
    for (int leg = 0; leg < process.legs(); leg++) {
      if (process.particle(leg) == Particle.PHOTON) {
        legs.add(leg);
      }
    }
    return legs;
  }

  private static boolean needsW(Particle particle) {
    return particle == Particle.W_PLUS || particle == Particle.W_MINUS || particle.isNeutrino();
  }

  /** A spacelike vector: any direction in space, and a time component of up to half its length. */
  Momentum spacelike() {
    double z = between(-1, 1);
    double phi = between(0, 2 * Math.PI);
    double transverse = Math.sqrt(1 - z * z);
    return new Momentum(
        between(-0.5, 0.5), transverse * Math.cos(phi), transverse * Math.sin(phi), z);
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  int sign() {
    return random.nextBoolean() ? 1 : -1;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
