package org.fierz.kinematics.internal.fast.plan;

import java.util.List;
import org.fierz.kinematics.internal.fast.kernel.Program;

/**
 * The programs for a process's amplitudes, and the slots that each lane must fill first.
 *
 * @param currents computes the currents on up to about half the legs
 * @param amplitudes joins them, and adds the results to the amplitudes
 * @param legSlots for each leg, the first slot of its states
 * @param slots the size of the workspace
 */
public record Plan(
    Program currents,
    Program amplitudes,
    List<Integer> legSlots,
    List<Propagator> propagators,
    List<Factor> factors,
    int slots) {

  /**
   * The propagator that ends the currents on a set of legs.
   *
   * @param side 0 for a gluon, +1 for an unbarred spinor and -1 for a barred one
   */
  public record Propagator(int slot, int set, double mass, int side, boolean dirac) {}

  /** A number that depends on the sign of the net handedness of a set's massless quarks. */
  public record Factor(int slot, int set, double ifPositive, double ifNegative) {}
}
