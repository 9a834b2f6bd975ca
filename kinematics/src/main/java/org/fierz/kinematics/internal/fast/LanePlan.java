package org.fierz.kinematics.internal.fast;

import java.util.Arrays;
import org.fierz.kinematics.internal.fast.fourier.AmplitudeLayout;
import org.fierz.kinematics.internal.fast.fourier.ColourSum;
import org.fierz.kinematics.internal.fast.fourier.FourierBlocks;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.Plan;
import org.fierz.kinematics.internal.fast.plan.Planner;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.internal.sum.StageClock.Stage;

/** Everything from momenta to colour sums, for one way to share helicities out over lanes. */
final class LanePlan {
  private final int pointLength;
  private final int orders;
  private final HelicityLanes lanes;
  private final int firstResult;
  private final int results;
  private final Plan plan;
  private final ColourSum colourSum;
  private final long laneMultiplications;
  private final WorkspacePool workspaces;

  LanePlan(Sharing sharing, FourierBlocks colour, int nc, int maxWorkspaces) {
    Legs legs = sharing.outline().legs();
    lanes = sharing.lanes();
    pointLength = 4 * legs.count();
    orders = colour.orders();
    AmplitudeLayout layout =
        new AmplitudeLayout(legs.permuted(), colour.flows(), lanes.inner().count());
    firstResult = layout.slots();
    results = orders * lanes.partialSums();
    colourSum = new ColourSum(colour, layout, lanes.partialSums());
    Plan written = Planner.plan(sharing.outline(), layout, firstResult + results, -1.0 / nc);
    plan = written;
    laneMultiplications =
        plan.currents().multiplications()
            + plan.amplitudes().multiplications()
            + colourSum.multiplications();
    LaneRecipe recipe = new LaneRecipe(legs, lanes, written);
    workspaces =
        new WorkspacePool(maxWorkspaces, kernels -> new Workspace(kernels, legs, written, recipe));
  }

  /** The real multiplications that the kernels do for a point. */
  long multiplications() {
    return lanes.count() * laneMultiplications;
  }

  /** Evaluates the points of a batch from {@code from} up to {@code to}. */
  void evaluate(
      Kernels kernels, double[] momenta, int from, int to, double[] sums, StageClock clock) {
    Workspace work = workspaces.take(kernels);
    try {
      int filled = 0;
      for (int point = from; point < to; point++) {
        boolean regular = work.setPoint(momenta, point * pointLength);
        Arrays.fill(sums, point * orders, (point + 1) * orders, regular ? 0 : Double.NaN);
        for (int choice = 0; regular && choice < lanes.count(); choice++) {
          work.load(filled, choice);
          work.points[filled++] = point;
          if (filled == work.points.length) {
            runLanes(work, filled, sums, clock);
            filled = 0;
          }
        }
      }
      if (filled > 0) {
        runLanes(work, filled, sums, clock);
      }
      clock.ended(Stage.KINEMATICS);
    } finally {
      workspaces.give(work);
    }
  }

  private void runLanes(Workspace work, int filled, double[] sums, StageClock clock) {
    int width = work.points.length;
    if (width == 1 || WarmUp.isOver()) {
      runKernels(work, filled, sums, clock);
    } else {
      WarmUp.run(() -> runKernels(work, filled, sums, clock), width * laneMultiplications);
    }
  }

  private void runKernels(Workspace work, int filled, double[] sums, StageClock clock) {
    clock.ended(Stage.KINEMATICS);
    plan.currents().run(work.kernels, work.slots);
    clock.ended(Stage.CURRENTS);
    work.clear(firstResult + results);
    plan.amplitudes().run(work.kernels, work.slots);
    clock.ended(Stage.AMPLITUDES);
    colourSum.run(work.kernels, work.slots);
    for (int lane = 0; lane < filled; lane++) {
      for (int order = 0; order < orders; order++) {
        double sum = sums[work.points[lane] * orders + order];
        for (int result = order; result < results; result += orders) {
          sum += lanes.weight() * work.get(firstResult + result, lane);
        }
        sums[work.points[lane] * orders + order] = sum;
      }
    }
    clock.ended(Stage.COLOUR_SUM);
  }
}
