package org.fierz.kinematics.internal.fast.kernel;

/**
 * What an instruction of a {@link Program} does with its operands, {@code c[at]} up to {@code
 * c[end]}. Each has its own body, where a switch would do, so that the JIT compiles each kernel
 * once and apart; it would inline them all into the switch, anew whenever another came into use.
 */
public enum Operation {
  /** Operands: source, then (x, y) for each term. */
  GLUON_SOURCE {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {
      k.gluonFieldSource(w, c[at], c, at + 1, end);
      k.gluonStrengthSource(w, c[at], c, at + 1, end);
    }
  },

  /** Operands: source. Sets a source of four components to zero. */
  CLEAR_VECTOR {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {
      k.gluonFieldSource(w, c[at], c, end, end);
    }
  },

  /** Operands: source, then (barred, spinor, factor, handedness) for each term. */
  QUARK_PAIR_SOURCE {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {
      k.quarkPairSource(w, c[at], c, at + 1, end);
    }
  },

  /** Operands: source, handedness, then (spinor, vector, factor) for each term. */
  QUARK_SOURCE {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {
      k.quarkSource(w, c[at], c[at + 1], c, at + 2, end);
    }
  },

  /** Operands: current, propagator. */
  GLUON_PROPAGATOR {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {
      k.gluonPropagator(w, c[at], c[at + 1]);
    }
  },

  /** Operands: current, propagator. */
  WEYL_PROPAGATOR {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {
      k.weylPropagator(w, c[at], c[at + 1]);
    }
  },

  /** Operands: current, propagator. */
  DIRAC_PROPAGATOR {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {
      k.diracPropagator(w, c[at], c[at + 1]);
    }
  },

  /** Operands: current, sources, sign, mirror sign, then two amplitudes for each source. */
  CONTRACT_GLUON {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {
      k.contractGluon(w, c[at], c[at + 1], c[at + 2], c[at + 3], c, at + 4, end);
    }
  },

  /** Operands: current, sources, sign, then an amplitude for each source. */
  CONTRACT_FOUR {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {
      k.contractFour(w, c[at], c[at + 1], c[at + 2], c, at + 3, end);
    }
  },

  /** Operands as for {@link #CONTRACT_FOUR}. */
  CONTRACT_TWO {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {
      k.contractTwo(w, c[at], c[at + 1], c[at + 2], c, at + 3, end);
    }
  },

  /** Operands: width, matrix, then two rows. */
  ROTATE_TWO {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {
      k.rotateTwo(w, c[at], constants, c[at + 1], c, at + 2);
    }
  },

  /** Operands: width, matrix, then three rows. */
  ROTATE_THREE {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {
      k.rotateThree(w, c[at], constants, c[at + 1], c, at + 2);
    }
  },

  /** Operands: width, matrix, then four rows. */
  ROTATE_FOUR {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {
      k.rotateFour(w, c[at], constants, c[at + 1], c, at + 2);
    }
  },

  /** Operands: orders, tiles, then the list of {@link Kernels#quadraticForm}. */
  QUADRATIC_FORM {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {
      k.quadraticForm(w, c[at], constants, c[at + 1], c, at + 2);
    }
  },

  /** Does nothing; its operands are a table for other instructions. */
  DATA {
    @Override
    void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end) {}
  };

  abstract void run(Kernels k, double[] w, double[] constants, int[] c, int at, int end);

  /** The real multiplications of an instruction, for each lane. */
  long multiplications(int[] c, int at, int end) {
    return switch (this) {
      case GLUON_SOURCE -> (end - at - 1) / 2 * 96L;
      case QUARK_PAIR_SOURCE -> (end - at - 1) / 4 * 20L;
      case QUARK_SOURCE -> (end - at - 2) / 3 * 20L;
      case GLUON_PROPAGATOR -> 60;
      case WEYL_PROPAGATOR -> 12;
      case DIRAC_PROPAGATOR -> 32;
      case CONTRACT_GLUON -> (end - at - 4) / 2 * (c[at + 3] == 0 ? 30L : 32L);
      case CONTRACT_FOUR -> (end - at - 3) * 18L;
      case CONTRACT_TWO -> (end - at - 3) * 10L;
      case ROTATE_TWO -> 4L * c[at];
      case ROTATE_THREE -> 9L * c[at];
      case ROTATE_FOUR -> 16L * c[at];
      case QUADRATIC_FORM -> 16 * ((long) c[at + 3] * c[at + 4] + c[at]);
      case CLEAR_VECTOR, DATA -> 0;
    };
  }

  /** The rotation of two, three or four rows. */
  public static Operation rotation(int rows) {
    return switch (rows) {
      case 2 -> ROTATE_TWO;
      case 3 -> ROTATE_THREE;
      case 4 -> ROTATE_FOUR;
      default -> throw new IllegalArgumentException("no kernel rotates " + rows + " rows");
    };
  }
}
