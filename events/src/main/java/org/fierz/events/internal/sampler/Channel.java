package org.fierz.events.internal.sampler;

import org.fierz.events.internal.phasespace.PhaseSpace;
import org.fierz.kinematics.SquaredOrdering;
import org.jspecify.annotations.Nullable;

/**
 * One colour ordering of a family, its phase space, and what adaptation has learnt of its weights.
 */
final class Channel {
  final Family family;
  final Ordering ordering;
  final PhaseSpace space;

  /** The root mean square of the first weight. Points are shared out in proportion to it. */
  double scale;

  /** The mean size of the first weight. */
  double mean;

  private @Nullable SquaredOrdering element;

  Channel(Family family, Ordering ordering) {
    this.family = family;
    this.ordering = ordering;
    space = new PhaseSpace(family.collision, family.masses, family.poles(ordering));
  }

  /** The first weight's matrix element. It is built by the thread that first uses it. */
  synchronized SquaredOrdering element() {
    if (element == null) {
      element = SquaredOrdering.of(family.process, family.parameters, ordering.strings());
    }
    return element;
  }

  /** The scale of the whole weight, at the last order. */
  double bound() {
    return scale * family.meanSize();
  }

  /** The chance that a point of this first weight has all its amplitudes computed, in a sum. */
  double chanceOfRatio(double weight) {
    return mean > 0 ? Math.min(1, weight * mean / (3 * scale * scale)) : 1;
  }
}
