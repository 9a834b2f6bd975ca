package org.fierz.studies.accuracy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.studies.accuracy.LimitScan.Born;
import org.junit.jupiter.api.Test;

class ScanTest {
  private static final Parameters PARAMETERS = Parameters.defaults();
  private static final double ENERGY = 1000;

  @Provide
  Arbitrary<String> processes() {
    return Arbitraries.of("g g > g g", "u u~ > 3g", "g g > t t~", "b g > b z g", "u d~ > w+ t t~");
  }

  private static Born born(String text, double energy, long seed) {
    PartonProcess process = PartonProcess.parse(text);
    return new Born(process, PARAMETERS, new Rambo(process, PARAMETERS, energy, seed), 3, seed);
  }

  /** Point k of a scan, which must be on shell and conserve momentum. */
  private static double[][] physicalPoint(Scan scan, long k) {
    int legs = scan.process().legs();
    double[] flat = new double[4 * legs];
    scan.fill(k, 1, flat, new int[1]);
    double[][] point = new double[legs][];
    double[] balance = new double[4];
    for (int leg = 0; leg < legs; leg++) {
      double[] p = Arrays.copyOfRange(flat, 4 * leg, 4 * leg + 4);
      double mass = PARAMETERS.mass(scan.process().particle(leg));
      assertEquals(Math.hypot(mass, size(p)), p[0], 1e-13 * ENERGY);
      for (int mu = 0; mu < 4; mu++) {
        balance[mu] += leg < 2 ? p[mu] : -p[mu];
      }
      point[leg] = p;
    }
    assertArrayEquals(new double[4], balance, 1e-13 * ENERGY);
    return point;
  }

  private static double size(double[] p) {
    return Math.sqrt(p[1] * p[1] + p[2] * p[2] + p[3] * p[3]);
  }

  /**
   * From the chord between the directions, which unlike the cosine keeps a small angle's digits.
   */
  private static double angle(double[] p, double[] q) {
    double[] chord = new double[4];
    Arrays.setAll(chord, mu -> p[mu] / size(p) - q[mu] / size(q));
    return 2 * Math.asin(size(chord) / 2);
  }

  @Property(tries = 50, seed = "1")
  void softGluonHasItsEnergyAndLeavesTheBornPoint(
      @ForAll("processes") String process, @ForAll long seed) {
    Born born = born(process, ENERGY, seed);
    Scan scan = LimitScan.soft(born, 6);
    assertEquals(18, scan.size());
    for (int k = 0; k < scan.size(); k++) {
      double x = Math.pow(10, -1 - k % 6);
      double[][] point = physicalPoint(scan, k);
      assertEquals(x, 2 * point[point.length - 1][0] / ENERGY, 1e-14 * x);
      double[][] limit = born.rambo().point(k / 6);
      for (int leg = 0; leg < limit.length; leg++) {
        assertArrayEquals(limit[leg], point[leg], 2 * x * ENERGY);
      }
    }
  }

  @Property(tries = 100, seed = "2")
  void collinearGluonHasItsAngleAndKeepsItsEnergy(
      @ForAll("processes") String process,
      @ForAll long seed,
      @ForAll @IntRange(max = 3) int partner) {
    Scan scan = LimitScan.collinear(born(process, ENERGY, seed), 5, List.of(partner));
    int gluon = scan.process().legs() - 1;
    for (int step = 0; step <= 5; step++) {
      double[][] point = physicalPoint(scan, step);
      assertEquals(Math.pow(10, -step), angle(point[partner], point[gluon]), 1e-14);
    }
    assertEquals(1, physicalPoint(scan, 4)[gluon][0] / physicalPoint(scan, 5)[gluon][0], 1e-3);
  }

  @Test
  void softGluonsAreIsotropic() {
    Scan scan = LimitScan.soft(born("g g > g g", ENERGY, 1), 1);
    int points = 4000;
    double[] means = new double[3];
    double[] squares = new double[3];
    for (int k = 0; k < points; k++) {
      double[] gluon = physicalPoint(scan, k)[4];
      for (int i = 0; i < 3; i++) {
        means[i] += gluon[i + 1] / gluon[0] / points;
        squares[i] += Math.pow(gluon[i + 1] / gluon[0], 2) / points;
      }
    }
    // A direction cosine is uniform on [-1, 1]: its variance is 1/3, and its square's 4/45.
    assertArrayEquals(new double[3], means, 4 * Math.sqrt(1.0 / 3 / points));
    assertArrayEquals(
        new double[] {1.0 / 3, 1.0 / 3, 1.0 / 3}, squares, 4 * Math.sqrt(4.0 / 45 / points));
  }

  @Test
  void onlyMasslessPartonsAreCollinearPartners() {
    PartonProcess process = PartonProcess.parse("u g > t t~ a u");
    assertEquals(List.of(0, 1, 5), LimitScan.collinearPartners(process, PARAMETERS));
  }

  @Test
  void refusesBornPointsWithNoRoomForAGluon() {
    assertThrows(InvalidInputException.class, () -> LimitScan.soft(born("g g > t t~", 360, 1), 3));
    assertThrows(InvalidInputException.class, () -> LimitScan.soft(born("u u~ > z", 360, 1), 3));
  }

  @Test
  void observablesOfAThreeFourFiveTriangle() {
    double[] p = {6, 0, 0, 6, 6, 0, 0, -6, 3, 3, 0, 0, 4, 0, 4, 0, 5, -3, -4, 0};
    assertEquals(0.5, Observable.SMALLEST_ENERGY_FRACTION.of(p, 0, 20, 2));
    assertEquals(0, Observable.LARGEST_COSINE.of(p, 0, 20, 2));
    double[] forward = {6, 0, 0, 6, 6, 0, 0, -6, 3, 3, 0, 0, 4, 0, 0, 4, 5, -3, 0, -4};
    assertEquals(1, Observable.LARGEST_COSINE.of(forward, 0, 20, 2));
  }

  @Property(tries = 30, seed = "3")
  void pointsFallInTheirBins(@ForAll("processes") String process, @ForAll Observable observable) {
    Born born = born(process, ENERGY, 1);
    Scan scan = new FlatScan(born.process(), born.rambo(), 50, observable, 7);
    int stride = 4 * born.process().legs();
    double[] momenta = new double[50 * stride];
    int[] bins = new int[50];
    scan.fill(0, 50, momenta, bins);
    for (int i = 0; i < 50; i++) {
      double value = observable.of(momenta, i * stride, (i + 1) * stride, 2);
      Scan.Bin bin = scan.bins().get(bins[i]);
      assertTrue(bin.low() - 1e-12 <= value && value <= bin.high() + 1e-12, value + " in " + bin);
    }
  }
}
