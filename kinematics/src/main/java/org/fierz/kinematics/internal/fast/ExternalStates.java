package org.fierz.kinematics.internal.fast;

import static org.fierz.kinematics.internal.fast.kernel.Kernels.GLUON_SLOTS;
import static org.fierz.kinematics.internal.fast.kernel.Kernels.VECTOR_SLOTS;
import static org.fierz.kinematics.internal.fast.kernel.Kernels.WEYL_SLOTS;

import java.util.Arrays;
import org.fierz.kinematics.internal.fast.plan.Legs;

/**
 * The spinors and polarisations of one point, as the kernels store currents. A leg's states are
 * numbered 0, 1, 2 for the physical helicities -, +, 0.
 */
final class ExternalStates {
  private static final double SQRT2 = Math.sqrt(2);

  /** For each leg, its states one after another. */
  final double[][] states;

  private final Legs legs;
  private final LightCone k;

  /** The two-spinors of helicity - and + along a leg's momentum. */
  private final double[][] chi = new double[2][WEYL_SLOTS];

  private double energyPlusMomentum;

  ExternalStates(Legs legs, LightCone momenta) {
    this.legs = legs;
    k = momenta;
    states = new double[legs.count()][];
    for (int leg = 0; leg < legs.count(); leg++) {
      states[leg] = new double[count(legs, leg) * width(legs, leg)];
    }
  }

  static int count(Legs legs, int leg) {
    return legs.isWeak(leg) ? 3 : 2;
  }

  static int width(Legs legs, int leg) {
    if (!legs.isFermion(leg)) {
      return GLUON_SLOTS;
    }
    return legs.isWeyl(leg) ? WEYL_SLOTS : VECTOR_SLOTS;
  }

  static int state(int helicity) {
    return helicity == 0 ? 2 : (helicity + 1) / 2;
  }

  /** Follows the momenta. */
  void update() {
    for (int leg = 0; leg < states.length; leg++) {
      if (legs.isFermion(leg)) {
        setFermion(leg);
      } else if (legs.isWeak(leg)) {
        setMassiveVector(leg);
      } else {
        setMasslessVector(leg, 0);
        setMasslessVector(leg, 1);
      }
    }
  }

  /** Replaces both polarisations of a gluon or photon by its momentum over its energy. */
  void makeLongitudinal(int leg) {
    double scale = 2 / (k.plus[leg] + k.minus[leg]);
    double[] out = states[leg];
    Arrays.fill(out, 0);
    for (int at = 0; at < out.length; at += GLUON_SLOTS) {
      out[at] = k.plus[leg] * scale;
      out[at + 2] = k.x[leg] * scale;
      out[at + 3] = -k.y[leg] * scale;
      out[at + 4] = k.x[leg] * scale;
      out[at + 5] = k.y[leg] * scale;
      out[at + 6] = k.minus[leg] * scale;
    }
  }

  /** In the light-cone gauge of the beam that the leg points away from. */
  private void setMasslessVector(int leg, int state) {
    double[] out = states[leg];
    int at = state * GLUON_SLOTS;
    Arrays.fill(out, at, at + GLUON_SLOTS, 0);
    boolean forward = k.forward[leg];
    boolean positive = (state == 1) == (k.direction[leg] > 0);
    boolean raises = positive == forward;
    double large = forward ? k.plus[leg] : k.minus[leg];
    double re = SQRT2 * k.x[leg];
    double im = SQRT2 * (raises ? k.y[leg] : -k.y[leg]);
    out[at + (raises ? 2 : 4)] = SQRT2;
    out[at + (forward ? 6 : 0)] = re / large;
    out[at + (forward ? 7 : 1)] = im / large;
    if (!positive) {
      // The field strength of the other helicity has no self-dual part.
      double sign = k.direction[leg];
      double squareRe = (re * re - im * im) / (SQRT2 * large);
      double squareIm = SQRT2 * re * im / large;
      out[at + 8] = forward ? -sign * re : sign * re;
      out[at + 9] = forward ? -sign * im : sign * im;
      out[at + (forward ? 10 : 12)] = -sign * squareRe * (forward ? 1 : -1);
      out[at + (forward ? 11 : 13)] = -sign * squareIm * (forward ? 1 : -1);
      out[at + (forward ? 12 : 10)] = sign * SQRT2 * large * (forward ? -1 : 1);
    }
  }

