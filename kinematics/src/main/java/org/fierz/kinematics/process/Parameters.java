package org.fierz.kinematics.process;

import java.util.Arrays;
import java.util.Objects;
import org.fierz.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The number of colours, the couplings and the masses, in GeV. As in MadGraph's {@code sm} model,
 * the W mass and the weak mixing angle follow from M_Z, alpha and G_F. Widths are zero. Immutable;
 * each {@code with} method throws {@link InvalidInputException} for a value out of range.
 */
public final class Parameters {
  /** The largest number of colours. */
  public static final int MAX_NC = 10_000;

  /** With at most this coupling, or its inverse, no power of it leaves the range of a double. */
  private static final double MAX_ALPHA_S = 1e6;

  private static final double MAX_MASS = 1e15;
  private static final Parameters DEFAULTS =
      new Parameters(3, 0.118, new double[] {0, 0, 0, 0, 4.7, 173}, 132.507, 1.16639e-5, 91.188);

  private final int nc;
  private final double alphaS;

  /** By PDG code less one: d u s c b t. */
  private final double[] quarkMasses;

  private final double inverseAlpha;
  private final double fermiConstant;
  private final double zMass;
  private final double wMass;

  private Parameters(
      int nc,
      double alphaS,
      double[] quarkMasses,
      double inverseAlpha,
      double fermiConstant,
      double zMass) {
    if (nc < 2 || nc > MAX_NC) {
      throw new InvalidInputException("Nc must be from 2 to " + MAX_NC + ", not " + nc);
    }
    this.nc = nc;
    if (!(alphaS >= 1 / MAX_ALPHA_S && alphaS <= MAX_ALPHA_S)) {
      throw new InvalidInputException("alpha_s must be from 1e-6 to 1e6, not " + alphaS);
    }
    this.alphaS = alphaS;
    this.quarkMasses = quarkMasses;
    this.inverseAlpha = positive("1/alpha", inverseAlpha);
    this.fermiConstant = positive("G_F", fermiConstant);
    this.zMass = positive("the Z mass", zMass);
    double z2 = zMass * zMass;
    double shift = Math.PI / inverseAlpha * z2 / (Math.sqrt(2) * fermiConstant);
    wMass = Math.sqrt(z2 / 2 + Math.sqrt(z2 * z2 / 4 - shift));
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
  }

  private static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InvalidInputException(name + " must be a positive number, not " + value);
    }
    return value;
  }

  /**
   * MadGraph's defaults: Nc = 3, alpha_s = 0.118, 1/alpha = 132.507, G_F = 1.16639e-5, M_Z =
   * 91.188, m_t = 173, m_b = 4.7, and the other quarks massless.
   */
  public static Parameters defaults() {
    return DEFAULTS;
  }

  /** The number of colours. */
  public int nc() {
    return nc;
  }

  /** The strong coupling, g_s^2 / (4 pi). */
  public double alphaS() {
    return alphaS;
  }

  /** The inverse of the electromagnetic coupling alpha. */
  public double inverseAlpha() {
    return inverseAlpha;
  }

  /** G_F in GeV^-2. */
  public double fermiConstant() {
    return fermiConstant;
  }

  /** The mass in GeV. */
  public double mass(Particle particle) {
    return switch (particle) {
      case GLUON, PHOTON -> 0;
      case Z -> zMass;
      case W_PLUS, W_MINUS -> wMass;
      default -> quarkMasses[Math.abs(particle.pdgCode()) - 1];
    };
  }

  /** The squared sine of the weak mixing angle, 1 - M_W^2 / M_Z^2. */
  public double sin2ThetaW() {
    return 1 - wMass * wMass / (zMass * zMass);
  }

  /** The positron's charge e, where e^2 = 4 pi alpha. */
  public double electricCharge() {
    return Math.sqrt(4 * Math.PI / inverseAlpha);
  }

  /** A copy with another number of colours, from 2 to {@link #MAX_NC}. */
  public Parameters withNc(int colours) {
    return new Parameters(colours, alphaS, quarkMasses, inverseAlpha, fermiConstant, zMass);
  }

  /** A copy with another strong coupling. */
  public Parameters withAlphaS(double coupling) {
    return new Parameters(nc, coupling, quarkMasses, inverseAlpha, fermiConstant, zMass);
  }

  /** A copy with other electroweak inputs, set together because they constrain each other. */
  public Parameters withElectroweak(double inverseAlpha, double fermiConstant, double zMass) {
    return new Parameters(nc, alphaS, quarkMasses, inverseAlpha, fermiConstant, zMass);
  }

  /** A copy with another mass for the Z, or for a quark and its antiquark. */
  public Parameters withMass(Particle particle, double mass) {
    if (!(mass >= 0 && mass <= MAX_MASS)) {
      throw new InvalidInputException(
          "the mass of " + particle + " must be from 0 to 1e15 GeV, not " + mass);
    }
    return switch (particle) {
      case GLUON, PHOTON ->
          throw new InvalidInputException(
              particle + " is massless; only the masses of the quarks and the Z can be set");
      case W_PLUS, W_MINUS ->
          throw new InvalidInputException(
              "the W mass follows from M_Z, alpha and G_F; set those instead");
      case Z -> withElectroweak(inverseAlpha, fermiConstant, mass);
      default -> {
        double[] masses = quarkMasses.clone();
        masses[Math.abs(particle.pdgCode()) - 1] = Math.abs(mass);
        yield new Parameters(nc, alphaS, masses, inverseAlpha, fermiConstant, zMass);
      }
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters that
        && nc == that.nc
        && alphaS == that.alphaS
        && Arrays.equals(quarkMasses, that.quarkMasses)
        && inverseAlpha == that.inverseAlpha
        && fermiConstant == that.fermiConstant
        && zMass == that.zMass;
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        nc, alphaS, Arrays.hashCode(quarkMasses), inverseAlpha, fermiConstant, zMass);
  }

  @Override
  public String toString() {
    return "Nc = "
        + nc
        + ", alpha_s = "
        + alphaS
        + ", 1/alpha = "
        + inverseAlpha
        + ", G_F = "
        + fermiConstant
        + ", M_Z = "
        + zMass
        + ", masses of d u s c b t = "
        + Arrays.toString(quarkMasses);
  }
}
