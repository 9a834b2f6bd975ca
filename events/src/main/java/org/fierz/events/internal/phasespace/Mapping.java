package org.fierz.events.internal.phasespace;

import java.util.List;
import java.util.SplittableRandom;

/**
 * Draws points of phase space, in the partons' frame, with the measure dx1/x1 dx2/x2 dPhi_n. The
 * whole may keep to one azimuth, on which no weight depends. Threads can share it, except while its
 * grids learn.
 */
public interface Mapping {
  /** Draws a point; false if that left no room for some leg, which counts as a weight of 0. */
  boolean generate(SplittableRandom random, Point point);

  /** The density of a point that this has just drawn, and that passes the cuts. */
  double density(Point point);

  /** All that adapts. */
  List<Grid> grids();

  /** The same object for mappings that share some of their {@link #grids}. */
  Object kin();

  /** From so many points in a round, it can teach grids of its own. */
  int fewestAlone();

  /** Takes copies of the grids that it shares. */
  void standAlone();

  /** About the nanoseconds that a point takes, with its cuts. */
  double cost();
}
