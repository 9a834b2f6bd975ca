package org.fierz.events.internal.setup;

import org.fierz.InvalidInputException;
import org.fierz.events.internal.phasespace.Collision;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.formats.card.RunCard;
import org.jspecify.annotations.Nullable;

/**
 * The two beams of a run card. Beam 0 goes along +z.
 *
 * @param densities null if neither is a hadron
 */
public record Beams(RunCard card, @Nullable PartonDensities densities) {
  /** Its PDG code. */
  public static final int PROTON = 2212;

  /** MadGraph's lpp: 1 for a proton, -1 for an antiproton, 0 for the particle itself. */
  public int type(int beam) {
    return (int) card.number("lpp" + (beam + 1));
  }

  /** In GeV. */
  public double energy(int beam) {
    return card.number("ebeam" + (beam + 1));
  }

  /** Whether one has parton densities. */
  public boolean isHadronic() {
    return densities != null;
  }

  /** Whether swapping the beams changes at most a proton into an antiproton. */
  public boolean isSymmetric() {
    return energy(0) == energy(1) && Math.abs(type(0)) == Math.abs(type(1));
  }

  /** The collision of incoming particles with these masses. A hadron's mass is neglected. */
  public Collision collision(double firstMass, double secondMass) {
    double[] masses = {type(0) == 0 ? firstMass : 0, type(1) == 0 ? secondMass : 0};
    double[] momenta = new double[2];
    for (int beam = 0; beam < 2; beam++) {
      if (energy(beam) < masses[beam]) {
        throw new InvalidInputException(
            "ebeam"
                + (beam + 1)
                + " is "
                + energy(beam)
                + " GeV, under its particle's mass of "
                + masses[beam]);
      }
      momenta[beam] = Math.sqrt((energy(beam) - masses[beam]) * (energy(beam) + masses[beam]));
    }
    double s =
        masses[0] * masses[0]
            + masses[1] * masses[1]
            + 2 * (energy(0) * energy(1) + momenta[0] * momenta[1]);
    double rapidity =
        Math.log((energy(0) + energy(1) + Math.abs(momenta[0] - momenta[1])) / Math.sqrt(s));
    return new Collision(
        2, s, Math.signum(momenta[0] - momenta[1]) * rapidity, type(0) != 0, type(1) != 0);
  }
}
