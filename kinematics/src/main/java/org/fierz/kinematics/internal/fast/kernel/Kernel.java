package org.fierz.kinematics.internal.fast.kernel;

/**
 * Carries out the instructions of one {@link Operation}. Each is a class of its own, so that only
 * those in use are loaded, and the JIT compiles each once and apart.
 */
public abstract class Kernel {
  // After the number of its kernel, an instruction has the index of the next one, the ends of its
  // list of entries, and its header.
  protected static final int NEXT = 1;
  protected static final int FROM = 2;
  protected static final int TO = 3;
  protected static final int HEADER = 4;

  protected Kernel() {}

  /** Runs the instruction at {@code code[at]} on the workspace {@code w}. */
  public abstract void run(double[] w, double[] constants, int[] code, int at, int shift);
}
