package org.fierz.cli.events;

import java.util.ArrayList;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.formats.lhe.LheParticle;
import org.fierz.kinematics.process.Particle;

/**
 * The incoming and then the outgoing particles of an event, each in the file's order.
 *
 * @param hasResonances whether intermediate resonances were left out
 */
record ExternalLegs(List<LheParticle> lines, List<Particle> particles, boolean hasResonances) {
  private static final int TOP = Particle.TOP.pdgCode();

  /** Picks the legs out of an event; refuses decayed tops and particles that are not covered. */
  static ExternalLegs of(List<LheParticle> event) {
    List<LheParticle> lines = withStatus(event, LheParticle.INCOMING);
    if (lines.size() != 2) {
      throw new InvalidInputException(
          "it has "
              + lines.size()
              + " incoming particles, and only scatterings of two are covered");
    }
    lines.addAll(withStatus(event, LheParticle.OUTGOING));
    boolean hasResonances = !withStatus(event, LheParticle.RESONANCE).isEmpty();
    if (hasResonances && (topDecays(event, TOP) || topDecays(event, -TOP))) {
      throw new InvalidInputException(
          "it has a decayed top quark, and decays are not covered; use events with stable tops");
    }
    List<Particle> particles = new ArrayList<>();
    for (LheParticle line : lines) {
      particles.add(Particle.ofPdgCode(line.pdgCode()).orElseThrow(() -> uncovered(line)));
    }
    return new ExternalLegs(lines, particles, hasResonances);
  }

  private static List<LheParticle> withStatus(List<LheParticle> event, int status) {
    List<LheParticle> chosen = new ArrayList<>();
    for (LheParticle line : event) {
      if (line.status() == status) {
        chosen.add(line);
      }
    }
    return chosen;
  }

  /**
   * An intermediate top that only radiates has a top among its daughters. One that decays may leave
   * quarks alone, which would otherwise pass for a QCD process.
   */
  private static boolean topDecays(List<LheParticle> event, int code) {
    boolean[] hasDaughter = new boolean[event.size() + 1];
    boolean[] goesOn = new boolean[event.size() + 1];
    boolean leaves = false;
    for (LheParticle line : event) {
      leaves |= line.pdgCode() == code && line.status() == LheParticle.OUTGOING;
      if (line.mother() > 0 && line.mother() <= event.size()) {
        hasDaughter[line.mother()] = true;
        goesOn[line.mother()] |= line.pdgCode() == code;
      }
    }
    for (int place = 1; place <= event.size(); place++) {
      LheParticle line = event.get(place - 1);
      if (line.pdgCode() == code
          && line.status() == LheParticle.RESONANCE
          && (!leaves || (hasDaughter[place] && !goesOn[place]))) {
        return true;
      }
    }
    return false;
  }

  private static InvalidInputException uncovered(LheParticle line) {
    int code = line.pdgCode();
    return new InvalidInputException(
        Math.abs(code) >= 11 && Math.abs(code) <= 16
            ? "it has a lepton (PDG code " + code + "), and leptons are not covered"
            : "it has the particle with PDG code " + code + ", which is not covered");
  }
}
