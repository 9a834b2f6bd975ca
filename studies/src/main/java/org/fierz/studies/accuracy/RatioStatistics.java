package org.fierz.studies.accuracy;

/**
 * Running statistics of (order k) / (full colour). A figure that needs more points than were seen
 * is NaN.
 *
 * <p>The ratios of a high order differ from each other in the sixth digit or later, so the variance
 * is kept by Welford's update and not as a difference of sums.
 */
public final class RatioStatistics {
  private long points;
  private double mean;
  private double squaredDeviations;
  private double minimum = Double.NaN;
  private double maximum = Double.NaN;

  void add(double ratio) {
    points++;
    double deviation = ratio - mean;
    mean += deviation / points;
    squaredDeviations += deviation * (ratio - mean);
    minimum = points == 1 ? ratio : Math.min(minimum, ratio);
    maximum = points == 1 ? ratio : Math.max(maximum, ratio);
  }

  public long points() {
    return points;
  }

  public double mean() {
    return points == 0 ? Double.NaN : mean;
  }

  /** The sample standard deviation, with one less than the number of points in the denominator. */
  public double standardDeviation() {
    return points < 2 ? Double.NaN : Math.sqrt(squaredDeviations / (points - 1));
  }

  /** The standard error of the mean. */
  public double error() {
    return standardDeviation() / Math.sqrt((double) points);
  }

  /** The standard deviation over the size of the mean: the error that a constant factor leaves. */
  public double spread() {
    double deviation = standardDeviation();
    return deviation == 0 ? 0 : deviation / Math.abs(mean);
  }

  public double minimum() {
    return minimum;
  }

  public double maximum() {
    return maximum;
  }
}
