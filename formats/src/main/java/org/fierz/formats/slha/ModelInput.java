package org.fierz.formats.slha;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/** The entries of a parameter card that a matrix element can depend on. */
public enum ModelInput {
  INVERSE_ALPHA("SMINPUTS", 1, "aEWM1", "1/alpha"),
  FERMI_CONSTANT("SMINPUTS", 2, "Gf", "G_F"),
  ALPHA_S("SMINPUTS", 3, "aS", "alpha_s"),
  DOWN_MASS("MASS", 1, "MD", "the d mass"),
  UP_MASS("MASS", 2, "MU", "the u mass"),
  STRANGE_MASS("MASS", 3, "MS", "the s mass"),
  CHARM_MASS("MASS", 4, "MC", "the c mass"),
  BOTTOM_MASS("MASS", 5, "MB", "the b mass"),
  TOP_MASS("MASS", 6, "MT", "the top mass"),
  Z_MASS("MASS", 23, "MZ", "the Z mass");

  static final Set<ModelInput> ELECTROWEAK = Set.of(INVERSE_ALPHA, FERMI_CONSTANT, Z_MASS);

  private static final double LARGEST = 1e20;

  final String block;
  final int index;
  final String description;
  private final String madGraphName;

  ModelInput(String block, int index, String madGraphName, String description) {
    this.block = block;
    this.index = index;
    this.madGraphName = madGraphName;
    this.description = description;
  }

  /** The input at a place in a card; the block's letter case is free. */
  public static Optional<ModelInput> at(String block, int index) {
    for (ModelInput input : values()) {
      if (input.index == index && input.block.equalsIgnoreCase(block)) {
        return Optional.of(input);
      }
    }
    return Optional.empty();
  }

  /** The input that MadGraph's {@code sm} model calls by this name, in any letter case. */
  public static Optional<ModelInput> named(String name) {
    for (ModelInput input : values()) {
      if (input.madGraphName.equalsIgnoreCase(name)) {
        return Optional.of(input);
      }
    }
    return Optional.empty();
  }

  /** The input that holds a particle's mass; the gluon, photon and W have none. */
  public static Optional<ModelInput> massOf(Particle particle) {
    return at("MASS", Math.abs(particle.pdgCode()));
  }

  /** The inputs that the matrix elements of some processes depend on. */
  public static Set<ModelInput> neededBy(List<PartonProcess> processes) {
    Set<ModelInput> needed = EnumSet.noneOf(ModelInput.class);
    for (PartonProcess process : processes) {
      if (process.strongOrder() > 0) {
        needed.add(ALPHA_S);
      }
      for (Particle particle : process.particles()) {
        massOf(particle).ifPresent(needed::add);
        if (particle.isElectroweakBoson()) {
          needed.addAll(particle == Particle.PHOTON ? Set.of(INVERSE_ALPHA) : ELECTROWEAK);
        }
      }
    }
    return needed;
  }

  double valueIn(Parameters parameters) {
    return switch (this) {
      case INVERSE_ALPHA -> parameters.inverseAlpha();
      case FERMI_CONSTANT -> parameters.fermiConstant();
      case ALPHA_S -> parameters.alphaS();
      default -> parameters.mass(Particle.ofPdgCode(index).orElseThrow());
    };
  }

  boolean allows(double value) {
    return (value > 0 || (value == 0 && isQuarkMass())) && value <= LARGEST;
  }

  String outOfRange(double value) {
    return "%s must be %s and at most %s, not %s"
        .formatted(description, isQuarkMass() ? "0 or more" : "above 0", LARGEST, value);
  }

  /** Whether a card may leave it out: models with massless u, d, s and c do not list them. */
  boolean isLightQuarkMass() {
    return isQuarkMass() && index <= 4;
  }

  private boolean isQuarkMass() {
    return block.equals("MASS") && this != Z_MASS;
  }
}
