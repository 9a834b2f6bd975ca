package org.fierz.events.internal.phasespace;

import java.util.function.DoubleUnaryOperator;

/**
 * A VEGAS grid: the density of one variable, constant in each bin. It is a function of the variable
 * itself, not of a random number, and each point cuts it to the range that its kinematics leave. So
 * a peak or a cut stays in the same bins whatever that range is.
 */
final class Spectrum {
  /** Its place among the spectra of its phase space. */
  final int index;

  final Bins bins;

  /** Whether neighbouring bins are alike; those of a discrete choice are not. */
  final boolean smooth;

  /** Floats, so that a saved grid gives the same points. */
  final float[] heights;

  private final double[] integrals;

  Spectrum(int index, Bins bins, boolean smooth, DoubleUnaryOperator prior) {
    this.index = index;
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
  void reshape(double[] shape) {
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

  void integrate() {
    for (int bin = 0; bin < heights.length; bin++) {
      integrals[bin + 1] = integrals[bin] + heights[bin] * width(bin);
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

  /** The x of an integral. */
  double inverse(double integral) {
    int bin = Bins.search(integrals, 0, heights.length - 1, integral);
    return bins.edges[bin] + (integral - integrals[bin]) / heights[bin];
  }
}
