package org.fierz.kinematics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Random;
import org.fierz.kinematics.internal.point.Residuals;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoisyPointsTest {
  private static final int POINTS = 200;

  enum Region {
    ORDINARY,
    ALONG_BEAM,
    ALONG_EACH_OTHER,
    SOFT,
    BOOSTED
  }

  private static Batch evaluate(String process, double... momenta) {
    Batch batch = new Batch().momenta(momenta, 1);
    MatrixElement.of(PartonProcess.parse(process)).evaluate(batch);
    return batch;
  }

  @ParameterizedTest
  @CsvSource({
    "ORDINARY, 1, 6, 1e-3",
    "ORDINARY, 1, 11, 1e-8",
    "ALONG_BEAM, 1e-3, 7, 1e-4",
    "ALONG_EACH_OTHER, 1e-2, 8, 1e-4",
    "ALONG_EACH_OTHER, 1e-3, 8, 1e-2",
    "SOFT, 1e-4, 7, 1e-4",
    "BOOSTED, 1e3, 8, 1e-5"
  })
  void theDigitsGivenAreKeptAndTheEstimateIsHonest(
      Region region, double parameter, int digits, double worstError) {
    MatrixElement element = MatrixElement.of(PartonProcess.parse("g g > t t~ g g"));
    Random random = new Random(digits);
    Batch batch = new Batch();
    double[] overstatement = new double[POINTS];
    double worst = 0;
    for (int k = 0; k < POINTS; k++) {
      double[] exact = point(region, parameter, random);
      element.evaluate(batch.momenta(exact, 1));
      double expected = batch.value(0, 0);
      element.evaluate(batch.momenta(rounded(exact, digits), 1));
      double error = Math.abs(batch.value(0, 0) / expected - 1);
      worst = Math.max(worst, error);
      overstatement[k] = batch.precision(0) / error;
      assertEquals(batch.precision(0) > 1e-3, batch.status(0) == PointStatus.IMPRECISE);
    }
    Arrays.sort(overstatement);
    String seen = worst + "; " + overstatement[POINTS / 50] + ", " + overstatement[POINTS / 2];
    assertTrue(worst < worstError, seen);
    assertTrue(overstatement[POINTS / 50] > 1 && overstatement[POINTS / 2] < 30, seen);
  }

  @ParameterizedTest
  @CsvSource({
    "ORDINARY, 1, 4",
    "ALONG_BEAM, 1e-4, 4",
    "ALONG_BEAM, 1e-5, 4",
    "ALONG_BEAM, 1e-6, 6",
    "SOFT, 1e-3, 6"
  })
  void fixedDecimalsLeaveNoBadValueWithoutAWarning(Region region, double parameter, int decimals) {
    MatrixElement element = MatrixElement.of(PartonProcess.parse("g g > t t~ g g"));
    Random random = new Random(decimals);
    Batch batch = new Batch();
    int needless = 0;
    for (int k = 0; k < POINTS; k++) {
      double[] exact = point(region, parameter, random);
      element.evaluate(batch.momenta(exact, 1));
      double expected = batch.value(0, 0);
      double[] printed =
          Arrays.stream(exact)
              .map(x -> new BigDecimal(x).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue())
              .toArray();
      element.evaluate(batch.momenta(printed, 1));
      double error = Math.abs(batch.value(0, 0) / expected - 1);
      boolean silent = batch.status(0) == PointStatus.OK || batch.status(0) == PointStatus.MOVED;
      assertTrue(!silent || error < 1e-3, k + ": " + error);
      needless += !silent && error < 1e-5 ? 1 : 0;
    }
    assertTrue(needless < POINTS / 20, needless + " needless warnings");
  }

  @Test
  void aRoundSoftLegThatLooksLikeFixedDecimalsKeepsItsValue() {
    double[] momenta = {
      500,
      0,
      0,
      500,
      500,
      0,
      0,
      -500,
      499.99999,
      252.44129,
      336.58839,
      270.15115,
      500,
      -252.44129,
      -336.5884,
      -270.15115,
      1e-5,
      0,
      1e-5,
      0
    };
    assertEquals(1, evaluate("g g > g g g", momenta).value(0, 0) / 9.7232392e12, 1e-6);
  }

  /** The last two legs, which are gluons, are in the region. */
  private static double[] point(Region region, double parameter, Random random) {
    double[] p = new double[24];
    for (int i = 8; i < p.length; i++) {
      p[i] = 100 * random.nextGaussian();
    }
    for (int axis = 1; axis < 4; axis++) {
      if (region == Region.SOFT || (region == Region.ALONG_BEAM && axis < 3)) {
        p[16 + axis] *= parameter;
        p[20 + axis] *= parameter;
      } else if (region == Region.ALONG_EACH_OTHER) {
        p[20 + axis] = 0.7 * p[16 + axis] + parameter * p[20 + axis];
      }
      if (axis < 3) {
        p[8 + axis] = -p[12 + axis] - p[16 + axis] - p[20 + axis];
      }
    }
    double boost = region == Region.BOOSTED ? parameter : 1;
    for (int at = 8; at < p.length; at += 4) {
      double transverse = (at < 16 ? 173 * 173 : 0) + p[at + 1] * p[at + 1] + p[at + 2] * p[at + 2];
      double large = Math.sqrt(transverse + p[at + 3] * p[at + 3]) + Math.abs(p[at + 3]);
      double plus = boost * (p[at + 3] > 0 ? large : transverse / large);
      double minus = transverse / plus;
      p[at] = (plus + minus) / 2;
      p[at + 3] = (plus - minus) / 2;
      p[0] += plus / 2;
      p[4] += minus / 2;
    }
    p[3] = p[0];
    p[7] = -p[4];
    return p;
  }

  private static double[] rounded(double[] point, int digits) {
    MathContext precision = new MathContext(digits);
    return Arrays.stream(point).map(x -> new BigDecimal(x, precision).doubleValue()).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"g g > g g", "g g > t t~ 4g", "g g > 10g", "u u~ > z b b~"})
  void momentaWithAllTheirDigitsAreLeftAlone(String text) {
    PartonProcess process = PartonProcess.parse(text);
    PointCheck check = new PointCheck(process, Parameters.defaults());
    Rambo rambo = new Rambo(process, Parameters.defaults(), 1000, 1);
    double[] given = new double[4 * process.legs()];
    double[] prepared = given.clone();
    for (int k = 0; k < 10 * POINTS; k++) {
      rambo.fill(k, 1, given);
      assertEquals(PointStatus.OK, check.prepare(given, 0, prepared, 0, new Residuals()));
      assertArrayEquals(given, prepared);
    }
  }

  @Test
  void aGluonWithAHundredthOfAGevAcrossTheBeamIsNoPole() {
    double[] point = {
      500,
      0,
      0,
      500,
      500,
      0,
      0,
      -500,
      430.10936,
      410.29818,
      0,
      129.03281,
      469.89064,
      -410.29402,
      -9.0929743e-3,
      -229.03281,
      100,
      -4.1614684e-3,
      9.0929743e-3,
      100
    };
    Batch batch = evaluate("g g > 3g", point);
    assertEquals(PointStatus.OK, batch.status(0));
    assertEquals(3596276, batch.value(0, 0), 4);
  }

  @Test
  void sixDigitsAreMovedOnShellAndOtherConventionsAreNamed() {
    double[] point = {
      500, 0, 0, 500, 500, 0, 0, -500, 180.83, -10.2429, 36.3991, 36.6171, 431.201, 356.913,
      -126.246, 112.606, 387.969, -346.67, 89.8471, -149.223
    };
    String process = "g g > t t~ g";
    Batch batch = evaluate(process, point);
    assertEquals(PointStatus.MOVED, batch.status(0));
    assertEquals(3.4825e-4, batch.value(0, 0), 1e-8);
    assertTrue(batch.message(0).contains("moved on shell"), batch.message(0));

    double[] inMev = Arrays.stream(point).map(x -> 1000 * x).toArray();
    assertTrue(evaluate(process, inMev).message(0).contains("MeV"));
    double[] energyLast = new double[point.length];
    Arrays.setAll(energyLast, i -> point[i / 4 * 4 + (i + 1) % 4]);
    assertTrue(evaluate(process, energyLast).message(0).contains("energy seems to come last"));
  }

  @Test
  void anImprecisePointNamesItsLegs() {
    double[] point = rounded(point(Region.ALONG_EACH_OTHER, 1e-5, new Random(1)), 8);
    Batch batch = evaluate("g g > t t~ g g", point);
    assertEquals(PointStatus.IMPRECISE, batch.status(0));
    assertTrue(
        batch.message(0).contains("leg 5 (g) and leg 6 (g) are nearly collinear"),
        batch.message(0));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void noiseDoesNotTurnTheSpinOfALegAtRest(Method method) {
    MatrixElement element =
        MatrixElement.builder(PartonProcess.parse("u u~ > z g"))
            .helicities(Helicities.parse("-+0+"))
            .method(method)
            .build();
    double[] point = {
      589.3523611089178,
      -544.3698966653506,
      0,
      -225.82652888713415,
      4939.41924998026,
      -2718.180269988156,
      0,
      -4124.240359984208,
      91.188,
      0,
      0,
      0,
      5437.583611089179,
      -3262.550166653507,
      0,
      -4350.0668888713435
    };
    double[] value = new double[1];
    for (int axis = 1; axis < 4; axis++) {
      for (int digits : new int[] {17, 10}) {
        double[] noisy = rounded(point, digits);
        noisy[8 + axis] = digits == 17 ? -1e-13 : -1e-7;
        element.evaluate(noisy, 1, value);
        assertEquals(0.062138, value[0], 1e-6);
      }
    }
  }
}
