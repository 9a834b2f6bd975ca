package org.fierz.kinematics.internal.fast;

import org.fierz.kinematics.internal.fast.fourier.ColourSum;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.plan.Plan;
import org.fierz.kinematics.internal.fast.plan.Planner;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.internal.sum.StageClock.Stage;

/**
 * Everything from momenta to colour sums, for one way to share helicities out over lanes. The lanes
 * of a call are numbered through its points, and a <em>pass</em> runs one vector of them.
 */
final class LanePlan {
  /** The multiplications of a call from which it is worth starting threads. */
  private static final long LONG_CALL = 200_000_000;

  private final HelicityLanes lanes;
  private final ColourSum colourSum;
  private final int results;
  private final long laneMultiplications;
  private final WorkspacePool workspaces;

  LanePlan(Sharing sharing, ColourWeights colour, MemoryNeed memory, int threads) {
    lanes = sharing.lanes();
    results = colour.width() * lanes.partialSums();
    int end = ColourSum.end(sharing.outline().layout(), colour.width(), lanes.partialSums());
    Plan[] plan = new Plan[1];
    ColourSum[] sum = new ColourSum[1];
    Workers.run(
        sharing.outline().time() > LONG_CALL ? threads : 1,
        2,
        job -> {
          if (job == 0) {
            sum[0] = colour.sum(sharing.outline().layout(), lanes.partialSums());
          } else {
            plan[0] = Planner.plan(sharing.outline(), end);
          }
        });
    colourSum = sum[0];
    laneMultiplications = plan[0].multiplications() + colourSum.multiplications();
    workspaces =
        new WorkspacePool(memory.workspaces(), kernels -> new Workspace(kernels, sharing, plan[0]));
  }

  /** The real multiplications that the kernels do for a point. */
  long multiplications() {
    return lanes.count() * laneMultiplications;
  }

  /** Adds to the sums of the points from {@code from} up to {@code to}. */
  void evaluate(Kernels kernels, Points points, int from, int to, int threads) {
    int first = from * lanes.count();
    int end = to * lanes.count();
    int width = kernels.lanes();
    if (threads > 1 && end - first > width && (to - from) * multiplications() > LONG_CALL) {
      evaluateTogether(kernels, points, first, end, threads);
      return;
    }
    Workspace work = workspaces.take(kernels);
    try {
      int results = kernels.origin() + colourSum.firstResult() * width;
      for (int lane = first; lane < end; lane += width) {
        int filled = Math.min(width, end - lane);
        pass(work, points, lane, filled, lane > first);
        add(points, lane, filled, work.slots, results, width);
        points.clock().ended(Stage.COLOUR_SUM);
      }
    } finally {
      workspaces.give(work);
    }
  }

  /** Keeps the results of all passes, to add them in the order that one thread would. */
  private void evaluateTogether(Kernels kernels, Points points, int first, int end, int threads) {
    int width = kernels.lanes();
    int passes = (end - first + width - 1) / width;
    double[] kept = new double[passes * results * width];
    Workers.run(
        threads,
        passes,
        pass -> {
          Workspace work = workspaces.take(kernels);
          try {
            int lane = first + pass * width;
            pass(work, points, lane, Math.min(width, end - lane), false);
            int from = kernels.origin() + colourSum.firstResult() * width;
            System.arraycopy(work.slots, from, kept, pass * results * width, results * width);
            points.clock().ended(Stage.COLOUR_SUM);
          } finally {
            workspaces.give(work);
          }
        });
    for (int lane = first; lane < end; lane += width) {
      add(points, lane, Math.min(width, end - lane), kept, (lane - first) * results, width);
    }
    points.clock().ended(Stage.COLOUR_SUM);
  }

  private void pass(Workspace work, Points points, int firstLane, int filled, boolean goesOn) {
    work.load(points, firstLane, filled, goesOn);
    int width = work.kernels.lanes();
    if (width == 1 || WarmUp.isOver()) {
      runKernels(work, points.clock());
    } else {
      WarmUp.run(() -> runKernels(work, points.clock()), width * laneMultiplications);
    }
  }

  private void runKernels(Workspace work, StageClock clock) {
    work.run(clock);
    colourSum.run(work.kernels, work.slots);
  }

  private void add(Points points, int firstLane, int filled, double[] from, int at, int stride) {
    double[] sums = points.sums();
    int width = colourSum.width();
    double weight = lanes.spins().weight();
    for (int lane = 0; lane < filled; lane++) {
      int first = points.get((firstLane + lane) / lanes.count()) * width;
      for (int column = 0; column < width; column++) {
        double sum = sums[first + column];
        for (int result = column; result < results; result += width) {
          sum += weight * from[at + result * stride + lane];
        }
        sums[first + column] = sum;
      }
    }
  }
}
