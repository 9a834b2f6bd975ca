package org.fierz.kinematics.internal.sum;

/** A sum whose stages can be timed. */
public interface TimedSum extends SquaredSum {
  /** Evaluates as a long job would, and tells a clock as each stage ends. */
  void evaluateTimed(double[] momenta, int points, double[] sums, StageClock clock);
}
