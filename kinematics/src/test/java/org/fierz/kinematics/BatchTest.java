package org.fierz.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BatchTest {
  private static final PartonProcess PROCESS = PartonProcess.parse("g g > g t~ t");
  private static final Rambo RAMBO = new Rambo(PROCESS, Parameters.defaults(), 1000, 3);

  private static double[] momenta(int points) {
    double[] momenta = new double[20 * points];
    RAMBO.fill(0, points, momenta);
    return momenta;
  }

  @Test
  void aBadPointSpoilsNoOther() {
    int points = 2 * BatchRun.CHUNK + 7;
    double[] momenta = momenta(points);
    double[] alphaS = new double[points];
    Arrays.fill(alphaS, 0.118);
    momenta[20 * 3 + 9] = Double.NaN;
    alphaS[points - 1] = -1;
    double[][] pair =
        new Rambo(PartonProcess.parse("g g > t~ t"), Parameters.defaults(), 1000, 3).point(0);
    Arrays.fill(momenta, 20 * 300 + 8, 20 * 300 + 12, 0);
    System.arraycopy(pair[2], 0, momenta, 20 * 300 + 12, 4);
    System.arraycopy(pair[3], 0, momenta, 20 * 300 + 16, 4);
    double[] given = momenta.clone();

    MatrixElement element = MatrixElement.builder(PROCESS).allOrders().build();
    Batch batch = new Batch().momenta(momenta, points).alphaS(alphaS);
    element.evaluate(batch);

    assertTrue(Arrays.equals(given, momenta));
    assertEquals(PointStatus.INVALID, batch.status(3));
    assertTrue(batch.message(3).startsWith("leg 3 (g)"), batch.message(3));
    assertEquals(PointStatus.POLE, batch.status(300));
    assertTrue(batch.message(300).contains("leg 3 (g) has no energy"), batch.message(300));
    assertEquals("alpha_s must be from 1e-6 to 1e6, not -1.0", batch.message(points - 1));
    for (int point = 0; point < points; point++) {
      boolean bad = point == 3 || point == 300 || point == points - 1;
      double[] expected = element.evaluateOrders(RAMBO.point(point));
      for (int order = 0; order < expected.length; order++) {
        assertEquals(bad ? Double.NaN : expected[order], batch.value(point, order));
      }
      assertEquals(bad, batch.status(point) != PointStatus.OK);
      assertEquals(bad, batch.precision(point) > 1e-10);
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void eachPointHasItsOwnCouplingAndHelicities(Method method) {
    int points = 9;
    Random random = new Random(1);
    double[] alphaS = random.doubles(points, 0.05, 0.3).toArray();
    int[] helicities = random.ints(5 * points, 0, 2).map(bit -> 2 * bit - 1).toArray();
    Batch batch = new Batch().momenta(momenta(points), points).alphaS(alphaS);
    MatrixElement element =
        new MatrixElementCache(process -> MatrixElement.builder(process).method(method))
            .get(PROCESS);
    element.evaluate(batch.helicities(helicities));
    for (int point = 0; point < points; point++) {
      double expected =
          MatrixElement.builder(PROCESS)
              .parameters(Parameters.defaults().withAlphaS(alphaS[point]))
              .helicities(Helicities.of(Arrays.copyOfRange(helicities, 5 * point, 5 * point + 5)))
              .build()
              .evaluate(RAMBO.point(point));
      assertEquals(expected, batch.value(point, 0), 1e-10 * expected);
    }

    helicities[7] = 0;
    element.evaluate(batch);
    assertEquals("leg 3 (g) cannot have the helicity 0", batch.message(1));
    assertEquals(PointStatus.OK, batch.status(2));
  }

  @Test
  void misuseIsToldApartFromABadPoint() {
    MatrixElement element = MatrixElement.of(PROCESS);
    Batch batch = new Batch().momenta(momenta(2), 2);
    assertThrows(IllegalStateException.class, () -> batch.status(0));
    element.evaluate(batch);
    assertThrows(IndexOutOfBoundsException.class, () -> batch.value(2, 0));
    assertThrows(IndexOutOfBoundsException.class, () -> batch.value(0, 1));
    assertThrows(InvalidInputException.class, () -> element.evaluate(batch.alphaS(new double[1])));
    assertThrows(
        InvalidInputException.class, () -> element.evaluate(new Batch().momenta(momenta(2), 3)));
  }
}
