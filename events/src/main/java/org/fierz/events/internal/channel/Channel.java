package org.fierz.events.internal.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fierz.events.internal.phasespace.ChainMapping;
import org.fierz.events.internal.phasespace.Mapping;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.events.internal.phasespace.RecursiveMapping;
import org.fierz.events.internal.phasespace.SharedGrids;
import org.fierz.kinematics.internal.sampling.SquaredOrdering;

/**
 * One colour ordering of a family, its phase space, and what adaptation has learnt of its weights.
 */
public final class Channel {
  /** The {@link #slack} of a fair surrogate. */
  public static final double USUAL_SLACK = 1.5;

  private static final double FLOOR = 0.15;

  /** Its place among all. */
  public final int index;

  public final Family family;
  private final Ordering ordering;

  /** Those of the ordering. */
  public final List<int[]> lines;

  public final SquaredOrdering amplitude;
  public final Mapping mapping;
  public final Surrogate surrogate;

  /** The root mean square of the first weight, or somewhat more. Points are shared out by it. */
  public double scale;

  /** The mean size of the first weight. */
  public double mean;

  /** The cubic mean of the first weight over the surrogate's; 0 until that has been fitted. */
  public double slack;

  /** What {@link Channels#raiseFloors} adds to its floor. */
  double raised;

  /** Whether its mapping has stopped sharing grids. */
  public boolean standsAlone;

  private final ToDoubleFunction<Point> share;

  private Channel(
      int index,
      Family family,
      Ordering ordering,
      SquaredOrdering amplitude,
      Mapping mapping,
      Surrogate surrogate,
      ToDoubleFunction<Point> share) {
    this.share = share;
    this.index = index;
    this.family = family;
    this.ordering = ordering;
    lines = ordering.lines();
    this.amplitude = amplitude;
    this.mapping = mapping;
    this.surrogate = surrogate;
  }

  /**
   * One for each of the ordering's {@link Rings}, numbered from an index; none without phase space.
   */
  static List<Channel> of(
      int index, Family family, Ordering ordering, SquaredOrdering amplitude, SharedGrids shared) {
    OrderedPoles poles = new OrderedPoles(family, ordering);
    ColourChain chain = new ColourChain(family, ordering, poles);
    List<Channel> channels = new ArrayList<>();
    for (int ring = 0; ring < chain.rings.count(); ring++) {
      List<Integer> objects = chain.objects(ring);
      Optional<Mapping> mapping =
          chain.suitsMapping
                  && poles.leastMass(family.finals()) < poles.greatestMass(family.finals())
              ? ChainMapping.of(
                  family.collision, family.masses, poles, objects, chain.loose, shared)
              : Optional.empty();
      int own = ring;
      mapping
          .or(() -> RecursiveMapping.of(family.collision, family.masses, poles, shared))
          .map(
              found ->
                  new Channel(
                      index + channels.size(),
                      family,
                      ordering,
                      amplitude,
                      found,
                      new Surrogate(family, poles, objects),
                      point -> chain.rings.share(own, point)))
          .ifPresent(channels::add);
    }
    return channels;
  }

  /** How many orderings' squares a point of it stands for. */
  public double copies(Point point) {
    return ordering.copies() * share.applyAsDouble(point);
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
    return FLOOR * mean + raised;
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
