package org.fierz.kinematics.internal.correlation;

import org.fierz.kinematics.internal.sum.PointAmplitudes;

/** The sums over colours of x* K y, for some matrices K that each have a column. */
interface ColumnSums {
  /** One thread's room. */
  interface Worker {
    /**
     * Sets each column to the sum over t of the row at xs[t] times K times the row at ys[t]. With
     * each pair of rows, the lists must hold its reverse.
     */
    void sum(PointAmplitudes amplitudes, int[] xs, int[] ys, double[] sums);
  }

  int columns();

  Worker newWorker();
}
