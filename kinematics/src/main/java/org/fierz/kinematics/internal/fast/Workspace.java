package org.fierz.kinematics.internal.fast;

import java.util.Arrays;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.Plan;

/** All that one thread changes while it runs a plan. */
final class Workspace {
  final Kernels kernels;
  final double[] slots;
  final ExternalStates external;

  /** The point in each lane. */
  final int[] points;

  private final LaneRecipe recipe;
  private final LightCone momenta;
  private final PropagatorMomenta propagators;
  private final int origin;

  Workspace(Kernels kernels, Legs legs, Plan plan, LaneRecipe recipe) {
    this.kernels = kernels;
    this.recipe = recipe;
    origin = kernels.origin();
    points = new int[kernels.lanes()];
    slots = new double[origin + plan.slots() * points.length];
    momenta = new LightCone(legs);
    external = new ExternalStates(legs, momenta);
    propagators = new PropagatorMomenta(legs, plan.propagators(), momenta);
  }

  /** Makes the point that starts at {@code first} the one to load. Returns false on a pole. */
  boolean setPoint(double[] flat, int first) {
    momenta.set(flat, first);
    external.update();
    return propagators.update();
  }

  void load(int lane, int choice) {
    recipe.load(external, propagators.values, choice, slots, origin + lane, points.length);
  }

  /** Sets the first slots to zero. */
  void clear(int count) {
    Arrays.fill(slots, origin, origin + count * points.length, 0);
  }

  double get(int slot, int lane) {
    return slots[origin + slot * points.length + lane];
  }
}
