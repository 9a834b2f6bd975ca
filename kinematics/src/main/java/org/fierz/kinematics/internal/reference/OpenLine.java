package org.fierz.kinematics.internal.reference;

import java.util.List;

/**
 * The value of a diagram at one point.
 *
 * @param legs those whose momenta it carries, a bit each
 * @param waves its wavefunction for each choice of its legs' helicities, unless that is zero
 */
record OpenLine(int legs, List<Wave> waves) {
  /**
   * One of them.
   *
   * @param helicity a mixed-radix number with a digit for each leg, zero for legs outside the
   *     diagram; so the numbers add up when diagrams are joined
   */
  record Wave(int helicity, Wavefunction value) {}
}
