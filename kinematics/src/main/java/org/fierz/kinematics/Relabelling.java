package org.fierz.kinematics;

import org.fierz.kinematics.internal.model.StandardForm;
import org.fierz.kinematics.internal.sum.SquaredSum;
import org.fierz.kinematics.process.Helicities;

/** Takes a process to its {@link StandardForm}, whose sum then serves the whole group. */
final class Relabelling {
  private static final ThreadLocal<double[]> REORDERED =
      ThreadLocal.withInitial(() -> new double[0]);
  private static final ThreadLocal<int[]> REORDERED_HELICITIES =
      ThreadLocal.withInitial(() -> new int[0]);

  /** For each leg of the standard process, the leg of the original. */
  private final int[] origin;

  Relabelling(StandardForm form) {
    origin = form.origins().stream().mapToInt(Integer::intValue).toArray();
  }

  /** The helicities of the original's legs, in the order of the standard process. */
  Helicities reorder(Helicities helicities) {
    int[] values = new int[origin.length];
    for (int leg = 0; leg < values.length; leg++) {
      values[leg] = helicities.get(origin[leg]);
    }
    return Helicities.of(values);
  }

  /** The sum of the original process, from that of the standard one. */
  SquaredSum adapt(SquaredSum standardSum) {
    return (momenta, helicities, points, sums) ->
        standardSum.evaluate(
            reorder(momenta, points),
            helicities == null ? null : reorder(helicities, points),
            points,
            sums);
  }

  private int[] reorder(int[] helicities, int points) {
    int[] reordered = REORDERED_HELICITIES.get();
    if (reordered.length < origin.length * points) {
      reordered = new int[origin.length * points];
      REORDERED_HELICITIES.set(reordered);
    }
    for (int start = 0; start < origin.length * points; start += origin.length) {
      for (int leg = 0; leg < origin.length; leg++) {
        reordered[start + leg] = helicities[start + origin[leg]];
      }
    }
    return reordered;
  }

  private double[] reorder(double[] momenta, int points) {
    int stride = 4 * origin.length;
    double[] reordered = REORDERED.get();
    if (reordered.length < stride * points) {
      reordered = new double[stride * points];
      REORDERED.set(reordered);
    }
    for (int start = 0; start < stride * points; start += stride) {
      for (int leg = 0; leg < origin.length; leg++) {
        System.arraycopy(momenta, start + 4 * origin[leg], reordered, start + 4 * leg, 4);
      }
    }
    return reordered;
  }
}
