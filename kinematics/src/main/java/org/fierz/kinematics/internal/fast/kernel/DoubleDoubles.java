package org.fierz.kinematics.internal.fast.kernel;

import org.apache.commons.numbers.core.DD;

/** Double-double numbers in a workspace, where a slot holds the high part and then the low one. */
public final class DoubleDoubles {
  private DoubleDoubles() {}

  static DD load(double[] w, int at) {
    return DD.ofSum(w[at], w[at + 1]);
  }

  public static void store(double[] w, int at, DD value) {
    w[at] = value.hi();
    w[at + 1] = value.lo();
  }
}
