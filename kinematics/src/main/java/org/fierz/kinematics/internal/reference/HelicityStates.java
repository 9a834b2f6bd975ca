package org.fierz.kinematics.internal.reference;

import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.process.Particle;

/**
 * The spinors and polarisation vectors of one physical momentum, as eigenstates of helicity in the
 * frame given. A particle at rest has its spin measured along z.
 */
final class HelicityStates {
  /** A sum of momenta that is this slow has no direction but that of its rounding errors. */
  private static final double AT_REST = 1e-13;

  private final double energy;
  private final double size;
  private final double mass;
  private final double px;
  private final double py;

  // Of half the polar angle. The smaller does not come from the angle, whose digits end at pi.
  private final double cosHalf;
  private final double sinHalf;

  /** The azimuth, as exp(i phi). */
  private final Complex phase;

  HelicityStates(double px, double py, double pz, double mass) {
    double transverse = Math.hypot(px, py);
    this.px = px;
    this.py = py;
    this.mass = mass;
    size = Math.hypot(transverse, pz);
    energy = Math.hypot(size, mass);
    double large = size == 0 ? 1 : Math.sqrt((size + Math.abs(pz)) / (2 * size));
    double small = size == 0 ? 0 : transverse / (2 * size * large);
    cosHalf = pz >= 0 ? large : small;
    sinHalf = pz >= 0 ? small : large;
    phase = transverse == 0 ? Complex.ONE : Complex.ofCartesian(px, py).divide(transverse);
  }

  /** Those of a timelike line inside a diagram, whose mass is the root of its virtuality. */
  static HelicityStates of(Complex4 p, double virtuality) {
    double mass = Math.sqrt(virtuality);
    double[] k = p.cartesian();
    return Math.hypot(Math.hypot(k[1], k[2]), k[3]) < AT_REST * mass
        ? new HelicityStates(0, 0, 0, mass)
        : new HelicityStates(k[1], k[2], k[3], mass);
  }

  /** The wavefunction of an external fermion or vector boson. */
  Complex4 wavefunction(Particle particle, boolean incoming, int helicity) {
    if (!particle.isFermion()) {
      return incoming ? polarisation(helicity) : polarisation(helicity).conjugate();
    } else if (particle.pdgCode() > 0) {
      return incoming ? fermionSpinor(helicity) : Dirac.bar(fermionSpinor(helicity));
    }
    return incoming ? Dirac.bar(antifermionSpinor(helicity)) : antifermionSpinor(helicity);
  }

  /** The momentum as k+, k-, kx and ky, times a sign. */
  double[] momentum(int sign) {
    return new double[] {
      sign * along(cosHalf, sinHalf, 1), sign * along(sinHalf, cosHalf, 1), sign * px, sign * py
    };
  }

  /** Returns (E + |p|) a^2 + sign (E - |p|) b^2. */
  private double along(double a, double b, int sign) {
    return (energy + size) * a * a + sign * mass * mass / (energy + size) * b * b;
  }

  /** The spinor u of a fermion with helicity +1 or -1, in units of one half. */
  private Complex4 fermionSpinor(int helicity) {
    return spinor(weight(-helicity), weight(helicity), helicity);
  }

  /** The spinor v of an antifermion with helicity +1 or -1, in units of one half. */
  private Complex4 antifermionSpinor(int helicity) {
    return spinor(weight(helicity), -weight(-helicity), -helicity);
  }

  /** The polarisation of an incoming vector boson; an outgoing one takes the conjugate. */
  private Complex4 polarisation(int helicity) {
    double cos = (cosHalf - sinHalf) * (cosHalf + sinHalf);
    double sin = 2 * sinHalf * cosHalf;
    if (helicity == 0) {
      return Complex4.real(
              along(cosHalf, sinHalf, -1),
              along(sinHalf, cosHalf, -1),
              energy * sin * phase.real(),
              energy * sin * phase.imag())
          .times(1 / mass);
    }
    Complex4 polar = Complex4.real(-sin, sin, cos * phase.real(), cos * phase.imag());
    Complex4 azimuthal = Complex4.real(0, 0, -phase.imag(), phase.real());
    return polar.plus(helicity, azimuthal.times(Complex.I)).times(-helicity / Math.sqrt(2));
  }

  /** Returns sqrt(E + sign |p|), without the cancellation in E - |p|. */
  private double weight(int sign) {
    double large = Math.sqrt(energy + size);
    return sign > 0 ? large : mass / large;
  }

  /** Returns (left chi, right chi), where chi has the given spin along the momentum. */
  private Complex4 spinor(double left, double right, int spin) {
    Complex cos = Complex.ofCartesian(cosHalf, 0);
    Complex sin = phase.multiply(sinHalf);
    Complex up = spin > 0 ? cos : sin.conj().negate();
    Complex down = spin > 0 ? sin : cos;
    return Complex4.of(
        up.multiply(left), down.multiply(left), up.multiply(right), down.multiply(right));
  }
}
