package org.fierz.kinematics.internal.fast;

import java.util.Arrays;
import java.util.Objects;
import org.fierz.kinematics.internal.fast.plan.Legs;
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
  /** Takes the points from {@code from} up to {@code to}, whose helicities share a sector. */
  interface Run {
    void of(int sector, Points sorted, int from, int to);
  }

  int get(int number) {
    return chosen == null ? number : chosen[number];
  }

  /** Sorts so many points by the sector of their helicities, and leaves out those that vanish. */
  void bySector(Legs legs, int points, Run run) {
    int[] own = Objects.requireNonNull(helicities);
    long[] keys = new long[points];
    int count = 0;
    for (int point = 0; point < points; point++) {
      if (!Spins.areTooUnbalanced(legs, own, point * legs.count())) {
        long sector = Spins.sector(legs, own, point * legs.count());
        keys[count++] = sector << Integer.SIZE | point;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] order = new int[count];
    Arrays.setAll(order, i -> (int) keys[i]);
    Points sorted = new Points(momenta, own, order, sums, clock);
    for (int from = 0, to = 0; from < count; from = to) {
      int sector = (int) (keys[from] >> Integer.SIZE);
      while (to < count && keys[to] >> Integer.SIZE == sector) {
        to++;
      }
      run.of(sector, sorted, from, to);
    }
  }
}
