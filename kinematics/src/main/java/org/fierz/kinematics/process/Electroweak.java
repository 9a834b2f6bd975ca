package org.fierz.kinematics.process;

import org.fierz.InvalidInputException;

/**
 * The four electroweak inputs, of which any three fix the fourth through M_W^2 (1 - M_W^2 / M_Z^2)
 * = pi alpha / (sqrt(2) G_F). Immutable; each factory throws {@link InvalidInputException} if its
 * values give no W mass between 0 and M_Z.
 *
 * @since 0.2
 */
public final class Electroweak {
  private final double inverseAlpha;
  private final double fermiConstant;
  private final double zMass;
  private final double wMass;

  private Electroweak(double inverseAlpha, double fermiConstant, double zMass, double wMass) {
    this.inverseAlpha = inverseAlpha;
    this.fermiConstant = fermiConstant;
    this.zMass = zMass;
    this.wMass = wMass;
  }

  /** MadGraph's scheme, in which M_W is derived. */
  public static Electroweak derivingWMass(double inverseAlpha, double fermiConstant, double zMass) {
    requirePositive("1/alpha", inverseAlpha);
    requirePositive("G_F", fermiConstant);
    requirePositive("the Z mass", zMass);
    double z2 = zMass * zMass;
    double shift = Math.PI / inverseAlpha * z2 / (Math.sqrt(2) * fermiConstant);
    double wMass = Math.sqrt(z2 / 2 + Math.sqrt(z2 * z2 / 4 - shift));
    if (!(wMass < zMass)) {
      throw new InvalidInputException(
          "M_Z = "
              + zMass
              + ", 1/alpha = "
              + inverseAlpha
              + " and G_F = "
              + fermiConstant
              + " give no real W mass below M_Z; check these three");
    }
    return new Electroweak(inverseAlpha, fermiConstant, zMass, wMass);
  }

  /** The G_mu scheme, in which alpha is derived. */
  public static Electroweak derivingAlpha(double fermiConstant, double zMass, double wMass) {
    requirePositive("G_F", fermiConstant);
    double inverseAlpha = product(zMass, wMass) / fermiConstant;
    requirePositive("the derived 1/alpha", inverseAlpha);
    return new Electroweak(inverseAlpha, fermiConstant, zMass, wMass);
  }

  /** The scheme in which G_F is derived, as under MadGraph's complex masses. */
  public static Electroweak derivingFermiConstant(double inverseAlpha, double zMass, double wMass) {
    requirePositive("1/alpha", inverseAlpha);
    double fermiConstant = product(zMass, wMass) / inverseAlpha;
    requirePositive("the derived G_F", fermiConstant);
    return new Electroweak(inverseAlpha, fermiConstant, zMass, wMass);
  }

  /** The scheme in which M_Z is derived. */
  public static Electroweak derivingZMass(double inverseAlpha, double fermiConstant, double wMass) {
    requirePositive("1/alpha", inverseAlpha);
    requirePositive("G_F", fermiConstant);
    requirePositive("the W mass", wMass);
    double sin2 = Math.PI / (Math.sqrt(2) * inverseAlpha * fermiConstant * wMass * wMass);
    double zMass = wMass / Math.sqrt(1 - sin2);
    if (!(zMass > wMass && Double.isFinite(zMass))) {
      throw new InvalidInputException(
          "M_W = %s, 1/alpha = %s and G_F = %s give no real Z mass above M_W; check these three"
              .formatted(wMass, inverseAlpha, fermiConstant));
    }
    return new Electroweak(inverseAlpha, fermiConstant, zMass, wMass);
  }

  /** G_F / alpha. */
  private static double product(double zMass, double wMass) {
    requirePositive("the Z mass", zMass);
    requirePositive("the W mass", wMass);
    if (!(wMass < zMass)) {
      throw new InvalidInputException(
          "the W mass, %s, must be below the Z mass, %s".formatted(wMass, zMass));
    }
    return Math.PI / (Math.sqrt(2) * wMass * wMass * (1 - wMass * wMass / (zMass * zMass)));
  }

  private static void requirePositive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InvalidInputException(name + " must be a positive number, not " + value);
    }
  }

  /** The inverse of the electromagnetic coupling alpha. */
  public double inverseAlpha() {
    return inverseAlpha;
  }

  /** G_F in GeV^-2. */
  public double fermiConstant() {
    return fermiConstant;
  }

  /** M_Z in GeV. */
  public double zMass() {
    return zMass;
  }

  /** M_W in GeV. */
  public double wMass() {
    return wMass;
  }
}
