package org.fierz.formats.lhe;

import java.util.List;

/**
 * What an event's weight owes to its scales and densities: MadGraph's {@code <mgrwt>}.
 *
 * @param strongPower the power of alpha_s at mu_R
 * @param renormalisation mu_R in GeV
 * @param emissions the kT of each further alpha_s
 * @param beams for each of the two, its partons from the beam inwards; none without densities
 * @param factor the product of the densities and, with merging, of the couplings
 * @since 0.3
 */
public record ScaleRecord(
    int strongPower,
    double renormalisation,
    List<Double> emissions,
    List<List<Parton>> beams,
    double factor) {
  /** A parton of a beam's line, and the scale in GeV up to which its density is taken. */
  public record Parton(int code, double x, double scale) {}
}
