package org.fierz.kinematics.internal.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Flow;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.fast.fourier.AmplitudeLayout;
import org.fierz.kinematics.internal.fast.fourier.ColourSum;
import org.fierz.kinematics.internal.fast.fourier.FourierBlocks;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.Outline;
import org.fierz.kinematics.internal.fast.plan.Plan;
import org.fierz.kinematics.internal.fast.plan.Planner;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.internal.sum.StageClock.Stage;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.internal.sum.TimedSum;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/** The colour and helicity sum by Berends-Giele recursion and the Fourier transform. */
public final class FastSum implements TimedSum {
  private final int pointLength;
  private final int orders;
  private final HelicityLanes lanes;
  private final int firstResult;
  private final Plan plan;
  private final ColourSum colourSum;
  private final WorkspacePool workspaces;
  private final long multiplications;

  public FastSum(SumRequest request) {
    RowTable table = request.table();
    Legs legs = new Legs(request.process(), request.parameters(), 2);
    pointLength = 4 * legs.count();
    orders = request.orders().size();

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

    MemoryNeed memory = new MemoryNeed(request.process(), legs.permuted(), flows.size(), orders);
    Helicities helicities = request.helicities();
    lanes =
        helicities == null
            ? HelicityLanes.summed(legs, flows.size())
            : HelicityLanes.fixed(legs, helicities, true);
    Outline outline = Outline.of(legs, lanes.inner(), flows, separateU1);
    memory.add(outline, lanes.inner().count());

    AmplitudeLayout layout =
        new AmplitudeLayout(legs.permuted(), flows.size(), lanes.inner().count());
    firstResult = layout.slots();
    int nc = request.parameters().nc();
    colourSum =
        new ColourSum(
            new FourierBlocks(table, flowIndices, request.definition(), truncations, nc), layout);
    Plan written = Planner.plan(outline, layout, firstResult + orders, -1.0 / nc);
    plan = written;
    LaneRecipe recipe = new LaneRecipe(legs, lanes, plan);
    workspaces =
        new WorkspacePool(
            memory.workspaces(), kernels -> new Workspace(kernels, legs, written, recipe));
    multiplications =
        lanes.count()
            * (plan.currents().multiplications()
                + plan.amplitudes().multiplications()
                + colourSum.multiplications());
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

  public static double[][] amplitudes(
      PartonProcess process,
      Parameters parameters,
      RowTable table,
      Helicities helicities,
      double[] momenta) {
    return new OrderedAmplitudes(process, parameters, table).at(helicities, momenta);
  }

  public static double[][] wardAmplitudes(
      PartonProcess process,
      Parameters parameters,
      RowTable table,
      Helicities helicities,
      double[] momenta,
      int leg) {
    return new OrderedAmplitudes(process, parameters, table)
        .withLongitudinal(helicities, momenta, leg);
  }

  /** The real multiplications that the kernels do for a point. */
  public long multiplications() {
    return multiplications;
  }

  /** The lanes of the kernels that a long job runs on: 1 without the Vector API. */
  public static int vectorLanes() {
    return KernelChoice.fastest().lanes();
  }

  @Override
  public void evaluate(double[] momenta, int points, double[] sums) {
    evaluate(KernelChoice.forWork(points * multiplications), momenta, points, sums, StageClock.OFF);
  }

  @Override
  public void evaluateTimed(double[] momenta, int points, double[] sums, StageClock clock) {
    evaluate(KernelChoice.fastest(), momenta, points, sums, clock);
  }

  void evaluate(Kernels kernels, double[] momenta, int points, double[] sums, StageClock clock) {
    Workspace work = workspaces.take(kernels);
    try {
      int filled = 0;
      for (int point = 0; point < points; point++) {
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
    } finally {
      workspaces.give(work);
    }
  }

  private void runLanes(Workspace work, int filled, double[] sums, StageClock clock) {
    clock.ended(Stage.KINEMATICS);
    plan.currents().run(work.kernels, work.slots);
    clock.ended(Stage.CURRENTS);
    work.clear(firstResult + orders);
    plan.amplitudes().run(work.kernels, work.slots);
    clock.ended(Stage.AMPLITUDES);
    colourSum.run(work.kernels, work.slots);
    for (int lane = 0; lane < filled; lane++) {
      for (int order = 0; order < orders; order++) {
        sums[work.points[lane] * orders + order] +=
            lanes.weight() * work.get(firstResult + order, lane);
      }
    }
    clock.ended(Stage.COLOUR_SUM);
  }
}
