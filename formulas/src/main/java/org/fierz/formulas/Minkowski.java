package org.fierz.formulas;

import java.util.ArrayList;
import java.util.List;
import org.fierz.formulas.Formula.Slots;

/**
 * The light-cone components of vectors and antisymmetric tensors. A vector current has the upper
 * components (v0 + vz, vx, vy, v0 - vz), so that the matrix v0 + v.sigma needs no arithmetic. The
 * last of them is called v+. Momenta, vector sources and tensor currents have lower indices.
 */
final class Minkowski {
  /** The indices i &lt; j of a tensor's six components. */
  static final int[][] PLANES = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};

  private static final int[] PARTNER = {3, 1, 2, 0};
  private static final double[] LOWERING = {0.5, -1, -1, 0.5};

  private Minkowski() {}

  /** The momentum of a line, with lower indices. */
  static List<Real> momentum(Slots line) {
    return List.of(line.real(0), line.real(1), line.real(2), line.real(3));
  }

  /** The component of the other kind that component i is a multiple of. */
  static int partner(int i) {
    return PARTNER[i];
  }

  /** That multiple, when an index is lowered; to raise one, divide. */
  static double lowering(int i) {
    return LOWERING[i];
  }

  /** The tensor's component that {@link #partner} leads to. */
  static int partnerPlane(int plane) {
    int i = partner(PLANES[plane][0]);
    int j = partner(PLANES[plane][1]);
    int found = 0;
    while (PLANES[found][0] != Math.min(i, j) || PLANES[found][1] != Math.max(i, j)) {
      found++;
    }
    return found;
  }

  /** The multiple of that component, when both indices are lowered. */
  static double loweringPlane(int plane) {
    int i = PLANES[plane][0];
    int j = PLANES[plane][1];
    return lowering(i) * lowering(j) * (partner(i) < partner(j) ? 1 : -1);
  }

  static List<Linear> raised(List<Real> momentum) {
    List<Linear> upper = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      upper.add(Linear.known(Complex.of(momentum.get(partner(i)).times(1 / lowering(i)))));
    }
    return upper;
  }

  static Linear dot(List<Linear> u, List<Linear> v) {
    Linear along = u.get(0).times(v.get(3)).plus(u.get(3).times(v.get(0)));
    return along
        .times(Real.of(0.5))
        .minus(u.get(1).times(v.get(1)))
        .minus(u.get(2).times(v.get(2)));
  }

  static Linear along(List<Real> momentum, List<Linear> v) {
    Linear sum = Linear.ZERO;
    for (int i = 0; i < 4; i++) {
      sum = sum.plus(v.get(i).times(momentum.get(i)));
    }
    return sum;
  }

  /** u^i v^j - u^j v^i. */
  static Linear wedge(List<Linear> u, List<Linear> v, int i, int j) {
    return u.get(i).times(v.get(j)).minus(u.get(j).times(v.get(i)));
  }

  /** u^mu v^nu T_mu_nu. */
  static Linear contract(List<Linear> u, List<Linear> v, List<Linear> tensor) {
    Linear sum = Linear.ZERO;
    for (int plane = 0; plane < PLANES.length; plane++) {
      sum = sum.plus(wedge(u, v, PLANES[plane][0], PLANES[plane][1]).times(tensor.get(plane)));
    }
    return sum;
  }
}
