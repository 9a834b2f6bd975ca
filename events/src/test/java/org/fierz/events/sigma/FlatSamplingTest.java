package org.fierz.events.sigma;

import static org.fierz.events.sigma.Runs.HBAR_C_SQUARED;
import static org.fierz.events.sigma.Runs.assertAgrees;
import static org.fierz.events.sigma.Runs.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.fierz.colour.ColourOrder;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Estimate;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sampler against RAMBO and the whole matrix element, with the cuts written out again. */
class FlatSamplingTest {
  private static final double ENERGY = 1000;
  private static final int POINTS = Integer.getInteger("flat.points", 60_000);
  private static final double PRECISION = 0.01 * Math.sqrt(60_000.0 / POINTS);

  private static void assertAsFlat(String text, String entries, Predicate<double[][]> cuts) {
    assertAsFlat(text, entries, cuts, POINTS);
  }

  private static void assertAsFlat(
      String text, String entries, Predicate<double[][]> cuts, int points) {
    PartonProcess process = PartonProcess.parse(text);
    MatrixElement element =
        MatrixElement.builder(process).orders(List.of(ColourOrder.LC, ColourOrder.FULL)).build();
    Rambo rambo = new Rambo(process, Parameters.defaults(), ENERGY, 1);
    double[] sums = new double[2];
    double[] squares = new double[2];
    for (int k = 0; k < points; k++) {
      double[][] p = rambo.point(k);
      double[] values = cuts.test(p) ? element.evaluateOrders(p) : new double[0];
      for (int order = 0; order < values.length; order++) {
        double weight = values[order] * rambo.weight(k) * HBAR_C_SQUARED / (4 * ENERGY * p[0][3]);
        sums[order] += weight / points;
        squares[order] += weight * weight / points;
      }
    }
    CrossSections sigma =
        run(text, entries).orders(element.orders()).precision(PRECISION).build().integrate();
    for (int order = 0; order < 2; order++) {
      double error = Math.sqrt((squares[order] - sums[order] * sums[order]) / points);
      assertAgrees(new Estimate(sums[order], error), sigma.totals().get(order));
    }
  }

  private static double pt(double[] p) {
    return Math.hypot(p[1], p[2]);
  }

  private static double rapidity(double[] p) {
    return Math.log((p[0] + p[3]) / (p[0] - p[3])) / 2;
  }

  private static double distance(double[] p, double[] q) {
    double phi = Math.abs(Math.atan2(p[2], p[1]) - Math.atan2(q[2], q[1]));
    return Math.hypot(rapidity(p) - rapidity(q), Math.min(phi, 2 * Math.PI - phi));
  }

  private static double mass(double[] p, double[] q) {
    return Math.sqrt(
        Math.pow(p[0] + q[0], 2)
            - Math.pow(p[1] + q[1], 2)
            - Math.pow(p[2] + q[2], 2)
            - Math.pow(p[3] + q[3], 2));
  }

  /** For the legs from the first on. */
  private static boolean areApart(double[][] p, int first) {
    boolean apart = true;
    for (int i = first; i < p.length; i++) {
      apart &= pt(p[i]) > 100 && Math.abs(rapidity(p[i])) < 1.2;
      for (int j = first; j < i; j++) {
        apart &= distance(p[i], p[j]) > 1;
      }
    }
    return apart;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g g > g g g",
        "g g > g g g g",
        "u g > u g g g",
        "u u > u u g",
        "u d > u d g QED=2"
      })
  void jets(String process) {
    assertAsFlat(process, "ptj=100 etaj=1.2 drjj=1", p -> areApart(p, 2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g g > t t~",
        "g g > t t~ g g",
        "u u~ > w+ w- g",
        "e+ e- > t t~ g",
        "u d~ > w+ h g g",
        "t g > t z g"
      })
  void heavyParticlesEscapeTheCuts(String process) {
    assertAsFlat(process, "ptj=100 etaj=1.2 drjj=1", p -> areApart(p, 4));
  }

  @Test
  void threeQuarkLines() {
    assertAsFlat("u u~ > u u~ d d~", "ptj=100 etaj=1.2 drjj=1", p -> areApart(p, 2), 5 * POINTS);
  }

  @Test
  void leptonsAndAPhoton() {
    assertAsFlat(
        "u u~ > e+ e- a g",
        "mmll=200 ptl=50 etal=1.5 pta=80 ptj=60 ejmax=400 drll=0 dral=1 drjl=0 draj=0.7",
        p ->
            mass(p[2], p[3]) > 200
                && Math.min(pt(p[2]), pt(p[3])) > 50
                && Math.max(Math.abs(rapidity(p[2])), Math.abs(rapidity(p[3]))) < 1.5
                && pt(p[4]) > 80
                && Math.abs(rapidity(p[4])) < 2.5
                && pt(p[5]) > 60
                && p[5][0] < 400
                && Math.min(distance(p[2], p[4]), distance(p[3], p[4])) > 1
                && distance(p[4], p[5]) > 0.7);
  }

  @Test
  void rankedCutsAndSums() {
    assertAsFlat(
        "u u~ > d d~ g",
        "ptj=80 mmjj=150 drjj=0 ptj1min=250 ptj2max=300 htjmin=550",
        p -> {
          double[] pts =
              Arrays.stream(p).skip(2).mapToDouble(FlatSamplingTest::pt).sorted().toArray();
          return pts[0] > 80
              && pts[1] < 300
              && pts[2] > 250
              && pts[0] + pts[1] + pts[2] > 550
              && Math.min(mass(p[2], p[3]), Math.min(mass(p[2], p[4]), mass(p[3], p[4]))) > 150;
        });
  }

  @Test
  void durhamsMeasureWithoutHadrons() {
    assertAsFlat(
        "e+ e- > u u~ g g",
        "ptj=0 etaj=-1 drjj=0 ktdurham=150",
        p -> {
          boolean apart = true;
          for (int i = 2; i < 6; i++) {
            for (int j = 2; j < i; j++) {
              double ratio = Math.min(p[i][0] / p[j][0], p[j][0] / p[i][0]);
              apart &= mass(p[i], p[j]) * Math.sqrt(ratio) > 150;
            }
          }
          return apart;
        });
  }
}
