package org.fierz.kinematics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.expression.BasisKind;
import org.fierz.colour.expression.ColourExpression;
import org.fierz.colour.expression.ColourOperator;
import org.fierz.colour.expression.ExactMatrix;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.ColourSpace;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The values of operators and correlators, against exact matrices between amplitude vectors. */
class ColourSpaceTest {
  private static final Parameters FOUR_COLOURS = Parameters.defaults().withNc(4);

  private static double[][] point(PartonProcess process) {
    return new Rambo(process, Parameters.defaults(), 400, 7).point(0);
  }

  private static ColourSpace space(PartonProcess process, BasisKind kind) {
    return ColourSpace.of(process, kind).atNc(4);
  }

  /** The real part of the averaged sum of A* K A. */
  private static double between(
      AmplitudeVectors vectors, ColourSpace.Matrix matrix, double[][] point) {
    assertEquals(matrix.rows(), vectors.basis());
    Batch batch =
        new Batch().momenta(Arrays.stream(point).flatMapToDouble(Arrays::stream).toArray(), 1);
    vectors.evaluate(batch);
    double[] a = batch.values();
    int size = vectors.basis().size();
    double sum = 0;
    for (int entry = 0; entry < size * size; entry++) {
      ColourExpression value = matrix.entries().entry(entry / size, entry % size);
      double real = value.realPart().valueAt(4).doubleValue();
      double imaginary = value.imaginaryPart().valueAt(4).doubleValue();
      for (int first = 0; first < vectors.width(); first += 2 * size) {
        int x = first + 2 * (entry / size);
        int y = first + 2 * (entry % size);
        sum +=
            real * (a[x] * a[y] + a[x + 1] * a[y + 1])
                - imaginary * (a[x] * a[y + 1] - a[x + 1] * a[y]);
      }
    }
    return vectors.averaging() * sum;
  }

  @ParameterizedTest
  @CsvSource({
    "g g > g g g, ''",
    "g g > g g g, ++-++",
    "g g > t t~ g, +-+-+",
    "u u > u u g, ''",
    "u g > d g w+ g, ''",
    "u d > u d g QED=2, ''",
    "u u~ > d d~ s s~, +--+-+"
  })
  void operatorsHaveTheValuesOfTheirExactMatrices(String text, String signs) {
    PartonProcess process = PartonProcess.parse(text);
    Helicities helicities = signs.isEmpty() ? null : Helicities.parse(signs);
    double[][] point = point(process);
    List<ColourOperator> operators =
        List.of("1", "f(1,2,4)", "d(1,3,4)*T2.T3", "(2 + I*CF)*T1.T3*T1.T4 - T2.T2/Nc").stream()
            .map(ColourOperator::parse)
            .toList();
    AmplitudeVectors vectors = AmplitudeVectors.of(process, FOUR_COLOURS, helicities, Method.FAST);
    double[] expected =
        operators.stream()
            .mapToDouble(
                each ->
                    between(vectors, space(process, BasisKind.FUNDAMENTAL).operator(each), point))
            .toArray();
    double born =
        MatrixElement.builder(process)
            .parameters(FOUR_COLOURS)
            .helicities(helicities)
            .build()
            .evaluate(point);
    assertEquals(born, expected[0], 1e-12 * born);
    assertEquals(
        helicities != null || text.contains("w+"),
        Math.abs(expected[1]) > 1e-4 * born && !text.contains("QED"));
    for (Method method : Method.values()) {
      double[] values =
          CorrelatedMatrixElement.builder(
                  process, operators.stream().map(Correlator::operator).toList())
              .parameters(FOUR_COLOURS)
              .helicities(helicities)
              .method(method)
              .build()
              .evaluate(point);
      assertArrayEquals(expected, values, 1e-11 * born);
    }
  }

