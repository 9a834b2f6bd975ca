package org.fierz.kinematics.internal.fast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.fierz.colour.Flow;
import org.fierz.kinematics.internal.fast.plan.DiagramCuts;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.sum.PointAmplitudes;
import org.fierz.kinematics.internal.sum.SpinAmplitudes;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.process.Helicities;
import org.jspecify.annotations.Nullable;

/** The amplitudes for every state of the spins, from the same plans as {@link FastSum}. */
public final class FastSpinAmplitudes implements SpinAmplitudes {
  private final Legs legs;
  private final List<Flow> flows;
  private final DiagramCuts diagrams;

  /** What the request asks for; null if its helicities vanish at every point. */
  private final @Nullable AmplitudePlan wanted;

  private final Map<Integer, AmplitudePlan> bySector = new HashMap<>();

  /** Sets up, with linear polarisations for the given gluons and photons. */
  public FastSpinAmplitudes(SumRequest request, List<Integer> spinLegs) {
    ColourWeights colour =
        ColourWeights.ofAmplitudes(
            request, CurrentGraph.of(request.process(), request.parameters()));
    legs = colour.legs();
    flows = request.amplitudeFlows();
    diagrams = FastSum.diagrams(colour);
    Helicities helicities = request.helicities();
    if (helicities == null) {
      wanted = new AmplitudePlan(diagrams, Spins.summed(diagrams, spinLegs), spinLegs);
    } else {
      int[] fixed = FastSum.toArray(helicities, legs.count());
      wanted = Spins.areTooUnbalanced(legs, fixed, 0) ? null : plan(fixed, 0);
    }
  }

  private AmplitudePlan plan(int[] helicities, int first) {
    return new AmplitudePlan(diagrams, Spins.fixed(diagrams, helicities, first), List.of());
  }

  private synchronized AmplitudePlan ofSector(int sector, int[] helicities, int first) {
    return bySector.computeIfAbsent(sector, unused -> plan(helicities, first));
  }

  @Override
  public List<Flow> flows() {
    return flows;
  }

  @Override
  public List<Integer> gluonLegs() {
    int firstMoving = legs.count() - legs.moving();
    Integer[] byLetter = new Integer[legs.moving()];
    for (int leg = firstMoving; leg < legs.count(); leg++) {
      byLetter[legs.letter(leg)] = legs.processLeg(leg);
    }
    List<Integer> gluons = new ArrayList<>(List.of(byLetter));
    for (int anchor = legs.firstGluon(); anchor < firstMoving; anchor++) {
      gluons.add(legs.processLeg(anchor));
    }
    return gluons;
  }

  @Override
  public void evaluate(
      double[] momenta,
      int @Nullable [] helicities,
      int points,
      PointAmplitudes room,
      IntConsumer receiver) {
    Points all = new Points(momenta, helicities, null, new double[0], StageClock.OFF);
    if (helicities != null) {
      all.bySector(
          legs,
          points,
          (sector, sorted, from, to) ->
              ofSector(sector, helicities, sorted.get(from) * legs.count())
                  .evaluate(sorted, from, to, room, receiver));
    } else if (wanted != null) {
      wanted.evaluate(all, 0, points, room, receiver);
    }
  }
}
