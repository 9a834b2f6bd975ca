package org.fierz.kinematics.internal.reference;

import org.apache.commons.numbers.complex.Complex;

/**
 * The spinors and polarisation vectors of one physical momentum, as eigenstates of helicity in the
 * frame given. A particle at rest has its spin measured along z.
 */
final class HelicityStates {
  private final double energy;
  private final double size;
  private final double mass;
  private final double theta;
  private final double phi;

  HelicityStates(double energy, double px, double py, double pz, double mass) {
    double transverse = Math.hypot(px, py);
    this.energy = energy;
    this.size = Math.hypot(transverse, pz);
    this.mass = mass;
    this.theta = size == 0 ? 0 : Math.atan2(transverse, pz);
    this.phi = transverse == 0 ? 0 : Math.atan2(py, px);
  }

  /** The spinor u of a quark with helicity +1 or -1, in units of one half. */
  Complex4 quarkSpinor(int helicity) {
    return spinor(weight(-helicity), weight(helicity), helicity);
  }

  /** The spinor v of an antiquark with helicity +1 or -1, in units of one half. */
  Complex4 antiquarkSpinor(int helicity) {
    return spinor(weight(helicity), -weight(-helicity), -helicity);
  }

  /** The polarisation of an incoming vector boson; an outgoing one takes the conjugate. */
  Complex4 polarisation(int helicity) {
    double cos = Math.cos(theta);
    double sin = Math.sin(theta);
    if (helicity == 0) {
      return Complex4.real(
              size, energy * sin * Math.cos(phi), energy * sin * Math.sin(phi), energy * cos)
          .times(1 / mass);
    }
    Complex4 polar = Complex4.real(0, cos * Math.cos(phi), cos * Math.sin(phi), -sin);
    Complex4 azimuthal = Complex4.real(0, -Math.sin(phi), Math.cos(phi), 0);
    return polar.plus(helicity, azimuthal.timesI()).times(-helicity / Math.sqrt(2));
  }

  /** Returns sqrt(E + sign |p|), without the cancellation in E - |p|. */
  private double weight(int sign) {
    double large = Math.sqrt(energy + size);
    return sign > 0 ? large : mass / large;
  }

  /** Returns (left chi, right chi), where chi has the given spin along the momentum. */
  private Complex4 spinor(double left, double right, int spin) {
    Complex cos = Complex.ofCartesian(Math.cos(theta / 2), 0);
    Complex sin = Complex.ofCis(phi).multiply(Math.sin(theta / 2));
    Complex up = spin > 0 ? cos : sin.conj().negate();
    Complex down = spin > 0 ? sin : cos;
    return Dirac.chiral(left, right, Complex4.of(up, down, up, down));
  }
}
