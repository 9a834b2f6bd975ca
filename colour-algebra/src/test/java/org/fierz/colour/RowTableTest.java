package org.fierz.colour;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.internal.Permutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RowTableTest {
  @ParameterizedTest
  @CsvSource({
    "2,'',3",
    "3,'',4",
    "4,'',3",
    "5,'',3",
    "0,u,3",
    "3,u,4",
    "6,'',2",
    "4,u,3",
    "5,u,2",
    "0,uu,3",
    "2,uu,3",
    "3,ud,2",
    "1,uud,3",
    "2,uds,2",
    "0,uuds,3",
    "1,udsc,2"
  })
  void overlapsAgreeWithExplicitMatrices(int gluons, String flavours, int nc) {
    RowTable table = RowTable.of(Contents.of(gluons, flavours));
    ExplicitColour explicit = new ExplicitColour(nc);
    int m = table.permutedGluons();
    List<double[]> rows = new ArrayList<>();
    table.flows().forEach(flow -> rows.add(explicit.tensor(flow, Permutations.identity(m))));
    for (int other = 0; other < rows.size(); other++) {
      for (int rank = 0; rank < Permutations.factorial(m); rank++) {
        double[] column = explicit.tensor(table.flows().get(other), Permutations.unrank(m, rank));
        for (int flow = 0; flow < rows.size(); flow++) {
          double expected = ExplicitColour.dot(rows.get(flow), column);
          double[] values = table.overlaps(flow, other, Definition.FUND, ColourOrder.FULL, nc);
          assertEquals(expected, values[rank], 1e-10);
          assertEquals(expected, table.overlap(flow, other, rank).valueAt(nc).doubleValue(), 1e-10);
        }
      }
    }
  }

  /** The matrix computes each entry directly, so this checks the symmetries of the table. */
  @ParameterizedTest
  @CsvSource({"8,''", "7,u", "4,ud", "2,uds"})
  void rowsAgreeWithTheWholeMatrix(int gluons, String flavours) {
    ColourContent content = Contents.of(gluons, flavours);
    RowTable table = RowTable.of(content);
    ColourMatrix matrix = ColourMatrix.fundamental(content);
    int orderings = Permutations.factorial(table.permutedGluons());
    for (int flow = 0; flow < table.flows().size(); flow++) {
      for (int column = 0; column < matrix.size(); column++) {
        assertEquals(
            matrix.entry(flow * orderings, column),
            table.overlap(flow, column / orderings, column % orderings));
      }
    }
  }

  @Test
  void aConnectionHasAFlowForEachNumberOfU1Gluons() {
    List<Integer> own = List.of(0, 1);
    List<Integer> crossed = List.of(1, 0);
    List<Integer> none = List.of(0, 0);
    assertEquals(
        List.of(new Flow(own, none, 1), new Flow(crossed, none, 0)),
        RowTable.of(Contents.of(0, "ud")).flows());
    assertEquals(
        List.of(
            new Flow(own, none, 0),
            new Flow(own, none, 1),
            new Flow(crossed, none, 0),
            new Flow(crossed, none, 1)),
        RowTable.of(Contents.of(0, "uu")).flows());
  }

  @Test
  void u1FactorsCountOnlyUnderFund() {
    RowTable table = RowTable.of(Contents.of(0, "ud"));
    assertEquals("-1", table.entry(0, 1, 0, Definition.FUND, ColourOrder.FULL).toString());
    assertEquals("Nc", table.entry(0, 1, 0, Definition.MOD, ColourOrder.FULL).toString());
    assertEquals(OptionalInt.of(1), table.order(0, 0, 0, Definition.FUND));
    assertEquals(OptionalInt.of(0), table.order(0, 0, 0, Definition.MOD));
    assertArrayEquals(new double[] {0}, table.overlaps(0, 0, Definition.FUND, ColourOrder.LC, 3));
    assertArrayEquals(new double[] {9}, table.overlaps(0, 0, Definition.MOD, ColourOrder.LC, 3));
    assertArrayEquals(new long[] {1, 3}, table.entriesByOrder(Definition.FUND));
    assertArrayEquals(new long[] {2, 2}, table.entriesByOrder(Definition.MOD));
  }

  @Test
  void aTracelessOverlapHasNoOrder() {
    RowTable table = RowTable.of(Contents.of(1, "ud"));
    assertEquals(Polynomial.ZERO, table.overlap(0, 1, 0));
    assertEquals(OptionalInt.empty(), table.order(0, 1, 0, Definition.FUND));
  }

  /** Apart from mod for gluons, these are the orders that the reference values have. */
  @ParameterizedTest
  @CsvSource({
    "4,'',1,0",
    "5,'',3,0",
    "6,'',4,1",
    "7,'',5,1",
    "8,'',5,2",
    "0,u,0,0",
    "1,u,0,0",
    "6,u,5,5",
    "1,ud,1,1",
    "4,ud,4,4",
    "0,uu,2,1",
    "4,uu,5,4",
    "0,uds,2,1",
    "0,udd,3,1",
    "2,uds,3,2",
    "2,uuu,4,2"
  })
  void lastOrders(int gluons, String flavours, int fund, int mod) {
    RowTable table = RowTable.of(Contents.of(gluons, flavours));
    assertEquals(fund, table.lastOrder(Definition.FUND));
    assertEquals(mod, table.lastOrder(Definition.MOD));
    assertEquals(fund + 1, table.entriesByOrder(Definition.FUND).length);
  }

  @Test
  void allOrdersEndInFullAndAlwaysHaveLc() {
    RowTable table = RowTable.of(ColourContent.ofGluons(5));
    assertEquals("[lc, nlc, n2lc, full]", table.orders(Definition.FUND).toString());
    assertEquals("[lc, full]", table.orders(Definition.MOD).toString());
  }

  /** The exact sum is a sum of entries of the adjoint matrix, so those show where it ends. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 7, 8, 9})
  void theModifiedSeriesEndsWhereTheAdjointMatrixDoes(int n) {
    ColourMatrix adjoint = ColourMatrix.adjoint(ColourContent.ofGluons(n));
    int lowest = n;
    for (int column = 0; column < adjoint.size(); column++) {
      Polynomial entry = adjoint.entry(0, column);
      lowest = entry.isZero() ? lowest : Math.min(lowest, entry.lowestPower());
    }
    int last = RowTable.of(ColourContent.ofGluons(n)).lastOrder(Definition.MOD);
    assertEquals(n - 2 - 2 * last, lowest);
  }

  @Test
  void modifiedWeightsOfSixGluons() {
    RowTable table = RowTable.of(ColourContent.ofGluons(6));
    // Hultman numbers: the cyclic orders of 6 points by the genus that they make with a fixed one.
    assertArrayEquals(new long[] {1, 35, 84}, table.entriesByOrder(Definition.MOD));
    double[] lc = table.overlaps(0, 0, Definition.MOD, ColourOrder.LC, 3);
    double[] nlc = table.overlaps(0, 0, Definition.MOD, ColourOrder.NLC, 3);
    double factor = 81.0 * 8 / 64;
    for (int rank = 0; rank < lc.length; rank++) {
      int genus = table.order(0, 0, rank, Definition.MOD).orElseThrow();
      assertEquals(genus == 0 ? factor : 0, lc[rank], 1e-13);
      assertEquals(lc[rank] + (genus <= 1 ? factor / 9 : 0), nlc[rank], 1e-13);
    }
    assertEquals(
        Polynomial.monomial(BigFraction.of(1, 64), 6),
        table.entry(0, 0, 0, Definition.MOD, ColourOrder.FULL));
    assertArrayEquals(
        table.overlaps(0, 0, Definition.MOD, ColourOrder.FULL, 10),
        table.overlaps(0, 0, Definition.MOD, ColourOrder.of(999), 10));
  }

  @Test
  void progressRisesToOne() {
    List<Double> reports = new ArrayList<>();
    RowTable.of(ColourContent.ofGluons(9), reports::add);
    assertTrue(reports.size() > 2);
    assertEquals(reports.stream().sorted().toList(), reports);
    assertEquals(1, reports.get(reports.size() - 1));
  }

  @ParameterizedTest
  @CsvSource({"14,'',24.9 GB", "6,udscb,GB", "999999999,'',1e300", "2147483647,ud,1e300"})
  void aTableThatCannotFitIsRefusedWithItsSize(int gluons, String flavours, String size) {
    ColourContent content = Contents.of(gluons, flavours);
    String message =
        assertThrows(InvalidInputException.class, () -> RowTable.of(content)).getMessage();
    assertTrue(message.contains(size), message);
  }

  @Test
  void contentsAreEqualWhateverTheOrderOfTheirPairings() {
    assertEquals(Contents.of(1, "uu"), ColourContent.of(1, List.of(List.of(1, 0), List.of(0, 1))));
    assertNotEquals(Contents.of(1, "uu"), Contents.of(1, "ud"));
    assertThrows(InvalidInputException.class, () -> ColourContent.of(1, List.of(List.of(1, 1))));
    assertThrows(InvalidInputException.class, () -> ColourContent.ofGluons(1));
  }
}
