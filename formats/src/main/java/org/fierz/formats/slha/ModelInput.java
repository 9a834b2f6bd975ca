package org.fierz.formats.slha;

import static org.fierz.io.Digits.brief;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.process.Interactions;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.Wolfenstein;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a parameter card that a matrix element can depend on. There is one object for each.
 *
 * @since 0.2
 */
public final class ModelInput {
  /** The parts of a card that are read. */
  enum Block {
    SMINPUTS,
    MASS,
    DECAY,
    YUKAWA,
    WOLFENSTEIN
  }

  private static final List<ModelInput> ALL = new ArrayList<>();

  /** The accord has the pole masses of Z, t and tau in SMINPUTS; here are their PDG codes. */
  static final Map<Integer, Integer> MASSES_IN_SMINPUTS = Map.of(4, 23, 6, 6, 7, 15);

  public static final ModelInput INVERSE_ALPHA = add(Block.SMINPUTS, 1, "aEWM1", "1/alpha");
  public static final ModelInput FERMI_CONSTANT = add(Block.SMINPUTS, 2, "Gf", "G_F");
  public static final ModelInput ALPHA_S = add(Block.SMINPUTS, 3, "aS", "alpha_s");

  /** lambda, A, rho and eta. */
  static final List<ModelInput> WOLFENSTEIN =
      List.of(
          add(Block.WOLFENSTEIN, 1, "lamWS", "Wolfenstein's lambda"),
          add(Block.WOLFENSTEIN, 2, "AWS", "Wolfenstein's A"),
          add(Block.WOLFENSTEIN, 3, "rhoWS", "Wolfenstein's rho"),
          add(Block.WOLFENSTEIN, 4, "etaWS", "Wolfenstein's eta"));

  static {
    addParticle(Particle.DOWN, "d", "MD", "ymdo", null);
    addParticle(Particle.UP, "u", "MU", "ymup", null);
    addParticle(Particle.STRANGE, "s", "MS", "yms", null);
    addParticle(Particle.CHARM, "c", "MC", "ymc", null);
    addParticle(Particle.BOTTOM, "b", "MB", "ymb", null);
    addParticle(Particle.TOP, "top", "MT", "ymt", "WT");
    addParticle(Particle.ELECTRON, "electron", "Me", "yme", null);
    addParticle(Particle.MUON, "muon", "MM", "ymm", null);
    addParticle(Particle.TAU, "tau", "MTA", "ymtau", "WTau");
    addParticle(Particle.Z, "Z", "MZ", null, "WZ");
    addParticle(Particle.W_PLUS, "W", "MW", null, "WW");
    addParticle(Particle.HIGGS, "Higgs", "MH", null, "WH");
  }

  public static final ModelInput BOTTOM_MASS = massOf(Particle.BOTTOM).orElseThrow();
  static final ModelInput Z_MASS = massOf(Particle.Z).orElseThrow();
  static final ModelInput W_MASS = massOf(Particle.W_PLUS).orElseThrow();

  /** Any three of these fix the fourth. */
  static final List<ModelInput> ELECTROWEAK =
      List.of(INVERSE_ALPHA, FERMI_CONSTANT, Z_MASS, W_MASS);

  final Block block;
  final int index;
  final String description;
  private final String madGraphName;

  private ModelInput(Block block, int index, String madGraphName, String description) {
    this.block = block;
    this.index = index;
    this.madGraphName = madGraphName;
    this.description = description;
  }

  private static ModelInput add(Block block, int index, String madGraphName, String description) {
    ModelInput input = new ModelInput(block, index, madGraphName, description);
    ALL.add(input);
    return input;
  }

  private static void addParticle(
      Particle particle,
      String name,
      String mass,
      @Nullable String yukawa,
      @Nullable String width) {
    String the = "the " + name;
    add(Block.MASS, particle.pdgCode(), mass, the + " mass");
    if (yukawa != null) {
      add(Block.YUKAWA, particle.pdgCode(), yukawa, the + " Yukawa coupling");
    }
    if (width != null) {
      add(Block.DECAY, particle.pdgCode(), width, the + " width");
    }
  }

  static List<ModelInput> all() {
    return ALL;
  }

  /** What a width at tree level can depend on. */
  static List<ModelInput> ofWidths() {
    return ALL.stream()
        .filter(input -> input.block != Block.DECAY && input.block != Block.WOLFENSTEIN)
        .toList();
  }

  /** The input at a place in a card; the block's letter case is free, and widths are in DECAY. */
  public static Optional<ModelInput> at(String block, int index) {
    if (block.equalsIgnoreCase("SMINPUTS") && MASSES_IN_SMINPUTS.containsKey(index)) {
      return at("MASS", MASSES_IN_SMINPUTS.get(index));
    }
    for (ModelInput input : ALL) {
      if (input.index == index && input.block.name().equalsIgnoreCase(block)) {
        return Optional.of(input);
      }
    }
    return Optional.empty();
  }

