package org.fierz.kinematics.internal.fast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fierz.kinematics.internal.fast.fourier.AmplitudeLayout;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.plan.Chiralities;
import org.fierz.kinematics.internal.fast.plan.Closings;
import org.fierz.kinematics.internal.fast.plan.DiagramCuts;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.Outline;
import org.fierz.kinematics.internal.fast.plan.Plan;
import org.fierz.kinematics.internal.fast.plan.Planner;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.sum.StageClock;

/**
 * The square of one colour-ordered amplitude without U(1) gluons, summed over helicities, with its
 * weight in the modified leading colour. It is never negative: if the process bounds its squared
 * orders, each coupling order is squared alone. It also draws a point's helicities from the terms
 * of that sum. Threads can share it.
 */
public final class OrderingSum {
  /** Takes the value of each point, and says whether it needs helicities. */
  public interface Receiver {
    boolean take(int point, double value);
  }

  /** One thread's room. A run has thousands of orderings, so they share it, and it stays cached. */
  private static final class Room {
    double[] slots = {};
    double[] amplitudes = {};
  }

  private static final ThreadLocal<Room> ROOMS = ThreadLocal.withInitial(Room::new);

  private final Sharing sharing;
  private final Plan plan;
  private final AmplitudeLayout layout;
  private final HelicityTerms terms;
  private final double weight;

  /** Whether the parts are added before they are squared. */
  private final boolean coherent;

  /** The power of g_s for each part. */
  private final int[] powers;

  private OrderingSum(Sharing sharing, HelicityTerms terms) {
    this.sharing = sharing;
    this.terms = terms;
    layout = sharing.outline().layout();
    plan = Planner.plan(sharing.outline(), layout.end());
    Legs legs = sharing.lanes().spins().legs();
    weight = sharing.lanes().spins().weight() * ColourWeights.leadingWeight(legs);
    int[][] products = ColourWeights.powers(legs.graph(), true);
    coherent = products.length == 1 || products[0][1] >= 0;
    powers = new int[products.length];
    for (int part = 0; part < powers.length; part++) {
      powers[part] =
          products.length > 1 && coherent
              ? legs.graph().strongPower(part)
              : legs.graph().strongPowers().get(products[part][part]);
    }
  }

  /**
   * Plans one; nothing if it has no diagram.
   *
   * @param strings from a quark through gluons to an antiquark, or without quarks one trace
   * @param reach see {@link Legs#reach}
   * @param polarisations of each incoming leg, from -1 to 1
   */
  public static Optional<OrderingSum> of(
      CurrentGraph graph, List<List<Integer>> strings, double reach, double[] polarisations) {
    Legs legs = new Legs(graph, graph.process().gluonLegs().size(), reach);
    DiagramCuts diagrams = DiagramCuts.ofOrdering(legs, strings, FastSum.allowsLightCone(graph));
    boolean polarised = Arrays.stream(polarisations).anyMatch(share -> share != 0);
    Spins spins = polarised ? Spins.circular(diagrams) : Spins.summed(diagrams);
    Closings closings = new Chiralities(diagrams, spins.forms()).closings().get(0);
    if (closings.sectors().isEmpty()) {
      return Optional.empty();
    }
    // One ordering has so few amplitudes that all its helicities are inner.
    HelicityLanes lanes = HelicityLanes.of(spins, 0).neverSpread();
    return Optional.of(
        new OrderingSum(
            new Sharing(new Outline(closings, lanes.inner()), lanes),
            new HelicityTerms(lanes, closings.sectors(), polarisations)));
  }

  /** The real multiplications for a point. */
  public long multiplications() {
    return plan.multiplications();
  }

  /**
   * Evaluates points that are known to be physical. A value is without averaging factors, and not
   * finite on a pole.
   *
   * @param chances for each point, a uniform random number that picks its helicities
   * @param helicities receives [point][leg] for the points that the receiver asks them for
   */
  public void evaluate(
      double[] momenta,
      double[] alphaS,
      double[] chances,
      int points,
      int[] helicities,
      Receiver receiver) {
    Kernels kernels = KernelChoice.forWork(points * plan.multiplications());
    int width = kernels.lanes();
    Room room = room(kernels);
    Workspace work = new Workspace(kernels, sharing, plan, room.slots);
    Points all = new Points(momenta, null, null, room.amplitudes, StageClock.OFF);
    for (int first = 0; first < points; first += width) {
      int filled = Math.min(width, points - first);
      work.load(all, first, filled, false);
      if (width == 1 || WarmUp.isOver()) {
        work.run(StageClock.OFF);
      } else {
        WarmUp.run(() -> work.run(StageClock.OFF), width * plan.multiplications());
      }
      for (int lane = 0; lane < filled; lane++) {
        int point = first + lane;
        int length = gather(work, lane, Math.sqrt(4 * Math.PI * alphaS[point]), room);
        if (receiver.take(point, weight * terms.sum(room.amplitudes, length))) {
          terms.draw(room.amplitudes, length, chances[point], helicities, point);
        }
      }
    }
  }

  private Room room(Kernels kernels) {
    Room room = ROOMS.get();
    int length = Workspace.length(kernels, plan);
    if (room.slots.length < length) {
      room.slots = new double[2 * length];
    }
    Arrays.fill(room.slots, 0, length, 0);
    if (room.amplitudes.length < 2 * layout.terms() * powers.length) {
      room.amplitudes = new double[2 * layout.terms() * powers.length];
    }
    return room;
  }

  /** Copies a lane's amplitudes, with their couplings, and returns how many numbers a term has. */
  private int gather(Workspace work, int lane, double coupling, Room room) {
    double[] slots = work.slots;
    double[] amplitudes = room.amplitudes;
    int width = work.kernels.lanes();
    int length = coherent ? 2 : 2 * powers.length;
    int end = length * layout.terms();
    int step = layout.termSlots() * width;
    for (int part = 0; part < powers.length; part++) {
      double factor = 1;
      for (int power = 0; power < powers[part]; power++) {
        factor *= coupling;
      }
      boolean adds = coherent && part > 0;
      int from = work.index(layout.column(0, part, 0), lane);
      for (int to = coherent ? 0 : 2 * part; to < end; to += length, from += step) {
        amplitudes[to] = (adds ? amplitudes[to] : 0) + factor * slots[from];
        amplitudes[to + 1] = (adds ? amplitudes[to + 1] : 0) + factor * slots[from + width];
      }
    }
    return length;
  }
}
