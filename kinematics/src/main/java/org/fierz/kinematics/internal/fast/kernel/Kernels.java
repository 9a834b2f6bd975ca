package org.fierz.kinematics.internal.fast.kernel;

/**
 * The arithmetic of the fast method, on a workspace {@code w} of <em>slots</em>. A slot holds one
 * real number for each lane, and a complex component takes two slots, the real part first. Every
 * implementation rounds in the same order, so results do not depend on the number of lanes.
 *
 * <p>A vector v is the matrix v<sup>0</sup> + v.sigma, stored by rows; v' is its adjugate. A gluon
 * current has seven components: the field A, and the self-dual field strength B = [[b4, b5], [-b6,
 * -b4]]. With B as an auxiliary field, Yang-Mills theory has the one vertex tr(B A' A), which holds
 * no momenta. A <em>source</em> is a current before its propagator, stored so that its plain dot
 * product with a current is an amplitude. A spinor has two components for each chirality, in a
 * basis where the vertex is A for one chirality and the transpose of A for the other; a
 * <em>handedness</em> slot holds +1 or -1 to say which.
 *
 * <p>A <em>propagator</em> is five slots. For momentum k and denominator D they are (k<sup>0</sup>
 * + k<sup>3</sup>)/D, (k<sup>0</sup> - k<sup>3</sup>)/D, k<sup>1</sup>/D, k<sup>2</sup>/D, and 1/D
 * for a gluon or m/D for a quark; for a quark the last two are multiplied by its handedness.
 *
 * <p>Operands that come in lists are read from {@code code[from]} up to {@code code[to]}.
 */
public interface Kernels {
  /** Real slots in a gluon current. */
  int GLUON_SLOTS = 14;

  /** Real slots in a vector without its field strength, and in a Dirac spinor. */
  int VECTOR_SLOTS = 8;

  /** Real slots in a two-component spinor. */
  int WEYL_SLOTS = 4;

  /** Real slots in a propagator. */
  int PROPAGATOR_SLOTS = 5;

  /** The side of the square of Fourier coefficients that {@link #quadraticForm} takes at once. */
  int TILE = 4;

  int lanes();

  /** The index of slot 0 in the workspace; slot s and lane l are at origin + s lanes + l. */
  int origin();

  /** Sets the first four components of a source to the sum of A_y B_x - A_x B_y over (x, y). */
  void gluonFieldSource(double[] w, int source, int[] code, int from, int to);

  /** Sets the last three components of a source to the traceless sum of A_y' A_x over (x, y). */
  void gluonStrengthSource(double[] w, int source, int[] code, int from, int to);

  /** Adds to a vector source the outer products over (barred, spinor, factor, handedness). */
  void quarkPairSource(double[] w, int source, int[] code, int from, int to);

  /** Sets a two-component source to the sum of factor A spinor over (spinor, vector, factor). */
  void quarkSource(double[] w, int source, int handedness, int[] code, int from, int to);

  /** Turns the source (w, t) into the current A = (w + k t)/D, B = the traceless k' w/D. */
  void gluonPropagator(double[] w, int current, int propagator);

  /** Turns the two-component source S into the current k' S/D. */
  void weylPropagator(double[] w, int current, int propagator);

  /** As {@link #weylPropagator} on both chiralities, with the mass term that mixes them. */
  void diracPropagator(double[] w, int current, int propagator);

  /**
   * Takes the dot product of one gluon current with each of some consecutive sources, and adds it
   * to amplitudes. The list has two amplitudes a source: the first gets {@code sign} times the
   * product and the second, which is skipped if {@code mirrorSign} is 0, that sign times it.
   */
  void contractGluon(
      double[] w, int current, int sources, int sign, int mirrorSign, int[] code, int from, int to);

  /** The same for four components, with one amplitude a source. */
  void contractFour(double[] w, int current, int sources, int sign, int[] code, int from, int to);

  /** The same for two components, with one amplitude a source. */
  void contractTwo(double[] w, int current, int sources, int sign, int[] code, int from, int to);

  /** Multiplies two rows of {@code width} slots, listed at {@code from}, by a matrix in place. */
  void rotateTwo(double[] w, int width, double[] constants, int matrix, int[] code, int from);

  /** The same for three rows. */
  void rotateThree(double[] w, int width, double[] constants, int matrix, int[] code, int from);

  /** The same for four rows. */
  void rotateFour(double[] w, int width, double[] constants, int matrix, int[] code, int from);

  /**
   * Adds to each of {@code orders} result slots the sum of K_ij x_i y_j, with a tile K of constants
   * for each. The list at {@code from} is: the first result slot, the width of a row, the number of
   * terms, and where in {@code code} the rows x and the rows y of the terms are, a tile's side
   * each.
   */
  void quadraticForm(double[] w, int orders, double[] constants, int tiles, int[] code, int from);
}
