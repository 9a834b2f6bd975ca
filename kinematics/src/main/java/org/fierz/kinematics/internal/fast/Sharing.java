package org.fierz.kinematics.internal.fast;

import java.util.List;
import org.fierz.kinematics.internal.fast.plan.Chiralities;
import org.fierz.kinematics.internal.fast.plan.Closings;
import org.fierz.kinematics.internal.fast.plan.DiagramCuts;
import org.fierz.kinematics.internal.fast.plan.InnerHelicities;
import org.fierz.kinematics.internal.fast.plan.Outline;

/** An outline, and the helicities that share its currents in a batch. */
record Sharing(Outline outline, HelicityLanes lanes) {
  // A point alone has the same cuts as a batch, but shares less. From this many legs on, cuts are
  // passed over if they make a point alone this much slower than the best for it would.
  private static final int MANY_LEGS = 7;
  private static final double SLOWEST_ALONE = 1.3;

  /** A plan is not spread over lanes that would each get fewer half cycles of it than this. */
  private static final double LOADING = 2000;

  /** The quickest way to sum some spins of some diagrams. */
  static Sharing quickest(DiagramCuts diagrams, Spins spins) {
    List<Closings> candidates = new Chiralities(diagrams, spins.forms()).closings();
    HelicityLanes lanes = HelicityLanes.of(spins, candidates.get(0).amplitudes());
    double[] alone = new double[candidates.size()];
    int quickestAlone = 0;
    if (spins.legs().count() >= MANY_LEGS && lanes.partialSums() > 1) {
      InnerHelicities fewer = lanes.spread().inner();
      for (int i = 0; i < alone.length; i++) {
        alone[i] = new Outline(candidates.get(i), fewer).time();
        quickestAlone = alone[i] < alone[quickestAlone] ? i : quickestAlone;
      }
    }
    Outline best = new Outline(candidates.get(quickestAlone), lanes.inner());
    for (int i = 0; i < alone.length; i++) {
      if (i != quickestAlone && alone[i] <= SLOWEST_ALONE * alone[quickestAlone]) {
        Outline outline = new Outline(candidates.get(i), lanes.inner());
        best = outline.time() < best.time() ? outline : best;
      }
    }
    boolean repays = best.time() > LOADING * lanes.partialSums();
    return new Sharing(best, repays ? lanes : lanes.neverSpread());
  }

  /** The same cuts, for one point that is spread over a whole vector. */
  Sharing spread() {
    HelicityLanes spread = lanes.spread();
    return new Sharing(new Outline(outline.closings(), spread.inner()), spread);
  }
}
