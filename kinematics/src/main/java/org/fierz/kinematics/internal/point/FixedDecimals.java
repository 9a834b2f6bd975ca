package org.fierz.kinematics.internal.point;

/**
 * Recognises momenta that were printed with a fixed number of decimals. Their small components have
 * few digits, and nothing else shows it: 0.0001 beside 144.2836 is on shell to 1e-7 all the same.
 */
final class FixedDecimals {
  /** The digits up to which a double tells whether it is a whole number of units. */
  private static final double MOST_UNITS = 1e13;

  /** A trailing zero by chance gives one decade of evidence, and seldom more. */
  private static final int EVIDENCE = 3;

  private FixedDecimals() {}

  /**
   * The unit of the last decimal, or 0 if the point does not seem to be printed so. The sign of it
   * is that components of different sizes have their last digit in the same place, where a fixed
   * number of significant digits would give the smaller ones more decimals.
   */
  static double unit(double[] p, int start, int length) {
    double perUnit = 1;
    double largest = 0;
    for (int i = start; i < start + length; i++) {
      largest = Math.max(largest, Math.abs(p[i]));
      while (largest * perUnit <= MOST_UNITS && !isWhole(p[i] * perUnit)) {
        perUnit *= 10;
      }
      if (largest * perUnit > MOST_UNITS) {
        return 0;
      }
    }
    int mostDigits = 0;
    int digitsInAll = 0;
    int count = 0;
    for (int i = start; i < start + length; i++) {
      long units = Math.abs(Math.round(p[i] * perUnit));
      if (units % 10 != 0) {
        int digits = 0;
        for (; units > 0; units /= 10) {
          digits++;
        }
        mostDigits = Math.max(mostDigits, digits);
        digitsInAll += digits;
        count++;
      }
    }
    return count * mostDigits - digitsInAll >= EVIDENCE ? 1 / perUnit : 0;
  }

  private static boolean isWhole(double x) {
    return Math.abs(x - Math.rint(x)) <= 4 * Residuals.ROUNDING * Math.abs(x);
  }
}
