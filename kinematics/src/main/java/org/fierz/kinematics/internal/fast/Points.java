package org.fierz.kinematics.internal.fast;

import org.fierz.kinematics.internal.sum.StageClock;
import org.jspecify.annotations.Nullable;

/**
 * The arrays of one call, as {@link org.fierz.kinematics.internal.sum.SquaredSum} describes them.
 *
 * @param chosen the points to take; null takes them all, in order
 */
@SuppressWarnings("ArrayRecordComponent")
record Points(
    double[] momenta,
    int @Nullable [] helicities,
    int @Nullable [] chosen,
    double[] sums,
    StageClock clock) {
  int get(int number) {
    return chosen == null ? number : chosen[number];
  }
}
