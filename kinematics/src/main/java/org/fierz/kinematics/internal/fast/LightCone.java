package org.fierz.kinematics.internal.fast;

import org.fierz.kinematics.internal.fast.plan.Legs;

/**
 * One point's physical momenta as k+ = E + pz, k- = E - pz, kx and ky, and their products. The
 * smaller of k+ and k- comes from the mass shell and the products from spinors, so neither a boost
 * nor a small angle makes nearly equal numbers cancel.
 */
final class LightCone {
  /** Two directions whose spinor product is this small, relative to its terms, are the same. */
  private static final double COLLINEAR = 1e-30;

  final double[] plus;
  final double[] minus;
  final double[] x;
  final double[] y;

  /** As given: for a slow leg, k+ and k- no longer tell it. */
  final double[] pz;

  /** Whether a leg moves along +z in the frame where the beams have no net pz. */
  final boolean[] forward;

  /** 2 p_i.p_j for j < i, at i * legs + j, with all momenta incoming. */
  final double[] products;

  /** +1 for an incoming leg and -1 for an outgoing one. */
  final double[] direction;

  private final int legs;
  private final int[] offsets;
  private final double[] massSquared;
  private final double[] turned;

  // A momentum is the square of the spinor (upper, lower) and a rest along one beam.
  private final double[] upperRe;
  private final double[] upperIm;
  private final double[] lowerRe;
  private final double[] lowerIm;
  private final double[] restPlus;
  private final double[] restMinus;

  LightCone(Legs of) {
    legs = of.count();
    plus = new double[legs];
    minus = new double[legs];
    x = new double[legs];
    y = new double[legs];
    pz = new double[legs];
    forward = new boolean[legs];
    products = new double[legs * legs];
    direction = new double[legs];
    offsets = new int[legs];
    massSquared = new double[legs];
    turned = new double[4 * legs];
    upperRe = new double[legs];
    upperIm = new double[legs];
    lowerRe = new double[legs];
    lowerIm = new double[legs];
    restPlus = new double[legs];
    restMinus = new double[legs];
    for (int leg = 0; leg < legs; leg++) {
      direction[leg] = of.isIncoming(leg) ? 1 : -1;
      offsets[leg] = 4 * of.processLeg(leg);
      massSquared[leg] = of.mass(leg) * of.mass(leg);
    }
  }

  void set(double[] momenta, int first) {
    if (turnAlongZ(momenta, first)) {
      setComponents(turned, 0);
    } else {
      setComponents(momenta, first);
    }
  }

  /**
   * If the whole point moves quickly across z, writes it rotated so that it moves along z. That
   * changes no helicity, unless a leg is at rest and so has its spin along z.
   */
  private boolean turnAlongZ(double[] p, int first) {
    double energy = p[first] + p[first + 4];
    double px = p[first + 1] + p[first + 5];
    double py = p[first + 2] + p[first + 6];
    double pz = p[first + 3] + p[first + 7];
    double across = px * px + py * py;
    if (across <= Math.abs(energy * energy - across - pz * pz)) {
      return false;
    }
    double transverse = Math.sqrt(across);
    double momentum = Math.sqrt(across + pz * pz);
    for (int at = 0; at < turned.length; at += 4) {
      double legX = p[first + at + 1];
      double legY = p[first + at + 2];
      double legZ = p[first + at + 3];
      if (legX == 0 && legY == 0 && legZ == 0) {
        return false;
      }
      double radial = (legX * px + legY * py) / transverse;
      turned[at + 1] = (radial * pz - legZ * transverse) / momentum;
      turned[at + 2] = (legY * px - legX * py) / transverse;
      turned[at + 3] = (radial * transverse + legZ * pz) / momentum;
    }
    return true;
  }

  private void setComponents(double[] momenta, int first) {
    double totalPlus = 0;
    double totalMinus = 0;
    for (int leg = 0; leg < legs; leg++) {
      int at = first + offsets[leg];
      x[leg] = momenta[at + 1];
      y[leg] = momenta[at + 2];
      double z = momenta[at + 3];
      pz[leg] = z;
      double transverse = massSquared[leg] + x[leg] * x[leg] + y[leg] * y[leg];
      double large = Math.sqrt(transverse + z * z) + Math.abs(z);
      double small = transverse / large;
      plus[leg] = z >= 0 ? large : small;
      minus[leg] = z >= 0 ? small : large;
      totalPlus += plus[leg];
      totalMinus += minus[leg];
    }
    for (int leg = 0; leg < legs; leg++) {
      forward[leg] = plus[leg] * totalMinus >= minus[leg] * totalPlus;
      setSpinor(leg);
      for (int other = 0; other < leg; other++) {
        products[leg * legs + other] = direction[leg] * direction[other] * product(leg, other);
      }
    }
  }

  private void setSpinor(int leg) {
    boolean up = forward[leg];
    double root = Math.sqrt(up ? plus[leg] : minus[leg]);
    double inverse = 1 / root;
    double rest = massSquared[leg] * inverse * inverse;
    upperRe[leg] = up ? root : x[leg] * inverse;
    upperIm[leg] = up ? 0 : -y[leg] * inverse;
    lowerRe[leg] = up ? x[leg] * inverse : root;
    lowerIm[leg] = up ? y[leg] * inverse : 0;
    restPlus[leg] = up ? 0 : rest;
    restMinus[leg] = up ? rest : 0;
  }

  private double product(int i, int j) {
    double firstRe = upperRe[i] * lowerRe[j] - upperIm[i] * lowerIm[j];
    double firstIm = upperRe[i] * lowerIm[j] + upperIm[i] * lowerRe[j];
    double re = firstRe - (lowerRe[i] * upperRe[j] - lowerIm[i] * upperIm[j]);
    double im = firstIm - (lowerRe[i] * upperIm[j] + lowerIm[i] * upperRe[j]);
    double bracket = re * re + im * im;
    if (bracket < COLLINEAR * (firstRe * firstRe + firstIm * firstIm)) {
      bracket = 0;
    }
    return bracket
        + restPlus[i] * minus[j]
        + restMinus[i] * plus[j]
        + restPlus[j] * (lowerRe[i] * lowerRe[i] + lowerIm[i] * lowerIm[i])
        + restMinus[j] * (upperRe[i] * upperRe[i] + upperIm[i] * upperIm[i]);
  }
}