  /** A leg at rest has its spin along z. */
  private void setHelicityBasis(int leg) {
    double x = k.x[leg];
    double y = k.y[leg];
    double z = k.pz[leg];
    double momentum = Math.sqrt(x * x + y * y + z * z);
    energyPlusMomentum = (k.plus[leg] + k.minus[leg]) / 2 + momentum;
    double large = momentum == 0 ? 1 : momentum + Math.abs(z);
    double norm = momentum == 0 ? 1 : 1 / Math.sqrt(2 * momentum * large);
    double[] up = chi[1];
    up[0] = norm * (z >= 0 ? large : x);
    up[1] = z >= 0 ? 0 : -norm * y;
    up[2] = norm * (z >= 0 ? x : large);
    up[3] = z >= 0 ? norm * y : 0;
    double[] down = chi[0];
    down[0] = -up[2];
    down[1] = up[3];
    down[2] = up[0];
    down[3] = -up[1];
  }

  /** Whether a fermion leg is physically a quark, not an antiquark. */
  private static boolean isParticle(Legs legs, int leg) {
    return (leg % 2 == 1) == legs.isIncoming(leg);
  }

  /** For a massless quark: +1 if the vertex acts on its spinor untransposed, and otherwise -1. */
  static int handedness(Legs legs, int leg, int state) {
    boolean left = (state == 0) == isParticle(legs, leg);
    return left == (leg % 2 == 1) ? 1 : -1;
  }

  /** The left-handed half, then the right-handed half times the inverse of i sigma_2. */
  private void setFermion(int leg) {
    setHelicityBasis(leg);
    double large = Math.sqrt(energyPlusMomentum);
    double small = legs.mass(leg) / large;
    boolean particle = isParticle(legs, leg);
    boolean weyl = legs.isWeyl(leg);
    double conjugate = leg % 2 == 0 ? -1 : 1;
    double[] out = states[leg];
    int at = 0;
    for (int state = 0; state < 2; state++) {
      boolean mostlyLeft = (state == 0) == particle;
      double[] spinor = chi[mostlyLeft ? 0 : 1];
      if (!weyl || mostlyLeft) {
        double left = mostlyLeft ? large : small;
        out[at++] = left * spinor[0];
        out[at++] = left * spinor[1] * conjugate;
        out[at++] = left * spinor[2];
        out[at++] = left * spinor[3] * conjugate;
      }
      if (!weyl || !mostlyLeft) {
        double right = (mostlyLeft ? small : large) * (particle ? 1 : -1);
        out[at++] = -right * spinor[2];
        out[at++] = -right * spinor[3] * conjugate;
        out[at++] = right * spinor[0];
        out[at++] = right * spinor[1] * conjugate;
      }
    }
  }

  private void setMassiveVector(int leg) {
    setHelicityBasis(leg);
    double[] out = states[leg];
    Arrays.fill(out, 0);
    int positive = legs.isIncoming(leg) ? 1 : 0;
    addOuterProduct(out, positive * GLUON_SLOTS, SQRT2, chi[1], chi[0]);
    addOuterProduct(out, (1 - positive) * GLUON_SLOTS, SQRT2, chi[0], chi[1]);
    double boost = energyPlusMomentum / legs.mass(leg);
    addOuterProduct(out, 2 * GLUON_SLOTS, boost, chi[1], chi[1]);
    addOuterProduct(out, 2 * GLUON_SLOTS, -1 / boost, chi[0], chi[0]);
  }

  /** Adds scale times a times the Hermitian conjugate of b. */
  private static void addOuterProduct(double[] out, int at, double scale, double[] a, double[] b) {
    for (int i = 0; i < WEYL_SLOTS; i += 2) {
      for (int j = 0; j < WEYL_SLOTS; j += 2) {
        out[at + 2 * i + j] += scale * (a[i] * b[j] + a[i + 1] * b[j + 1]);
        out[at + 2 * i + j + 1] += scale * (a[i + 1] * b[j] - a[i] * b[j + 1]);
      }
    }
  }
}
