package org.fierz.formats.lhe;

import java.util.ArrayList;
import java.util.List;

/**
 * The numbers of an event.
 *
 * @param process IDPRUP, the number of its process in the header
 * @param weight XWGTUP
 * @param alphaS AQCDUP; generators that do not record it write 0 or -1
 */
public record LheEvent(int process, double weight, double alphaS, List<LheParticle> particles) {
  static final int MAX_PARTICLES = 10_000;

  /**
   * Reads the event line and the particle lines; whatever follows them is the generator's own.
   *
   * @param file what messages call the file
   * @throws org.fierz.InvalidInputException with the line, if the event is malformed
   */
  public static LheEvent parse(Piece event, String file) {
    EventFields fields = new EventFields(event, file);
    fields.nextLine("its first line, with the number of particles");
    int count = fields.integer("the number of particles");
    if (count < 0 || count > MAX_PARTICLES) {
      throw fields.error("the number of particles must be from 0 to " + MAX_PARTICLES);
    }
    int process = (int) fields.numberOr(0, "the process number");
    double weight = fields.number("the weight");
    fields.skip("the scale");
    fields.skip("alpha_QED");
    double alphaS = fields.number("alpha_s");
    List<LheParticle> particles = new ArrayList<>();
    while (particles.size() < count) {
      fields.nextLine("all the particles that its first line announces");
      particles.add(particle(fields));
    }
    return new LheEvent(process, weight, alphaS, particles);
  }

  private static LheParticle particle(EventFields fields) {
    int pdgCode = fields.integer("the PDG code");
    int status = fields.integer("the status");
    int mother = fields.integer("the first mother");
    fields.integer("the second mother");
    fields.integer("the colour");
    fields.integer("the anticolour");
    double px = fields.number("px");
    double py = fields.number("py");
    double pz = fields.number("pz");
    double energy = fields.number("the energy");
    double mass = fields.number("the mass");
    fields.skip("the lifetime");
    double spin = fields.numberOr(LheParticle.UNKNOWN_SPIN, "the spin");
    return new LheParticle(pdgCode, status, mother, px, py, pz, energy, mass, spin);
  }
}
