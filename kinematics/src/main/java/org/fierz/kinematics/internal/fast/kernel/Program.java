package org.fierz.kinematics.internal.fast.kernel;

/** An immutable list of instructions for {@link Kernels}. */
public final class Program {
  private final int[][] pages;
  private final double[] constants;
  private final long multiplications;

  Program(int[][] pages, double[] constants, long multiplications) {
    this.pages = pages;
    this.constants = constants;
    this.multiplications = multiplications;
  }

  public void run(Kernels kernels, double[] w) {
    run(kernels, w, 0);
  }

  /** Runs with the slots of the Fourier coefficients moved on by {@code shift}. */
  public void run(Kernels kernels, double[] w, int shift) {
    for (int[] code : pages) {
      for (int at = code[0]; at < code.length; at = code[at + Kernel.NEXT]) {
        kernels.get(code[at]).run(w, constants, code, at, shift);
      }
    }
  }

  /** The real multiplications in one run, for each lane. */
  public long multiplications() {
    return multiplications;
  }
}
