package org.fierz.kinematics.internal.fast.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PackingTest {
  private static final int SLOTS = 120;

  @ParameterizedTest
  @EnumSource(Operation.class)
  void shortInstructionsGiveTheSameBitsTogetherAsOneByOne(Operation operation) {
    for (Kernels kernels : List.of(Machine.SCALAR, Machine.best())) {
      Random random = new Random(operation.ordinal());
      double[] constants = random.doubles(SLOTS, -1, 1).toArray();
      double[] apart = random.doubles(kernels.origin() + SLOTS * kernels.lanes(), 0, 1).toArray();
      double[] together = apart.clone();
      ProgramWriter all = new ProgramWriter();
      all.constants(constants);
      for (int entries : new int[] {1, 2, 1, 1, 1, 1}) {
        ProgramWriter one = new ProgramWriter();
        one.constants(constants);
        // As in a real program, an entry never overwrites what its header names.
        int[] list = random.ints(60, 48, 70).toArray();
        int[] header = random.ints(operation.headerLength, 1, 12).toArray();
        write(one, operation, header, list, entries);
        write(all, operation, header, list, entries);
        one.finish().run(kernels, apart);
      }
      all.finish().run(kernels, together);
      assertArrayEquals(apart, together);
    }
  }

  @Test
  void ranksBringShortListsTogetherAndLongOnesStayAsTheyAre() {
    ProgramWriter out = new ProgramWriter();
    for (int i = 0; i < 3; i++) {
      out.rank(1);
      write(out, Operation.CLOSE_CC2, new int[5], new int[100], 100);
      out.rank(0);
      write(out, Operation.ABL_0, new int[4], new int[3], 1);
    }
    out.endBlock();
    write(out, Operation.ABL_1, new int[4], new int[3], 1);

    int closing = Kernels.number(Operation.CLOSE_CC2, false);
    assertEquals(
        List.of(
            Kernels.number(Operation.ABL_0, true),
            closing,
            closing,
            closing,
            Kernels.number(Operation.ABL_1, false)),
        kernelsRunBy(out.finish()));
  }

  private static void write(
      ProgramWriter out, Operation operation, int[] header, int[] list, int entries) {
    int from = out.mark();
    for (int number : list) {
      out.add(number);
    }
    out.use(from, from + entries * operation.entryLength, operation, header);
  }

  private static List<Integer> kernelsRunBy(Program program) {
    List<Integer> numbers = new ArrayList<>();
    Kernels recorder =
        new Kernels(1, 0) {
          @Override
          protected Object create(int number) {
            return new Kernel() {
              @Override
              public void run(double[] w, double[] constants, int[] code, int at, int shift) {
                numbers.add(number);
              }
            };
          }
        };
    program.run(recorder, new double[0]);
    return numbers;
  }
}
