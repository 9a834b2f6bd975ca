package org.fierz.cli.reweight;

/**
 * The running mean and scatter of the reweighting factor, by Welford's update. Without events, no
 * figure is finite.
 */
final class RatioStatistics {
  private long count;
  private double mean;
  private double squares;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private double oldWeights;
  private double newWeights;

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

  long count() {
    return count;
  }

  double mean() {
    return count == 0 ? Double.NaN : mean;
  }

  /** The sample standard deviation; zero for a single event. */
  double standardDeviation() {
    return count == 0 ? Double.NaN : Math.sqrt(squares / Math.max(1, count - 1));
  }

  /** The standard deviation over the mean. */
  double spread() {
    return standardDeviation() / Math.abs(mean);
  }

  double least() {
    return least;
  }

  double greatest() {
    return greatest;
  }

  /** The sum of the new weights over that of the old: what the cross section changes by. */
  double weightedMean() {
    return newWeights / oldWeights;
  }
}
