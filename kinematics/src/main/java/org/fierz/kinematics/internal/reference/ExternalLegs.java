package org.fierz.kinematics.internal.reference;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.internal.reference.OpenLine.Wave;
import org.fierz.kinematics.internal.reference.Wavefunction.Scalar;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * The wavefunctions of a process's external legs.
 *
 * @param fixed the one choice of helicities, or null for all that the process allows
 */
record ExternalLegs(PartonProcess process, Parameters parameters, @Nullable Helicities fixed) {
  /** The legs at one point. */
  record Point(List<OpenLine> lines, Invariants invariants) {}

  /** The number of choices of helicities. */
  int helicityCount() {
    int count = 1;
    for (int leg = 0; leg < process.legs(); leg++) {
      count *= helicities(leg).size();
    }
    return count;
  }

  List<Integer> helicities(int leg) {
    return fixed == null ? process.helicities(leg) : List.of(fixed.get(leg));
  }

  /** The legs at the point whose physical momenta start at {@code offset}. */
  Point at(double[] momenta, int offset) {
    List<OpenLine> lines = new ArrayList<>();
    double[][] outgoing = new double[process.legs()][];
    double[] masses = new double[process.legs()];
    int digit = 1;
    for (int leg = 0; leg < process.legs(); leg++) {
      int at = offset + 4 * leg;
      boolean incoming = leg < process.incoming();
      Particle particle = process.particle(leg);
      masses[leg] = parameters.mass(particle);
      HelicityStates states =
          new HelicityStates(momenta[at + 1], momenta[at + 2], momenta[at + 3], masses[leg]);
      List<Wave> waves = new ArrayList<>();
      for (int helicity : helicities(leg)) {
        Wavefunction value =
            particle == Particle.HIGGS
                ? new Scalar(Complex.ONE)
                : states.wavefunction(particle, incoming, helicity);
        waves.add(new Wave(digit * waves.size(), value));
      }
      digit *= waves.size();
      outgoing[leg] = states.momentum(incoming ? -1 : 1);
      lines.add(new OpenLine(1 << leg, waves));
    }
    return new Point(lines, new Invariants(outgoing, masses));
  }
}
