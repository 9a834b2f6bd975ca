package org.fierz.kinematics.process;

import java.util.Locale;
import java.util.Objects;
import org.fierz.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A variant of the Standard Model, by its MadGraph name: {@code sm} or {@code heft}, and after a
 * hyphen one of MadGraph's restrictions, as in {@code sm-no_b_mass}. {@link Parameters#of} gives
 * its parameters. Immutable.
 *
 * @since 0.2
 */
public final class Model {
  /** The Standard Model with a diagonal CKM matrix, in which b, t and tau have masses. */
  public static final Model SM = new Model(false, Restriction.DEFAULT);

  /** {@link #SM} with the Higgs-gluon coupling of an infinitely heavy top. */
  public static final Model HEFT = new Model(true, Restriction.DEFAULT);

  /** The restrictions that have a name in MadGraph. */
  enum Restriction {
    DEFAULT,
    NO_B_MASS,
    CKM,
    CKM_NO_B_MASS,
    FULL,
    C_MASS,
    LEPTON_MASSES,
    NO_TAU_MASS,
    NO_MASSES,
    NO_WIDTHS,
    ZEROMASS_CKM;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final boolean higgsGluon;
  private final Restriction restriction;

  private Model(boolean higgsGluon, Restriction restriction) {
    this.higgsGluon = higgsGluon;
    this.restriction = restriction;
  }

  /**
   * The model of this name. At tree level {@code loop_sm} is {@code sm}.
   *
   * @throws InvalidInputException if Fierz does not have it
   */
  public static Model parse(String name) {
    String word = name.strip().toLowerCase(Locale.ROOT);
    int hyphen = word.indexOf('-');
    String base = hyphen < 0 ? word : word.substring(0, hyphen);
    String suffix = hyphen < 0 ? "default" : word.substring(hyphen + 1);
    if (base.equals("sm") || base.equals("loop_sm") || base.equals("heft")) {
      for (Restriction restriction : Restriction.values()) {
        if (restriction.word().equals(suffix)) {
          return new Model(base.equals("heft"), restriction);
        }
      }
    }
    StringBuilder suffixes = new StringBuilder();
    for (Restriction restriction : Restriction.values()) {
      if (restriction != Restriction.DEFAULT) {
        suffixes.append(" -").append(restriction.word());
      }
    }
    throw new InvalidInputException(
        "the model "
            + ParticleWords.quote(name)
            + " is not covered; the models are sm, loop_sm and heft, alone or with one of"
            + suffixes);
  }

  /** Whether the Higgs boson couples to gluons. */
  public boolean hasHiggsGluonCoupling() {
    return higgsGluon;
  }

  /** Whether the model's CKM matrix mixes the generations. */
  boolean mixesQuarks() {
    return switch (restriction) {
      case CKM, CKM_NO_B_MASS, ZEROMASS_CKM, FULL -> true;
      default -> false;
    };
  }

  /**
   * Whether the model's name takes away this particle's mass and Yukawa coupling, as {@code
   * sm-no_b_mass} does for the b. MadGraph then ignores a parameter card's entries for them.
   */
  public boolean removesMass(Particle particle) {
    boolean bottom = particle == Particle.BOTTOM || particle == Particle.ANTI_BOTTOM;
    boolean tau = particle == Particle.TAU || particle == Particle.ANTI_TAU;
    return switch (restriction) {
      case NO_B_MASS, CKM_NO_B_MASS -> bottom;
      case NO_TAU_MASS -> tau;
      case NO_MASSES, ZEROMASS_CKM -> bottom || tau;
      default -> false;
    };
  }

  Restriction restriction() {
    return restriction;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Model that
        && higgsGluon == that.higgsGluon
        && restriction == that.restriction;
  }

  @Override
  public int hashCode() {
    return Objects.hash(restriction, higgsGluon);
  }

  /** The name, as {@link #parse} reads it. */
  @Override
  public String toString() {
    String base = higgsGluon ? "heft" : "sm";
    return restriction == Restriction.DEFAULT ? base : base + "-" + restriction.word();
  }
}
