package org.fierz.kinematics.internal.model;

import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.Wolfenstein;

/** The factor of a W vertex between an outgoing fermion and an outgoing antifermion. */
final class Ckm {
  private Ckm() {}

  /** V_ij for d_j -> u_i, its conjugate for u_i -> d_j, and 1 for leptons. */
  static Complex element(Wolfenstein mixing, Particle fermion, Particle antifermion) {
    double[] parts = parts(mixing, fermion, antifermion);
    return Complex.ofCartesian(parts[0], fermion.isUpType() ? parts[1] : -parts[1]);
  }

  static boolean joins(Wolfenstein mixing, Particle fermion, Particle antifermion) {
    double[] parts = parts(mixing, fermion, antifermion);
    return parts[0] != 0 || parts[1] != 0;
  }

  private static double[] parts(Wolfenstein mixing, Particle fermion, Particle antifermion) {
    if (fermion.isLepton()) {
      return new double[] {1, 0};
    }
    int row = generation(fermion.isUpType() ? fermion : antifermion);
    int column = generation(fermion.isUpType() ? antifermion : fermion);
    double l = mixing.lambda();
    double second = mixing.a() * l * l;
    double third = second * l;
    double[][] real = {
      {1 - l * l / 2, l, third * mixing.rho()},
      {-l, 1 - l * l / 2, second},
      {third * (1 - mixing.rho()), -second, 1}
    };
    return new double[] {
      real[row][column], Math.abs(row - column) == 2 ? -third * mixing.eta() : 0
    };
  }

  private static int generation(Particle quark) {
    return (Math.abs(quark.pdgCode()) - 1) / 2;
  }
}
