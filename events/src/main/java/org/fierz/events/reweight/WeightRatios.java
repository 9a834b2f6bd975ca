package org.fierz.events.reweight;

/**
 * The running mean and scatter of the reweighting factor, by Welford's update. Without events, no
 * figure is finite.
 *
 * @since 0.2
 */
public final class WeightRatios {
  private long count;
  private double mean;
  private double squares;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private double oldWeights;
  private double newWeights;
  private long skipped;

  WeightRatios() {}

  void skip(double weight) {
    skipped++;
    oldWeights += weight;
    newWeights += weight;
  }

  /**
   * The number of events that were given the ratio 1, and that only {@link #weightedMean} counts.
   */
  public long skipped() {
    return skipped;
  }

  void add(double ratio, double weight) {
    count++;
    double step = ratio - mean;
    mean += step / count;
    squares += step * (ratio - mean);
    least = Math.min(least, ratio);
    greatest = Math.max(greatest, ratio);
    oldWeights += weight;
    newWeights += weight * ratio;
  }

  public long count() {
    return count;
  }

  public double mean() {
    return count == 0 ? Double.NaN : mean;
  }

  /** The sample standard deviation; zero for a single event. */
  public double standardDeviation() {
    return count == 0 ? Double.NaN : Math.sqrt(squares / Math.max(1, count - 1));
  }

  /** The standard deviation over the mean. */
  public double spread() {
    return standardDeviation() / Math.abs(mean);
  }

  public double least() {
    return least;
  }

  public double greatest() {
    return greatest;
  }

  /** The sum of the new weights over that of the old: what the cross section changes by. */
  public double weightedMean() {
    return newWeights / oldWeights;
  }
}
