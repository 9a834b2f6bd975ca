package org.fierz.cli.events;

import static org.fierz.kinematics.phasespace.FourMomenta.square;
import static org.fierz.kinematics.phasespace.FourMomenta.sum;

import java.util.Arrays;
import org.fierz.kinematics.phasespace.FourMomenta;

/**
 * Moves a 2 -> n point onto given mass shells. In the centre-of-mass frame all outgoing
 * three-momenta are scaled by one factor, and the incoming ones by another. Directions in that
 * frame and the total incoming four-momentum stay as they were, and momentum is conserved exactly.
 * A lone outgoing particle has no three-momentum to scale, so there the total is scaled instead.
 */
final class MassShells {
  private MassShells() {}

  /**
   * Moves momenta, flat as [leg][E, px, py, pz], in place. Returns false, and leaves them
   * meaningless, if the point has too little energy for the masses.
   */
  static boolean project(double[] momenta, double[] masses) {
    double[] total = sum(momenta, 0, 2);
    if (masses.length == 3) {
      double factor = masses[2] / Math.sqrt(square(total, 0));
      Arrays.setAll(total, k -> factor * total[k]);
      System.arraycopy(total, 0, momenta, 8, 4);
      return rescale(momenta, masses, 0, 2, total);
    }
    return rescale(momenta, masses, 0, 2, total)
        && rescale(momenta, masses, 2, masses.length, total);
  }

  private static boolean rescale(double[] p, double[] masses, int first, int end, double[] total) {
    double[] own = sum(p, first, end);
    double energy = Math.sqrt(square(total, 0));
    for (int leg = first; leg < end; leg++) {
      FourMomenta.toRestFrame(p, 4 * leg, own, Math.sqrt(square(own, 0)));
    }
    boolean fits = FourMomenta.rescale(p, 0, masses, first, end, energy);
    for (int leg = first; leg < end; leg++) {
      FourMomenta.fromRestFrame(p, 4 * leg, total, energy);
      FourMomenta.putOnShell(p, 4 * leg, masses[leg]);
    }
    return fits;
  }
}
