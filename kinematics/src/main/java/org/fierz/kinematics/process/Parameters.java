package org.fierz.kinematics.process;

import java.util.Arrays;
import org.fierz.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A model with its numbers: the number of colours, the couplings, and the masses and widths in GeV.
 * As in MadGraph's {@code sm} model, the W mass and the weak mixing angle follow from M_Z, alpha
 * and G_F, unless {@link #withElectroweak(Electroweak)} says otherwise. Immutable; each {@code
 * with} method throws {@link InvalidInputException} for a value out of range.
 */
public final class Parameters {
  /** The largest number of colours. */
  public static final int MAX_NC = 10_000;

  /** With at most this coupling, or its inverse, no power of it leaves the range of a double. */
  private static final double MAX_ALPHA_S = 1e6;

  private static final double MAX_MASS = 1e15;

  // The places in values. From MASS on, each quantity has a place for every positive PDG code.
  private static final int NC = 0;
  private static final int ALPHA_S = 1;
  private static final int INVERSE_ALPHA = 2;
  private static final int FERMI_CONSTANT = 3;
  private static final int COMPLEX_MASSES = 4;
  private static final int WOLFENSTEIN = 5;
  private static final int MASS = WOLFENSTEIN + 4;
  private static final int CODES = 26;
  private static final int WIDTH = MASS + CODES;
  private static final int WIDTH_IS_FORCED = WIDTH + CODES;

  /** NaN stands for a Yukawa coupling that follows the mass. */
  private static final int YUKAWA = WIDTH_IS_FORCED + CODES;

  private static final Parameters DEFAULTS = of(Model.SM);

  private final Model model;
  private final double[] values;

  private Parameters(Model model, double[] values) {
    this.model = model;
    this.values = values;
  }

  /**
   * MadGraph's defaults for {@code sm}: Nc = 3, alpha_s = 0.118, 1/alpha = 132.507, G_F =
   * 1.16639e-5, M_Z = 91.188, M_H = 125, m_t = 173, m_b = 4.7, m_tau = 1.777, the other fermions
   * massless, and its widths of t, W, Z and h.
   */
  public static Parameters defaults() {
    return DEFAULTS;
  }

  /**
   * MadGraph's defaults for a model.
   *
   * @since 0.2
   */
  public static Parameters of(Model model) {
    Model.Restriction restriction = model.restriction();
    boolean full = restriction == Model.Restriction.FULL;
    double[] values = new double[YUKAWA + CODES];
    Arrays.fill(values, YUKAWA, values.length, Double.NaN);
    values[NC] = 3;
    values[ALPHA_S] = 0.118;
    values[at(MASS, Particle.HIGGS)] = 125;
    values[at(MASS, Particle.TOP)] = full ? 172 : 173;
    values[at(MASS, Particle.BOTTOM)] = model.removesMass(Particle.BOTTOM) ? 0 : 4.7;
    values[at(MASS, Particle.TAU)] = model.removesMass(Particle.TAU) ? 0 : 1.777;
    values[at(WIDTH, Particle.TOP)] = full ? 1.50833649 : 1.4915;
    values[at(WIDTH, Particle.Z)] = full ? 2.44140351 : 2.441404;
    values[at(WIDTH, Particle.W_PLUS)] = full ? 2.04759951 : 2.0476;
    values[at(WIDTH, Particle.HIGGS)] = full ? 0.00638233934 : 0.006382339;
    if (restriction == Model.Restriction.NO_WIDTHS) {
      Arrays.fill(values, WIDTH, WIDTH_IS_FORCED, 0);
    }
    if (full || restriction == Model.Restriction.C_MASS) {
      values[at(MASS, Particle.CHARM)] = full ? 1.27 : 1.55;
    }
    if (full || restriction == Model.Restriction.LEPTON_MASSES) {
      values[at(MASS, Particle.ELECTRON)] = 0.000511;
      values[at(MASS, Particle.MUON)] = 0.10566;
      values[at(WIDTH, Particle.TAU)] = 2.27e-12;
    }
    if (full) {
      values[at(YUKAWA, Particle.TOP)] = 164.5;
      values[at(YUKAWA, Particle.BOTTOM)] = 4.2;
    }
    return new Parameters(model, values)
        .withElectroweak(132.507, 1.16639e-5, 91.188)
        .withWolfenstein(model.mixesQuarks() ? Wolfenstein.MEASURED : Wolfenstein.DIAGONAL);
  }

  private static int at(int quantity, Particle particle) {
    return quantity + Math.abs(particle.pdgCode());
  }

  /**
   * The model that these parameters started from.
   *
   * @since 0.2
   */
  public Model model() {
    return model;
  }

