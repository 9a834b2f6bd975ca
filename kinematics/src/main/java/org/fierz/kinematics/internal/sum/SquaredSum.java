package org.fierz.kinematics.internal.sum;

/**
 * The squared amplitude summed over colours and helicities, at g_s = 1, with the electroweak
 * couplings, and without averaging or symmetry factors. Implementations are thread-safe.
 */
public interface SquaredSum {
  /**
   * Evaluates a batch on the calling thread. The arrays may be longer than the batch needs.
   *
   * @param momenta flat as [point][leg][E, px, py, pz], physical and already validated
   * @param sums receives [point][order]; NaN for a point on a pole
   */
  void evaluate(double[] momenta, int points, double[] sums);
}
