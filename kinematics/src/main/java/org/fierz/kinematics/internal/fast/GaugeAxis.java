package org.fierz.kinematics.internal.fast;

import static org.fierz.kinematics.internal.fast.Frame.SMALL;
import static org.fierz.kinematics.internal.fast.Frame.STRIDE;

import org.fierz.kinematics.internal.fast.plan.Legs;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the direction of the light-cone gauge for a point. The gauge has poles at p+ = 0 that
 * cancel between diagrams, and so cost digits. Along a massless beam, only legs near that beam come
 * close to one. So the beam further from the partons is taken; and if it is still too near, or has
 * a mass, some other directions are tried as well.
 */
final class GaugeAxis {
  /** About the square of the share of the digits that is left, below which others are tried. */
  private static final double POOR = 1e-6;

  private static final int DIRECTIONS = 12;

  /** Dyads whose first spinors point all over the sphere, the first of them along z. */
  private static final double[][] DYADS = dyads();

  private final boolean matters;
  private final int incoming;
  private final int legs;
  private final double[] masses;
  private final boolean[] coloured;
  private final double[] plus;

  /** The sums of p+ over sets of outgoing legs. */
  private double[] sums = {};

  GaugeAxis(Legs of, boolean lightCone, double[] masses) {
    this.masses = masses;
    legs = of.count();
    incoming = of.process().incoming();
    matters = lightCone && (of.firstGluon() < legs || of.quarkLines() > 1);
    coloured = new boolean[legs];
    for (int leg = 0; leg < legs; leg++) {
      coloured[of.processLeg(leg)] = of.isIncoming(leg) ? of.isGluon(leg) : of.isColoured(leg);
    }
    plus = new double[legs];
  }

  private static double[][] dyads() {
    double[][] dyads = new double[DIRECTIONS][];
    for (int i = 0; i < DIRECTIONS; i++) {
      double sin = Math.sqrt((double) i / (DIRECTIONS - 1));
      double cos = Math.sqrt(1 - (double) i / (DIRECTIONS - 1));
      double goldenAngle = Math.PI * (3 - Math.sqrt(5));
      double re = sin * StrictMath.cos(i * goldenAngle);
      double im = sin * StrictMath.sin(i * goldenAngle);
      dyads[i] = new double[] {cos, 0, re, im, -re, im, cos, 0};
    }
    return dyads;
  }

  /** The incoming leg to start from. */
  int beam(double[] spinors) {
    if (incoming == 1 || !matters) {
      return 0;
    }
    if ((masses[0] > 0) != (masses[1] > 0)) {
      return masses[0] > 0 ? 1 : 0;
    }
    double first = 1;
    double second = 1;
    double scale = 1 / Frame.bracketSquared(spinors, 0, spinors, STRIDE);
    for (int leg = incoming; leg < legs; leg++) {
      if (coloured[leg]) {
        first *= scale * Frame.bracketSquared(spinors, 0, spinors, STRIDE * leg);
        second *= scale * Frame.bracketSquared(spinors, STRIDE, spinors, STRIDE * leg);
      }
    }
    return first >= second ? 0 : 1;
  }

  /** A dyad with a better axis than z, for spinors in the rest frame; null if z will do. */
  double @Nullable [] better(double[] spinors) {
    double best = matters ? quality(spinors, DYADS[0]) : 1;
    if (best >= POOR) {
      return null;
    }
    double[] found = null;
    for (int i = 1; i < DIRECTIONS; i++) {
      double quality = quality(spinors, DYADS[i]);
      if (quality > best) {
        best = quality;
        found = DYADS[i];
      }
    }
    return found;
  }

  private double quality(double[] spinors, double[] dyad) {
    double shares = 1;
    double energies = 1;
    boolean alongBeam = false;
    for (int leg = 0; leg < legs; leg++) {
      double energy = 0;
      plus[leg] = 0;
      for (int half = 0; half < (masses[leg] > 0 ? STRIDE : SMALL); half += SMALL) {
        int at = STRIDE * leg + half;
        plus[leg] += Frame.bracketSquared(dyad, 0, spinors, at);
        for (int i = at; i < at + SMALL; i++) {
          energy += spinors[i] * spinors[i];
        }
      }
      if (leg < incoming && plus[leg] == 0) {
        alongBeam = true;
      } else if (coloured[leg]) {
        shares *= plus[leg];
        energies *= energy;
      }
    }
    double least = incoming == 2 && !alongBeam ? leastTransfer() : 1;
    return shares / energies * (least * least) * (least * least);
  }

  /** The smallest p+ that passes between the beams, over the terms that cancel in it. */
  private double leastTransfer() {
    if (sums.length == 0) {
      sums = new double[1 << (legs - incoming)];
    }
    double beam = Math.min(plus[0], plus[1]);
    double least = 1;
    for (int set = 1; set < sums.length - 1; set++) {
      sums[set] = sums[set & (set - 1)] + plus[incoming + Integer.numberOfTrailingZeros(set)];
      double difference = Math.abs(sums[set] - beam);
      if (difference < least * (sums[set] + beam)) {
        least = difference / (sums[set] + beam);
      }
    }
    return least;
  }
}
