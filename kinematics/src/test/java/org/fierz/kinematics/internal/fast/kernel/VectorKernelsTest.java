package org.fierz.kinematics.internal.fast.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every operation gives the same bits in each vector lane as on the scalar kernels. */
class VectorKernelsTest {
  private static final int SLOTS = 120;

  @ParameterizedTest
  @EnumSource(Operation.class)
  void matchesTheScalarTwin(Operation operation) {
    Random random = new Random(operation.ordinal());
    ProgramWriter out = new ProgramWriter();
    out.constants(random.doubles(SLOTS, -1, 1).toArray());
    int list = out.mark();
    random.ints(60, 0, 70).forEach(out::add);
    int[] header = random.ints(operation.headerLength, 1, 12).toArray();
    out.use(list, list + 3 * operation.entryLength, operation, header);
    Program program = out.finish();

    Kernels vector = Machine.best();
    assertTrue(vector.lanes() > 1, Machine.obstacle().toString());
    double[] before = random.doubles(vector.origin() + SLOTS * vector.lanes(), 0, 1).toArray();
    double[] after = before.clone();
    program.run(vector, after);
    assertFalse(Arrays.equals(before, after));
    for (int lane = 0; lane < vector.lanes(); lane++) {
      double[] scalar = lane(vector, before, lane);
      program.run(Machine.SCALAR, scalar);
      assertEquals(-1, Arrays.mismatch(scalar, lane(vector, after, lane)), "slot that differs");
    }
  }

  private static double[] lane(Kernels kernels, double[] w, int lane) {
    double[] slots = new double[SLOTS];
    Arrays.setAll(slots, slot -> w[kernels.origin() + slot * kernels.lanes() + lane]);
    return slots;
  }
}
