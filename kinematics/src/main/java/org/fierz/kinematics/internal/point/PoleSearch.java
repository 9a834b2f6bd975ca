package org.fierz.kinematics.internal.point;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.fierz.kinematics.internal.model.Couplings;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.model.Order;
import org.fierz.kinematics.internal.text.Wording;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * Finds how near a point is to the poles of its propagators, in units of its own noise.
 *
 * <p>Rounding seldom leaves a denominator at exactly zero, and then the result is finite and
 * meaningless. So a pole is where the momenta are not precise enough to tell it from zero.
 */
final class PoleSearch {
  /**
   * From the residuals to the value: they can understate the noise by chance, a denominator enters
   * squared, and several are usually small together.
   */
  private static final double SAFETY = 4;

  private final PartonProcess process;
  private final Couplings couplings;
  private final Shells shells;

  /** The narrowest first. */
  private final Denominator[] decays;

  private volatile Denominator @Nullable [] all;

  PoleSearch(PartonProcess process, Parameters parameters, Shells shells) {
    this.process = process;
    this.shells = shells;
    CurrentGraph graph = CurrentGraph.of(process, parameters);
    couplings = graph.couplings();
    List<Denominator> found = new ArrayList<>();
    // Nothing decays by the strong force, so a process of many gluons is spared the search.
    if (graph.vertices().stream().anyMatch(vertex -> vertex.order() != Order.QCD)) {
      found.addAll(List.of(all()));
      found.removeIf(denominator -> !denominator.isDecay());
      found.sort(Comparator.comparingDouble(Denominator::massWidth));
    }
    decays = found.toArray(new Denominator[0]);
  }

  private Denominator[] all() {
    Denominator[] known = all;
    if (known == null) {
      known = Denominator.all(process, couplings, shells).toArray(new Denominator[0]);
      all = known;
    }
    return known;
  }

  /**
   * A quick test that no denominator is below a fraction of the point's scale. Unless a particle
   * can decay, one is small only if two legs have nearly the same velocity or one is soft; at worst
   * it is the product of two such pairs.
   */
  boolean areFar(double[] p, int start, Residuals point, double fraction) {
    double scale = point.scale();
    double least = 4 * SAFETY * fraction * scale;
    double leastPair = Math.sqrt(least * scale);
    boolean far = true;
    for (int leg = 1; leg < shells.legs; leg++) {
      int a = start + 4 * leg;
      for (int other = 0; other < leg; other++) {
        int b = start + 4 * other;
        double transverse =
            p[a + 1] * p[b + 1] + p[a + 2] * p[b + 2] + shells.masses[leg] * shells.masses[other];
        double along = point.plus[leg] * point.minus[other] + point.minus[leg] * point.plus[other];
        far &= along - 2 * transverse > leastPair;
      }
    }
    for (int i = 0; i < decays.length && decays[i].massWidth() <= least; i++) {
      far &= Math.abs(decays[i].roughValue(p, start, point)) > least;
    }
    return far;
  }

  /** The estimated relative error of the value. The point's noise must have been inferred. */
  double error(double[] p, int start, Residuals point) {
    if (legWithoutEnergy(point) >= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double worst = 2 * point.commonNoise;
    for (Denominator denominator : all()) {
      worst = Math.max(worst, denominator.error(p, start, point, worst));
    }
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : SAFETY * worst;
  }

  /** The first such leg, or -1. */
  int legWithoutEnergy(Residuals point) {
    for (int leg = 0; leg < shells.legs; leg++) {
      if (point.energy[leg] == 0) {
        return leg;
      }
    }
    return -1;
  }

  String describePole(double[] p, Residuals point) {
    int soft = legWithoutEnergy(point);
    if (soft >= 0) {
      return Wording.leg(process, soft) + " has no energy; cut on soft particles";
    }
    Denominator nearest = nearest(p, point);
    if (nearest == null) {
      return "its legs are all collinear, to the precision given";
    } else if (nearest.isCollinear()) {
      return legs(nearest) + " are collinear, to the precision given; cut on their angle";
    }
    return legs(nearest)
        + " put an internal "
        + nearest.particle()
        + " on its mass shell, "
        + (nearest.hasWidth()
            ? "and the momenta are too coarse for its width; give them with more digits"
            : "and it has no width; move the point off it");
  }

  String describeNearest(double[] p, Residuals point) {
    Denominator nearest = nearest(p, point);
    if (nearest == null) {
      return "the point is strongly boosted";
    }
    return legs(nearest)
        + (nearest.isCollinear()
            ? " are nearly collinear or soft"
            : " put an internal " + nearest.particle() + " near its mass shell");
  }

  /** Of the denominators that are about the least precise, one with the fewest legs. */
  private @Nullable Denominator nearest(double[] p, Residuals point) {
    double bad = Math.min(error(p, 0, point) / SAFETY, 1) / 2;
    return List.of(all()).stream()
        .filter(denominator -> !(denominator.error(p, 0, point, 0) < bad))
        .min(Comparator.comparingInt(denominator -> Integer.bitCount(denominator.legs())))
        .orElse(null);
  }

  private String legs(Denominator denominator) {
    StringJoiner names = new StringJoiner(" and ");
    for (int rest = denominator.legs(); rest != 0; rest &= rest - 1) {
      names.add(Wording.leg(process, Integer.numberOfTrailingZeros(rest)));
    }
    return names.toString();
  }
}
