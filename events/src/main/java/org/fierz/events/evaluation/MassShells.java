package org.fierz.events.evaluation;

import static org.fierz.kinematics.phasespace.FourMomenta.square;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.kinematics.phasespace.FourMomenta;

/**
 * Moves a point onto given mass shells. In the centre-of-mass frame all outgoing three-momenta are
 * scaled by one factor, and the incoming ones by another. A resonance counts as one particle that
 * keeps its mass, and its products are then scaled in its own rest frame. Directions in those
 * frames and the total incoming four-momentum stay as they were, and momentum is conserved exactly.
 * A lone particle has no three-momentum to scale, so there the total is scaled instead.
 *
 * @param p flat as [leg][E, px, py, pz]
 * @param resonances a bit for each leg of each, the larger first
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record MassShells(double[] p, double[] masses, List<Integer> resonances) {
  /**
   * Moves the momenta in place. Returns false, and leaves them meaningless, if the point or a
   * resonance has too little energy for the masses.
   */
  boolean project(int incoming) {
    int in = (1 << incoming) - 1;
    double[] total = sum(p, in);
    double mass = Math.sqrt(square(total, 0));
    if (incoming == 1 || masses.length == 3) {
      double lone = masses[incoming == 1 ? 0 : 2];
      double factor = lone / mass;
      Arrays.setAll(total, k -> factor * total[k]);
      mass = lone;
    }
    return place(in, total, mass) && place((1 << masses.length) - 1 - in, total, mass);
  }

  /** The sum of some legs. */
  static double[] sum(double[] p, int legs) {
    double[] sum = new double[4];
    for (int i = 0; i < p.length; i++) {
      sum[i & 3] += (legs >> (i >> 2) & 1) != 0 ? p[i] : 0;
    }
    return sum;
  }

  /** Gives some legs this total momentum, of this mass. */
  private boolean place(int legs, double[] total, double mass) {
    if (Integer.bitCount(legs) == 1) {
      int leg = Integer.numberOfTrailingZeros(legs);
      System.arraycopy(total, 0, p, 4 * leg, 4);
      FourMomenta.putOnShell(p, 4 * leg, masses[leg]);
      return Double.isFinite(p[4 * leg]);
    }
    List<Integer> parts = parts(legs);
    double[] own = sum(p, legs);
    double[] q = new double[4 * parts.size()];
    double[] partMasses = new double[parts.size()];
    for (int i = 0; i < partMasses.length; i++) {
      int part = parts.get(i);
      System.arraycopy(sum(p, part), 0, q, 4 * i, 4);
      partMasses[i] =
          Integer.bitCount(part) == 1
              ? masses[Integer.numberOfTrailingZeros(part)]
              : Math.sqrt(square(q, 4 * i));
      FourMomenta.toRestFrame(q, 4 * i, own, Math.sqrt(square(own, 0)));
    }
    boolean fits = FourMomenta.rescale(q, 0, partMasses, 0, partMasses.length, mass);
    for (int i = 0; i < partMasses.length && fits; i++) {
      FourMomenta.fromRestFrame(q, 4 * i, total, mass);
      fits = place(parts.get(i), Arrays.copyOfRange(q, 4 * i, 4 * i + 4), partMasses[i]);
    }
    return fits;
  }

  /** The outermost resonances among some legs, and the legs that are in none. */
  private List<Integer> parts(int legs) {
    List<Integer> parts = new ArrayList<>();
    int left = legs;
    for (int resonance : resonances) {
      if (resonance != 0 && resonance != legs && (resonance & ~left) == 0) {
        parts.add(resonance);
        left &= ~resonance;
      }
    }
    for (; left != 0; left &= left - 1) {
      parts.add(Integer.lowestOneBit(left));
    }
    return parts;
  }
}
