package org.fierz.kinematics.internal.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Flow;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.fast.fourier.FourierBlocks;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.Outline;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.internal.sum.TimedSum;
import org.fierz.kinematics.process.Helicities;
import org.jspecify.annotations.Nullable;

/**
 * The colour and helicity sum by Berends-Giele recursion and the Fourier transform.
 *
 * <p>The quickest plan shares currents between as many helicities as the cache allows, and so needs
 * several points to fill a vector. Points that are left over go to a second plan, made when first
 * needed, which spreads one point over a whole vector. The two give the same bits.
 */
public final class FastSum implements TimedSum {
  /**
   * The second plan is the quicker one if the first would fill no more than this of its vectors.
   */
  private static final double POOR_FILL = 0.625;

  private final SumRequest request;
  private final Map<Helicities, FastSum> terms = new ConcurrentHashMap<>();
  private final Sharing sharing;
  private final FourierBlocks colour;
  private final int nc;
  private final int maxWorkspaces;
  private final LanePlan forBatches;
  private final long multiplications;
  private @Nullable LanePlan forFewPoints;

  public FastSum(SumRequest request) {
    this.request = request;
    RowTable table = request.table();
    Legs legs = new Legs(request.process(), request.parameters(), 2);
    nc = request.parameters().nc();

    int lastOrder = table.lastOrder(request.definition());
    List<ColourOrder> truncations = new ArrayList<>();
    boolean separateU1 = false;
    for (ColourOrder order : request.orders()) {
      truncations.add(order.keeps(lastOrder) ? ColourOrder.FULL : order);
      separateU1 |= request.definition() == Definition.FUND && !order.keeps(lastOrder);
    }
    List<Integer> flowIndices = flowsNeeded(table, separateU1);
    List<Flow> flows = new ArrayList<>();
    for (int index : flowIndices) {
      flows.add(table.flows().get(index));
    }

    MemoryNeed memory =
        new MemoryNeed(request.process(), legs.permuted(), flows.size(), truncations.size());
    memory.checkSearch(legs, flows, separateU1);
    Helicities helicities = request.helicities();
    HelicityLanes most =
        helicities == null
            ? HelicityLanes.summed(legs, flows.size())
            : HelicityLanes.fixed(legs, helicities, true);
    sharing = Sharing.quickest(Outline.candidates(legs, most.inner(), flows, separateU1), most);
    memory.add(sharing.outline(), sharing.lanes().inner().count());
    maxWorkspaces = memory.workspaces();
    colour = new FourierBlocks(table, flowIndices, request.definition(), truncations, nc);
    forBatches = new LanePlan(sharing, colour, nc, maxWorkspaces);
    multiplications = forBatches.multiplications();
  }

  private synchronized LanePlan forFewPoints() {
    if (forFewPoints == null) {
      forFewPoints = new LanePlan(sharing.spread(), colour, nc, maxWorkspaces);
    }
    return forFewPoints;
  }

  /** Flows that differ only in their U(1) gluons count as one unless an order tells them apart. */
  private static List<Integer> flowsNeeded(RowTable table, boolean separateU1) {
    List<Flow> flows = table.flows();
    List<Integer> needed = new ArrayList<>(List.of(0));
    for (int i = 1; i < flows.size(); i++) {
      if (separateU1
          || !flows.get(i).connection().equals(flows.get(i - 1).connection())
          || !flows.get(i).gluonCounts().equals(flows.get(i - 1).gluonCounts())) {
        needed.add(i);
      }
    }
    return needed;
  }

  /** The real multiplications that the kernels do for a point. */
  public long multiplications() {
    return multiplications;
  }

  /** The lanes of the kernels that a long job runs on: 1 without the Vector API. */
  public static int vectorLanes() {
    return KernelChoice.fastest().lanes();
  }

  /** From now on even the smallest job runs on the kernels of a long one. */
  public static void useKernelsOfLongJobs() {
    KernelChoice.changeOver();
  }

  @Override
  public void evaluate(double[] momenta, int @Nullable [] helicities, int points, double[] sums) {
    if (helicities == null) {
      Kernels kernels = KernelChoice.forWork(points * multiplications);
      evaluate(kernels, momenta, points, sums, StageClock.OFF);
      return;
    }
    int legs = request.process().legs();
    double[] values = new double[request.orders().size()];
    for (int point = 0; point < points; point++) {
      int at = legs * point;
      terms
          .computeIfAbsent(
              Helicities.of(Arrays.copyOfRange(helicities, at, at + legs)),
              term -> new FastSum(request.with(term)))
          .evaluate(Arrays.copyOfRange(momenta, 4 * at, 4 * (at + legs)), 1, values);
      System.arraycopy(values, 0, sums, point * values.length, values.length);
    }
  }

  @Override
  public void evaluateTimed(double[] momenta, int points, double[] sums, StageClock clock) {
    evaluate(KernelChoice.fastest(), momenta, points, sums, clock);
  }

  void evaluate(Kernels kernels, double[] momenta, int points, double[] sums, StageClock clock) {
    HelicityLanes lanes = sharing.lanes();
    int width = kernels.lanes();
    int leftOver = points % Math.max(1, width >> Integer.numberOfTrailingZeros(lanes.count()));
    int used = leftOver * lanes.count();
    int taken = (used + width - 1) / width * width;
    boolean spread = lanes.partialSums() > 1 && used <= POOR_FILL * taken;
    int split = spread ? points - leftOver : points;
    if (split > 0) {
      forBatches.evaluate(kernels, momenta, 0, split, sums, clock);
    }
    if (split < points) {
      forFewPoints().evaluate(kernels, momenta, split, points, sums, clock);
    }
  }
}
