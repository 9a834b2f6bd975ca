package org.fierz.kinematics.internal.fast;

import static org.fierz.kinematics.internal.fast.kernel.Kernels.PROPAGATOR_SLOTS;

import java.util.List;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.Plan;

/** Copies a point into a lane of a workspace, for one choice of the outer helicities. */
final class LaneRecipe {
  private final HelicityLanes lanes;
  private final int[] legSlots;
  private final int[] legWidths;
  private final int[] propagatorSlots;
  private final int[] factorSlots;

  /**
   * For each outer choice and propagator: its handedness, or 0 if it cannot carry that helicity.
   */
  private final byte[][] handedness;

  private final double[][] factors;

  LaneRecipe(Legs legs, HelicityLanes lanes, Plan plan) {
    this.lanes = lanes;
    legSlots = new int[legs.count()];
    legWidths = new int[legs.count()];
    for (int leg = 0; leg < legSlots.length; leg++) {
      legSlots[leg] = plan.legSlots().get(leg);
      legWidths[leg] = ExternalStates.width(legs, leg);
    }
    List<Plan.Propagator> propagators = plan.propagators();
    propagatorSlots = new int[propagators.size()];
    factorSlots = new int[plan.factors().size()];
    handedness = new byte[lanes.count()][propagatorSlots.length];
    factors = new double[lanes.count()][factorSlots.length];
    for (int choice = 0; choice < lanes.count(); choice++) {
      int positive = legsOfHandedness(legs, choice, 1);
      int negative = legsOfHandedness(legs, choice, -1);
      for (int i = 0; i < propagatorSlots.length; i++) {
        Plan.Propagator propagator = propagators.get(i);
        propagatorSlots[i] = propagator.slot();
        int net = net(propagator.set(), positive, negative);
        int spinor = propagator.dirac() ? propagator.side() : Integer.signum(net);
        int gluon = net == 0 ? 1 : 0;
        handedness[choice][i] = (byte) (propagator.side() == 0 ? gluon : spinor);
      }
      for (int i = 0; i < factorSlots.length; i++) {
        Plan.Factor factor = plan.factors().get(i);
        factorSlots[i] = factor.slot();
        boolean isPositive = net(factor.set(), positive, negative) > 0;
        factors[choice][i] = isPositive ? factor.ifPositive() : factor.ifNegative();
      }
    }
  }

  private int legsOfHandedness(Legs legs, int choice, int wanted) {
    int set = 0;
    for (int leg = 0; legs.isFermion(leg); leg++) {
      if (legs.isWeyl(leg)
          && ExternalStates.handedness(legs, leg, lanes.state(choice, leg)) == wanted) {
        set |= 1 << leg;
      }
    }
    return set;
  }

  private static int net(int set, int positive, int negative) {
    return Integer.bitCount(set & positive) - Integer.bitCount(set & negative);
  }

  /** Slot s of the lane is at {@code w[first + s * stride]}. */
  void load(
      ExternalStates external,
      double[] propagators,
      int choice,
      double[] w,
      int first,
      int stride) {
    for (int leg = 0; leg < legSlots.length; leg++) {
      double[] states = external.states[leg];
      int from = lanes.state(choice, leg) * legWidths[leg];
      int to = from + lanes.inner().states(leg) * legWidths[leg];
      for (int i = from, at = first + legSlots[leg] * stride; i < to; i++, at += stride) {
        w[at] = states[i];
      }
    }
    byte[] signs = handedness[choice];
    for (int i = 0; i < propagatorSlots.length; i++) {
      int from = PROPAGATOR_SLOTS * i;
      int at = first + propagatorSlots[i] * stride;
      double sign = signs[i];
      double allowed = sign * sign;
      w[at] = allowed * propagators[from];
      w[at + stride] = allowed * propagators[from + 1];
      w[at + 2 * stride] = allowed * propagators[from + 2];
      w[at + 3 * stride] = sign * propagators[from + 3];
      w[at + 4 * stride] = sign * propagators[from + 4];
    }
    double[] values = factors[choice];
    for (int i = 0; i < factorSlots.length; i++) {
      w[first + factorSlots[i] * stride] = values[i];
    }
  }
}
