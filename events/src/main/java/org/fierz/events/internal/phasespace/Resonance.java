package org.fierz.events.internal.phasespace;

/** A Breit-Wigner peak, in GeV. The width is positive. */
public record Resonance(double mass, double width) {
  /** The density in the invariant s, normalised to 1. */
  double density(double s) {
    double off = s - mass * mass;
    return mass * width / Math.PI / (off * off + mass * mass * width * width);
  }
}
