package org.fierz.events.internal.phasespace;

/**
 * A density that adapts. While points are drawn again with a {@link Point#lesson}, it adds up the
 * weight that falls in each bin, and the weight that would if weights did not depend on the
 * variable. A bin is then scaled by their ratio. For squared weights and the ratio's root, the
 * fixed point is the least variance. Only one thread may teach it, and none may draw from it
 * meanwhile.
 */
public interface Grid {
  /**
   * Acts on the lessons so far, if there were any.
   *
   * @param squared whether they were squares of weights
   * @param typical the lesson of a typical point: bins that have few of them move little
   */
  void refine(boolean squared, double typical);

  /** The numbers that say all about it; floats, so that a saved grid gives the same points. */
  float[] values();

  /** Takes up {@link #values} that have been overwritten. */
  void update();
}
