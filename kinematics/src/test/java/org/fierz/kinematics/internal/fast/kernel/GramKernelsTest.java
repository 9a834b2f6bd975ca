package org.fierz.kinematics.internal.fast.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The vector kernels give the bits of the scalar ones. */
class GramKernelsTest {
  private final Random random = new Random(1);
  private final double[] numbers = random.doubles(500, -1, 1).toArray();
  private final int[] places = random.ints(30, 0, 400).toArray();

  @BeforeEach
  void needsVectors() {
    assumeTrue(Machine.best().lanes() > 1);
    assertNotSame(GramKernels.SCALAR, GramKernels.best());
  }

  @Test
  void products() {
    int[] others = random.ints(places.length, 0, 400).toArray();
    assertArrayEquals(gram(GramKernels.SCALAR, others), gram(GramKernels.best(), others));
  }

  private double[] gram(GramKernels kernels, int[] others) {
    double[] out = new double[16 * GramKernels.ROWS];
    for (int j = 0; j < 16; j += 2 * kernels.lanes()) {
      kernels.gram(numbers, places, others, 5, j, j + kernels.lanes(), out, j, 16);
    }
    return out;
  }

  @Test
  void sumsWithEntries() {
    for (int columns = 1; columns < 60; columns++) {
      assertArrayEquals(meet(GramKernels.SCALAR, columns), meet(GramKernels.best(), columns));
    }
  }

  private double[] meet(GramKernels kernels, int columns) {
    double[] sums = random.doubles(columns + GramKernels.OVERHANG).toArray();
    kernels.meet(numbers, 7, places, 3, places.length, numbers, sums, columns);
    return Arrays.copyOf(sums, columns);
  }

  @Test
  void combinationsOfSlotsAndTheirProducts() {
    assertArrayEquals(slots(GramKernels.SCALAR), slots(GramKernels.best()));
  }

  private double[] slots(GramKernels kernels) {
    double[] slots = Arrays.copyOf(numbers, numbers.length + 4 * GramKernels.SLOT);
    int[] ends = {1, 1, 12, places.length};
    kernels.combine(slots, ends, places, numbers, 5, numbers.length);
    kernels.addProducts(slots, ends, places, places, 9, numbers.length);
    return slots;
  }
}
