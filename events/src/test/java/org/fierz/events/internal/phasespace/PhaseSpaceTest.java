package org.fierz.events.internal.phasespace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Volumes of phase space, against their closed forms. */
class PhaseSpaceTest {
  private static final double S = 1e4;
  private static final int POINTS = 20_000;

  /** Every tree, with a peak in each invariant that the grids must learn to leave. */
  private static final Poles EVERYWHERE =
      new Poles() {
        @Override
        public boolean joins(int set) {
          return true;
        }

        @Override
        public List<Resonance> resonances(int set) {
          return set % 3 == 0 ? List.of(new Resonance(40, 2)) : List.of();
        }

        @Override
        public double leastMass(int set) {
          return 0;
        }

        @Override
        public double greatestMass(int set) {
          return Double.POSITIVE_INFINITY;
        }

        @Override
        public double leastPt(int set) {
          return 0;
        }

        @Override
        public double leastTransfer(int set) {
          return 400;
        }

        @Override
        public double softScale() {
          return 20;
        }
      };

  private static Collision collision(int incoming, boolean first, boolean second) {
    return new Collision(incoming, S, 0.7, 0.7, first, second, 0);
  }

  private static void assertIntegral(
      double expected, Collision collision, double[] masses, ToDoubleFunction<Point> integrand) {
    assertIntegral(
        expected,
        RecursiveMapping.of(collision, masses, EVERYWHERE, new SharedGrids()).orElseThrow(),
        collision,
        masses,
        integrand);
  }

  private static void assertIntegral(
      double expected,
      Mapping space,
      Collision collision,
      double[] masses,
      ToDoubleFunction<Point> integrand) {
    SplittableRandom seeds = new SplittableRandom(1);
    Point point = new Point(masses.length);
    double sum = 0;
    double squares = 0;
    int points = space instanceof ChainMapping ? 10 * POINTS : POINTS;
    for (int round = 0; round < 8; round++) {
      sum = 0;
      squares = 0;
      for (int i = 0; i < points; i++) {
        long seed = seeds.nextLong();
        if (space.generate(new SplittableRandom(seed), point)) {
          assertPhysical(point, collision.incoming(), masses);
          double weight = integrand.applyAsDouble(point) / space.density(point);
          sum += weight / points;
          squares += weight * weight / points;
          point.lesson = weight;
          space.generate(new SplittableRandom(seed), point);
          point.lesson = 0;
        }
      }
      space.grids().forEach(grid -> grid.refine(false, expected));
    }
    double error = Math.sqrt(Math.max(0, squares - sum * sum) / points);
    assertTrue(error < 0.01 * expected, "relative error " + error / expected);
    assertEquals(expected, sum, 4 * error + 1e-9 * expected);
  }

  private static void assertPhysical(Point point, int incoming, double[] masses) {
    double[] in = FourMomenta.sum(point.momenta, 0, incoming);
    double[] out = new double[4];
    point.sum((1 << masses.length) - (1 << incoming), out);
    for (int mu = 0; mu < 4; mu++) {
      assertEquals(in[mu], out[mu], 1e-8);
    }
    for (int leg = 0; leg < masses.length; leg++) {
      assertEquals(masses[leg] * masses[leg], FourMomenta.square(point.momenta, 4 * leg), 1e-9);
    }
  }

  private static double massless(int finals) {
    double volume = 1 / (8 * Math.PI);
    for (int n = 3; n <= finals; n++) {
      volume *= S / (16 * Math.PI * Math.PI * (n - 1) * (n - 2));
    }
    return volume;
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "2, 3", "2, 4", "2, 5", "1, 2", "1, 3", "1, 5"})
  void masslessLegs(int incoming, int finals) {
    double[] masses = new double[incoming + finals];
    masses[0] = incoming == 1 ? Math.sqrt(S) : 0;
    assertIntegral(massless(finals), collision(incoming, false, false), masses, point -> 1);
  }

  @Test
  void oneMassiveLegOfThreeFromMassiveBeams() {
    double r = 30 * 30 / S;
    assertIntegral(
        massless(3) * (1 - r * r + 2 * r * Math.log(r)),
        collision(2, false, false),
        new double[] {10, 25, 0, 30, 0},
        point -> 1);
  }

  /** With x1^2 x2 as the densities, and a volume that goes as x1 x2. */
  @ParameterizedTest
  @CsvSource({"true, true, 6", "true, false, 3", "false, true, 2"})
  void momentumFractions(boolean first, boolean second, double divisor) {
    assertIntegral(
        massless(3) / divisor,
        collision(2, first, second),
        new double[5],
        point -> point.fractions[0] * point.fractions[0] * point.fractions[1]);
  }

  /**
   * The last legs are one cluster. With x1 x2 as the densities, and a volume that goes as s^(n -
   * 2).
   */
  @ParameterizedTest
  @CsvSource({"3, 3", "4, 4", "4, 3", "5, 3"})
  void aChainOfObjects(int finals, int objects) {
    double[] masses = new double[2 + finals];
    List<Integer> sets = new ArrayList<>();
    for (int object = 0; object < objects; object++) {
      sets.add(object < objects - 1 ? 4 << object : (4 << finals) - (4 << object));
    }
    Collision collision = collision(2, true, true);
    Mapping chain =
        ChainMapping.of(collision, masses, EVERYWHERE, sets, 0, new SharedGrids()).orElseThrow();
    assertIntegral(
        massless(finals) / Math.pow(finals - 1, 2),
        chain,
        collision,
        masses,
        point -> point.fractions[0] * point.fractions[1]);
  }
}
