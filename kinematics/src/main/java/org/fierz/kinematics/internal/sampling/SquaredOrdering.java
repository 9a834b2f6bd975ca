package org.fierz.kinematics.internal.sampling;

import org.fierz.kinematics.internal.fast.OrderingSum;

/** The square of one ordering of a {@link SampledProcess}, with the factors of a matrix element. */
public final class SquaredOrdering {
  /** Takes the value of each point, which is not finite on a pole. */
  public interface Receiver {
    /** Returns whether the point needs helicities. */
    boolean take(int point, double value);
  }

  private final OrderingSum sum;
  private final double averages;

  SquaredOrdering(OrderingSum sum, double averages) {
    this.sum = sum;
    this.averages = averages;
  }

  /** The real multiplications for a point. */
  public long multiplications() {
    return sum.multiplications();
  }

  /**
   * Evaluates points, given flat as [point][leg][E, px, py, pz].
   *
   * @param chances for each point, a uniform random number that picks its helicities
   * @param helicities receives [point][leg] for the points that the receiver asks them for
   */
  public void evaluate(
      double[] momenta,
      double[] alphaS,
      double[] chances,
      int points,
      int[] helicities,
      Receiver receiver) {
    sum.evaluate(
        momenta,
        alphaS,
        chances,
        points,
        helicities,
        (point, value) -> receiver.take(point, averages * value));
  }
}
