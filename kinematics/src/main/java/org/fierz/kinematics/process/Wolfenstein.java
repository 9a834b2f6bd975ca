package org.fierz.kinematics.process;

import org.fierz.InvalidInputException;

/**
 * The parameters of the CKM matrix. As in MadGraph it is cut at lambda^3, and so is not quite
 * unitary.
 *
 * @since 0.2
 */
public record Wolfenstein(double lambda, double a, double rho, double eta) {
  /** No mixing. */
  public static final Wolfenstein DIAGONAL = new Wolfenstein(0, 0, 0, 0);

  /** The values of MadGraph's {@code sm-ckm}. */
  public static final Wolfenstein MEASURED = new Wolfenstein(0.2253, 0.808, 0.132, 0.341);

  /** Refuses what cannot be a mixing matrix. */
  public Wolfenstein {
    if (!(Math.abs(lambda) <= 1 && Math.abs(a) + Math.abs(rho) + Math.abs(eta) <= 100)) {
      throw new InvalidInputException(
          "the Wolfenstein parameters %s, %s, %s, %s are out of range: lambda must be from -1 to 1, and the sizes of A, rho and eta below 100 together"
              .formatted(lambda, a, rho, eta));
    }
  }
}
