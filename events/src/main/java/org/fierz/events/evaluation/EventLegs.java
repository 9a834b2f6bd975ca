package org.fierz.events.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.fierz.InvalidInputException;
import org.fierz.formats.lhe.LheParticle;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The incoming and then the outgoing particles of an event, each in the file's order.
 *
 * @param resonances those that the event lists as decayed, the larger first
 */
record EventLegs(
    List<LheParticle> lines, List<Particle> particles, int incoming, List<Resonance> resonances) {

  /**
   * An intermediate particle.
   *
   * @param legs a bit for each leg that comes from it; none if the event does not say
   */
  record Resonance(Particle particle, int legs) {
    boolean isTop() {
      return particle == Particle.TOP || particle == Particle.ANTI_TOP;
    }

    boolean isInside(Resonance other) {
      return legs != other.legs && (legs & ~other.legs) == 0;
    }
  }

  /** Picks the legs out of an event; refuses particles that are not in the Standard Model. */
  static EventLegs of(List<LheParticle> event) {
    List<LheParticle> lines = new ArrayList<>(event.size());
    int incoming = 0;
    for (LheParticle line : event) {
      if (line.status() == LheParticle.INCOMING) {
        lines.add(incoming++, line);
      } else if (line.status() == LheParticle.OUTGOING) {
        lines.add(line);
      }
    }
    if (incoming != 1 && incoming != 2) {
      throw new InvalidInputException(
          "it has " + incoming + " incoming particles, and only one or two are covered");
    }
    if (lines.size() > PartonProcess.MAX_LEGS) {
      throw new InvalidInputException(
          "it has " + lines.size() + " legs, and the most is " + PartonProcess.MAX_LEGS);
    }
    List<Particle> particles = new ArrayList<>(lines.size());
    for (LheParticle line : lines) {
      particles.add(particle(line));
    }
    return new EventLegs(
        lines,
        particles,
        incoming,
        lines.size() == event.size() ? List.of() : resonances(event, incoming));
  }

  private static Particle particle(LheParticle line) {
    return Particle.ofPdgCode(line.pdgCode())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "it has the particle with PDG code "
                        + line.pdgCode()
                        + ", which is not covered"));
  }

  private static List<Integer> withStatus(List<LheParticle> event, int status) {
    List<Integer> chosen = new ArrayList<>();
    for (int place = 0; place < event.size(); place++) {
      if (event.get(place).status() == status) {
        chosen.add(place);
      }
    }
    return chosen;
  }

  /** A particle that only radiates, and so is among its own daughters, has not decayed. */
  private static List<Resonance> resonances(List<LheParticle> event, int incoming) {
    List<Integer> places = withStatus(event, LheParticle.INCOMING);
    places.addAll(withStatus(event, LheParticle.OUTGOING));
    List<Integer> listed = withStatus(event, LheParticle.RESONANCE);
    if (listed.isEmpty()) {
      return List.of();
    }
    int[] descendants = new int[event.size()];
    boolean[] goesOn = new boolean[event.size()];
    for (int leg = incoming; leg < places.size(); leg++) {
      int place = places.get(leg);
      int mother = event.get(place).mother() - 1;
      // The bit tells of a mother that was met before, so a circle of mothers ends.
      while (mother >= 0 && mother < event.size() && (descendants[mother] >> leg & 1) == 0) {
        descendants[mother] |= 1 << leg;
        goesOn[mother] |= event.get(mother).pdgCode() == event.get(place).pdgCode();
        place = mother;
        mother = event.get(place).mother() - 1;
      }
    }
    List<Resonance> found = new ArrayList<>();
    for (int place : listed) {
      int code = event.get(place).pdgCode();
      boolean decays =
          descendants[place] == 0
              ? places.stream().skip(incoming).noneMatch(leg -> event.get(leg).pdgCode() == code)
              : !goesOn[place] && Integer.bitCount(descendants[place]) > 1;
      if (decays) {
        found.add(new Resonance(particle(event.get(place)), descendants[place]));
      }
    }
    found.sort(Comparator.comparingInt(resonance -> -Integer.bitCount(resonance.legs())));
    return found;
  }

  /** The momenta as written, flat as [leg][E, px, py, pz]. */
  double[] momenta() {
    double[] momenta = new double[4 * lines.size()];
    for (int leg = 0; leg < lines.size(); leg++) {
      LheParticle line = lines.get(leg);
      momenta[4 * leg] = line.energy();
      momenta[4 * leg + 1] = line.px();
      momenta[4 * leg + 2] = line.py();
      momenta[4 * leg + 3] = line.pz();
    }
    return momenta;
  }

  /** A bit for each outgoing leg. */
  int outgoing() {
    return (1 << particles.size()) - (1 << incoming);
  }

  /** The particles as a process line. */
  String text() {
    StringJoiner text = new StringJoiner(" ");
    for (int leg = 0; leg < particles.size(); leg++) {
      text.add(leg == incoming ? "> " + particles.get(leg) : particles.get(leg).symbol());
    }
    return text.toString();
  }
}
