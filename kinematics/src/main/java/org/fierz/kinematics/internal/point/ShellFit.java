package org.fierz.kinematics.internal.point;

import java.util.Arrays;

/**
 * Moves a noisy point to the likeliest one that is on shell and conserved.
 *
 * <p>Each component of a three-momentum is taken to have an error in proportion to its size, as
 * printing to so many digits gives it. The fit minimises the sum of (change / error)^2 under the
 * four conservation laws, by Newton's method on their Lagrange multipliers. So a zero stays zero,
 * and the small transverse momenta that fix an invariant near a beam keep their digits.
 */
final class ShellFit {
  private static final int LAWS = 4;
  private static final int MAX_STEPS = 6;

  /** A pivot this small beside its diagonal entry means that the other laws imply this one. */
  private static final double DEPENDENT = 1e-14;

  private final double[][] normal = new double[LAWS][LAWS];
  private final double[] diagonal = new double[LAWS];
  private final double[] multipliers = new double[LAWS];
  private final double[] slope = new double[LAWS];

  /** Moves the point in place. Its noise must have been inferred; it is measured anew. */
  void apply(Shells shells, double[] p, int start, Residuals point) {
    point.measure(shells, p, start);
    for (int step = 0; step < MAX_STEPS && !point.isConserved(2 * Residuals.ROUNDING); step++) {
      setNormalEquations(shells, p, start, point);
      solve();
      move(shells, p, start, point);
      point.measure(shells, p, start);
    }
    for (int leg = 0; leg < shells.legs; leg++) {
      p[start + 4 * leg] = point.energy[leg];
    }
  }

  private void setNormalEquations(Shells shells, double[] p, int start, Residuals point) {
    for (int law = 0; law < LAWS; law++) {
      Arrays.fill(normal[law], 0);
      multipliers[law] = -point.excess[law];
    }
    for (int leg = 0; leg < shells.legs; leg++) {
      for (int axis = 1; axis < 4; axis++) {
        double variance = setSlope(point, leg, axis, p[start + 4 * leg + axis]);
        for (int law = 0; law < LAWS; law++) {
          for (int other = 0; other < LAWS; other++) {
            normal[law][other] += variance * slope[law] * slope[other];
          }
        }
      }
    }
  }

  private void move(Shells shells, double[] p, int start, Residuals point) {
    for (int leg = 0; leg < shells.legs; leg++) {
      for (int axis = 1; axis < 4; axis++) {
        double variance = setSlope(point, leg, axis, p[start + 4 * leg + axis]);
        double pull = 0;
        for (int law = 0; law < LAWS; law++) {
          pull += slope[law] * multipliers[law];
        }
        p[start + 4 * leg + axis] += shells.sign(leg) * variance * pull;
      }
    }
  }

  /** Sets how a leg's k+, k-, px and py change with a component, and returns its variance. */
  private double setSlope(Residuals point, int leg, int axis, double component) {
    double inverse = 1 / point.energy[leg];
    slope[0] = (axis == 3 ? point.plus[leg] : component) * inverse;
    slope[1] = (axis == 3 ? -point.minus[leg] : component) * inverse;
    slope[2] = axis == 1 ? 1 : 0;
    slope[3] = axis == 2 ? 1 : 0;
    double error = point.noise[leg] * component;
    return error * error;
  }

  /** Gaussian elimination, which needs no pivoting here. It runs for each point, so in place. */
  private void solve() {
    for (int law = 0; law < LAWS; law++) {
      diagonal[law] = normal[law][law];
    }
    for (int law = 0; law < LAWS; law++) {
      if (!(normal[law][law] > DEPENDENT * diagonal[law])) {
        normal[law][law] = Double.POSITIVE_INFINITY;
      }
      for (int row = law + 1; row < LAWS; row++) {
        double factor = normal[row][law] / normal[law][law];
        for (int column = law + 1; column < LAWS; column++) {
          normal[row][column] -= factor * normal[law][column];
        }
        multipliers[row] -= factor * multipliers[law];
      }
    }
    for (int law = LAWS - 1; law >= 0; law--) {
      for (int column = law + 1; column < LAWS; column++) {
        multipliers[law] -= normal[law][column] * multipliers[column];
      }
      multipliers[law] /= normal[law][law];
    }
  }
}
