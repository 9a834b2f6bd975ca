package org.fierz.kinematics.internal.fast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.sum.SquaredSum;
import org.jspecify.annotations.Nullable;

/**
 * Finds the points at which one helicity has lost its digits, and computes them again in
 * double-double. A soft leg or a collinear pair can suppress a helicity far below its diagrams; in
 * a sum over helicities that does not show. Such a point is turned about the z axis, which changes
 * only its rounding errors, and the two values are compared. Threads can share it.
 */
final class CancellationGuard {
  /** The error can grow as the inverse square of the least 2 p_i.p_j / s; here it is about 1e-8. */
  private static final double SINGULAR = 2e-4;

  /** Values that differ by more are computed again. */
  private static final double TOLERANCE = 1e-9;

  /** How far the error may be above the differences that some turns show. */
  private static final double SAFETY = 10;

  private static final int TURNS = 4;

  private final Legs legs;
  private final int width;
  private final SquaredSum plain;
  private final PreciseSum precise;

  /** The request's helicities; null if it sums over them. */
  private final int @Nullable [] fixed;

  CancellationGuard(ColourWeights colour, int @Nullable [] fixed, SquaredSum plain) {
    this.fixed = fixed;
    this.plain = plain;
    legs = colour.legs();
    width = colour.width();
    precise = new PreciseSum(colour);
  }

  /** As {@link SquaredSum#evaluate}. Ordinary points allocate nothing. */
  void evaluate(double[] momenta, int @Nullable [] helicities, int points, double[] sums) {
    plain.evaluate(momenta, helicities, points, sums);
    int[] signs = helicities != null ? helicities : fixed;
    if (signs == null || !legs.polarisedDecays().isEmpty()) {
      return;
    }
    IntStream.Builder suspects = null;
    for (int point = 0; point < points; point++) {
      if (sums[point * width] != 0 && isSingular(momenta, 4 * legs.count() * point)) {
        suspects = (suspects == null ? IntStream.builder() : suspects).add(point);
      }
    }
    if (suspects != null) {
      mend(suspects.build().toArray(), momenta, signs, helicities != null, sums);
    }
  }

  private void mend(int[] suspects, double[] momenta, int[] signs, boolean haveOwn, double[] sums) {
    int count = legs.count();
    double[] turned = new double[4 * count * suspects.length];
    int[] helicities = new int[count * suspects.length];
    for (int k = 0; k < suspects.length; k++) {
      turn(momenta, 4 * count * suspects[k], 2, turned, 4 * count * k);
      System.arraycopy(signs, haveOwn ? count * suspects[k] : 0, helicities, count * k, count);
    }
    double[] again = new double[width * suspects.length];
    plain.evaluate(turned, haveOwn ? helicities : null, suspects.length, again);
    for (int k = 0; k < suspects.length; k++) {
      if (difference(sums, width * suspects[k], again, width * k) > TOLERANCE) {
        int[] own = Arrays.copyOfRange(helicities, count * k, count * (k + 1));
        double[] better = precise.evaluate(momenta, 4 * count * suspects[k], own);
        System.arraycopy(better, 0, sums, width * suspects[k], width);
      }
    }
  }

  /** As {@link SquaredSum#roundingError}. */
  double roundingError(double[] point, int @Nullable [] helicities) {
    if (helicities == null && fixed == null) {
      return 0;
    }
    double[] value = new double[width];
    evaluate(point, helicities, 1, value);
    double[] turned = new double[4 * legs.count()];
    double[] again = new double[width];
    double worst = 0;
    for (int slope = 2; slope < 2 + TURNS; slope++) {
      turn(point, 0, slope, turned, 0);
      evaluate(turned, helicities, 1, again);
      worst = Math.max(worst, difference(value, 0, again, 0));
    }
    return SAFETY * worst;
  }

  private boolean isSingular(double[] p, int first) {
    int other = first + 4;
    double total = dot(p, first, first);
    if (legs.process().incoming() == 2) {
      total += 2 * dot(p, first, other) + dot(p, other, other);
    }
    double least = SINGULAR * total / 2;
    boolean singular = false;
    for (int a = first + 8, end = first + 4 * legs.count(); a < end; a += 4) {
      for (int b = first; b < a; b += 4) {
        singular |= dot(p, a, b) < least;
      }
    }
    return singular;
  }

  private static double dot(double[] p, int a, int b) {
    return p[a] * p[b] - p[a + 1] * p[b + 1] - p[a + 2] * p[b + 2] - p[a + 3] * p[b + 3];
  }

  /** By the angle whose half has this tangent. */
  private void turn(double[] p, int from, int slope, double[] turned, int to) {
    double cos = (1.0 - slope * slope) / (1 + slope * slope);
    double sin = 2.0 * slope / (1 + slope * slope);
    System.arraycopy(p, from, turned, to, 4 * legs.count());
    for (int k = 1; k < 4 * legs.count(); k += 4) {
      turned[to + k] = cos * p[from + k] - sin * p[from + k + 1];
      turned[to + k + 1] = sin * p[from + k] + cos * p[from + k + 1];
    }
  }

  private double difference(double[] a, int first, double[] b, int otherFirst) {
    double change = 0;
    double size = Double.MIN_NORMAL;
    for (int k = 0; k < width; k++) {
      change += Math.abs(a[first + k] - b[otherFirst + k]);
      size += Math.abs(a[first + k]);
    }
    return change / size;
  }
}