  /** The number of colours. */
  public int nc() {
    return (int) values[NC];
  }

  /** The strong coupling, g_s^2 / (4 pi). */
  public double alphaS() {
    return values[ALPHA_S];
  }

  /** The inverse of the electromagnetic coupling alpha. */
  public double inverseAlpha() {
    return values[INVERSE_ALPHA];
  }

  /** G_F in GeV^-2. */
  public double fermiConstant() {
    return values[FERMI_CONSTANT];
  }

  /** The mass in GeV. */
  public double mass(Particle particle) {
    return values[at(MASS, particle)];
  }

  /**
   * The width in GeV as it was set, or NaN if it is unknown. A process with this particle on a leg
   * may drop it: see {@link #withDefaultWidth}.
   *
   * @since 0.2
   */
  public double width(Particle particle) {
    return values[at(WIDTH, particle)];
  }

  /**
   * Whether the width was set by {@link #withWidth}, and so holds in every process.
   *
   * @since 0.2
   */
  public boolean isWidthForced(Particle particle) {
    return values[at(WIDTH_IS_FORCED, particle)] != 0;
  }

  /**
   * The y, in GeV, of a fermion's Higgs vertex -i y/v. It is the mass unless {@link #withYukawa}
   * set it, and always in the complex-mass scheme.
   *
   * @since 0.2
   */
  public double yukawa(Particle fermion) {
    double value = values[at(YUKAWA, fermion)];
    return Double.isNaN(value) || complexMasses() ? mass(fermion) : value;
  }

  /**
   * The parameters of the CKM matrix.
   *
   * @since 0.2
   */
  public Wolfenstein wolfenstein() {
    return new Wolfenstein(
        values[WOLFENSTEIN],
        values[WOLFENSTEIN + 1],
        values[WOLFENSTEIN + 2],
        values[WOLFENSTEIN + 3]);
  }

  /**
   * Whether widths enter by the complex-mass scheme, and not only in denominators.
   *
   * @since 0.2
   */
  public boolean complexMasses() {
    return values[COMPLEX_MASSES] != 0;
  }

  /** The squared sine of the weak mixing angle, 1 - M_W^2 / M_Z^2. */
  public double sin2ThetaW() {
    double wMass = mass(Particle.W_PLUS);
    double zMass = mass(Particle.Z);
    return 1 - wMass * wMass / (zMass * zMass);
  }

  /** The positron's charge e, where e^2 = 4 pi alpha. */
  public double electricCharge() {
    return Math.sqrt(4 * Math.PI / inverseAlpha());
  }

  /** A copy with another number of colours, from 2 to {@link #MAX_NC}. */
  public Parameters withNc(int colours) {
    if (colours < 2 || colours > MAX_NC) {
      throw new InvalidInputException("Nc must be from 2 to " + MAX_NC + ", not " + colours);
    }
    return with(NC, colours);
  }

  /** A copy with another strong coupling. */
  public Parameters withAlphaS(double coupling) {
    if (!(coupling >= 1 / MAX_ALPHA_S && coupling <= MAX_ALPHA_S)) {
      throw new InvalidInputException("alpha_s must be from 1e-6 to 1e6, not " + coupling);
    }
    return with(ALPHA_S, coupling);
  }

  /** A copy with other electroweak inputs, set together because they constrain each other. */
  public Parameters withElectroweak(double inverseAlpha, double fermiConstant, double zMass) {
    return withElectroweak(Electroweak.derivingWMass(inverseAlpha, fermiConstant, zMass));
  }

  /**
   * A copy with the electroweak inputs of any scheme.
   *
   * @since 0.2
   */
  public Parameters withElectroweak(Electroweak inputs) {
    return with(INVERSE_ALPHA, inputs.inverseAlpha())
        .with(FERMI_CONSTANT, inputs.fermiConstant())
        .with(at(MASS, Particle.Z), inputs.zMass())
        .with(at(MASS, Particle.W_PLUS), inputs.wMass());
  }

  /**
   * A copy with another mass for a quark, a charged lepton, the Higgs boson or the Z, and for its
   * antiparticle. Its Yukawa coupling and width {@link #following follow}. A new Z mass keeps alpha
   * and G_F.
   */
  public Parameters withMass(Particle particle, double mass) {
    return withMassAlone(particle, mass).following(particle, this);
  }

