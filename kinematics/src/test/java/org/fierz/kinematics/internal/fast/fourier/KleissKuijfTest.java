package org.fierz.kinematics.internal.fast.fourier;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KleissKuijfTest {
  @Test
  void fourGluonsGiveTheProductsOfTwoF() {
    // A trace of commutators is f f / 2. So Nc^2 (Nc^2 - 1) / 4, and half of it if they differ.
    assertArrayEquals(new double[] {18, 9}, new KleissKuijf(2).fullColour(3));
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "3, 3", "4, 5", "5, 3", "6, 4"})
  void theU1GluonsOfTheExactTableDropOut(int permuted, int nc) {
    RowTable table = RowTable.of(PartonProcess.parse("g g > " + permuted + "g").colourContent());
    KleissKuijf relations = new KleissKuijf(permuted);
    double[] exact = relations.fold(table.overlaps(0, 0, Definition.FUND, ColourOrder.FULL, nc));
    assertArrayEquals(exact, relations.fullColour(nc), 1e-13 * exact[0]);
  }
}