  /**
   * An order past the last is summed over all pairs of amplitudes, and full colour is projected.
   */
  @ParameterizedTest
  @CsvSource({"u u~ > 6g, -+--++++", "u u~ > d d~ s s~ 3g, +--+-++-+"})
  void projectingGivesWhatThePairsOfAmplitudesDo(String text, String signs) {
    PartonProcess process = PartonProcess.parse(text);
    List<Correlator> all = new ArrayList<>(List.of(Correlator.born(), Correlator.colour(1, 1)));
    all.addAll(Correlator.allPairs(process));
    double[] values =
        CorrelatedMatrixElement.builder(process, all)
            .helicities(Helicities.parse(signs))
            .orders(List.of(ColourOrder.FULL, ColourOrder.of(20)))
            .build()
            .evaluate(point(process));
    assertTrue(values[0] > 0);
    for (int k = 0; k < values.length; k += 2) {
      assertEquals(values[k + 1], values[k], 1e-12 * values[0]);
    }
  }

  @Test
  void anOperatorKeepsTheSpinOpen() {
    PartonProcess process = PartonProcess.parse("u g > z u g g");
    double[][] point = point(process);
    double[] pair =
        CorrelatedMatrixElement.of(process, List.of(Correlator.spinAndColour(4, 0, 5)))
            .evaluate(point);
    Correlator same = Correlator.spinAndOperator(4, ColourOperator.parse("T1.T6"));
    assertArrayEquals(
        pair,
        CorrelatedMatrixElement.of(process, List.of(same)).evaluate(point),
        1e-12 * Math.abs(pair[5] + pair[10]));
  }

  @ParameterizedTest
  @CsvSource({"g g > g g g, fund", "g g > g g g, mod", "g g > t t~ g, fund", "u u > u u g, mod"})
  void aCutCorrelatorHasTheValueOfItsExactMatrix(String text, String name) {
    PartonProcess process = PartonProcess.parse(text);
    Definition definition = Definition.parse(name);
    double[][] point = point(process);
    AmplitudeVectors vectors = AmplitudeVectors.of(process, FOUR_COLOURS, null, Method.FAST);
    ColourSpace space = space(process, BasisKind.FUNDAMENTAL);
    List<ColourOrder> orders = List.of(ColourOrder.LC, ColourOrder.NLC);
    double[] values =
        CorrelatedMatrixElement.builder(
                process,
                List.of(Correlator.born(), Correlator.colour(0, 2), Correlator.colour(4, 4)))
            .parameters(FOUR_COLOURS)
            .orders(orders)
            .definition(definition)
            .build()
            .evaluate(point);
    for (int k = 0; k < 2; k++) {
      ColourOrder order = orders.get(k);
      double born = between(vectors, space.colourMatrix(definition, order), point);
      assertEquals(born, values[k], 1e-12 * born);
      assertEquals(
          between(vectors, space.correlator("1", "3", definition, order), point),
          values[2 + k],
          1e-11 * born);
      assertEquals(
          between(vectors, space.correlator("5", "5", definition, order), point),
          values[4 + k],
          1e-11 * born);
    }
  }

