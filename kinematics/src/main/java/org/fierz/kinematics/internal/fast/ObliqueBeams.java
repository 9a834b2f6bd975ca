package org.fierz.kinematics.internal.fast;

import static org.fierz.kinematics.internal.fast.Frame.SMALL;
import static org.fierz.kinematics.internal.fast.Frame.STRIDE;
import static org.fierz.kinematics.internal.fast.Frame.bracketIm;
import static org.fierz.kinematics.internal.fast.Frame.bracketRe;
import static org.fierz.kinematics.internal.fast.plan.LineTable.BUNDLE;

/**
 * Keeps the digits of a point whose first leg is not along z. A large boost across the axes makes
 * all spinors nearly parallel, and the way back to rest magnifies every rounding error.
 */
final class ObliqueBeams {
  private ObliqueBeams() {}

  /** Sets the dyad of the rotation that turns the first spinor along z. */
  static void dyadAlongFirst(double[] s, double[] dyad) {
    double size = Math.sqrt(s[0] * s[0] + s[1] * s[1] + s[2] * s[2] + s[3] * s[3]);
    for (int i = 0; i < SMALL; i++) {
      dyad[i] = s[i] / size;
      dyad[SMALL + i] = (i == 0 || i == 3 ? -1 : 1) * s[i ^ 2] / size;
    }
  }

  /**
   * After the rotation with the dyad u, takes what is left across z from differences of the momenta
   * p, which round only once.
   */
  static void sharpen(double[] s, int legs, double[] u, double[] p, int first) {
    double squared = dot(p, first, first);
    for (int leg = 0, at = 0; leg < legs; leg++, at += STRIDE) {
      int from = first + 4 * leg;
      double upper = s[at] * s[at] + s[at + 1] * s[at + 1];
      double lower = s[at + 2] * s[at + 2] + s[at + 3] * s[at + 3];
      double share = dot(p, first, from) / squared;
      if (lower < upper && share > 0) {
        double x = Math.fma(-share, p[first + 1], p[from + 1]);
        double y = Math.fma(-share, p[first + 2], p[from + 2]);
        double z = Math.fma(-share, p[first + 3], p[from + 3]);
        double[] turned = {
          z * u[0] + x * u[2] + y * u[3],
          z * u[1] + x * u[3] - y * u[2],
          x * u[0] - y * u[1] - z * u[2],
          x * u[1] + y * u[0] - z * u[3]
        };
        double scale = (upper + lower) / (2 * Math.sqrt(dot(p, from, from)) * upper);
        double re = scale * bracketRe(u, 0, turned, 0);
        double im = scale * bracketIm(u, 0, turned, 0);
        s[at + 2] = re * s[at] - im * s[at + 1];
        s[at + 3] = re * s[at + 1] + im * s[at];
      }
    }
  }

  /** The product of two three-momenta. */
  private static double dot(double[] p, int i, int j) {
    return p[i + 1] * p[j + 1] + p[i + 2] * p[j + 2] + p[i + 3] * p[j + 3];
  }

  /**
   * In the rest frame, gives the outgoing legs the total momentum of the incoming ones, since
   * cancelling diagrams would magnify an imbalance.
   */
  static void balance(double[] s, int legs, int incoming, double[] momenta) {
    double energy = 0;
    double plus = 0;
    double minus = 0;
    double x = 0;
    double y = 0;
    for (int leg = 0; leg < legs; leg++) {
      int at = BUNDLE * leg;
      if (leg < incoming) {
        energy += (momenta[at] + momenta[at + 3]) / 2;
      } else {
        plus += momenta[at];
        x += momenta[at + 1] / 2;
        y += momenta[at + 2] / 2;
        minus += momenta[at + 3];
      }
    }
    double upper = Math.sqrt(energy / (minus - (x * x + y * y) / plus));
    double lower = Math.sqrt(energy / plus);
    for (int at = STRIDE * incoming; at < s.length; at += SMALL) {
      s[at] = upper * (s[at] + (x * s[at + 2] + y * s[at + 3]) / plus);
      s[at + 1] = upper * (s[at + 1] + (x * s[at + 3] - y * s[at + 2]) / plus);
      s[at + 2] *= lower;
      s[at + 3] *= lower;
    }
  }
}
