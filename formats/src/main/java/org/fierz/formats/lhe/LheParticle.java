package org.fierz.formats.lhe;

/**
 * A particle line of an event, in GeV.
 *
 * @param status -1 incoming, 1 outgoing, 2 an intermediate resonance; the rest only document
 * @param mother the first mother's place in the event, from 1; 0 for none
 */
public record LheParticle(
    int pdgCode,
    int status,
    int mother,
    double px,
    double py,
    double pz,
    double energy,
    double mass) {
  public static final int INCOMING = -1;
  public static final int OUTGOING = 1;
  public static final int RESONANCE = 2;
}
