package org.fierz.studies.verify;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/** How far numbers are from what they should be. A comparison of zeros gives NaN, which fails. */
final class Deviations {
  private Deviations() {}

  static double relative(double actual, double expected) {
    return Math.abs(actual / expected - 1);
  }

  static double upToPhase(Complex[] actual, Complex[] expected) {
    return largest(residuals(actual, expected));
  }

  /** The largest modulus, over the root mean square of comparable amplitudes that do not vanish. */
  static double fromZero(Complex[] actual, Complex[] comparable) {
    return largest(actual) / rootMeanSquare(comparable);
  }

  /**
   * The differences, over the expected root mean square, once all the actual amplitudes are turned
   * by the one phase that brings them closest.
   */
  static Complex[] residuals(Complex[] actual, Complex[] expected) {
    Complex overlap = Complex.ZERO;
    for (int i = 0; i < expected.length; i++) {
      overlap = overlap.add(actual[i].conj().multiply(expected[i]));
    }
    Complex phase = Complex.ofCis(overlap.arg());
    double scale = rootMeanSquare(expected);
    Complex[] residuals = new Complex[expected.length];
    Arrays.setAll(residuals, i -> actual[i].multiply(phase).subtract(expected[i]).divide(scale));
    return residuals;
  }

  static double largest(Complex[] values) {
    return Math.sqrt(Arrays.stream(values).mapToDouble(Complex::norm).max().orElseThrow());
  }

  private static double rootMeanSquare(Complex[] values) {
    return Math.sqrt(Arrays.stream(values).mapToDouble(Complex::norm).average().orElseThrow());
  }
}
