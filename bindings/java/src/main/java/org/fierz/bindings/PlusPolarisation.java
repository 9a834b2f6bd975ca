package org.fierz.bindings;

import java.nio.DoubleBuffer;
import org.fierz.InvalidInputException;

/**
 * The phase convention of scTree and OLP_Polvec. For a gluon at the angles theta and phi, eps+ is
 * (e_theta + i e_phi) / sqrt(2) in the gauge without a time component, and eps- its conjugate.
 */
final class PlusPolarisation {
  private final double[] real;
  private final double[] imaginary;

  private PlusPolarisation(double theta, double phi) {
    double norm = Math.sqrt(0.5);
    double along = norm * Math.cos(theta);
    real = new double[] {0, along * Math.cos(phi), along * Math.sin(phi), -norm * Math.sin(theta)};
    imaginary = new double[] {0, -norm * Math.sin(phi), norm * Math.cos(phi), 0};
  }

  /** For the momentum E, px, py, pz that starts at a place in an array. */
  static PlusPolarisation of(double[] momenta, int start) {
    double x = momenta[start + 1];
    double y = momenta[start + 2];
    return new PlusPolarisation(Math.atan2(Math.hypot(x, y), momenta[start + 3]), Math.atan2(y, x));
  }

  /**
   * Writes the product of conj(M-) and M+, from the tensor B = M conj(M), as two numbers. An
   * incoming gluon has M+ = eps+ . M, so this is eps+ eps+ B; an outgoing one has the conjugate.
   */
  void flip(double[] tensor, boolean incoming, double[] result, int place) {
    for (int mu = 1; mu < 4; mu++) {
      for (int nu = 1; nu < 4; nu++) {
        double b = tensor[4 * mu + nu];
        result[place] += b * (real[mu] * real[nu] - imaginary[mu] * imaginary[nu]);
        result[place + 1] += b * (incoming ? 2 : -2) * real[mu] * imaginary[nu];
      }
    }
  }

  /** Writes eps+ - p (eps+ . q)/(p . q), which is transverse to q too, as [mu][real, imaginary]. */
  static void inGauge(double[] p, double[] q, DoubleBuffer out) {
    PlusPolarisation plus = of(p, 0);
    double overlap = dot(p, q);
    if (overlap == 0 || !Double.isFinite(overlap)) {
      throw new InvalidInputException("a polarisation needs a reference q with p.q other than 0");
    }
    for (int mu = 0; mu < 4; mu++) {
      out.put(plus.real[mu] - p[mu] * dot(plus.real, q) / overlap);
      out.put(plus.imaginary[mu] - p[mu] * dot(plus.imaginary, q) / overlap);
    }
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3];
  }
}
