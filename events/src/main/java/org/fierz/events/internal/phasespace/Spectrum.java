package org.fierz.events.internal.phasespace;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A VEGAS grid: the density of one variable, constant in each bin. It is a function of the variable
 * itself, not of a random number, and each point cuts it to the range that its kinematics leave. So
 * a peak or a cut stays in the same bins whatever that range is.
 */
final class Spectrum implements Grid {
  /**
   * In typical points: the trust in a bin's present height, and how many are enough to judge by.
   */
  private static final double PRIOR = 2;

  private static final double ENOUGH = 30;

  private static final int CELLS = 128;

  final Bins bins;

  /** Whether neighbouring bins are alike; those of a discrete choice are not. */
  private final boolean smooth;

  /** Floats, so that a saved grid gives the same points. */
  final float[] heights;

  private final double[] integrals;

  /** The bin in which each of so many equal parts of the integral starts. */
  private final short[] starts = new short[CELLS + 2];

  private double perCell;

  /** The weight that fell in each bin. */
  private double @Nullable [] seen;

  /** What would have, if weights did not depend on x: as steps, per unit of a bin's integral. */
  private double @Nullable [] due;

  Spectrum(Bins bins, boolean smooth, DoubleUnaryOperator prior) {
    this.bins = bins;
    this.smooth = smooth;
    heights = new float[bins.size()];
    integrals = new double[bins.size() + 1];
    double[] shape = new double[bins.size()];
    for (int bin = 0; bin < shape.length; bin++) {
      shape[bin] = prior.applyAsDouble((bins.edges[bin] + bins.edges[bin + 1]) / 2);
    }
    reshape(shape);
  }

  /** Sets the heights in proportion to these. No bin is left out, so no region can be missed. */
  private void reshape(double[] shape) {
    double total = 0;
    for (int bin = 0; bin < shape.length; bin++) {
      total += shape[bin] * width(bin);
    }
    double least = smooth ? 1e-7 : 0.01 / shape.length;
    for (int bin = 0; bin < shape.length; bin++) {
      heights[bin] = (float) Math.max(shape[bin] / total, Math.min(least / width(bin), 1e20));
    }
    integrate();
  }

  private void integrate() {
    for (int bin = 0; bin < heights.length; bin++) {
      integrals[bin + 1] = integrals[bin] + heights[bin] * width(bin);
    }
    perCell = CELLS / total();
    for (int cell = 0; cell < starts.length; cell++) {
      starts[cell] = (short) Bins.search(integrals, 0, heights.length - 1, cell / perCell);
    }
  }

  double width(int bin) {
    return bins.edges[bin + 1] - bins.edges[bin];
  }

  double height(double x) {
    return heights[bins.find(x)];
  }

  /** The integral of the height from 0 to x. */
  double integral(double x) {
    int bin = bins.find(x);
    return integrals[bin] + heights[bin] * (x - bins.edges[bin]);
  }

  double total() {
    return integrals[heights.length];
  }

  /** Draws from a range; NaN if that is empty. */
  double draw(double low, double high, SplittableRandom random, Point point) {
    double below = integral(low);
    double integral = integral(high) - below;
    if (!(integral > 0)) {
      return Double.NaN;
    }
    double target = below + integral * random.nextDouble();
    int cell = Math.min(CELLS, (int) (target * perCell));
    int bin = Bins.search(integrals, starts[cell], starts[cell + 1], target);
    double x = bins.edges[bin] + (target - integrals[bin]) / heights[bin];
    if (point.lesson > 0) {
      record(bin, low, high, point.lesson, integral);
    }
    return x < low ? low : x > high ? high : x;
  }

  private void record(int bin, double low, double high, double weight, double integral) {
    if (seen == null || due == null) {
      seen = new double[heights.length];
      due = new double[heights.length + 1];
    }
    seen[bin] += weight;
    step(due, low, weight / integral);
    step(due, high, -weight / integral);
  }

  private void step(double[] steps, double x, double size) {
    int bin = bins.find(x);
    double below = (x - bins.edges[bin]) / width(bin);
    steps[bin] += size * (1 - below);
    steps[bin + 1] += size * below;
  }

  @Override
  public void refine(boolean squared, double typical) {
    double[] found = seen;
    double[] expected = due;
    if (found == null || expected == null) {
      return;
    }
    double level = 0;
    for (int bin = 0; bin < found.length; bin++) {
      level += expected[bin];
      expected[bin] = Math.max(level, 0) * heights[bin] * width(bin);
    }
    double[] shape = new double[found.length];
    for (int bin = 0; bin < shape.length; bin++) {
      double ratio = ratio(found, expected, bin, typical);
      shape[bin] = heights[bin] * (squared ? Math.sqrt(ratio) : ratio);
    }
    reshape(shape);
    seen = null;
    due = null;
  }

  /** Takes in neighbours, with falling weights, until there are points enough to judge by. */
  private double ratio(double[] found, double[] expected, int bin, double typical) {
    double above = found[bin];
    double below = expected[bin];
    double share = 1;
    for (int off = 1; smooth && off <= 6 && above + below < ENOUGH * typical; off++) {
      share *= 0.75;
      for (int neighbour = bin - off; neighbour <= bin + off; neighbour += 2 * off) {
        if (neighbour >= 0 && neighbour < found.length) {
          above += share * found[neighbour];
          below += share * expected[neighbour];
        }
      }
    }
    return (above + PRIOR * typical) / (below + PRIOR * typical);
  }

  @Override
  public float[] values() {
    return heights;
  }

  @Override
  public void update() {
    integrate();
  }
}
