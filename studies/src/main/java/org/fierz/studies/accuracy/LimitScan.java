package org.fierz.studies.accuracy;

import static org.fierz.io.Digits.brief;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Born points with a gluon added as the last leg, which goes soft or collinear in steps of a
 * decade. All else about the gluon is drawn once for a Born point, so each point follows one path
 * into the limit.
 */
public final class LimitScan implements Scan {
  /** A collinear gluon's share of the energy keeps this far from 0 and 1, where a leg is soft. */
  private static final double LEAST_SHARE = 0.1;

  private static final double HARDEST_SOFT_FRACTION = 0.1;

  /**
   * The Born points, of a process with two or more outgoing legs.
   *
   * @param seed of the gluons; RAMBO has its own
   */
  public record Born(
      PartonProcess process, Parameters parameters, Rambo rambo, long points, long seed) {
    GluonEmission emission() {
      return new GluonEmission(
          process.particles().stream().mapToDouble(parameters::mass).toArray(), process.incoming());
    }
  }

  /** Adds the gluon to a Born point, at one value of the limit's variable. */
  private interface Path {
    double[][] at(double[][] born, double value, SplittableRandom random);
  }

  private final Born born;
  private final PartonProcess process;
  private final List<Bin> steps;
  private final Path path;
  private final long firstStream;

  private LimitScan(Born born, int firstDecade, int lastDecade, Path path) {
    this.born = born;
    this.path = path;
    process = born.process().withGluon();
    steps =
        IntStream.rangeClosed(firstDecade, lastDecade)
            .mapToDouble(decade -> 1 / Math.pow(10, decade))
            .mapToObj(value -> new Bin(value, value))
            .toList();
    firstStream = new SplittableRandom(~born.seed()).nextLong();
  }

  /** An isotropic gluon whose energy fraction 2E/sqrt(s) falls from 0.1 to 10^-depth. */
  public static LimitScan soft(Born born, int depth) {
    GluonEmission emission = born.emission();
    double energy = born.rambo().energy();
    if (emission.largestFraction(energy) <= HARDEST_SOFT_FRACTION) {
      throw new InvalidInputException(
          "too little energy: at "
              + brief(energy)
              + " GeV, "
              + born.process()
              + " leaves no room for a gluon with x = 0.1; raise the energy");
    }
    return new LimitScan(
        born,
        1,
        depth,
        (point, fraction, random) ->
            emission.radiate(
                point, 0, fraction, Math.acos(random.nextDouble(-1, 1)), azimuth(random)));
  }

  /**
   * A hard gluon whose angle to a parton falls from 1 to 10^-depth radians.
   *
   * @param partners legs, beams included, of which one is drawn for each Born point
   */
  public static LimitScan collinear(Born born, int depth, List<Integer> partners) {
    GluonEmission emission = born.emission();
    double largestFraction = emission.largestFraction(born.rambo().energy());
    return new LimitScan(
        born,
        0,
        depth,
        (point, angle, random) -> {
          int leg = partners.get(random.nextInt(partners.size()));
          double share = random.nextDouble(LEAST_SHARE, 1 - LEAST_SHARE);
          return leg < born.process().incoming()
              ? emission.radiate(point, leg, share * largestFraction, angle, azimuth(random))
              : emission.split(point, leg, share, angle, azimuth(random));
        });
  }

  /** The legs that have a collinear pole with a gluon: the massless partons outside decays. */
  public static List<Integer> collinearPartners(PartonProcess process, Parameters parameters) {
    return IntStream.range(0, process.legs())
        .filter(leg -> process.particle(leg).isColoured())
        .filter(leg -> process.decays().stream().noneMatch(decay -> (decay.legs() >> leg & 1) == 1))
        .filter(leg -> parameters.mass(process.particle(leg)) == 0)
        .boxed()
        .toList();
  }

  private static double azimuth(SplittableRandom random) {
    return random.nextDouble(2 * Math.PI);
  }

  @Override
  public PartonProcess process() {
    return process;
  }

  @Override
  public List<Bin> bins() {
    return steps;
  }

  @Override
  public long size() {
    return born.points() * steps.size();
  }

  @Override
  public void fill(long first, int points, double[] momenta, int[] bins) {
    for (int i = 0; i < points; i++) {
      long k = (first + i) / steps.size();
      bins[i] = (int) ((first + i) % steps.size());
      double value = steps.get(bins[i]).low();
      double[][] point =
          path.at(born.rambo().point(k), value, new SplittableRandom(firstStream + k));
      for (int leg = 0; leg < point.length; leg++) {
        System.arraycopy(point[leg], 0, momenta, 4 * (i * point.length + leg), 4);
      }
    }
  }
}
