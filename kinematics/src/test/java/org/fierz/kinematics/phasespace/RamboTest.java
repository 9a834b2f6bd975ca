package org.fierz.kinematics.phasespace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RamboTest {
  private static final Parameters DEFAULTS = Parameters.defaults();

  private static Rambo rambo(String process, double energy, long seed) {
    return new Rambo(PartonProcess.parse(process), DEFAULTS, energy, seed);
  }

  @ParameterizedTest
  @CsvSource({
    "g g > g g, 1000",
    "g g > 8g, 1e6",
    "g b > w- t g, 1000",
    "t z > t g, 300",
    "g g > t t~, 346.000001",
    "g g > t t~ g g, 346.000001",
    "b b~ > z, 1000"
  })
  void pointsAreOnShellAndConserveMomentum(String text, double energy) {
    PartonProcess process = PartonProcess.parse(text);
    Rambo rambo = rambo(text, energy, 5);
    for (int k = 0; k < 2000; k++) {
      double[][] p = rambo.point(k);
      double[] sum = new double[4];
      for (int leg = 0; leg < p.length; leg++) {
        double mass = DEFAULTS.mass(process.particle(leg));
        double momentum = Math.hypot(p[leg][1], Math.hypot(p[leg][2], p[leg][3]));
        assertEquals(Math.hypot(mass, momentum), p[leg][0], 1e-15 * p[leg][0]);
        for (int component = 0; component < 4; component++) {
          sum[component] += (leg < 2 ? -1 : 1) * p[leg][component];
        }
      }
      assertArrayEquals(new double[4], sum, 1e-12 * energy);
      assertEquals(rambo.energy(), p[0][0] + p[1][0], 1e-15 * energy);
    }
  }

  @Test
  void aPointDependsOnlyOnTheSeedAndItsNumber() {
    double[] batch = new double[20 * 10];
    rambo("g g > t t~ g", 1000, 7).fill(95, 10, batch);
    double[][] alone = rambo("g g > t t~ g", 1000, 7).point(100);
    assertArrayEquals(alone[4], Arrays.copyOfRange(batch, 116, 120));
    assertNotEquals(alone[4][0], rambo("g g > t t~ g", 1000, 8).point(100)[4][0]);
    assertNotEquals(alone[4][0], rambo("g g > t t~ g", 1000, 8).point(99)[4][0]);
  }

  /** Flat three-body phase space has the density 2x in an energy fraction, and no direction. */
  @Test
  void masslessPointsAreFlat() {
    Rambo rambo = rambo("g g > 3g", 2, 1);
    int points = 100_000;
    double[] moments = new double[4];
    for (int k = 0; k < points; k++) {
      double[] p = rambo.point(k)[3];
      moments[0] += p[0] * p[0] / points;
      moments[1] += Math.pow(p[1] / p[0], 4) / points;
      moments[2] += Math.pow(p[3] / p[0], 4) / points;
      moments[3] += p[2] / points;
    }
    assertArrayEquals(new double[] {0.5, 0.2, 0.2, 0}, moments, 0.004);
  }

  @Test
  void weightsGiveTheVolumeOfMassivePhaseSpace() {
    double velocity = Math.sqrt(1 - 4 * 173.0 * 173 / (500 * 500));
    assertEquals(velocity / (8 * Math.PI), rambo("g g > t t~", 500, 1).weight(0), 1e-15);

    double s = 200.0 * 200;
    double r = 91.188 * 91.188 / s;
    double volume = s * (1 - r * r + 2 * r * Math.log(r)) / (256 * Math.pow(Math.PI, 3));
    Rambo rambo = rambo("u u~ > z g g", 200, 1);
    double mean = 0;
    for (int k = 0; k < 50_000; k++) {
      mean += rambo.weight(k) / 50_000;
    }
    assertEquals(volume, mean, 0.005 * volume);
  }

  @Test
  void twoToOneRunsAtTheMass() {
    assertArrayEquals(new double[] {91.188, 0, 0, 0}, rambo("u u~ > z", 1000, 1).point(0)[2]);
  }

  @ParameterizedTest
  @CsvSource({
    "g g > t t~, 346",
    "t t~ > g g, 300",
    "g g > g g, 0",
    "g g > g g, NaN",
    "g g > g g, 1e300",
    "t t~ > z, 1000"
  })
  void impossibleEnergiesAreRefused(String process, double energy) {
    assertThrows(InvalidInputException.class, () -> rambo(process, energy, 1));
  }
}
