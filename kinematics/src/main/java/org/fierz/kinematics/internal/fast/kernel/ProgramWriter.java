package org.fierz.kinematics.internal.fast.kernel;

import java.util.Arrays;

/** Writes a {@link Program}, an instruction at a time. */
public final class ProgramWriter {
  private int[] code = new int[1024];
  private int length;
  private int instruction;
  private double[] constants = new double[64];
  private int constantCount;

  /** Starts an instruction with its first operand. */
  @SuppressWarnings("EnumOrdinal") // Programs are never saved.
  public ProgramWriter begin(Operation operation, int operand) {
    instruction = length;
    return add(operation.ordinal()).add(0).add(operand);
  }

  /** Appends an operand to the instruction that was begun last. */
  public ProgramWriter add(int operand) {
    if (length + 1 >= code.length) {
      code = Arrays.copyOf(code, Math.addExact(length, length / 2));
    }
    code[length++] = operand;
    code[instruction + 1] = length;
    return this;
  }

  /** The index in the code that the next operand will have. */
  public int position() {
    return length;
  }

  /** Stores constants and returns the index of the first. */
  public int constants(double[] values) {
    int first = constantCount;
    constantCount = Math.addExact(first, values.length);
    if (constantCount > constants.length) {
      constants = Arrays.copyOf(constants, Math.addExact(constantCount, constantCount / 2));
    }
    System.arraycopy(values, 0, constants, first, values.length);
    return first;
  }

  public Program finish() {
    return new Program(code, length, constants);
  }
}
