package org.fierz.kinematics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.internal.fast.FastSum;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrelatedMatrixElementTest {
  private static double[][] point(PartonProcess process, long index) {
    return new Rambo(process, Parameters.defaults(), 1000, 7).point(index);
  }

  @ParameterizedTest
  @CsvSource({
    "g g > g g, 3",
    "g g > g g g, 4",
    "g g > t t~ g, 2",
    "u u > u u g, 3",
    "u g > a u g, 5",
    "u d~ > w+ g, 3",
    "u u~ > z, 3",
    "u u~ > d d~ u u~, 3"
  })
  void colourIsConservedAndTheTraceIsTheSquare(String text, int nc) {
    PartonProcess process = PartonProcess.parse(text);
    Parameters parameters = Parameters.defaults().withNc(nc);
    List<Correlator> all = new ArrayList<>(List.of(Correlator.born()));
    List<Integer> coloured = new ArrayList<>();
    int vector = -1;
    for (int leg = 0; leg < process.legs(); leg++) {
      Particle particle = process.particle(leg);
      if (particle.isColoured()) {
        coloured.add(leg);
      }
      vector =
          particle == Particle.PHOTON || (particle == Particle.GLUON && vector < 2) ? leg : vector;
    }
    for (int i : coloured) {
      for (int j : coloured) {
        all.add(Correlator.colour(i, j));
        if (vector >= 0) {
          all.add(Correlator.spinAndColour(vector, i, j));
        }
      }
    }
    CorrelatedMatrixElement element =
        CorrelatedMatrixElement.builder(process, all).parameters(parameters).build();
    double[][] momenta = point(process, 0);
    double[] values = element.evaluate(momenta);
    double born = MatrixElement.builder(process).parameters(parameters).build().evaluate(momenta);
    assertEquals(born, values[0], 1e-12 * born);
    for (int i : coloured) {
      double sum = 0;
      for (int j : coloured) {
        double pair = values[element.offset(all.indexOf(Correlator.colour(i, j)))];
        sum += pair;
        if (vector >= 0) {
          int at = element.offset(all.indexOf(Correlator.spinAndColour(vector, i, j)));
          double trace = values[at + 5] + values[at + 10] + values[at + 15] - values[at];
          assertEquals(pair, trace, 1e-12 * born);
        }
      }
      assertEquals(0, sum, 1e-12 * born);
    }
    double[] reference =
        CorrelatedMatrixElement.builder(process, all)
            .parameters(parameters)
            .method(Method.REFERENCE)
            .build()
            .evaluate(momenta);
    assertArrayEquals(reference, values, 1e-11 * born);
  }

  /** Each case has some way of its own through the fast method: gauge, parity, orders, anchors. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g g > g g                       | sm
          g g > g g g g                   | sm
          g g > t t~ g g                  | sm
          a g > u u~ a                    | sm
          e+ e- > a a                     | sm
          u g > e+ ve d g                 | sm
          g u > w+ z d                    | sm
          u u~ > u u~ g QED<=2            | sm
          u d > u d g QED<=2 QCD^2==4     | sm
          g g > t t~, t > b w+            | sm
          g{+} g > t{L} t~ g              | sm
          t > b u d~ g                    | sm
          g g > h g g                     | heft
          """)
  void theTwoMethodsAgreeOnEveryCorrelatorInAnyFrame(String text, String model) {
    Parameters parameters = Parameters.of(Model.parse(model));
    PartonProcess process = PartonProcess.parse(text, parameters);
    List<Correlator> pairs = Correlator.allPairs(process);
    List<Correlator> all = new ArrayList<>(List.of(Correlator.born()));
    all.addAll(pairs);
    for (int leg = 0; leg < process.legs(); leg++) {
      Particle particle = process.particle(leg);
      if ((particle == Particle.GLUON || particle == Particle.PHOTON)
          && process.helicities(leg).size() == 2) {
        all.add(Correlator.spin(leg));
        if (!pairs.isEmpty()) {
          List<Integer> pair = pairs.get(leg % pairs.size()).colourLegs();
          all.add(Correlator.spinAndColour(leg, pair.get(0), pair.get(1)));
        }
      }
    }
    double[][] momenta = new Rambo(process, parameters, 1000, 7).point(2);
    for (double[] p : momenta) {
      // A boost along y, and then a turn about it.
      double energy = 1.25 * p[0] + 0.75 * p[2];
      double x = 0.6 * p[1] + 0.8 * p[3];
      p[2] = 0.75 * p[0] + 1.25 * p[2];
      p[3] = 0.6 * p[3] - 0.8 * p[1];
      p[1] = x;
      p[0] = energy;
    }
    CorrelatedMatrixElement.Builder builder =
        CorrelatedMatrixElement.builder(process, all).parameters(parameters);
    double[] fast = builder.build().evaluate(momenta);
    double born = MatrixElement.builder(process).parameters(parameters).build().evaluate(momenta);
    assertEquals(1, fast[0] / born, 1e-11);
    assertArrayEquals(
        builder.method(Method.REFERENCE).build().evaluate(momenta), fast, 1e-10 * Math.abs(born));
  }

  @ParameterizedTest
  @CsvSource({"g g > t t~ g g, 4", "u g > z u g, 1", "g g > 5g, 6"})
  void aValueDoesNotDependOnItsBatch(String text, int gluon) {
    PartonProcess process = PartonProcess.parse(text);
    List<Correlator> wanted =
        List.of(Correlator.colour(0, 1), Correlator.spinAndColour(gluon, 0, 4));
    CorrelatedMatrixElement element = CorrelatedMatrixElement.of(process, wanted);
    FastSum.useKernelsOfLongJobs();
    int points = 9;
    double[] flat =
        IntStream.range(0, points)
            .mapToObj(index -> point(process, index))
            .flatMap(Arrays::stream)
            .flatMapToDouble(Arrays::stream)
            .toArray();
    Batch batch = new Batch().momenta(flat, points);
    element.evaluate(batch);
    for (int index : new int[] {0, 5, 8}) {
      assertArrayEquals(
          Arrays.copyOfRange(batch.values(), 17 * index, 17 * (index + 1)),
          element.evaluate(point(process, index)));
    }
  }

  /** For four gluons, T_1.T_2 is -Nc (t^2 + u^2) / (2 (s^2 + t^2 + u^2)) times the square. */
  @Test
  void fourGluonsHaveTheirClosedForm() {
    PartonProcess process = PartonProcess.parse("g g > g g");
    double[][] p = point(process, 3);
    double s = 1e6;
    double t = -2 * p[0][0] * (p[2][0] - p[2][3]);
    double u = -s - t;
    List<Correlator> wanted =
        List.of(Correlator.born(), Correlator.colour(0, 1), Correlator.colour(0, 2));
    double[] values = CorrelatedMatrixElement.of(process, wanted).evaluate(p);
    double squares = s * s + t * t + u * u;
    assertEquals(-1.5 * (t * t + u * u) / squares, values[1] / values[0], 1e-12);
    assertEquals(-1.5 * (s * s + u * u) / squares, values[2] / values[0], 1e-12);
  }

  @Test
  void aBatchHasItsOwnHelicitiesAndSetsBadPointsAside() {
    PartonProcess process = PartonProcess.parse("g g > t t~ g");
    List<Correlator> pairs = Correlator.allPairs(process);
    double[][] momenta = point(process, 1);
    int states = 32;
    double[] flat = new double[(states + 1) * 20];
    int[] helicities = new int[(states + 1) * 5];
    for (int i = 0; i < helicities.length; i++) {
      helicities[i] = 2 * ((i / 5 >> i % 5) & 1) - 1;
      System.arraycopy(momenta[i % 5], 0, flat, 4 * i, 4);
    }
    flat[20 * states] *= 2;
    CorrelatedMatrixElement element = CorrelatedMatrixElement.of(process, pairs);
    Batch batch = new Batch().momenta(flat, states + 1).helicities(helicities);
    element.evaluate(batch);
    assertEquals(PointStatus.INVALID, batch.status(states));
    double[] sums = new double[pairs.size()];
    for (int i = 0; i < states * sums.length; i++) {
      sums[i % sums.length] += batch.values()[i];
    }
    double[] summed = element.evaluate(momenta);
    assertArrayEquals(summed, sums, 1e-12 * Math.abs(summed[0]));
    double[] fixed =
        CorrelatedMatrixElement.builder(process, pairs)
            .helicities(Helicities.of(Arrays.copyOfRange(helicities, 25, 30)))
            .build()
            .evaluate(momenta);
    assertEquals(fixed[3], batch.value(5, 3), 1e-12 * Math.abs(fixed[3]));
  }

  @Test
  void whatDoesNotFitIsRefused() {
    PartonProcess process = PartonProcess.parse("u g > z u");
    refused(
        "leg 3 (z)", () -> CorrelatedMatrixElement.of(process, List.of(Correlator.colour(0, 2))));
    refused("leg 1 (u)", () -> CorrelatedMatrixElement.of(process, List.of(Correlator.spin(0))));
    refused("no leg 5", () -> CorrelatedMatrixElement.of(process, List.of(Correlator.spin(4))));
    refused("at least one", () -> CorrelatedMatrixElement.of(process, List.of()));
    refused(
        "no fixed helicities",
        () ->
            CorrelatedMatrixElement.builder(process, List.of(Correlator.spin(1)))
                .helicities(Helicities.of(1, 1, 0, 1))
                .build());
    PartonProcess large = PartonProcess.parse("g g > 9g");
    refused("362880", () -> CorrelatedMatrixElement.of(large, Correlator.allPairs(large)));
  }

  private static void refused(String part, Executable action) {
    String message = assertThrows(InvalidInputException.class, action).getMessage();
    assertTrue(message.contains(part), message);
  }

  @ParameterizedTest
  @CsvSource({"sm-no_b_mass, g g > b b~", "heft, g g > h g"})
  void theDefaultParametersAreThoseOfTheProcessesModel(String model, String text) {
    Parameters parameters = Parameters.of(Model.parse(model));
    PartonProcess process = PartonProcess.parse(text, parameters);
    double[][] momenta = new Rambo(process, parameters, 1000, 7).point(0);
    double born = MatrixElement.of(process).evaluate(momenta);
    assertEquals(
        born,
        CorrelatedMatrixElement.of(process, List.of(Correlator.born())).evaluate(momenta)[0],
        1e-12 * born);
  }
}
