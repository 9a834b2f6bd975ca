package org.fierz.kinematics.internal.fast;

import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.kernel.Machine;
import org.fierz.kinematics.internal.fast.plan.DiagramCuts;
import org.jspecify.annotations.Nullable;

/**
 * The plans for a sum over some spins. The quickest shares currents between as many helicities as
 * the cache allows, and so needs several points to fill a vector. Points that are left over go to a
 * second plan, made when first needed, which spreads one point over a whole vector. The two give
 * the same bits.
 */
final class HelicitySum {
  /** The second plan is the quicker if the first would fill no more than this of its vectors. */
  private static final double POOR_FILL = 0.625;

  private final ColourWeights colour;
  private final Sharing sharing;
  private final MemoryNeed memory;
  private final int threads;

  /** Null if there is no diagram. */
  private final @Nullable LanePlan forBatches;

  private @Nullable LanePlan forFewPoints;

  HelicitySum(DiagramCuts diagrams, Spins spins, ColourWeights colour, int threads) {
    this.colour = colour;
    this.threads = threads;
    sharing = Sharing.quickest(diagrams, spins);
    memory = new MemoryNeed(colour.legs(), colour.flows(), colour.matrices());
    memory.add(sharing.outline());
    boolean vanishes = sharing.outline().closings().sectors().isEmpty();
    forBatches = vanishes ? null : new LanePlan(sharing, colour, memory, threads);
  }

  private synchronized LanePlan forFewPoints() {
    if (forFewPoints == null) {
      forFewPoints = new LanePlan(sharing.spread(), colour, memory, threads);
    }
    return forFewPoints;
  }

  /** The real multiplications that the kernels do for a point. */
  long multiplications() {
    return forBatches == null ? 0 : forBatches.multiplications();
  }

  /** Adds to the sums of the points from {@code from} up to {@code to}. */
  void evaluate(Kernels wanted, Points points, int from, int to) {
    if (forBatches == null) {
      return;
    }
    HelicityLanes lanes = sharing.lanes();
    int count = to - from;
    boolean lone = count * lanes.count() * lanes.partialSums() == 1;
    Kernels kernels = memory.allowsVectors(lone) ? wanted : Machine.SCALAR;
    int width = kernels.lanes();
    int leftOver = count % Math.max(1, width >> Integer.numberOfTrailingZeros(lanes.count()));
    int used = leftOver * lanes.count();
    int taken = (used + width - 1) / width * width;
    boolean spread = lanes.partialSums() > 1 && used <= POOR_FILL * taken;
    int split = spread ? to - leftOver : to;
    if (split > from) {
      forBatches.evaluate(kernels, points, from, split, threads);
    }
    if (split < to) {
      forFewPoints().evaluate(kernels, points, split, to, threads);
    }
  }
}
