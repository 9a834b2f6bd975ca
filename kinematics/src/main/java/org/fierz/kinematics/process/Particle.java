package org.fierz.kinematics.process;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fierz.InvalidInputException;

/** An external particle. {@link #toString()} gives its MadGraph name. */
public enum Particle {
  GLUON("g", 21, 0),
  UP("u", 2, 2),
  DOWN("d", 1, -1),
  STRANGE("s", 3, -1),
  CHARM("c", 4, 2),
  BOTTOM("b", 5, -1),
  TOP("t", 6, 2),
  ANTI_UP("u~", -2, -2),
  ANTI_DOWN("d~", -1, 1),
  ANTI_STRANGE("s~", -3, 1),
  ANTI_CHARM("c~", -4, -2),
  ANTI_BOTTOM("b~", -5, 1),
  ANTI_TOP("t~", -6, -2),
  PHOTON("a", 22, 0),
  Z("z", 23, 0),
  W_PLUS("w+", 24, 3),
  W_MINUS("w-", -24, -3);

  private static final int LARGEST_CODE = 24;
  private static final Particle[] BY_CODE = new Particle[2 * LARGEST_CODE + 1];
  private static final Map<String, Particle> BY_NAME = new HashMap<>();

  static {
    for (Particle particle : values()) {
      BY_CODE[LARGEST_CODE + particle.pdgCode] = particle;
      BY_NAME.put(particle.symbol, particle);
      if (particle.isAntiquark()) {
        String flavour = particle.symbol.substring(0, 1);
        BY_NAME.put(flavour.concat("bar"), particle);
        BY_NAME.put(flavour.concat("x"), particle);
      }
    }
    BY_NAME.put("gamma", PHOTON);
    BY_NAME.put("z0", Z);
    BY_NAME.put("wp", W_PLUS);
    BY_NAME.put("wm", W_MINUS);
  }

  private final String symbol;
  private final int pdgCode;
  private final int chargeInThirds;

  Particle(String symbol, int pdgCode, int chargeInThirds) {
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

  /** The antiparticle; the gluon, photon and Z are their own. */
  public Particle antiparticle() {
    Particle opposite = BY_CODE[LARGEST_CODE - pdgCode];
    return opposite == null ? this : opposite;
  }

  /** The electric charge, in units of the positron's. */
  public double charge() {
    return chargeInThirds / 3.0;
  }

  int chargeInThirds() {
    return chargeInThirds;
  }

  /** Whether this is one of the six quarks; an antiquark is not. */
  public boolean isQuark() {
    return pdgCode > 0 && pdgCode <= 6;
  }

  /** Whether this is one of the six antiquarks. */
  public boolean isAntiquark() {
    return pdgCode < 0 && pdgCode >= -6;
  }

  /** Whether this is a photon, a Z or a W. */
  public boolean isElectroweakBoson() {
    return Math.abs(pdgCode) > GLUON.pdgCode;
  }

  /** Whether this is a u, c or t, or the antiquark of one. */
  public boolean isUpType() {
    return Math.abs(chargeInThirds) == 2;
  }

  /**
   * The other member of this quark's or antiquark's weak doublet, which a W turns it into.
   *
   * @throws IllegalStateException for a boson
   */
  public Particle weakPartner() {
    if (!isQuark() && !isAntiquark()) {
      throw new IllegalStateException(symbol + " is in no weak doublet");
    }
    return BY_CODE[LARGEST_CODE + pdgCode + Integer.signum(pdgCode) * (isUpType() ? -1 : 1)];
  }

  /** The helicities that it can have, ascending: -1 and 1, and 0 too for a Z or a W. */
  public List<Integer> helicities() {
    return Math.abs(pdgCode) >= Z.pdgCode ? List.of(-1, 0, 1) : List.of(-1, 1);
  }

  /** The dimension of its representation of SU({@code nc}). */
  int colours(int nc) {
    if (this == GLUON) {
      return nc * nc - 1;
    }
    return isElectroweakBoson() ? 1 : nc;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
