package org.fierz.kinematics.internal.fast.kernel;

/** The multiply-add of the scalar kernels. */
final class Arithmetic {
  /**
   * Without the instruction, {@link Math#fma} goes through BigDecimal and takes longer than this.
   */
  private static final long INSTRUCTION_NANOS = 1500;

  static final boolean HAS_FMA = isQuick() || !JvmFlags.is("UseFMA", "false");

  private Arithmetic() {}

  /** Asking the JVM takes 30 ms, which this spares nearly every start. */
  private static boolean isQuick() {
    double value = 0.1;
    for (int attempt = 0; attempt < 4; attempt++) {
      long start = System.nanoTime();
      for (int i = 0; i < 8; i++) {
        value = Math.fma(value, 0.7, 0.3);
      }
      long nanos = System.nanoTime() - start;
      if (nanos > 0 && nanos < INSTRUCTION_NANOS) {
        return value > 0;
      }
    }
    return false;
  }

  static double fma(double a, double b, double c) {
    return HAS_FMA ? Math.fma(a, b, c) : a * b + c;
  }
}
