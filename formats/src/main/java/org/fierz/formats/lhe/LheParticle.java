package org.fierz.formats.lhe;

/**
 * A particle line of an event, in GeV.
 *
 * @param status -1 incoming, 1 outgoing, 2 an intermediate resonance; the rest only document
 * @param mother the first mother's place in the event, from 1; 0 for none
 * @param spin SPINUP: the helicity in the partonic centre-of-mass frame, or 9
 */
public record LheParticle(
    int pdgCode,
    int status,
    int mother,
    double px,
    double py,
    double pz,
    double energy,
    double mass,
    double spin) {
  public static final double UNKNOWN_SPIN = 9;
  public static final int INCOMING = -1;
  public static final int OUTGOING = 1;
  public static final int RESONANCE = 2;
}
