package org.fierz.events.result;

/**
 * A Monte Carlo integral.
 *
 * @param error one standard deviation
 * @since 0.2
 */
public record Estimate(double value, double error) {
  /** The sum with an independent one. */
  public Estimate plus(Estimate other) {
    return new Estimate(value + other.value, Math.hypot(error, other.error));
  }
}
