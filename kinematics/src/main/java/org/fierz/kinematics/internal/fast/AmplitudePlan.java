package org.fierz.kinematics.internal.fast;

import static org.fierz.kinematics.internal.sum.PointAmplitudes.PANEL;

import java.util.List;
import java.util.function.IntConsumer;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.fast.fourier.AmplitudeLayout;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.kernel.Machine;
import org.fierz.kinematics.internal.fast.plan.DiagramCuts;
import org.fierz.kinematics.internal.fast.plan.Plan;
import org.fierz.kinematics.internal.fast.plan.Planner;
import org.fierz.kinematics.internal.sum.PointAmplitudes;
import org.fierz.kinematics.internal.sum.StageClock;
import org.jspecify.annotations.Nullable;

/**
 * Computes the amplitudes for some spins, and gathers the lanes of each point in place of a colour
 * sum. As in {@link HelicitySum}, a call with too few points to fill a vector gets a second plan,
 * which gives the same bits.
 */
final class AmplitudePlan {
  private final Sharing sharing;
  private final MemoryNeed memory;
  private final OpenSpins open;

  /** Where each ordering is in a column, in lexicographic order. */
  private final int[] orderings;

  /** Null if there is no diagram. */
  private final @Nullable Written forBatches;

  private @Nullable Written forFewPoints;

  AmplitudePlan(DiagramCuts diagrams, Spins spins, List<Integer> spinLegs) {
    sharing = Sharing.quickest(diagrams, spins);
    AmplitudeLayout layout = sharing.outline().layout();
    memory = new MemoryNeed(spins.legs(), layout.flows(), 0);
    memory.add(sharing.outline());
    open = new OpenSpins(sharing, spinLegs);
    orderings = AmplitudeLayout.lexicographicRows(Permutations.identity(layout.gluons()));
    forBatches = sharing.outline().closings().sectors().isEmpty() ? null : new Written(sharing);
  }

  private synchronized Written forFewPoints() {
    if (forFewPoints == null) {
      forFewPoints = new Written(sharing.spread());
    }
    return forFewPoints;
  }

  void evaluate(Points points, int from, int to, PointAmplitudes room, IntConsumer receiver) {
    if (forBatches == null) {
      return;
    }
    HelicityLanes lanes = sharing.lanes();
    int count = (to - from) * lanes.count();
    long elements = (long) orderings.length * forBatches.layout.flows();
    long products = elements * elements * forBatches.layout.terms();
    Kernels wanted = KernelChoice.forWork(count * (forBatches.multiplications + products));
    Kernels kernels =
        memory.allowsVectors(count * lanes.partialSums() == 1) ? wanted : Machine.SCALAR;
    room.isLongJob = wanted.lanes() > 1;
    room.weight = lanes.spins().weight();
    room.setRows(2 * lanes.count() * forBatches.layout.terms());
    boolean spread = lanes.partialSums() > 1 && 2 * count <= kernels.lanes();
    (spread ? forFewPoints() : forBatches).evaluate(kernels, points, from, to, room, receiver);
  }

  /** The plan for one way to share the helicities out over lanes. */
  private final class Written {
    private final int lanes;
    private final AmplitudeLayout layout;
    private final long multiplications;
    private final WorkspacePool workspaces;

    Written(Sharing shared) {
      lanes = shared.lanes().count();
      layout = shared.outline().layout();
      Plan plan = Planner.plan(shared.outline(), layout.end());
      multiplications = plan.multiplications();
      workspaces =
          new WorkspacePool(memory.workspaces(), kernels -> new Workspace(kernels, shared, plan));
    }

    void evaluate(
        Kernels kernels,
        Points points,
        int from,
        int to,
        PointAmplitudes room,
        IntConsumer receiver) {
      int width = kernels.lanes();
      Workspace work = workspaces.take(kernels);
      try {
        for (int first = from * lanes; first < to * lanes; first += width) {
          int filled = Math.min(width, to * lanes - first);
          work.load(points, first, filled, first > from * lanes);
          if (width == 1 || WarmUp.isOver()) {
            work.run(StageClock.OFF);
          } else {
            WarmUp.run(() -> work.run(StageClock.OFF), width * multiplications);
          }
          for (int lane = 0; lane < filled; lane++) {
            int choice = (first + lane) % lanes;
            gather(work, lane, choice, room);
            if (choice == lanes - 1) {
              int point = points.get((first + lane) / lanes);
              open.makeLinear(points.momenta(), point, orderings.length * layout.flows(), room);
              receiver.accept(point);
            }
          }
        }
      } finally {
        workspaces.give(work);
      }
    }

    private void gather(Workspace work, int lane, int choice, PointAmplitudes room) {
      double[] slots = work.slots;
      double[] values = room.values;
      int width = work.kernels.lanes();
      int termStep = layout.termSlots() * width;
      int length = 2 * layout.terms() * PANEL;
      for (int part = 0; part < layout.parts(); part++) {
        int row = room.placeOfRow(part, 2 * choice * layout.terms());
        for (int flow = 0, element = 0; flow < layout.flows(); flow++) {
          int column = layout.column(0, part, flow);
          for (int ordering : orderings) {
            int from = work.index(column + 2 * ordering, lane);
            int first = row + room.placeOfElement(element++);
            for (int to = first; to < first + length; to += 2 * PANEL, from += termStep) {
              values[to] = slots[from];
              values[to + PANEL] = slots[from + width];
            }
          }
        }
      }
    }
  }
}
