package org.fierz.kinematics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixElementCacheTest {
  private static final Multiparticles FIVE_FLAVOURS =
      Multiparticles.defaults().define("p", "p b b~").define("j", "p");

  @ParameterizedTest
  @ValueSource(strings = {"p p > j j", "p p > j z j", "p p > j j w-", "a p > j j", "p p > t w- j"})
  void sharedPlansGiveTheValuesOfSeparateOnes(String text) {
    assertShares(FIVE_FLAVOURS.expand(text), process -> MatrixElement.builder(process).allOrders());
  }

  @Test
  void helicitiesFollowTheirLegs() {
    assertShares(
        List.of(PartonProcess.parse("u g > g u g"), PartonProcess.parse("g d > d g g")),
        process -> MatrixElement.builder(process).helicities(Helicities.parse("++++-")));
  }

  private static void assertShares(
      List<PartonProcess> processes, Function<PartonProcess, MatrixElement.Builder> choices) {
    MatrixElementCache cache = new MatrixElementCache(choices);
    for (PartonProcess process : processes) {
      double[][] point = new Rambo(process, Parameters.defaults(), 1000, 2).point(0);
      double[] expected = choices.apply(process).build().evaluateOrders(point);
      assertTrue(expected[0] > 0, process.toString());
      assertArrayEquals(
          expected,
          cache.get(process).evaluateOrders(point),
          1e-12 * expected[0],
          process.toString());
    }
  }

  @Test
  void flavourNamesAndLegOrderShareAPlanButMassesDoNot() {
    List<PartonProcess> processes = Multiparticles.defaults().expand("g j > j g");
    MatrixElementCache massless = new MatrixElementCache(MatrixElement::builder);
    processes.parallelStream().forEach(massless::get);
    massless.get(PartonProcess.parse("s g > g s"));
    assertEquals(3, massless.plansMade());

    Parameters charm = Parameters.defaults().withMass(Particle.CHARM, 1.5);
    MatrixElementCache massive =
        new MatrixElementCache(process -> MatrixElement.builder(process).parameters(charm));
    processes.forEach(massive::get);
    assertEquals(5, massive.plansMade());
  }

  @Test
  void errorsNameTheCallersLegs() {
    PartonProcess process = PartonProcess.parse("g g > g c c~");
    double[][] point = new Rambo(process, Parameters.defaults(), 1000, 2).point(0);
    point[4][0] *= 2;
    MatrixElement element = new MatrixElementCache(MatrixElement::builder).get(process);
    String message =
        assertThrows(InvalidPointException.class, () -> element.evaluate(point)).getMessage();
    assertTrue(message.startsWith("leg 5 (c~)"), message);
  }

  @Test
  void theLeastRecentlyUsedValueIsDropped() {
    BoundedCache<String, Integer> cache = new BoundedCache<>(2);
    cache.get("a", () -> 1);
    cache.get("b", () -> 2);
    cache.get("a", () -> 0);
    cache.get("c", () -> 3);
    assertEquals(1, cache.get("a", () -> 0));
    assertEquals(0, cache.get("b", () -> 0));
  }
}
