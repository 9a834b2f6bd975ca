package org.fierz.kinematics.internal.reference;

/**
 * The colour-ordered Feynman rules in Feynman gauge, for the covariant derivative d - i g A.
 *
 * <p>A gluon is the matrix A^a t^a with Tr(t^a t^b) = 1/2, and a rule is the coefficient of the
 * product of its arguments' matrices in the order written. Each vertex leaves one line open, and
 * momenta flow out towards the external legs.
 */
final class FeynmanRules {
  /** The factor in t^a_ij t^a_kl = TR (delta_il delta_jk - delta_ij delta_kl / Nc). */
  static final double TR = 0.5;

  private FeynmanRules() {}

  /** The strengths of a vertex i gamma^mu (left P_L + right P_R) on a quark line. */
  record Coupling(double left, double right) {
    static final Coupling STRONG = new Coupling(1, 1);
  }

  /** Returns i [(a.b) (p - q) + (a.(p + 2q)) b - (b.(2p + q)) a], where a has p and b has q. */
  static Complex4 threeGluons(Complex4 a, Complex4 p, Complex4 b, Complex4 q) {
    return p.plus(-1, q)
        .times(a.dot(b))
        .plus(b.times(a.dot(p.plus(2, q))))
        .plus(-1, a.times(b.dot(q.plus(2, p))))
        .timesI();
  }

  /** Returns i [2 (a.c) b - (a.b) c - (b.c) a]. */
  static Complex4 fourGluons(Complex4 a, Complex4 b, Complex4 c) {
    return b.times(a.dot(c).multiply(2))
        .plus(-1, c.times(a.dot(b)))
        .plus(-1, a.times(b.dot(c)))
        .timesI();
  }

  /** Returns row i a-slash (left P_L + right P_R). */
  static Complex4 quarkEmission(Complex4 row, Complex4 a, Coupling coupling) {
    return Dirac.chiral(coupling.left(), coupling.right(), Dirac.rowSlash(row, a)).timesI();
  }

  /** Returns i a-slash (left P_L + right P_R) column. */
  static Complex4 antiquarkEmission(Complex4 a, Complex4 column, Coupling coupling) {
    return Dirac.slash(a, Dirac.chiral(coupling.left(), coupling.right(), column)).timesI();
  }

  /** Returns TR (row i gamma^mu column): the same for both terms of the Fierz identity. */
  static Complex4 quarkPair(Complex4 row, Complex4 column) {
    return Dirac.current(row, column).times(TR).timesI();
  }

  /** Returns -i a / p^2. */
  static Complex4 gluonPropagator(Complex4 a, double denominator) {
    return a.times(-1 / denominator).timesI();
  }

  /** Returns row i (p-slash + m) / (p^2 - m^2). */
  static Complex4 quarkPropagator(Complex4 row, Complex4 p, double mass, double denominator) {
    return Dirac.rowSlash(row, p).plus(mass, row).times(1 / denominator).timesI();
  }

  /** Returns i (-p-slash + m) column / (p^2 - m^2): the momentum runs against the arrow. */
  static Complex4 antiquarkPropagator(
      Complex4 column, Complex4 p, double mass, double denominator) {
    return Dirac.slash(p, column).plus(-mass, column).times(-1 / denominator).timesI();
  }
}
