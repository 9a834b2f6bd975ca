package org.fierz.kinematics.internal.fast;

import java.util.Arrays;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.fast.fourier.AmplitudeLayout;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.Outline;
import org.fierz.kinematics.internal.fast.plan.Plan;
import org.fierz.kinematics.internal.fast.plan.Planner;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The colour-ordered amplitudes in a table's whole basis, each from its own recursion. They are
 * given as [flow][2 rank + (0 real, 1 imaginary)], at g_s = 1 and without the factors (-1/Nc)^u, up
 * to a phase that is common to a helicity. On a pole they are NaN.
 */
public final class OrderedAmplitudes {
  private final Legs legs;
  private final AmplitudeLayout layout;
  private final Plan plan;

  public OrderedAmplitudes(PartonProcess process, Parameters parameters, RowTable table) {
    legs = new Legs(process, parameters, 1);
    MemoryNeed memory = new MemoryNeed(process, legs.permuted(), table.flows().size(), 0);
    memory.checkSearch(legs, table.flows(), true);
    Outline outline =
        Outline.candidates(legs, HelicityLanes.noInner(legs), table.flows(), true).get(0);
    memory.add(outline, 1);
    layout = new AmplitudeLayout(legs.permuted(), table.flows().size(), 1);
    plan = Planner.plan(outline, layout, layout.slots(), 1);
  }

  public double[][] at(Helicities helicities, double[] momenta) {
    return withLongitudinal(helicities, momenta, -1);
  }

  /** The same, with one gluon's or photon's polarisation replaced by momentum over energy. */
  public double[][] withLongitudinal(Helicities helicities, double[] momenta, int processLeg) {
    double[][] amplitudes = new double[layout.flows()][2 * layout.rows()];
    HelicityLanes lanes = HelicityLanes.fixed(legs, helicities, false);
    if (lanes.count() == 0) {
      return amplitudes;
    }
    Workspace work =
        new Workspace(KernelChoice.SCALAR, legs, plan, new LaneRecipe(legs, lanes, plan));
    if (!work.setPoint(momenta, 0)) {
      Arrays.stream(amplitudes).forEach(flow -> Arrays.fill(flow, Double.NaN));
      return amplitudes;
    }
    for (int leg = 0; leg < legs.count(); leg++) {
      if (legs.processLeg(leg) == processLeg) {
        work.external.makeLongitudinal(leg);
      }
    }
    work.load(0, 0);
    plan.currents().run(work.kernels, work.slots);
    plan.amplitudes().run(work.kernels, work.slots);
    int[] rows = layout.lexicographicRows();
    for (int flow = 0; flow < amplitudes.length; flow++) {
      for (int i = 0; i < amplitudes[flow].length; i++) {
        amplitudes[flow][i] = work.get(layout.slot(rows[i / 2], flow, 0) + i % 2, 0);
      }
    }
    return amplitudes;
  }
}
