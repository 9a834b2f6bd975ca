package org.fierz.kinematics.internal.reference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.colour.Flow;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Full-colour values are from MadGraph5_aMC@NLO 3.2.0, the others from an independent program. */
class ReferenceSumTest {
  @ParameterizedTest
  @CsvSource({"2, 3", "3, 10", "4, 38", "5, 154", "6, 654"})
  void drawsEachPlanarGluonDiagramOnce(int finalGluons, int diagrams) {
    PartonProcess process = PartonProcess.parse("g g > " + finalGluons + "g");
    CurrentGraph graph = CurrentGraph.of(process, Parameters.defaults());
    Flow trace = new Flow(List.of(), List.of(), 0);
    assertEquals(diagrams, FlowDiagrams.of(graph, trace, process.gluonLegs()).size());
  }

  @Test
  void identicalQuarksInterfereWithTheFermiSignAtEveryOrder() {
    double[][] momenta = {
      {500, 0, 0, 500},
      {500, 0, 0, -500},
      {257.6226123684065, 180.95544202590122, -148.5329382925562, -71.38129091395106},
      {431.083167575467, -375.57479131249465, -54.779502544808544, 204.39050760350275},
      {311.2942200561265, 194.61934928659343, 203.31244083736476, -133.00921668955172}
    };
    assertArrayEquals(
        new double[] {8.178104169739736e-05, 7.422916241765296e-05, 7.405861762531098e-05},
        reference("u d~ > w+ u u~").allOrders().build().evaluateOrders(momenta),
        1e-16);
  }

  @Test
  void aWChangesTheMassOfItsQuarkLine() {
    double[][] momenta = {
      {499.98895500000003, 0, 0, 499.98895500000003},
      {500.01104499999997, 0, 0, -499.98895500000003},
      {417.1286734530126, -97.26070563372801, 334.1659034063097, -215.41267001403062},
      {421.4910950269672, 108.25795194350908, -364.3181190513639, 57.25615389549856},
      {161.38023152002026, -10.997246309781088, 30.152215645054195, 158.15651611853207}
    };
    assertEquals(0.0072742923103227275, reference("g b > w- t g").build().evaluate(momenta), 1e-14);
  }

  @Test
  void heavyQuarksAreInHelicityEigenstates() {
    double[][] momenta = {
      {500, 0, 0, 500},
      {500, 0, 0, -500},
      {180.9858148973321, 49.49047519981894, -16.750398319029834, 9.84795484866271},
      {427.6762816259108, 109.09180263447138, 372.24385087644123, -50.11482762620957},
      {391.3379034767571, -158.58227783429047, -355.49345255741133, 40.26687277754679}
    };
    MatrixElement element = reference("g g > t t~ g").helicities(Helicities.parse("++-+-")).build();
    assertEquals(3.792354410942618e-08, element.evaluate(momenta), 1e-19);
  }

  @Test
  void refusesHoursOfWorkWithAnEstimate() {
    String message =
        assertThrows(InvalidInputException.class, reference("g g > 7g")::build).getMessage();
    assertTrue(message.matches(".* \\d+ (minutes|hours) a point.*fast method"), message);
  }

  private static MatrixElement.Builder reference(String process) {
    return MatrixElement.builder(PartonProcess.parse(process)).method(Method.REFERENCE);
  }
}
