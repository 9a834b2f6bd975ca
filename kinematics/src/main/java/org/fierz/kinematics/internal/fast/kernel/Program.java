package org.fierz.kinematics.internal.fast.kernel;

/**
 * An immutable list of calls to {@link Kernels}. An instruction is the number of its {@link
 * Operation}, the index of the next instruction, and its operands.
 */
public final class Program {
  private static final Operation[] OPERATIONS = Operation.values();

  private final int[] code;
  private final int length;
  private final double[] constants;

  Program(int[] code, int length, double[] constants) {
    this.code = code;
    this.length = length;
    this.constants = constants;
  }

  public void run(Kernels kernels, double[] w) {
    for (int at = 0; at < length; ) {
      int end = code[at + 1];
      OPERATIONS[code[at]].run(kernels, w, constants, code, at + 2, end);
      at = end;
    }
  }

  /** The real multiplications in one run, for each lane. */
  public long multiplications() {
    long total = 0;
    for (int at = 0; at < length; at = code[at + 1]) {
      total += OPERATIONS[code[at]].multiplications(code, at + 2, code[at + 1]);
    }
    return total;
  }
}
