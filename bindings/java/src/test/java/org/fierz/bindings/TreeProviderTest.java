package org.fierz.bindings;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.CorrelatedMatrixElement;
import org.fierz.kinematics.Correlator;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreeProviderTest {
  private static final PartonProcess PROCESS = PartonProcess.parse("u g > z u g");
  private static final String CODES = "\n2 21 -> 23 2 21\n";
  private static final double[][] POINT = point(PROCESS, Parameters.defaults());

  private final TreeProvider provider = new TreeProvider();

  @TempDir Path folder;

  private static double[][] point(PartonProcess process, Parameters parameters) {
    return new Rambo(process, parameters, 1000, 1).point(0);
  }

  private void start(String order) throws IOException {
    Contract.sign(Files.writeString(folder.resolve("order"), order), folder.resolve("contract"));
    provider.start(folder.resolve("contract"));
  }

  private double[] evaluate(int label, double[][] point) {
    DoubleBuffer momenta = DoubleBuffer.allocate(5 * point.length);
    for (double[] momentum : point) {
      momenta.put(momentum).put(0);
    }
    DoubleBuffer result = DoubleBuffer.allocate(provider.item(label).type().size(point.length));
    provider.evaluate(label, momenta, result);
    return result.array();
  }

  private static double[] correlator(Correlator correlator) {
    return CorrelatedMatrixElement.of(PROCESS, List.of(correlator)).evaluate(POINT);
  }

  @Test
  void extraLinesUndoTheAveragesAndTheSymmetryFactor() throws IOException {
    String gluons = "\n21 21 -> 21 21 21\n";
    start(
        String.join(
            gluons,
            "AmplitudeType Tree",
            "Extra HelAvgInitial no",
            "Extra ColAvgInitial no",
            "Extra MCSymmetrizeFinal no",
            ""));
    PartonProcess process = PartonProcess.parse("g g > 3g");
    double[][] point = point(process, Parameters.defaults());
    double[] factors = {1, 4, 4 * 64, 4 * 64 * 6};
    for (int label = 1; label <= 4; label++) {
      double tree = factors[label - 1] * MatrixElement.of(process).evaluate(point);
      assertArrayEquals(new double[] {tree}, evaluate(label, point), 1e-13 * tree);
    }
  }

  @Test
  void thePowersChooseTheTermsOfTheSquare() throws IOException {
    String quarks = "\n2 -2 -> 1 -1\n";
    String higgs = "Model HEFT\nAlphasPower 3\nAlphaPower 1\n21 21 -> 25 21";
    start(String.join(quarks, "AmplitudeType Tree", "AlphaPower 1", "AlphaPower 2", higgs));
    double[][] point = point(PartonProcess.parse("u u~ > d d~"), Parameters.defaults());
    double all = MatrixElement.of(PartonProcess.parse("u u~ > d d~ QED=2")).evaluate(point);
    double sum = evaluate(1, point)[0] + evaluate(2, point)[0] + evaluate(3, point)[0];
    assertEquals(all, sum, 1e-12 * all);
    assertEquals(List.of(1), provider.item(2).process().strongOrders());
    assertEquals(List.of(3), provider.item(4).process().strongOrders());
  }

  @Test
  void parametersReachALabelThatIsAlreadySetUp() throws IOException {
    start("AmplitudeType Tree" + CODES);
    evaluate(1, POINT);
    assertTrue(provider.set("alphaS", 0.2, 0));
    assertTrue(provider.set("mass(23)", 95, 0));
    assertTrue(provider.set("mass(24)", 81, 0));
    assertTrue(provider.set("alpha", 1 / 128.0, 0));
    assertTrue(provider.set("Gf", 1.16639e-5, 0));
    assertFalse(provider.set("alpha", 1 / 137.0, 0), "three inputs fix the fourth");
    assertFalse(provider.set("mass(21)", 0, 0));
    assertThrows(InvalidInputException.class, () -> provider.set("mass(21)", 1, 0));
    assertThrows(InvalidInputException.class, () -> provider.set("Nc", -1, 0));
    assertThrows(InvalidInputException.class, () -> provider.set("mass(6)", 173, 1));
    Parameters changed = Settings.parse("aS=0.2; MZ=95; MW=81").parameters();
    assertEquals(81, changed.mass(Particle.W_PLUS), 1e-10);
    double[][] point = point(PROCESS, changed);
    double tree = MatrixElement.builder(PROCESS).parameters(changed).build().evaluate(point);
    assertEquals(tree, evaluate(1, point)[0], 1e-13 * tree);
    assertThrows(InvalidInputException.class, () -> evaluate(1, POINT));
    provider.print(folder.resolve("used"));
    Settings printed = new Settings().and("param_card", folder.resolve("used").toString());
    assertEquals(81, printed.parameters().mass(Particle.W_PLUS), 1e-8);
    assertEquals(0.2, printed.parameters().alphaS());
  }

  @Test
  void colourCorrelationsHaveTheAccordsPlaces() throws IOException {
    start("AmplitudeType ccTree" + CODES);
    double[] expected = new double[10];
    int[][] placesAndLegs = {{0, 0, 1}, {3, 0, 3}, {4, 1, 3}, {6, 0, 4}, {7, 1, 4}, {9, 3, 4}};
    for (int[] entry : placesAndLegs) {
      expected[entry[0]] = correlator(Correlator.colour(entry[1], entry[2]))[0];
    }
    assertArrayEquals(expected, evaluate(1, POINT), 1e-12 * Math.abs(expected[0]));
  }

  /**
   * As a generator builds a dipole: k k B = |eps.k|^2 ccTree + 2 Re[(eps.k)^2 scTree], with eps+
   * for an outgoing gluon and its conjugate for an incoming one.
   */
  @Test
  void spinCorrelationsAndThePolarisationRebuildTheTensor() throws IOException {
    start("AmplitudeType scTree" + CODES);
    double[] result = evaluate(1, POINT);
    for (int gluon : PROCESS.gluonLegs()) {
      for (int spectator : List.of(0, 3)) {
        double[] p = POINT[gluon];
        double[] k = {0, p[2] + 2 * p[3], -p[1] + 3 * p[3], -2 * p[1] - 3 * p[2]};
        DoubleBuffer plus = DoubleBuffer.allocate(8);
        PlusPolarisation.inGauge(p, POINT[spectator], plus);
        double[] tensor = correlator(Correlator.spinAndColour(gluon, gluon, spectator));
        double expected = 0;
        double re = 0;
        double im = 0;
        for (int mu = 1; mu < 4; mu++) {
          re += plus.get(2 * mu) * k[mu];
          im += plus.get(2 * mu + 1) * k[mu] * (gluon < 2 ? -1 : 1);
          for (int nu = 1; nu < 4; nu++) {
            expected += k[mu] * k[nu] * tensor[4 * mu + nu];
          }
        }
        int place = 2 * gluon + 2 * 5 * spectator;
        double rebuilt =
            (re * re + im * im) * correlator(Correlator.colour(gluon, spectator))[0]
                + 2 * ((re * re - im * im) * result[place] - 2 * re * im * result[place + 1]);
        assertEquals(expected, rebuilt, 1e-11 * Math.abs(expected));
      }
    }
  }
}
