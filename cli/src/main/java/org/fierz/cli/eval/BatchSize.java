package org.fierz.cli.eval;

import org.fierz.kinematics.Method;

/** How many points a thread takes at a time. */
final class BatchSize {
  /** Points that fill the widest vectors. */
  private static final int LANES = 8;

  /** The most rows that a batch holds, for a process with very many subprocesses. */
  private static final int MAX_ROWS = 1 << 14;

  private BatchSize() {}

  /** Some milliseconds of work: enough to hide the hand-over, too little to leave a long tail. */
  static int largest(int legs, Method method, int subprocesses) {
    int size = legs <= 6 ? 1024 : legs == 7 ? 128 : legs == 8 ? 16 : LANES;
    int fitting = Math.min(method == Method.FAST ? size : LANES, MAX_ROWS / subprocesses);
    return Math.max(1, fitting < LANES ? fitting : fitting / LANES * LANES);
  }

  /** The threads that each of a few values can have to itself; a negative count is a long run. */
  static int threadsForEach(long values, int threads) {
    return values < 1 ? 1 : (int) ((threads + values - 1) / values);
  }

  /** No more than gives every thread its share of a short run; -1 points is a long run. */
  static int of(int largest, long points, int threads) {
    if (points < 0 || points >= (long) largest * threads) {
      return largest;
    }
    int share = (int) Math.max(1, (points + threads - 1) / threads);
    return share < LANES ? share : Math.min(largest, (share + LANES - 1) / LANES * LANES);
  }
}
