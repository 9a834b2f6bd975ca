package org.fierz.kinematics;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolesTest {
  private static final int POINTS = 100;
  private static final double TOP = 173;

  @ParameterizedTest
  @CsvSource({"'', 17", "'', 11", "'', 8", "g, 17", "g, 11", "g, 8", "g g, 17", "g g, 11"})
  void aDecayingTopIsAPoleAtAnyPrecisionAndOneBesideItIsNot(String gluons, int digits) {
    MatrixElement element =
        MatrixElement.builder(PartonProcess.parse("g g > t~ w+ b " + gluons))
            .parameters(Parameters.defaults().withWidth(Particle.TOP, 0))
            .build();
    for (int k = 0; k < POINTS; k++) {
      double[][] on = rounded(point(gluons, TOP, k), digits);
      InvalidPointException pole =
          assertThrows(InvalidPointException.class, () -> element.evaluate(on));
      assertTrue(pole.isPole() && pole.reason().contains("internal t"), pole.reason());
      assertTrue(element.evaluate(rounded(point(gluons, TOP + 0.05, k), digits)) > 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"17", "11", "8"})
  void anIncomingTopThatDecaysAndScattersIsAPole(int digits) {
    MatrixElement element = MatrixElement.of(PartonProcess.parse("t g > w+ g b g"));
    Parameters model = Parameters.defaults();
    for (int k = 0; k < POINTS; k++) {
      double[][] decay = decay("g", TOP, k);
      double[] quark = decay[3];
      double[] gluon = {300, 0, 0, -300};
      double[] total = new double[4];
      Arrays.setAll(total, mu -> quark[mu] + gluon[mu]);
      double[][] scattered = rambo("b g > b g", model, mass(total)).point(k);
      double[][] point = {
        {TOP, 0, 0, 0},
        gluon,
        decay[2],
        decay[4],
        boosted(scattered[2], total),
        boosted(scattered[3], total)
      };
      InvalidPointException pole =
          assertThrows(InvalidPointException.class, () -> element.evaluate(rounded(point, digits)));
      assertTrue(pole.isPole() && pole.reason().contains("internal b"), pole.reason());
    }
  }

  /** A top pair, of which the top has the given mass and decays to a W, a b and the gluons. */
  private static double[][] point(String gluons, double topMass, int k) {
    Parameters model = Parameters.defaults();
    // RAMBO needs only the masses, so lighter flavours with those masses stand in.
    Parameters heavy = model.withMass(Particle.CHARM, topMass);
    double[][] pair = rambo("u~ c > u~ c", heavy.withMass(Particle.UP, TOP), 1000).point(k);
    double[][] decay = decay(gluons, topMass, k);
    List<double[]> legs =
        new ArrayList<>(
            List.of(new double[] {500, 0, 0, 500}, new double[] {500, 0, 0, -500}, pair[2]));
    for (int leg = 2; leg < decay.length; leg++) {
      legs.add(boosted(decay[leg], pair[3]));
    }
    return legs.toArray(double[][]::new);
  }

  /** A W, a b and the gluons as legs 3 and up, with a total that is at rest. */
  private static double[][] decay(String gluons, double mass, int k) {
    Parameters model = Parameters.defaults();
    Parameters heavyDown = model.withMass(Particle.DOWN, model.mass(Particle.BOTTOM));
    return rambo("u g > w+ d " + gluons, heavyDown, mass).point(k);
  }

  private static Rambo rambo(String process, Parameters model, double energy) {
    return new Rambo(PartonProcess.parse(process), model, energy, 1);
  }

  private static double mass(double[] p) {
    return Math.sqrt(p[0] * p[0] - p[1] * p[1] - p[2] * p[2] - p[3] * p[3]);
  }

  /** From the rest frame of {@code total} to the frame in which that is given. */
  private static double[] boosted(double[] p, double[] total) {
    double mass = mass(total);
    double energy = (total[0] * p[0] + total[1] * p[1] + total[2] * p[2] + total[3] * p[3]) / mass;
    double[] boosted = new double[4];
    Arrays.setAll(
        boosted, mu -> mu == 0 ? energy : p[mu] + total[mu] * (p[0] + energy) / (total[0] + mass));
    return boosted;
  }

  private static double[][] rounded(double[][] point, int digits) {
    MathContext precision = new MathContext(digits);
    return Arrays.stream(point)
        .map(p -> Arrays.stream(p).map(x -> new BigDecimal(x, precision).doubleValue()).toArray())
        .toArray(double[][]::new);
  }
}
