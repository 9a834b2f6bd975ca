package org.fierz.events.internal.beams;

/**
 * The density of an electron in an electron, with the leading logarithms of its radiation: summed
 * near x = 1, and to second order elsewhere.
 */
final class ElectronDensity {
  /** Those of MadGraph's isronlyll. */
  private static final double ALPHA = 0.007562397;

  private static final double MASS = 0.000511;

  private ElectronDensity() {}

  /** The beta of (1 - x)^(beta - 1), at a scale in GeV. */
  static double exponent(double scale) {
    return ALPHA / Math.PI * (2 * Math.log(scale / MASS) - 1);
  }

  /** x f(x), given 1 - x with all its digits too. */
  static double xf(double x, double rest, double scale) {
    double beta = exponent(scale);
    // log Gamma(1 + beta) is -gamma beta and these terms of zeta(k) (-beta)^k / k, to 1e-8.
    double logGamma =
        beta
            * beta
            * (0.8224670334 - beta * (0.4006856344 - beta * (0.2705808084 - beta * 0.2073855510)));
    double soft = beta * Math.pow(rest, beta - 1) * Math.exp(0.75 * beta - logGamma);
    double second =
        (1 + 3 * x * x) * Math.log1p(-rest) / rest + 4 * (1 + x) * Math.log(rest) + 5 + x;
    return x * (soft - beta * (1 + x) / 2 - beta * beta / 8 * second);
  }
}
