package org.fierz.events.internal.phasespace;

import java.util.List;

/** What a phase space must know of its integrand. A set is a bit mask of legs, incoming first. */
public interface Poles {
  /** Whether a propagator can join two or more legs to the others. */
  boolean joins(int set);

  /** The peaks in the invariant of some final legs. */
  List<Resonance> resonances(int set);

  /** A mass of some final legs under which the integrand vanishes. */
  double leastMass(int set);

  /** One over which it vanishes; it may be infinite. */
  double greatestMass(int set);

  /** A pT of the sum of some final legs under which the integrand vanishes. */
  double leastPt(int set);

  /**
   * About how near its pole the propagator comes that joins leg 1 and some final legs to the
   * others, in GeV^2; 0 if nothing is known.
   */
  double leastTransfer(int set);

  /** A transverse momentum that is typical of the cuts; 0 without any. */
  double softScale();
}
