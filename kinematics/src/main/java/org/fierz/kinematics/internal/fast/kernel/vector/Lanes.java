package org.fierz.kinematics.internal.fast.kernel.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** How slots lie in a workspace. The names are short because every line of a kernel has them. */
final class Lanes {
  static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  static final int L = S.length();

  /** With an array's header of 16 bytes, this puts the slots of an aligned array on cache lines. */
  static final int ORIGIN = 6;

  /**
   * Leaves a slot's number as it is, but shows the JIT that an index cannot overflow. It then folds
   * each constant offset into its load or store, which saves three instructions apiece.
   */
  static final int SLOT = (1 << 27) - 1;

  private Lanes() {}
}
