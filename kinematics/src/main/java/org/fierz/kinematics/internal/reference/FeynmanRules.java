package org.fierz.kinematics.internal.reference;

import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.internal.model.Field;
import org.fierz.kinematics.process.Decay;
import org.fierz.kinematics.process.Particle;

/**
 * The propagators, and the vertices of Yang and Mills, for the covariant derivative d - i g A.
 * Massless vectors are in Feynman gauge and massive ones in unitary gauge.
 *
 * <p>A gluon is the matrix A^a t^a with Tr(t^a t^b) = 1/2, and a rule is the coefficient of the
 * product of its arguments' matrices in the order written. Each vertex leaves one line open, and
 * momenta flow out towards the external legs.
 */
final class FeynmanRules {
  /** The factor in t^a_ij t^a_kl = TR (delta_il delta_jk - delta_ij delta_kl / Nc). */
  static final double TR = 0.5;

  private FeynmanRules() {}

  /** Returns (a.b) (p - q) + (a.(p + 2q)) b - (b.(2p + q)) a, where a has p and b has q. */
  static Complex4 threeVectors(Complex4 a, Complex4 p, Complex4 b, Complex4 q) {
    return p.plus(-1, q)
        .times(a.dot(b))
        .plus(b.times(a.dot(p.plus(2, q))))
        .plus(-1, a.times(b.dot(q.plus(2, p))));
  }

  /** Returns i [2 (a.c) b - (a.b) c - (b.c) a]. */
  static Complex4 fourGluons(Complex4 a, Complex4 b, Complex4 c) {
    return b.times(a.dot(c).multiply(2))
        .plus(-1, c.times(a.dot(b)))
        .plus(-1, a.times(b.dot(c)))
        .times(Complex.I);
  }

  /** The propagator of a particle: i / denominator, times the numerator of its spin. */
  static UnaryOperator<Wavefunction> propagator(
      Field field, Complex4 p, Complex mass, Complex denominator) {
    Complex factor = Complex.I.divide(denominator);
    UnaryOperator<Complex4> numerator;
    switch (field.spin()) {
      case FERMION ->
          // In a column the momentum runs against the arrow.
          numerator =
              field.isRow()
                  ? row -> row.times(mass).plus(Dirac.rowSlash(row, p))
                  : column -> column.times(mass).plus(-1, Dirac.slash(p, column));
      case VECTOR -> {
        if (mass.real() == 0) {
          return line -> line.times(factor.negate());
        }
        Complex square = mass.multiply(mass);
        numerator = a -> p.times(p.dot(a).divide(square)).plus(-1, a);
      }
      default -> {
        return line -> line.times(factor);
      }
    }
    return line -> numerator.apply((Complex4) line).times(factor);
  }

  /**
   * The propagator of a polarised particle that decays. Its numerator is the sum, over the
   * helicities that count, of eps eps*, u u-bar or -v v-bar.
   *
   * @param fromProducts whether it acts on the side of the decay, or on that of the production
   */
  static UnaryOperator<Wavefunction> polarisedPropagator(
      Decay decay, HelicityStates states, boolean fromProducts, Complex denominator) {
    Particle parent = decay.parent();
    int sign = parent.isFermion() && parent.pdgCode() < 0 ? -1 : 1;
    Complex factor = Complex.I.multiply(sign).divide(denominator);
    return line -> {
      Complex4 sum = Complex4.real(0, 0, 0, 0);
      for (int helicity : decay.helicities()) {
        Complex4 near = states.wavefunction(parent, fromProducts, helicity);
        Complex overlap =
            parent.isFermion() ? near.contract((Complex4) line) : near.dot((Complex4) line);
        sum = sum.plus(states.wavefunction(parent, !fromProducts, helicity).times(overlap));
      }
      return sum.times(factor);
    };
  }
}