  /** The hard legs of a point with a very soft gluon are put back on shell by the element. */
  @ParameterizedTest
  @CsvSource({"g g > g g, paper", "u u > u u, fund", "u u > u u, mod", "u u~ > d d~ g, fund"})
  void cutCorrelatorsGiveTheSoftLimitAtTheirOrder(String text, String name) {
    PartonProcess process = PartonProcess.parse(text);
    PartonProcess real = process.withGluon();
    double[][] hard = point(process);
    double[][] soft = Arrays.copyOf(hard, real.legs());
    double[] k = {7e-6, 2e-6, -3e-6, 6e-6};
    soft[process.legs()] = k;
    List<ColourOrder> orders = List.of(ColourOrder.LC, ColourOrder.NLC, ColourOrder.of(2));
    Definition definition = Definition.parse(name);
    double[] exact =
        MatrixElement.builder(real)
            .orders(orders)
            .definition(definition)
            .build()
            .evaluateOrders(soft);
    List<Correlator> pairs = Correlator.allPairs(process);
    for (Method method : Method.values()) {
      double[] values =
          CorrelatedMatrixElement.builder(process, pairs)
              .orders(orders)
              .definition(definition)
              .method(method)
              .build()
              .evaluate(hard);
      double[] limit = new double[orders.size()];
      for (int at = 0; at < values.length; at++) {
        List<Integer> legs = pairs.get(at / limit.length).colourLegs();
        double[] p = hard[legs.get(0)];
        double[] q = hard[legs.get(1)];
        limit[at % limit.length] -=
            8 * Math.PI * 0.118 * values[at] * dot(p, q) / (dot(p, k) * dot(q, k));
      }
      double identical = (double) real.symmetryFactor() / process.symmetryFactor();
      for (int order = 0; order < limit.length; order++) {
        assertEquals(1, identical * exact[order] / limit[order], 1e-5);
      }
    }
  }

  private static double dot(double[] p, double[] q) {
    return p[0] * q[0] - p[1] * q[1] - p[2] * q[2] - p[3] * q[3];
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "3, 5", "4, 18", "5, 93"})
  void theAdjointBasisHasTheKnownEntriesUpToNlc(int outgoing, int entries) {
    ExactMatrix matrix =
        space(PartonProcess.parse("g g > " + outgoing + "g"), BasisKind.ADJOINT)
            .colourMatrix(Definition.FUND, ColourOrder.NLC)
            .entries();
    assertEquals(entries, matrix.nonZero(1).size());
  }

  @ParameterizedTest
  @EnumSource(BasisKind.class)
  void everyBasisConservesColourAtEveryOrder(BasisKind kind) {
    ColourSpace space = space(PartonProcess.parse("g g > g g"), kind);
    for (ColourOrder order : List.of(ColourOrder.LC, ColourOrder.NLC, ColourOrder.of(9))) {
      ColourExpression sum = ColourExpression.parse("0");
      for (String leg : List.of("1", "2", "3", "4")) {
        sum = sum.add(space.correlator("2", leg, Definition.FUND, order).entries().entry(1, 1));
      }
      assertTrue(sum.isZero());
    }
    ExactMatrix whole = space.operator(ColourOperator.parse("T1.T3")).entries();
    assertEquals(
        whole.nonZero(1),
        space.correlator("1", "3", Definition.FUND, ColourOrder.of(9)).entries().nonZero(1));
  }

  /** A flow's name has its lines, and each gluon gets the projector. */
  @Test
  void flowsHaveTheScalarProductsOfTheirLines() {
    ColourSpace.Matrix flows =
        ColourSpace.of(PartonProcess.parse("u u~ > g g"), BasisKind.FLOW)
            .colourMatrix(Definition.FUND, ColourOrder.FULL);
    String projectors = "4*T(b;k3,l3)*T(b;j3,i3)*T(c;k4,l4)*T(c;j4,i4)*";
    List<ColourExpression> projected =
        flows.rows().stream().map(lines -> ColourExpression.parse(projectors + lines)).toList();
    for (int entry = 0; entry < 9; entry++) {
      assertEquals(
          projected.get(entry / 3).scalarProduct(projected.get(entry % 3)),
          flows.entries().entry(entry / 3, entry % 3));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "T1.T3, has no colour",
    "T1.T9, no leg 9",
    "T0.T1, no leg 0",
    "y*T1.T2, needs numbers"
  })
  void anOperatorThatDoesNotFitIsRefused(String text, String cause) {
    PartonProcess process = PartonProcess.parse("u g > z u");
    String message =
        assertThrows(
                InvalidInputException.class,
                () ->
                    CorrelatedMatrixElement.of(
                        process, List.of(Correlator.operator(ColourOperator.parse(text)))))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }
}
