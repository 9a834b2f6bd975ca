package org.fierz.kinematics.internal.fast;

import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.internal.fast.plan.Chiralities;
import org.fierz.kinematics.internal.fast.plan.Closings;
import org.fierz.kinematics.internal.fast.plan.Diagrams;
import org.fierz.kinematics.internal.fast.plan.Outline;

/** An outline, and the helicities that share its currents in a batch. */
record Sharing(Outline outline, HelicityLanes lanes) {
  // A point alone has the same cuts as a batch, but shares less. From this many legs on, a batch
  // gives up some speed if otherwise a point alone would be this much slower than one of its own.
  private static final int MANY_LEGS = 7;
  private static final double SLOWEST_ALONE = 1.7;

  /** The quickest way to sum some spins of some diagrams. */
  static Sharing quickest(Diagrams diagrams, Spins spins) {
    List<Closings> candidates = new Chiralities(diagrams, spins.forms()).closings();
    HelicityLanes most = HelicityLanes.of(spins, candidates.get(0).amplitudes());
    List<Outline> outlines = new ArrayList<>();
    for (Closings closings : candidates) {
      Outline outline = new Outline(closings, most.inner());
      int place = outlines.size();
      while (place > 0 && outline.time() < outlines.get(place - 1).time()) {
        place--;
      }
      outlines.add(place, outline);
    }
    Sharing best = null;
    for (Outline outline : outlines) {
      Sharing sharing = new Sharing(outline, most);
      while ((best == null || sharing.time() < best.time()) && sharing.isSlowAlone()) {
        sharing = sharing.with(sharing.lanes.withOneMoreOuterLeg());
      }
      best = best == null || sharing.time() < best.time() ? sharing : best;
    }
    if (best == null) {
      throw new IllegalArgumentException("there is no outline to pick");
    }
    return best;
  }

  /** The same cuts, for one point that is spread over a whole vector. */
  Sharing spread() {
    return with(lanes.spread());
  }

  private Sharing with(HelicityLanes other) {
    return new Sharing(new Outline(outline.closings(), other.inner()), other);
  }

  private double time() {
    return outline.time() * lanes.count();
  }

  private boolean isSlowAlone() {
    if (outline.closings().legs().count() < MANY_LEGS || lanes.partialSums() == 1) {
      return false;
    }
    Sharing alone = spread();
    return alone.outline.time() * HelicityLanes.padded(alone.lanes.count())
        > SLOWEST_ALONE * time();
  }
}
