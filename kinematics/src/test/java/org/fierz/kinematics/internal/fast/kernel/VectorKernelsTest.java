package org.fierz.kinematics.internal.fast.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every operation gives the same bits in each vector lane as on the scalar kernels. */
class VectorKernelsTest {
  private static final int SLOTS = 120;

  static Stream<Arguments> instructions() {
    return Stream.of(
        instruction(Operation.GLUON_SOURCE, 0, 14, 28, 42, 56, 70, 28),
        instruction(Operation.CLEAR_VECTOR, 3),
        instruction(Operation.QUARK_PAIR_SOURCE, 0, 10, 14, 18, 19, 20, 24, 28, 29),
        instruction(Operation.QUARK_SOURCE, 0, 4, 10, 14, 22, 30, 34, 42),
        instruction(Operation.GLUON_PROPAGATOR, 0, 20),
        instruction(Operation.WEYL_PROPAGATOR, 0, 20),
        instruction(Operation.DIRAC_PROPAGATOR, 0, 20),
        instruction(Operation.CONTRACT_GLUON, 0, 14, -1, 0, 50, 0, 52, 0),
        instruction(Operation.CONTRACT_GLUON, 0, 14, 1, -1, 50, 54, 52, 56),
        instruction(Operation.CONTRACT_FOUR, 0, 14, -1, 50, 52, 54),
        instruction(Operation.CONTRACT_TWO, 0, 14, 1, 50, 52, 54),
        instruction(Operation.ROTATE_TWO, 4, 1, 0, 10),
        instruction(Operation.ROTATE_THREE, 4, 2, 20, 0, 10),
        instruction(Operation.ROTATE_FOUR, 4, 3, 20, 0, 30, 10),
        instruction(Operation.QUADRATIC_FORM, 3, 5, 100, 4, 2, 3, 11));
  }

  private static Arguments instruction(Operation operation, int... operands) {
    return Arguments.of(operation, operands);
  }

  @ParameterizedTest
  @MethodSource("instructions")
  void matchesTheScalarTwin(Operation operation, int[] operands) {
    Random random = new Random(operation.ordinal());
    ProgramWriter out = new ProgramWriter();
    out.constants(random.doubles(64, -1, 1).toArray());
    out.begin(Operation.DATA, 0);
    random.ints(16, 0, 90).forEach(out::add);
    out.begin(operation, operands[0]);
    Arrays.stream(operands).skip(1).forEach(out::add);
    Program program = out.finish();

    Kernels vector = VectorSupport.kernels().orElseThrow();
    double[] before = random.doubles(vector.origin() + SLOTS * vector.lanes(), -1, 1).toArray();
    double[] after = before.clone();
    program.run(vector, after);
    assertFalse(Arrays.equals(before, after));
    for (int lane = 0; lane < vector.lanes(); lane++) {
      double[] scalar = lane(vector, before, lane);
      program.run(new ScalarKernels(), scalar);
      assertEquals(-1, Arrays.mismatch(scalar, lane(vector, after, lane)), "slot that differs");
    }
  }

  private static double[] lane(Kernels kernels, double[] w, int lane) {
    double[] slots = new double[SLOTS];
    Arrays.setAll(slots, slot -> w[kernels.origin() + slot * kernels.lanes() + lane]);
    return slots;
  }
}
