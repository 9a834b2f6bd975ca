package org.fierz.events.internal.channel;

import java.util.Optional;
import org.fierz.events.internal.phasespace.ChainGrids;
import org.fierz.events.internal.phasespace.ChainMapping;
import org.fierz.events.internal.phasespace.Mapping;
import org.fierz.events.internal.phasespace.RecursiveMapping;
import org.fierz.kinematics.internal.sampling.SquaredOrdering;

/**
 * One colour ordering of a family, its phase space, and what adaptation has learnt of its weights.
 */
public final class Channel {
  /** The {@link #slack} of a fair surrogate. */
  public static final double USUAL_SLACK = 1.5;

  private static final double FLOOR = Double.parseDouble(System.getProperty("floor", "0.15"));

  /** Its place among all. */
  public final int index;

  public final Family family;
  public final Ordering ordering;
  public final SquaredOrdering amplitude;
  public final Mapping mapping;
  public final Surrogate surrogate;

  /** The root mean square of the first weight, or somewhat more. Points are shared out by it. */
  public double scale;

  /** The mean size of the first weight. */
  public double mean;

  /** The cubic mean of the first weight over the surrogate's; 0 until that has been fitted. */
  public double slack;

  /** Whether its mapping has stopped sharing grids. */
  public boolean standsAlone;

  private Channel(
      int index,
      Family family,
      Ordering ordering,
      SquaredOrdering amplitude,
      Mapping mapping,
      Surrogate surrogate) {
    this.index = index;
    this.family = family;
    this.ordering = ordering;
    this.amplitude = amplitude;
    this.mapping = mapping;
    this.surrogate = surrogate;
  }

  /** Nothing if the ordering has no phase space. */
  static Optional<Channel> of(
      int index,
      Family family,
      Ordering ordering,
      SquaredOrdering amplitude,
      ChainGrids.Shared shared) {
    OrderedPoles poles = new OrderedPoles(family, ordering);
    ColourChain chain = new ColourChain(family, ordering, poles);
    Optional<Mapping> mapping =
        chain.suitsMapping()
                && poles.leastMass(family.finals()) < poles.greatestMass(family.finals())
            ? ChainMapping.of(
                family.collision, family.masses, poles, chain.objects, chain.loose, shared)
            : Optional.empty();
    return mapping
        .or(() -> RecursiveMapping.of(family.collision, family.masses, poles))
        .map(
            found ->
                new Channel(
                    index,
                    family,
                    ordering,
                    amplitude,
                    found,
                    new Surrogate(family, poles, chain.objects)));
  }

  /** Gives its mapping grids of its own. */
  public void standAlone() {
    if (!standsAlone) {
      mapping.standAlone();
      standsAlone = true;
    }
  }

  /** What each guess at a weight has added, so that no point is without a chance. */
  public double floor() {
    return FLOOR * mean;
  }

  /** The scale of the whole weight, at the last order. */
  public double bound() {
    return scale * family.ratioScale;
  }

  /**
   * About the nanoseconds of a trial. Like the next, it is a model, so that no clock steers a run.
   */
  public double trialCost() {
    return mapping.cost() + surrogate.cost();
  }

  /** About the nanoseconds of a first weight. */
  public double weightCost() {
    return family.cost()
        + 100.0 * family.masses.length
        + 0.04 * (double) amplitude.multiplications();
  }
}
