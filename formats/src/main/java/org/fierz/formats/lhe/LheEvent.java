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
  private static final String[] WHOLE_FIELDS = {
    "the PDG code",
    "the status",
    "the first mother",
    "the second mother",
    "the colour",
    "the anticolour"
  };
  private static final String[] MOMENTUM_FIELDS = {"px", "py", "pz", "the energy", "the mass"};

  /**
   * Reads the event line and the particle lines; whatever follows them is the generator's own.
   *
   * @param file what messages call the file
   * @throws org.fierz.InvalidInputException with the line, if the event is malformed
   */
  public static LheEvent parse(Segment event, String file) {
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
    int[] whole = new int[WHOLE_FIELDS.length];
    for (int i = 0; i < whole.length; i++) {
      whole[i] = fields.integer(WHOLE_FIELDS[i]);
    }
    double[] p = new double[MOMENTUM_FIELDS.length];
    for (int i = 0; i < p.length; i++) {
      p[i] = fields.number(MOMENTUM_FIELDS[i]);
    }
    fields.skip("the lifetime");
    double spin = fields.numberOr(LheParticle.UNKNOWN_SPIN, "the spin");
    return new LheParticle(whole[0], whole[1], whole[2], p[0], p[1], p[2], p[3], p[4], spin);
  }
}
