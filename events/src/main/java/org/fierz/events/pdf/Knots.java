package org.fierz.events.pdf;

import java.util.Arrays;

/**
 * LHAPDF's cubic interpolation in the logarithm of one variable: a Hermite spline whose slope at a
 * knot is the mean of the two chords there, or the one chord at an end. It is linear in the values,
 * so it comes down to weights for the four knots around an interval.
 */
final class Knots {
  private final double[] logs;

  Knots(double[] knots) {
    logs = Arrays.stream(knots).map(Math::log).toArray();
  }

  int size() {
    return logs.length;
  }

  double log(int knot) {
    return logs[knot];
  }

  /** The interval that holds a logarithm; the first or last for one outside. */
  int interval(double log) {
    int low = 0;
    for (int length = logs.length - 1; length > 1; ) {
      int half = length >>> 1;
      low = logs[low + half] <= log ? low + half : low;
      length -= half;
    }
    return low;
  }

  /** Sets the weights of the knots i - 1 to i + 2. That of a knot past an end is zero. */
  void weights(int i, double log, boolean cubic, double[] weights, int at) {
    double width = logs[i + 1] - logs[i];
    double t = (log - logs[i]) / width;
    double upper = cubic ? t * t * (3 - 2 * t) : t;
    double slopeBelow = cubic ? t * (1 - t) * (1 - t) : 0;
    double slopeAbove = cubic ? t * t * (t - 1) : 0;
    double before = 0;
    double after = 0;
    if (i > 0) {
      slopeBelow /= 2;
      before = slopeBelow * width / (logs[i] - logs[i - 1]);
    }
    if (i + 2 < logs.length) {
      slopeAbove /= 2;
      after = slopeAbove * width / (logs[i + 2] - logs[i + 1]);
    }
    upper += slopeBelow + slopeAbove;
    weights[at] = -before;
    weights[at + 1] = 1 - upper + before;
    weights[at + 2] = upper - after;
    weights[at + 3] = after;
  }
}
