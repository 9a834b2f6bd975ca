package org.fierz.events.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.formats.lhapdf.Metadata;

/**
 * alpha_s from a set's table: cubic in log Q between thresholds, where a knot is repeated; a power
 * of Q below the table, and constant above it.
 */
final class TabulatedCoupling implements StrongCoupling {
  private final double[] values;
  private final List<Knots> stretches = new ArrayList<>();
  private final int[] starts;

  TabulatedCoupling(Metadata set) {
    double[] qs = set.numbers("AlphaS_Qs");
    values = set.numbers("AlphaS_Vals");
    if (values.length != qs.length || Arrays.stream(values).anyMatch(value -> value <= 0)) {
      throw set.error("AlphaS_Vals", "must have a positive value for each of AlphaS_Qs");
    }
    starts = new int[qs.length];
    int start = 0;
    for (int end = 1; end <= qs.length; end++) {
      if (qs[end - 1] <= 0 || (end < qs.length && qs[end] < qs[end - 1])) {
        throw set.error("AlphaS_Qs", "must be positive and ascending");
      }
      if (end == qs.length || Math.log(qs[end]) == Math.log(qs[end - 1])) {
        if (end - start > 1) {
          starts[stretches.size()] = start;
          stretches.add(new Knots(Arrays.copyOfRange(qs, start, end)));
        }
        start = end;
      }
    }
    if (stretches.isEmpty()) {
      throw set.error("AlphaS_Qs", "must have two scales or more");
    }
  }

  @Override
  public double at(double scale) {
    double log = Math.log(scale);
    int index = stretches.size() - 1;
    while (index > 0 && log < stretches.get(index).log(0)) {
      index--;
    }
    Knots knots = stretches.get(index);
    int start = starts[index];
    if (log < knots.log(0)) {
      double t = (log - knots.log(0)) / (knots.log(1) - knots.log(0));
      return values[start] * Math.pow(values[start + 1] / values[start], t);
    }
    if (log > knots.log(knots.size() - 1)) {
      return values[values.length - 1];
    }
    double[] weights = new double[4];
    int interval = knots.interval(log);
    knots.weights(interval, log, true, weights, 0);
    double sum = 0;
    for (int k = 0; k < 4; k++) {
      sum += weights[k] == 0 ? 0 : weights[k] * values[start + interval - 1 + k];
    }
    return sum;
  }
}
