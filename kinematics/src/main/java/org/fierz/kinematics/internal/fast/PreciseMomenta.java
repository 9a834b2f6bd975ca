package org.fierz.kinematics.internal.fast;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.fierz.kinematics.internal.fast.plan.Legs;

/**
 * Puts a point on shell and conserves its momentum to 32 digits, since diagrams cancel no better
 * than that holds. Each component of a three-momentum moves by about its own rounding error.
 */
final class PreciseMomenta {
  private static final int STEPS = 3;

  private PreciseMomenta() {}

  /** Gives [leg of the process][E, px, py, pz]. */
  static DD[][] of(Legs legs, double[] momenta, int first) {
    int count = legs.count();
    DD[][] p = new DD[count][4];
    for (int k = 0; k < 4 * count; k++) {
      p[k / 4][k % 4] = DD.of(momenta[first + k]);
    }
    setEnergies(legs, p);
    // How the four sums change with a relative change of each component, in units of their
    // rounding.
    DMatrixRMaj slopes = new DMatrixRMaj(4, 3 * count);
    double[] units = new double[4];
    for (int k = 0; k < 3 * count; k++) {
      double component = p[k / 3][1 + k % 3].hi();
      double sign = k / 3 < legs.process().incoming() ? -1 : 1;
      slopes.set(0, k, sign * component * component / p[k / 3][0].hi());
      slopes.set(1 + k % 3, k, sign * component);
      units[0] += p[k / 3][0].hi();
      units[1 + k % 3] += Math.abs(component);
    }
    Arrays.setAll(units, mu -> units[mu] == 0 ? 1 : units[mu]);
    CommonOps_DDRM.divideRows(units, slopes);
    DMatrixRMaj inverse = new DMatrixRMaj(3 * count, 4);
    CommonOps_DDRM.pinv(slopes, inverse);
    for (int step = 0; step < STEPS; step++) {
      DMatrixRMaj excess = new DMatrixRMaj(4, 1);
      for (int mu = 0; mu < 4; mu++) {
        DD sum = DD.ZERO;
        for (int leg = 0; leg < count; leg++) {
          sum = leg < legs.process().incoming() ? sum.subtract(p[leg][mu]) : sum.add(p[leg][mu]);
        }
        excess.set(mu, sum.hi() / units[mu]);
      }
      DMatrixRMaj changes = CommonOps_DDRM.mult(inverse, excess, null);
      for (int k = 0; k < 3 * count; k++) {
        DD component = p[k / 3][1 + k % 3];
        p[k / 3][1 + k % 3] = component.subtract(component.hi() * changes.get(k));
      }
      setEnergies(legs, p);
    }
    return p;
  }

  private static void setEnergies(Legs legs, DD[][] momenta) {
    for (int leg = 0; leg < momenta.length; leg++) {
      DD[] p = momenta[leg];
      DD mass = DD.ofSquare(legs.mass(legs.leg(leg)));
      p[0] = mass.add(p[1].square()).add(p[2].square()).add(p[3].square()).sqrt();
    }
  }
}
