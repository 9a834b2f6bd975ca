package org.fierz.colour.expression;

import org.fierz.InvalidInputException;

/**
 * The classical groups. The defining representation has the dimension Nc and TR = 1/2.
 *
 * @since 0.3
 */
public enum Group {
  SU,
  SO,
  /** For even Nc. */
  SP;

  /** The representations that the quarks can have. Those of two indices are irreducible. */
  public enum Representation {
    FUNDAMENTAL,
    SYMMETRIC,
    ANTISYMMETRIC,
    ADJOINT
  }

  /**
   * Checks that the group exists for a number of colours.
   *
   * @throws InvalidInputException for Sp and an odd number
   */
  public void requireNc(int nc) {
    if (this == SP && nc % 2 != 0) {
      throw new InvalidInputException("Sp(Nc) needs an even Nc, not " + nc);
    }
  }
}
