package org.fierz.colour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.ColourExpression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColourMatrixTest {
  private static final Polynomial CF =
      Polynomial.of(Map.of(1, BigFraction.of(1, 2), -1, BigFraction.of(-1, 2)));

  @ParameterizedTest
  @CsvSource({
    "4,'',false",
    "5,'',false",
    "3,'',true",
    "6,'',true",
    "0,u,false",
    "3,u,false",
    "2,uu,false",
    "1,uds,false"
  })
  void colourIsConserved(int gluons, String flavours, boolean adjoint) {
    ColourContent content = Contents.of(gluons, flavours);
    ColourMatrix matrix = matrix(content, adjoint);
    for (ColourLeg i : legs(content)) {
      Polynomial casimir = i.kind() == ColourLeg.Kind.GLUON ? Polynomial.NC : CF;
      ColourMatrix own = matrix.correlator(i, i);
      List<ColourMatrix> others =
          legs(content).stream()
              .filter(j -> !j.equals(i))
              .map(j -> matrix.correlator(i, j))
              .toList();
      for (int row = 0; row < matrix.size(); row++) {
        for (int column = 0; column < matrix.size(); column++) {
          Polynomial sum = Polynomial.ZERO;
          for (ColourMatrix other : others) {
            sum = sum.add(other.entry(row, column));
          }
          Polynomial expected = casimir.multiply(matrix.entry(row, column));
          assertEquals(expected.negate(), sum);
          assertEquals(expected, own.entry(row, column));
        }
      }
    }
  }

  /** The reducer shares no code with the loop counter, and takes the printed basis as input. */
  @ParameterizedTest
  @CsvSource({"4,'',false", "5,'',true", "2,u,false", "1,ud,false", "0,uds,false"})
  void entriesAndCorrelatorsAgreeWithTheReducer(int gluons, String flavours, boolean adjoint) {
    ColourContent content = Contents.of(gluons, flavours);
    ColourMatrix matrix = matrix(content, adjoint);
    List<ColourExpression> basis = matrix.basis().stream().map(ColourExpression::parse).toList();
    assertScalarProducts(matrix, basis, basis);
    List<ColourLeg> legs = legs(content);
    List<List<ColourExpression>> charged = legs.stream().map(leg -> charged(matrix, leg)).toList();
    for (int i = 0; i < legs.size(); i++) {
      for (int j = 0; j < i; j++) {
        assertScalarProducts(
            matrix.correlator(legs.get(i), legs.get(j)), charged.get(i), charged.get(j));
      }
    }
  }

  @Test
  void aTruncationThatDropsNothingAgreesWithTheReducer() {
    ColourMatrix matrix =
        ColourMatrix.truncated(Contents.of(1, "uu"), Definition.FUND, ColourOrder.of(2));
    List<ColourExpression> basis = matrix.basis().stream().map(ColourExpression::parse).toList();
    assertScalarProducts(matrix, basis, basis);
  }

  private static void assertScalarProducts(
      ColourMatrix matrix, List<ColourExpression> rows, List<ColourExpression> columns) {
    for (int row = 0; row < matrix.size(); row++) {
      for (int column = 0; column < matrix.size(); column++) {
        assertEquals(
            ColourExpression.parse(matrix.entry(row, column).toString()),
            rows.get(row).scalarProduct(columns.get(column)));
      }
    }
  }

  /** Acts on the basis with the generator of the leg's representation. */
  private static List<ColourExpression> charged(ColourMatrix matrix, ColourLeg leg) {
    String generator =
        switch (leg.kind()) {
          case GLUON -> "-I*f(c," + leg + ",old)*";
          case QUARK -> "T(c;" + leg + ",old)*";
          case ANTIQUARK -> "-T(c;old," + leg + ")*";
        };
    return matrix.basis(other -> other.equals(leg) ? "old" : other.toString()).stream()
        .map(element -> ColourExpression.parse(generator + element))
        .toList();
  }

  @Test
  void textbookAdjointMatrixOfFourGluons() {
    ColourMatrix matrix = ColourMatrix.adjoint(ColourContent.ofGluons(4));
    assertEquals(List.of("f(a0,a1,x1)*f(x1,a2,a3)", "f(a0,a2,x1)*f(x1,a1,a3)"), matrix.basis());
    assertEquals("Nc^4 - Nc^2", matrix.entry(1, 1).toString());
    assertEquals("Nc^4/2 - Nc^2/2", matrix.entry(1, 0).toString());
  }

  @Test
  void truncationUnderFundPutsTheU1FactorsInTheBasis() {
    ColourContent content = Contents.of(0, "uu");
    ColourMatrix fund = ColourMatrix.truncated(content, Definition.FUND, ColourOrder.NLC);
    assertEquals(4, fund.size());
    assertEquals("(-1/Nc)*T(;i0,j0)*T(;i1,j1)", fund.basis().get(1));
    assertEquals("-Nc", fund.entry(0, 1).toString());
    assertEquals("0", fund.entry(1, 3).toString());
    ColourMatrix mod = ColourMatrix.truncated(content, Definition.MOD, ColourOrder.LC);
    assertEquals(ColourMatrix.fundamental(content).basis(), mod.basis());
    assertEquals("Nc^2", mod.entry(1, 1).toString());
    assertEquals("0", mod.entry(0, 1).toString());
    ColourMatrix correlator = mod.correlator(ColourLeg.quark(0), ColourLeg.quark(1));
    assertThrows(
        IllegalStateException.class,
        () -> correlator.correlator(ColourLeg.quark(0), ColourLeg.quark(1)));
  }

  @Test
  void refusesWhatItCannotDo() {
    ColourContent nine = ColourContent.ofGluons(9);
    assertTrue(
        assertThrows(InvalidInputException.class, () -> ColourMatrix.fundamental(nine))
            .getMessage()
            .contains("40320 rows"));
    assertEquals(5040, ColourMatrix.adjoint(nine).size());
    assertThrows(InvalidInputException.class, () -> ColourMatrix.adjoint(Contents.of(3, "u")));
    assertThrows(
        InvalidInputException.class,
        () -> ColourMatrix.adjoint(nine).correlator(ColourLeg.gluon(0), ColourLeg.gluon(9)));
  }

  private static ColourMatrix matrix(ColourContent content, boolean adjoint) {
    return adjoint ? ColourMatrix.adjoint(content) : ColourMatrix.fundamental(content);
  }

  private static List<ColourLeg> legs(ColourContent content) {
    List<ColourLeg> legs = new ArrayList<>();
    for (int i = 0; i < content.gluons(); i++) {
      legs.add(ColourLeg.gluon(i));
    }
    for (int i = 0; i < content.quarkLines(); i++) {
      legs.add(ColourLeg.quark(i));
      legs.add(ColourLeg.antiquark(i));
    }
    return legs;
  }
}
