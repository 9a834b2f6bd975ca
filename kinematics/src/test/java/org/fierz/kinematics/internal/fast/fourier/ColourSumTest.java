package org.fierz.kinematics.internal.fast.fourier;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.fast.kernel.Machine;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Fourier sum against the double sum over orderings, on arbitrary amplitudes. */
class ColourSumTest {
  private static final int NC = 3;
  private static final int TERMS = 200;

  private record Term(int flow, int rank, int part, double value) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u u~ > d d~",
        "u u~ > z g",
        "u u~ > 3g",
        "u u~ > 5g",
        "u u~ > 7g",
        "u u~ > u u~ 3g"
      })
  void equalsTheDoubleSum(String process) {
    RowTable table = RowTable.of(PartonProcess.parse(process).colourContent());
    List<ColourOrder> orders = table.orders(Definition.FUND);
    int flows = table.flows().size();
    AmplitudeLayout layout = new AmplitudeLayout(table.permutedGluons(), flows, 1, 2);
    int[] rows = AmplitudeLayout.lexicographicRows(Permutations.identity(layout.gluons()));
    double[] w = new double[ColourSum.end(layout, orders.size(), 1)];
    Random random = new Random(7);
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < TERMS; i++) {
      Term term =
          new Term(
              random.nextInt(flows),
              random.nextInt(rows.length),
              random.nextInt(4),
              random.nextGaussian());
      terms.add(term);
      w[layout.column(term.part / 2, 0, term.flow) + 2 * rows[term.rank] + term.part % 2] +=
          term.value;
    }

    FourierBlocks.Rows overlaps =
        (k, flow, other) -> table.overlaps(flow, other, Definition.FUND, orders.get(k), NC);
    FourierBlocks blocks = new FourierBlocks(layout.gluons(), flows, orders.size(), overlaps);
    ColourSum sum = new ColourSum(blocks, layout, new int[orders.size()][1][1], 1, 1);
    sum.run(Machine.SCALAR, w);

    for (int k = 0; k < orders.size(); k++) {
      assertEquals(1, w[sum.firstResult() + k] / doubleSum(table, orders.get(k), terms), 1e-12);
    }
  }

  private static double doubleSum(RowTable table, ColourOrder order, List<Term> terms) {
    int m = table.permutedGluons();
    double[][][] rows = new double[table.flows().size()][table.flows().size()][];
    double sum = 0;
    for (Term a : terms) {
      int[] inverse = Permutations.inverse(Permutations.unrank(m, a.rank));
      for (Term b : terms) {
        if (rows[a.flow][b.flow] == null) {
          rows[a.flow][b.flow] = table.overlaps(a.flow, b.flow, Definition.FUND, order, NC);
        }
        int rank = Permutations.rank(Permutations.compose(inverse, Permutations.unrank(m, b.rank)));
        sum += a.part == b.part ? a.value * b.value * rows[a.flow][b.flow][rank] : 0;
      }
    }
    return sum;
  }
}
