package org.fierz.kinematics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;

class MatrixElementTest {
  private static final double[] ALONG = {500, 0, 0, 500};
  private static final double[] AGAINST = {500, 0, 0, -500};

  private static MatrixElement element(String process) {
    return MatrixElement.of(PartonProcess.parse(process));
  }

  private static Rambo rambo(String process) {
    return new Rambo(PartonProcess.parse(process), Parameters.defaults(), 1000, 3);
  }

  private static InvalidPointException refusal(String process, double[]... momenta) {
    MatrixElement element = element(process);
    return assertThrows(InvalidPointException.class, () -> element.evaluate(momenta));
  }

  private static void assertSays(String expected, Exception refusal) {
    assertTrue(refusal.getMessage().contains(expected), refusal.getMessage());
  }

  @Test
  void gluonScatteringAtRightAnglesIsTheTextbooks() {
    double[][] momenta = {ALONG, AGAINST, {500, 500, 0, 0}, {500, -500, 0, 0}};
    double expected = Math.pow(4 * Math.PI * 0.118, 2) * 243 / 8 / 2;
    assertEquals(expected, element("g g > g g").evaluate(momenta), 1e-13 * expected);
  }

  @Test
  void theValuesOfAPointOutliveLaterCalls() {
    String process = "g g > t t~ g";
    MatrixElement element = MatrixElement.builder(PartonProcess.parse(process)).allOrders().build();
    double[] values = element.evaluateOrders(rambo(process).point(0));
    double[] kept = values.clone();
    element.evaluateOrders(rambo(process).point(1));
    assertArrayEquals(kept, values);
    assertEquals(1, element("g g > g g").evaluateOrders(rambo("g g > g g").point(0)).length);
  }

  @Test
  void threadsAndBatchesGiveTheSameValues() {
    MatrixElement element = element("g g > t t~ g");
    Rambo rambo = rambo("g g > t t~ g");
    double[] momenta = new double[20 * 37];
    rambo.fill(0, 37, momenta);
    double[] batch = new double[37];
    element.evaluate(momenta, 37, batch);
    double[] singly =
        IntStream.range(0, 37)
            .parallel()
            .mapToDouble(k -> element.evaluate(rambo.point(k)))
            .toArray();
    assertArrayEquals(batch, singly);
  }

  @Test
  void aLegOffItsShellIsNamedWithItsMass() {
    InvalidPointException refusal = refusal("g g > t t~ g", rambo("g g > 3g").point(0));
    assertSays("leg 3 (t) is off its mass shell", refusal);
    assertSays("173 GeV", refusal);
    assertFalse(refusal.isPole());
  }

  @Test
  void momentumMustBeConservedToSixDigits() {
    MatrixElement element = element("g g > 3g");
    double[][] point = rambo("g g > 3g").point(0);
    double exact = element.evaluate(point);
    point[0] = new double[] {500.0005, 0, 0, 500.0005};
    assertEquals(exact, element.evaluate(point), 1e-4 * exact);
    point[0] = new double[] {500.02, 0, 0, 500.02};
    assertSays("momentum is not conserved", refusal("g g > 3g", point));
  }

  @Test
  void unphysicalComponentsAreRefused() {
    double[] side = {500, 500, 0, 0};
    assertSays("negative", refusal("g g > g g", new double[] {-500, 0, 0, -500}, side, side, side));
    assertSays("leg 2", refusal("g g > g g", side, new double[] {1, Double.NaN, 0, 0}, side, side));
    assertSays("too little energy", refusal("g g > g g", new double[4][4]));
    MatrixElement element = element("g g > g g");
    assertThrows(InvalidInputException.class, () -> element.evaluate(new double[5][4]));
    assertThrows(InvalidInputException.class, () -> element.evaluate(new double[4][3]));
    assertThrows(
        InvalidInputException.class, () -> element.evaluate(new double[16], 2, new double[2]));
  }

  @Test
  void collinearLegsAreAPoleEvenIfRoundingHidesIt() {
    double[] p = rambo("g g > g g").point(0)[2];
    double[][] point = {
      ALONG, AGAINST, scaled(p, 0.3), {p[0], -p[1], -p[2], -p[3]}, scaled(p, 0.7)
    };
    InvalidPointException refusal = refusal("g g > u u~ g", point);
    assertSays("leg 3 (u) and leg 5 (g) are collinear", refusal);
    assertTrue(refusal.isPole());
  }

  @Test
  void aGluonWithoutEnergyIsAPole() {
    double[][] p = rambo("g g > t t~").point(0);
    assertSays(
        "leg 5 (g) has no energy", refusal("g g > t t~ g", p[0], p[1], p[2], p[3], new double[4]));
  }

  @Test
  void collinearLegsThatShareNoPropagatorAreFine() {
    double expected = Math.pow(4 * Math.PI * 0.118, 2) * 4 / 9;
    double[][] forward = {ALONG, AGAINST, ALONG, AGAINST};
    assertEquals(expected, element("u u~ > d d~").evaluate(forward), 1e-13);
    assertSays("leg 1 (u) and leg 3 (u)", refusal("u d > u d", forward));
  }

  @Test
  void aTopOnItsShellIsAPoleOfWbProduction() {
    Parameters model = Parameters.defaults();
    double[][] decay = new Rambo(PartonProcess.parse("u d~ > w+ g"), model, 173, 1).point(0);
    // A top at rest, made with a moving antitop by two gluons along the beam.
    double antitop = Math.hypot(173, 100);
    double along = (173 + antitop + 100) / 2;
    double[][] point = {
      {along, 0, 0, along},
      {along - 100, 0, 0, 100 - along},
      decay[2],
      decay[3],
      {antitop, 0, 0, 100}
    };
    MatrixElement element =
        MatrixElement.builder(PartonProcess.parse("g g > w+ b t~"))
            .parameters(model.withMass(Particle.BOTTOM, 0).withWidth(Particle.TOP, 0))
            .build();
    assertSays(
        "leg 3 (w+) and leg 4 (b) put an internal t on its mass shell",
        assertThrows(InvalidPointException.class, () -> element.evaluate(point)));
  }

  @Test
  void aBatchNamesItsBadPoint() {
    double[] momenta = new double[16 * 5];
    rambo("g g > g g").fill(0, 5, momenta);
    momenta[16 * 3] *= 2;
    MatrixElement element = element("g g > g g");
    InvalidPointException refusal =
        assertThrows(
            InvalidPointException.class, () -> element.evaluate(momenta, 5, new double[5]));
    assertEquals(3, refusal.point());
    assertSays("point 4 of 5: leg 1", refusal);
  }

  @Test
  void aTableForOtherFlavoursIsRefused() {
    RowTable distinct = RowTable.of(PartonProcess.parse("u u~ > d d~").colourContent());
    MatrixElement.Builder builder = MatrixElement.builder(PartonProcess.parse("u u~ > u u~"));
    assertThrows(InvalidInputException.class, () -> builder.table(distinct));
  }

  private static double[] scaled(double[] p, double factor) {
    return new double[] {factor * p[0], factor * p[1], factor * p[2], factor * p[3]};
  }
}
