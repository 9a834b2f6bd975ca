package org.fierz.kinematics.internal.reference;

import java.util.List;

/**
 * The value of a diagram at one point.
 *
 * @param momentum the sum of its legs' outgoing momenta
 * @param energyScale the sum of its legs' physical energies, which sets the rounding error
 * @param waves its wavefunction for each choice of its legs' helicities, unless that is zero
 */
record OpenLine(Complex4 momentum, double energyScale, List<Wave> waves) {
  /**
   * A spinor or a vector.
   *
   * @param helicity a mixed-radix number with a digit for each leg, zero for legs outside the
   *     diagram; so the numbers add up when diagrams are joined
   */
  record Wave(int helicity, Complex4 value) {}
}
