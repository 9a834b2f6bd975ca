package org.fierz.kinematics.internal.fast;

import java.util.Arrays;
import java.util.List;
import org.fierz.kinematics.internal.fast.fourier.AmplitudeLayout;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.plan.Form;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.PeakWindow;
import org.fierz.kinematics.internal.fast.plan.Plan;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.internal.sum.StageClock.Stage;
import org.fierz.kinematics.process.Decay;
import org.jspecify.annotations.Nullable;

/** All that one thread changes while it runs a plan: it loads points into lanes, and runs them. */
final class Workspace {
  final Kernels kernels;
  final double[] slots;

  private final Plan plan;
  private final Plan.Leaf[] leaves;
  private final HelicityLanes lanes;
  private final Legs legs;
  private final int amplitudesEnd;
  private final Frame frame;
  private final ExternalStates states;

  Workspace(Kernels kernels, Sharing sharing, Plan plan) {
    this(kernels, sharing, plan, new double[length(kernels, plan)]);
  }

  /** In an array whose first {@link #length} numbers are zero. */
  Workspace(Kernels kernels, Sharing sharing, Plan plan, double[] slots) {
    this.slots = slots;
    this.kernels = kernels;
    this.plan = plan;
    leaves = plan.leaves().toArray(new Plan.Leaf[0]);
    lanes = sharing.lanes();
    legs = lanes.spins().legs();
    amplitudesEnd = sharing.outline().layout().end();
    frame = new Frame(legs, sharing.outline().closings().isLightCone());
    states = new ExternalStates(frame, slots, kernels.lanes());
  }

  static int length(Kernels kernels, Plan plan) {
    return kernels.origin() + Math.multiplyExact(plan.slots(), kernels.lanes());
  }

  /** Makes the point that starts at {@code first} the one to load. */
  void setPoint(double[] momenta, int first) {
    frame.set(momenta, first);
  }

  int index(int slot, int lane) {
    return kernels.origin() + slot * kernels.lanes() + lane;
  }

  /**
   * Loads one vector of a call's lanes. If {@code goesOn}, the point of the lane before is still
   * set.
   */
  void load(Points points, int firstLane, int filled, boolean goesOn) {
    int number = firstLane / lanes.count();
    int choice = firstLane - number * lanes.count();
    for (int lane = 0; lane < filled; lane++) {
      int first = legs.count() * points.get(number);
      if (choice == 0 || (lane == 0 && !goesOn)) {
        setPoint(points.momenta(), 4 * first);
      }
      load(lane, choice, points.helicities(), first);
      if (++choice == lanes.count()) {
        choice = 0;
        number++;
      }
    }
  }

  /**
   * Loads the point with one choice of the outer helicities.
   *
   * @param helicities for a plan of one term, others of its sector from {@code first} on
   */
  void load(int lane, int choice, int @Nullable [] helicities, int first) {
    double[] invariants = frame.invariants;
    int stride = kernels.lanes();
    for (int i = 0, at = index(plan.invariants(), lane); i < invariants.length; i++, at += stride) {
      slots[at] = invariants[i];
    }
    for (Plan.Leaf leaf : leaves) {
      int leg = leaf.leg();
      int particle = legs.processLeg(leg);
      states.startAt(index(leaf.slot(), lane));
      for (int i = 0; i < lanes.inner().states(leg); i++) {
        int helicity =
            helicities != null
                ? helicities[first + particle]
                : lanes.spins().helicity(leg, lanes.state(choice, leg) + i);
        states.write(particle, leaf.form(), legs.isIncoming(leg), helicity);
      }
    }
    List<Plan.Projector> projectors = plan.projectors();
    for (int i = 0; i < projectors.size(); i++) {
      load(projectors.get(i), lane);
    }
  }

  /** The slots of a second helicity that does not count stay zero. */
  private void load(Plan.Projector projector, int lane) {
    Decay decay = legs.polarisedDecays().get(projector.decay());
    int particle = legs.count() + projector.decay();
    boolean decays = projector.fromProducts();
    states.startAt(index(projector.slot(), lane));
    for (int helicity : decay.helicities()) {
      if (decay.parent().isFermion()) {
        states.dirac(particle, decays, helicity, true);
        states.dirac(particle, !decays, helicity, false);
      } else {
        states.write(particle, Form.VECTOR, decays, helicity);
        states.write(particle, Form.VECTOR, !decays, helicity);
      }
    }
  }

  /** Replaces the polarisation of a leg of the process by its momentum over an energy. */
  void loadMomentum(int lane, int processLeg, double energy) {
    for (Plan.Leaf leaf : leaves) {
      if (legs.processLeg(leaf.leg()) == processLeg) {
        states.startAt(index(leaf.slot(), lane));
        states.momentum(processLeg, energy);
      }
    }
  }

  /** Computes the amplitudes of all lanes. */
  void run(StageClock clock) {
    plan.lines().run(kernels, slots);
    for (int i = 0; i < plan.windows().size(); i++) {
      PeakWindow window = plan.windows().get(i);
      for (int at = index(window.slot(), 0); at < index(window.slot() + 1, 0); at++) {
        slots[at] = window.apply(slots[at]);
      }
    }
    clock.ended(Stage.KINEMATICS);
    plan.currents().run(kernels, slots);
    clock.ended(Stage.CURRENTS);
    Arrays.fill(slots, index(AmplitudeLayout.FIRST, 0), index(amplitudesEnd, 0), 0);
    plan.amplitudes().run(kernels, slots);
    clock.ended(Stage.AMPLITUDES);
  }

  double get(int slot, int lane) {
    return slots[index(slot, lane)];
  }
}
