package org.fierz.kinematics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Helicities;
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
}
