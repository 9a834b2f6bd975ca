package org.fierz.colour;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.fierz.internal.Permutations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowTableTest {
  @ParameterizedTest
  @CsvSource({
    "2,'',3", "3,'',4", "4,'',3", "5,'',3", "6,'',2", "0,u,3", "3,u,4", "4,u,3", "5,u,2", "0,uu,3",
    "2,uu,3", "3,ud,2", "1,uud,3", "2,uds,2", "0,uuds,3", "1,udsc,2"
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
}