  /** The input that MadGraph's {@code sm} model calls by this name, in any letter case. */
  public static Optional<ModelInput> named(String name) {
    for (ModelInput input : ALL) {
      if (input.madGraphName.equalsIgnoreCase(name)) {
        return Optional.of(input);
      }
    }
    return Optional.empty();
  }

  /** The input that holds a particle's mass; gluons, photons and neutrinos have none. */
  public static Optional<ModelInput> massOf(Particle particle) {
    return at("MASS", Math.abs(particle.pdgCode()));
  }

  /** The input that holds a particle's width; t, tau, Z, W and h have one. */
  public static Optional<ModelInput> widthOf(Particle particle) {
    return at("DECAY", Math.abs(particle.pdgCode()));
  }

  /** The inputs that the matrix elements of some processes depend on, in the order of a card. */
  public static Set<ModelInput> neededBy(List<PartonProcess> processes, Parameters parameters) {
    Set<ModelInput> needed = new HashSet<>();
    for (PartonProcess process : processes) {
      addNeeds(process, parameters, needed);
    }
    Set<ModelInput> ordered = new LinkedHashSet<>(ALL);
    ordered.retainAll(needed);
    return ordered;
  }

  private static void addNeeds(
      PartonProcess process, Parameters parameters, Set<ModelInput> needed) {
    Interactions interactions = Interactions.of(process, parameters);
    if (process.strongOrder() > 0) {
      needed.add(ALPHA_S);
    }
    Set<Particle> present = new HashSet<>(process.particles());
    Set<Particle> widths = new HashSet<>(interactions.propagators());
    present.addAll(widths);
    if (interactions.hasHiggsGluonCoupling()) {
      present.add(Particle.TOP);
    }
    for (Particle particle : present) {
      massOf(particle).ifPresent(needed::add);
      if (particle == Particle.PHOTON) {
        needed.add(INVERSE_ALPHA);
      } else if (particle.isElectroweakBoson() || particle == Particle.HIGGS) {
        needed.addAll(ELECTROWEAK);
        widths.addAll(
            parameters.complexMasses() ? List.of(Particle.Z, Particle.W_PLUS) : List.of());
      }
      if (particle.isFermion() && !parameters.complexMasses() && interactions.hasYukawa(particle)) {
        at("YUKAWA", Math.abs(particle.pdgCode())).ifPresent(needed::add);
      }
    }
    for (Particle particle : widths) {
      if (interactions.width(particle) != 0) {
        widthOf(particle).ifPresent(needed::add);
      }
    }
    if (interactions.hasCkmElement()) {
      needed.addAll(WOLFENSTEIN);
    }
  }

  /** The block that holds it, in capitals; for a width, DECAY. */
  public String block() {
    return block.name();
  }

  /** Its index in the block: for a particle's input, the PDG code. */
  public int index() {
    return index;
  }

  /** What MadGraph's {@code sm} model calls it. */
  public String madGraphName() {
    return madGraphName;
  }

  /** Its value among some parameters; NaN for a width that is unknown. */
  public double valueIn(Parameters parameters) {
    return switch (block) {
      case SMINPUTS ->
          new double[] {parameters.inverseAlpha(), parameters.fermiConstant(), parameters.alphaS()}
              [index - 1];
      case MASS -> parameters.mass(particle());
      case DECAY -> parameters.width(particle());
      case YUKAWA -> parameters.yukawa(particle());
      case WOLFENSTEIN -> {
        Wolfenstein mixing = parameters.wolfenstein();
        yield new double[] {mixing.lambda(), mixing.a(), mixing.rho(), mixing.eta()}[index - 1];
      }
    };
  }

  /** The particle of a mass, a width or a Yukawa coupling. */
  Particle particle() {
    return Particle.ofPdgCode(index).orElseThrow();
  }

  /** Returns a value, or refuses it. */
  double require(double value) {
    double greatest = this == ALPHA_S ? 1e6 : 1e15;
    double least =
        switch (block) {
          case SMINPUTS -> this == ALPHA_S ? 1e-6 : 1e-15;
          case MASS -> this == Z_MASS || this == W_MASS ? 1e-15 : 0;
          case DECAY -> 0;
          case YUKAWA, WOLFENSTEIN -> -greatest;
        };
    if (!(value >= least && value <= greatest)) {
      throw new InvalidInputException(
          "%s must be from %s to %s, not %s"
              .formatted(description, brief(least), brief(greatest), value));
    }
    return value;
  }

  /** Whether a card must have it. Models in which the light fermions are massless omit theirs. */
  boolean isCompulsory() {
    return block == Block.SMINPUTS
        || (block == Block.MASS && index > 4 && index != 11 && index != 13);
  }

  @Override
  public String toString() {
    return description;
  }
}