  /**
   * A copy in which a particle's Yukawa coupling is its mass, and its width has changed by the
   * factor that its {@link #treeWidth} has since {@code before}. A width that {@link #withWidth}
   * set stays.
   *
   * @since 0.3
   */
  public Parameters following(Particle particle, Parameters before) {
    double old = isWidthForced(particle) || !(width(particle) > 0) ? 0 : before.treeWidth(particle);
    double factor = old > 0 ? treeWidth(particle) / old : 1;
    return with(at(YUKAWA, particle), Double.NaN)
        .with(at(WIDTH, particle), factor * width(particle));
  }

  /**
   * The total width at tree level in GeV, of t, tau, W, Z or h; zero for the other particles.
   *
   * @since 0.3
   */
  public double treeWidth(Particle particle) {
    return new TreeWidths(this).of(particle);
  }

  /**
   * As {@link #withMass}, but as in a parameter card, where widths and Yukawa couplings are inputs.
   *
   * @since 0.3
   */
  public Parameters withMassAlone(Particle particle, double mass) {
    requireMassive("mass", particle, mass);
    return switch (particle) {
      case W_PLUS, W_MINUS ->
          throw new InvalidInputException(
              "the W mass follows from M_Z, alpha and G_F; set those instead");
      case Z -> withElectroweak(inverseAlpha(), fermiConstant(), mass);
      default -> with(at(MASS, particle), mass);
    };
  }

  /**
   * A copy with a width that holds in every process, even where it breaks gauge invariance.
   *
   * @since 0.2
   */
  public Parameters withWidth(Particle particle, double width) {
    requireMassive("width", particle, width);
    return with(at(WIDTH, particle), width).with(at(WIDTH_IS_FORCED, particle), 1);
  }

  /**
   * A copy with a width as a parameter card gives it. A process with a top on a leg takes the top's
   * as zero, unless a top can also be on shell inside; in the complex-mass scheme that holds for
   * every particle.
   *
   * @param width NaN if it is unknown, so that a process that needs it is refused
   * @since 0.2
   */
  public Parameters withDefaultWidth(Particle particle, double width) {
    requireMassive("width", particle, Double.isNaN(width) ? 0 : width);
    return with(at(WIDTH, particle), width).with(at(WIDTH_IS_FORCED, particle), 0);
  }

  /**
   * A copy in which a fermion's Yukawa coupling, in GeV, no longer follows its mass.
   *
   * @since 0.2
   */
  public Parameters withYukawa(Particle fermion, double yukawa) {
    if (!fermion.isFermion() || fermion.isNeutrino()) {
      throw new InvalidInputException(fermion + " has no Yukawa coupling");
    }
    if (!(Math.abs(yukawa) <= MAX_MASS)) {
      throw new InvalidInputException(
          "the Yukawa coupling of " + fermion + " must be within 1e15 GeV, not " + yukawa);
    }
    return with(at(YUKAWA, fermion), yukawa);
  }

  /**
   * A copy with another CKM matrix.
   *
   * @since 0.2
   */
  public Parameters withWolfenstein(Wolfenstein mixing) {
    return with(WOLFENSTEIN, mixing.lambda())
        .with(WOLFENSTEIN + 1, mixing.a())
        .with(WOLFENSTEIN + 2, mixing.rho())
        .with(WOLFENSTEIN + 3, mixing.eta());
  }

  /**
   * A copy with the complex-mass scheme on or off.
   *
   * @since 0.2
   */
  public Parameters withComplexMasses(boolean on) {
    return with(COMPLEX_MASSES, on ? 1 : 0);
  }

  private static void requireMassive(String quantity, Particle particle, double value) {
    if (!(value >= 0 && value <= MAX_MASS)) {
      throw new InvalidInputException(
          "the " + quantity + " of " + particle + " must be from 0 to 1e15 GeV, not " + value);
    }
    if (particle == Particle.GLUON || particle == Particle.PHOTON || particle.isNeutrino()) {
      throw new InvalidInputException(
          particle + " is massless, so its " + quantity + " cannot be set");
    }
  }

  private Parameters with(int place, double value) {
    double[] changed = values.clone();
    // Adding zero turns -0.0 into 0.0, which equals() would tell apart.
    changed[place] = value + 0.0;
    return new Parameters(model, changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters that
        && model.equals(that.model)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * model.hashCode() + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return "Nc = "
        + nc()
        + ", alpha_s = "
        + alphaS()
        + ", 1/alpha = "
        + inverseAlpha()
        + ", G_F = "
        + fermiConstant()
        + ", M_Z = "
        + mass(Particle.Z)
        + ", masses of d u s c b t = "
        + Arrays.toString(
            Arrays.copyOfRange(values, at(MASS, Particle.DOWN), at(MASS, Particle.TOP) + 1))
        + (model.equals(Model.SM) ? "" : ", model " + model)
        + (complexMasses() ? ", complex masses" : "");
  }
}
