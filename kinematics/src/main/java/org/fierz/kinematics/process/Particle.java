package org.fierz.kinematics.process;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fierz.InvalidInputException;

/** An external particle. {@link #toString()} gives its MadGraph name. */
public enum Particle {
  GLUON("g", 21, 0, Family.GLUON),
  UP("u", 2, 2, Family.QUARK),
  DOWN("d", 1, -1, Family.QUARK),
  STRANGE("s", 3, -1, Family.QUARK),
  CHARM("c", 4, 2, Family.QUARK),
  BOTTOM("b", 5, -1, Family.QUARK),
  TOP("t", 6, 2, Family.QUARK),
  ANTI_UP("u~", -2, -2, Family.QUARK),
  ANTI_DOWN("d~", -1, 1, Family.QUARK),
  ANTI_STRANGE("s~", -3, 1, Family.QUARK),
  ANTI_CHARM("c~", -4, -2, Family.QUARK),
  ANTI_BOTTOM("b~", -5, 1, Family.QUARK),
  ANTI_TOP("t~", -6, -2, Family.QUARK),
  PHOTON("a", 22, 0, Family.PHOTON),
  Z("z", 23, 0, Family.WEAK_BOSON),
  W_PLUS("w+", 24, 3, Family.WEAK_BOSON),
  W_MINUS("w-", -24, -3, Family.WEAK_BOSON),
  ELECTRON("e-", 11, -3, Family.LEPTON),
  MUON("mu-", 13, -3, Family.LEPTON),
  TAU("ta-", 15, -3, Family.LEPTON),
  ELECTRON_NEUTRINO("ve", 12, 0, Family.LEPTON),
  MUON_NEUTRINO("vm", 14, 0, Family.LEPTON),
  TAU_NEUTRINO("vt", 16, 0, Family.LEPTON),
  POSITRON("e+", -11, 3, Family.LEPTON),
  ANTI_MUON("mu+", -13, 3, Family.LEPTON),
  ANTI_TAU("ta+", -15, 3, Family.LEPTON),
  ANTI_ELECTRON_NEUTRINO("ve~", -12, 0, Family.LEPTON),
  ANTI_MUON_NEUTRINO("vm~", -14, 0, Family.LEPTON),
  ANTI_TAU_NEUTRINO("vt~", -16, 0, Family.LEPTON),
  HIGGS("h", 25, 0, Family.HIGGS);

  private enum Family {
    GLUON,
    QUARK,
    LEPTON,
    PHOTON,
    WEAK_BOSON,
    HIGGS
  }

  private static final int LARGEST_CODE = 25;
  private static final Particle[] BY_CODE = new Particle[2 * LARGEST_CODE + 1];
  private static final Map<String, Particle> BY_NAME = new HashMap<>();

  static {
    for (Particle particle : values()) {
      BY_CODE[LARGEST_CODE + particle.pdgCode] = particle;
      BY_NAME.put(particle.symbol, particle);
      if (particle.isAntiquark()) {
        String flavour = particle.symbol.substring(0, 1);
        BY_NAME.put(flavour + "bar", particle);
        BY_NAME.put(flavour + "x", particle);
      }
    }
    BY_NAME.put("gamma", PHOTON);
    BY_NAME.put("z0", Z);
    BY_NAME.put("wp", W_PLUS);
    BY_NAME.put("wm", W_MINUS);
    BY_NAME.put("tau-", TAU);
    BY_NAME.put("tau+", ANTI_TAU);
  }

  private final String symbol;
  private final int pdgCode;
  private final int chargeInThirds;
  private final Family family;

  Particle(String symbol, int pdgCode, int chargeInThirds, Family family) {
    this.family = family;
    this.symbol = symbol;
    this.pdgCode = pdgCode;
    this.chargeInThirds = chargeInThirds;
  }

  /**
   * Reads a name in any letter case ({@code t~}, {@code tbar}, {@code tx}) or a PDG code.
   *
   * @throws InvalidInputException if there is no such particle, or Fierz does not cover it
   */
  public static Particle parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    return named(word).orElseThrow(() -> ParticleWords.unknown(word));
  }

  /** The particle with this PDG code, or nothing if Fierz does not cover it. */
  public static Optional<Particle> ofPdgCode(int code) {
    return code < -LARGEST_CODE || code > LARGEST_CODE
        ? Optional.empty()
        : Optional.ofNullable(BY_CODE[LARGEST_CODE + code]);
  }

  /** The particle with this lower-case name or PDG code. */
  static Optional<Particle> named(String word) {
    return ParticleWords.isCode(word)
        ? ofPdgCode(Integer.parseInt(word))
        : Optional.ofNullable(BY_NAME.get(word));
  }

  /** The MadGraph name: {@code g}, {@code u~}, {@code w+}. */
  public String symbol() {
    return symbol;
  }

  /** The code of the Particle Data Group's numbering scheme. */
  public int pdgCode() {
    return pdgCode;
  }

  /** The antiparticle; the gluon, photon, Z and Higgs boson are their own. */
  public Particle antiparticle() {
    Particle opposite = BY_CODE[LARGEST_CODE - pdgCode];
    return opposite == null ? this : opposite;
  }

  /** The electric charge, in units of the positron's. */
  public double charge() {
    return chargeInThirds / 3.0;
  }

  /** Whether this is one of the six quarks; an antiquark is not. */
  public boolean isQuark() {
    return family == Family.QUARK && pdgCode > 0;
  }

  /** Whether this is one of the six antiquarks. */
  public boolean isAntiquark() {
    return family == Family.QUARK && pdgCode < 0;
  }

  /** Whether this is a photon, a Z or a W. */
  public boolean isElectroweakBoson() {
    return family == Family.PHOTON || family == Family.WEAK_BOSON;
  }

  /**
   * Whether this is a charged lepton or a neutrino, or the antiparticle of one.
   *
   * @since 0.2
   */
  public boolean isLepton() {
    return family == Family.LEPTON;
  }

  /**
   * Whether this is a neutrino or an antineutrino.
   *
   * @since 0.2
   */
  public boolean isNeutrino() {
    return isLepton() && chargeInThirds == 0;
  }

  /**
   * Whether this is a quark or a lepton, or the antiparticle of one.
   *
   * @since 0.2
   */
  public boolean isFermion() {
    return family == Family.QUARK || family == Family.LEPTON;
  }

  /**
   * Whether this is a gluon, a quark or an antiquark.
   *
   * @since 0.2
   */
  public boolean isColoured() {
    return family == Family.GLUON || family == Family.QUARK;
  }

  /** Whether this is a u, c or t, or the antiquark of one. */
  public boolean isUpType() {
    return Math.abs(chargeInThirds) == 2;
  }

  /**
   * The other member of this fermion's weak doublet, which a W turns it into.
   *
   * @throws IllegalStateException for a boson
   */
  public Particle weakPartner() {
    if (!isFermion()) {
      throw new IllegalStateException(symbol + " is in no weak doublet");
    }
    return BY_CODE[
        LARGEST_CODE + pdgCode + Integer.signum(pdgCode) * (isUpType() || isNeutrino() ? -1 : 1)];
  }

  /** The helicities that it can have, ascending: -1 and 1, with 0 for a Z or a W; 0 for h. */
  public List<Integer> helicities() {
    return switch (family) {
      case HIGGS -> List.of(0);
      case WEAK_BOSON -> List.of(-1, 0, 1);
      default -> List.of(-1, 1);
    };
  }

  /** The dimension of its representation of SU({@code nc}). */
  int colours(int nc) {
    if (this == GLUON) {
      return nc * nc - 1;
    }
    return isColoured() ? nc : 1;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
