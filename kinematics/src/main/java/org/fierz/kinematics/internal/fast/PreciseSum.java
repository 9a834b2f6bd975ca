package org.fierz.kinematics.internal.fast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.fierz.kinematics.internal.fast.fourier.AmplitudeLayout;
import org.fierz.kinematics.internal.fast.fourier.ColourSum;
import org.fierz.kinematics.internal.fast.kernel.DoubleDoubles;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.kernel.Machine;
import org.fierz.kinematics.internal.fast.plan.DiagramCuts;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.Plan;
import org.fierz.kinematics.internal.fast.plan.Planner;
import org.jspecify.annotations.Nullable;

/**
 * One term of the helicity sum in double-double arithmetic, in Feynman gauge. Couplings and colour
 * weights stay doubles. Threads can share it.
 */
final class PreciseSum {
  private record Planned(Plan plan, ColourSum sum) {}

  private final ColourWeights colour;
  private final Legs legs;
  private final Map<Integer, Planned> bySector = new HashMap<>();
  private @Nullable DiagramCuts diagrams;

  PreciseSum(ColourWeights colour) {
    this.colour = colour;
    legs = colour.legs();
  }

  private synchronized Planned planned(int[] helicities) {
    return bySector.computeIfAbsent(
        Spins.sector(legs, helicities, 0),
        unused -> {
          diagrams = diagrams == null ? FastSum.diagrams(colour, false) : diagrams;
          Sharing sharing = Sharing.quickest(diagrams, Spins.fixed(diagrams, helicities, 0));
          new MemoryNeed(legs, colour.flows(), colour.matrices()).add(sharing.outline());
          AmplitudeLayout layout = sharing.outline().layout();
          Plan plan = Planner.plan(sharing.outline(), ColourSum.end(layout, colour.width(), 1));
          return new Planned(plan, colour.sum(layout, 1));
        });
  }

  /** The sums of the point that starts at {@code first}. */
  double[] evaluate(double[] momenta, int first, int[] helicities) {
    Planned planned = planned(helicities);
    Plan plan = planned.plan;
    Kernels kernels = Machine.doubleDouble();
    double[] slots = new double[Workspace.length(kernels, plan)];
    PreciseLegs point = new PreciseLegs(legs, PreciseMomenta.of(legs, momenta, first));
    store(List.of(point.invariants()), plan.invariants(), slots);
    for (Plan.Leaf leaf : plan.leaves()) {
      int helicity = helicities[legs.processLeg(leaf.leg())];
      store(point.state(leaf.leg(), leaf.form(), helicity), leaf.slot(), slots);
    }
    plan.lines().run(kernels, slots);
    plan.currents().run(kernels, slots);
    plan.amplitudes().run(kernels, slots);
    planned.sum.run(kernels, slots);
    double[] sums = new double[colour.width()];
    for (int k = 0; k < sums.length; k++) {
      sums[k] = slots[2 * (planned.sum.firstResult() + k)];
    }
    return sums;
  }

  private static void store(List<DD> numbers, int slot, double[] slots) {
    for (int k = 0; k < numbers.size(); k++) {
      DoubleDoubles.store(slots, 2 * (slot + k), numbers.get(k));
    }
  }
}
