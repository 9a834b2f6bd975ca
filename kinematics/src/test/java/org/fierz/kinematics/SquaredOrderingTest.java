package org.fierz.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SquaredOrderingTest {
  private static final Parameters PARAMETERS = Parameters.defaults();

  @ParameterizedTest
  @ValueSource(strings = {"g g > 3g", "g g > t t~ g", "u u~ > e+ e- g g"})
  void allOrderingsAddUpToTheModifiedLeadingColour(String text) {
    PartonProcess process = PartonProcess.parse(text);
    Rambo rambo = new Rambo(process, PARAMETERS, 1000, 5);
    double[] momenta = new double[4 * process.legs()];
    rambo.fill(0, 1, momenta);
    Batch batch = new Batch().momenta(momenta, 1);

    double sum = 0;
    for (List<Integer> string : orderings(process)) {
      SquaredOrdering.of(process, PARAMETERS, List.of(string)).evaluate(batch);
      sum += batch.value(0, 0);
    }

    double leading =
        MatrixElement.builder(process)
            .method(Method.REFERENCE)
            .definition(Definition.MOD)
            .orders(List.of(ColourOrder.LC))
            .build()
            .evaluate(rambo.point(0));
    assertEquals(1, sum / leading, 1e-12);
    MatrixElement.builder(process).withSumOfOrderings().build().evaluate(batch);
    assertEquals(1, batch.value(0, 1) / leading, 1e-12);
  }

  /** Of a trace, or of a single quark line. */
  private static List<List<Integer>> orderings(PartonProcess process) {
    List<Integer> gluons = new ArrayList<>(process.gluonLegs());
    int first = process.quarkLegs().isEmpty() ? gluons.remove(0) : process.quarkLegs().get(0);
    List<List<Integer>> orderings = new ArrayList<>();
    int[] word = Permutations.identity(gluons.size());
    do {
      List<Integer> string = new ArrayList<>(List.of(first));
      for (int gluon : word) {
        string.add(gluons.get(gluon));
      }
      string.addAll(process.antiquarkLegs());
      orderings.add(string);
    } while (Permutations.next(word));
    return orderings;
  }

  @Test
  void aStringThatLacksAGluonIsRefused() {
    PartonProcess process = PartonProcess.parse("g g > t t~");
    List<List<Integer>> strings = List.of(List.of(2, 0, 3));
    assertThrows(
        InvalidInputException.class, () -> SquaredOrdering.of(process, PARAMETERS, strings));
  }
}
