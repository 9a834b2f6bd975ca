package org.fierz.kinematics.internal.fast.kernel;

/**
 * An immutable list of calls to {@link Kernels}. An instruction is its operation, the index of the
 * next instruction, and its operands in the order of the kernel's parameters.
 */
public final class Program {
  /** Operands: source, then (x, y) for each term. */
  public static final int GLUON_SOURCE = 0;

  /** Operands: source, then (barred, spinor, factor, handedness) for each term. */
  public static final int QUARK_PAIR_SOURCE = 1;

  /** Operands: source, handedness, then (spinor, vector, factor) for each term. */
  public static final int QUARK_SOURCE = 2;

  /** Operands: current, propagator. */
  public static final int GLUON_PROPAGATOR = 3;

  /** Operands: current, propagator. */
  public static final int WEYL_PROPAGATOR = 4;

  /** Operands: current, propagator. */
  public static final int DIRAC_PROPAGATOR = 5;

  /** Operands: current, sources, sign, mirror sign, then two amplitudes for each source. */
  public static final int CONTRACT_GLUON = 6;

  /** Operands: current, sources, sign, then an amplitude for each source. */
  public static final int CONTRACT_FOUR = 7;

  /** Operands as for {@link #CONTRACT_FOUR}. */
  public static final int CONTRACT_TWO = 8;

  /** Operands: width, matrix, then two, three or four rows. */
  public static final int ROTATE = 9;

  /** Operands: orders, tiles, then the list of {@link Kernels#quadraticForm}. */
  public static final int QUADRATIC_FORM = 10;

  /** Does nothing; its operands are a table for other instructions. */
  public static final int DATA = 11;

  /** Operands: source. Sets a source of four components to zero. */
  public static final int CLEAR_VECTOR = 12;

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
      at = step(kernels, w, at);
    }
  }

  private int step(Kernels k, double[] w, int at) {
    int[] c = code;
    int end = c[at + 1];
    int a = c[at + 2];
    switch (c[at]) {
      case GLUON_SOURCE -> {
        k.gluonFieldSource(w, a, c, at + 3, end);
        k.gluonStrengthSource(w, a, c, at + 3, end);
      }
      case CLEAR_VECTOR -> k.gluonFieldSource(w, a, c, end, end);
      case QUARK_PAIR_SOURCE -> k.quarkPairSource(w, a, c, at + 3, end);
      case QUARK_SOURCE -> k.quarkSource(w, a, c[at + 3], c, at + 4, end);
      case GLUON_PROPAGATOR -> k.gluonPropagator(w, a, c[at + 3]);
      case WEYL_PROPAGATOR -> k.weylPropagator(w, a, c[at + 3]);
      case DIRAC_PROPAGATOR -> k.diracPropagator(w, a, c[at + 3]);
      case CONTRACT_GLUON -> k.contractGluon(w, a, c[at + 3], c[at + 4], c[at + 5], c, at + 6, end);
      case CONTRACT_FOUR -> k.contractFour(w, a, c[at + 3], c[at + 4], c, at + 5, end);
      case CONTRACT_TWO -> k.contractTwo(w, a, c[at + 3], c[at + 4], c, at + 5, end);
      case ROTATE -> {
        switch (end - at - 4) {
          case 2 -> k.rotateTwo(w, a, constants, c[at + 3], c, at + 4);
          case 3 -> k.rotateThree(w, a, constants, c[at + 3], c, at + 4);
          case 4 -> k.rotateFour(w, a, constants, c[at + 3], c, at + 4);
          default -> throw new IllegalStateException("no kernel for the rotation at " + at);
        }
      }
      case QUADRATIC_FORM -> k.quadraticForm(w, a, constants, c[at + 3], c, at + 4);
      case DATA -> {}
      default -> throw new IllegalStateException("unknown operation at " + at);
    }
    return end;
  }

  /** The real multiplications in one run, for each lane. */
  public long multiplications() {
    long total = 0;
    for (int at = 0; at < length; at = code[at + 1]) {
      long operands = code[at + 1] - at - 2L;
      total +=
          switch (code[at]) {
            case GLUON_SOURCE -> (operands - 1) / 2 * 96;
            case QUARK_PAIR_SOURCE -> (operands - 1) / 4 * 20;
            case QUARK_SOURCE -> (operands - 2) / 3 * 20;
            case GLUON_PROPAGATOR -> 60;
            case WEYL_PROPAGATOR -> 12;
            case DIRAC_PROPAGATOR -> 32;
            case CONTRACT_GLUON -> (operands - 4) / 2 * (code[at + 5] == 0 ? 30 : 32);
            case CONTRACT_FOUR -> (operands - 3) * 18;
            case CONTRACT_TWO -> (operands - 3) * 10;
            case ROTATE -> (operands - 2) * (operands - 2) * code[at + 2];
            case QUADRATIC_FORM -> 16 * ((long) code[at + 5] * code[at + 6] + code[at + 2]);
            default -> 0;
          };
    }
    return total;
  }
}
