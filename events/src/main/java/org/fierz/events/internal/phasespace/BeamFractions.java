package org.fierz.events.internal.phasespace;

import java.util.List;
import java.util.SplittableRandom;
import org.fierz.events.internal.phasespace.SplittingGraph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Draws the fractions of their beams' momenta that the incoming legs have, with the measure dx1/x1
 * dx2/x2 = dl dy, where l = -log(x1 x2). Electrons that radiate have all but 1e-5 of their momentum
 * in half of all cases, so for them l and its share between the beams are also drawn as powers.
 */
final class BeamFractions {
  private static final Bins UNIT = Bins.uniform(16, 1);

  private final Collision collision;
  private final Node root;
  private final double least;

  /** The greatest l. */
  private final double reach;

  /** Of the partons' squared energy less the root's threshold; null if that is fixed. */
  private final @Nullable Spectrum energies;

  /** Of y + reach / 2, or for electrons of (2 u)^beta, where u is the lesser share of l. */
  private final @Nullable Spectrum rapidities;

  /**
   * For electrons: whether l comes from the energies or from the next, and (l / reach)^(2 beta).
   */
  private final @Nullable Spectrum ways;

  private final @Nullable Spectrum losses;

  /** Lower than that of the densities, which falls with their scale. */
  private final double beta;

  BeamFractions(Collision collision, SplittingGraph graph, Node root, List<Resonance> peaks) {
    this.collision = collision;
    this.root = root;
    beta = 0.8 * collision.radiation();
    least = root.leastMass * root.leastMass;
    reach = -Math.log(Math.max(least / collision.s(), 1e-18));
    energies = collision.varies() && root.splits.length > 0 ? graph.invariant(root, peaks) : null;
    rapidities =
        collision.firstVaries() && collision.secondVaries()
            ? graph.spectrum(beta > 0 ? UNIT : Bins.uniform(40, reach), true, y -> 1)
            : null;
    boolean both = beta > 0 && energies != null;
    ways = both ? graph.spectrum(Bins.uniform(2, 2), false, way -> 1) : null;
    losses = both ? graph.spectrum(UNIT, true, v -> 1) : null;
  }

  /** Sets a point's energy and fractions; false if there are none. */
  boolean draw(SplittableRandom random, Point point) {
    point.s = collision.varies() ? root.threshold : collision.s();
    point.fractions[0] = 1;
    point.fractions[1] = 1;
    if (!collision.varies()) {
      return true;
    }
    double loss;
    if (ways != null && losses != null && ways.draw(0, 2, random, point) >= 1) {
      loss = reach * Math.pow(losses.draw(0, 1, random, point), 0.5 / beta);
      point.s = collision.s() * Math.exp(-loss);
    } else {
      point.s +=
          energies == null ? 0 : energies.draw(least - root.threshold, greatest(), random, point);
      loss = Math.log(collision.s() / point.s);
    }
    if (!(loss > 0 && loss <= reach * (1 + 1e-12) && point.s - root.threshold <= greatest())) {
      return false;
    }
    double first = collision.firstVaries() ? loss : 0;
    double second = loss - first;
    if (rapidities != null && beta > 0) {
      double lesser = loss / 2 * Math.pow(rapidities.draw(0, 1, random, point), 1 / beta);
      boolean firstIsLesser = random.nextBoolean();
      first = firstIsLesser ? lesser : loss - lesser;
      second = firstIsLesser ? loss - lesser : lesser;
      point.rests[0] = -Math.expm1(-first);
      point.rests[1] = -Math.expm1(-second);
      if (!(lesser > Double.MIN_NORMAL)) {
        return false;
      }
    } else if (rapidities != null) {
      double y = rapidities.draw((reach - loss) / 2, (reach + loss) / 2, random, point) - reach / 2;
      first = loss / 2 - y;
      second = loss / 2 + y;
    }
    point.fractions[0] = Math.min(1, Math.exp(-first));
    point.fractions[1] = Math.min(1, Math.exp(-second));
    return !Double.isNaN(first);
  }

  private double greatest() {
    return root.greatestMass * root.greatestMass - root.threshold;
  }

  /** With the 2 pi delta(s - m^2) of a single final leg. */
  double density(Point point) {
    if (!collision.varies()) {
      return 1;
    }
    double density = point.s / (2 * Math.PI);
    if (energies != null) {
      double range = energies.integral(greatest()) - energies.integral(least - root.threshold);
      density = point.s * energies.height(point.s - root.threshold) / range;
    }
    if (rapidities == null) {
      return density;
    }
    if (beta == 0) {
      double loss = Math.log(collision.s() / point.s);
      double y = Math.log(point.fractions[0] / point.fractions[1]) / 2;
      return density
          * rapidities.height(reach / 2 + y)
          / (rapidities.integral((reach + loss) / 2) - rapidities.integral((reach - loss) / 2));
    }
    double first = -Math.log1p(-point.rests[0]);
    double second = -Math.log1p(-point.rests[1]);
    double loss = first + second;
    if (ways != null && losses != null) {
      double v = Math.pow(loss / reach, 2 * beta);
      double own = losses.height(v) / losses.total() * 2 * beta * v / loss;
      density = (ways.heights[0] * density + ways.heights[1] * own) / ways.total();
    }
    double lesser = Math.min(first, second);
    double v = Math.pow(2 * lesser / loss, beta);
    return density * rapidities.height(v) / rapidities.total() * beta * v / (2 * lesser);
  }
}
