package org.fierz.kinematics.internal.reference;

import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.internal.model.Lorentz;
import org.fierz.kinematics.internal.reference.Wavefunction.Bivector;
import org.fierz.kinematics.internal.reference.Wavefunction.Scalar;

/**
 * The Feynman rule of a vertex with one of its three places left open.
 *
 * @param open the place, as {@link Lorentz} counts them
 * @param left i times the coupling and the colour factor; between fermions, that of P_L
 * @param right that of P_R
 */
record VertexRule(Lorentz lorentz, int open, Complex left, Complex right) {
  /** Takes the other two places in ascending order, each with its outgoing momentum. */
  Wavefunction apply(Wavefunction a, Complex4 p, Wavefunction b, Complex4 q) {
    return switch (lorentz) {
      case FFV -> gauge(four(a), four(b));
      case FFS ->
          open == 2
              ? new Scalar(four(a).contract(chiral(four(b))))
              : chiral(four(a)).times(scalar(b));
      case VVV ->
          FeynmanRules.threeVectors(four(a), p, four(b), q).times(open == 1 ? left.negate() : left);
      case VVT ->
          open == 2
              ? new Bivector(four(a), four(b)).times(left)
              : tensor(b).dot(four(a)).times(open == 1 ? left.negate() : left);
      case VVS -> open == 2 ? new Scalar(four(a).dot(four(b))).times(left) : passed(a, b);
      case SSS -> passed(a, b);
      case GGS, GTS, TTS -> fieldStrengths(a, p, b, q);
    };
  }

  private Complex4 gauge(Complex4 a, Complex4 b) {
    return switch (open) {
      case 0 -> Dirac.slash(b, chiral(a));
      case 1 -> chiral(Dirac.rowSlash(a, b));
      default -> Dirac.current(a, chiral(b));
    };
  }

  /** A scalar times two tensors, each of which may be the field strength of a vector. */
  private Wavefunction fieldStrengths(Wavefunction a, Complex4 p, Wavefunction b, Complex4 q) {
    if (open == 2) {
      return new Scalar(strength(a, p).contract(strength(b, q))).times(left);
    }
    Bivector tensor = strength(a, p).times(scalar(b).multiply(left));
    boolean vectorIsOpen = lorentz == Lorentz.GGS || (lorentz == Lorentz.GTS && open == 0);
    // F^mu^nu T_mu_nu = -2 V_mu T^mu^nu k_nu, and the open line has k = -p - q.
    return vectorIsOpen ? tensor.dot(p.plus(q)).times(2) : tensor;
  }

  private Wavefunction passed(Wavefunction line, Wavefunction scalar) {
    return line.times(scalar(scalar).multiply(left));
  }

  private Complex4 chiral(Complex4 spinor) {
    return Dirac.chiral(left, right, spinor);
  }

  private static Bivector strength(Wavefunction line, Complex4 momentum) {
    return line instanceof Complex4 vector
        ? Bivector.fieldStrength(vector, momentum)
        : tensor(line);
  }

  private static Complex4 four(Wavefunction line) {
    return (Complex4) line;
  }

  private static Bivector tensor(Wavefunction line) {
    return (Bivector) line;
  }

  private static Complex scalar(Wavefunction line) {
    return ((Scalar) line).value();
  }
}
