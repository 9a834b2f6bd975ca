package org.fierz.kinematics.internal.sum;

import org.jspecify.annotations.Nullable;

/**
 * The squared amplitude summed over colours and helicities, at g_s = 1, with the electroweak
 * couplings, and without averaging or symmetry factors. Implementations are thread-safe.
 */
public interface SquaredSum {
  /**
   * Evaluates a batch on the calling thread. The arrays may be longer than the batch needs.
   *
   * @param momenta flat as [point][leg][E, px, py, pz], physical and already validated
   * @param helicities flat as [point][leg], already validated: the one term wanted for each point.
   *     Null takes the request's choice.
   * @param sums receives [point][order][power of g_s, ascending]; NaN for a point on a pole
   */
  void evaluate(double[] momenta, int @Nullable [] helicities, int points, double[] sums);

  /** Evaluates a batch with the request's choice of helicities. */
  default void evaluate(double[] momenta, int points, double[] sums) {
    evaluate(momenta, null, points, sums);
  }

  /** The relative error that cancelling diagrams leave at one point; 0 if the sum cannot tell. */
  default double roundingError(double[] point, int @Nullable [] helicities) {
    return 0;
  }
}
