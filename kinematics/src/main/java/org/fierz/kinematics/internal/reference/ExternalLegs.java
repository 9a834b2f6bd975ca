package org.fierz.kinematics.internal.reference;

import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.internal.reference.OpenLine.Wave;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * The wavefunctions of a process's external legs.
 *
 * @param fixed the one choice of helicities, or null for them all
 */
record ExternalLegs(PartonProcess process, Parameters parameters, @Nullable Helicities fixed) {
  /** The number of choices of helicities. */
  int helicityCount() {
    int count = 1;
    for (int leg = 0; leg < process.legs(); leg++) {
      count *= helicities(leg).size();
    }
    return count;
  }

  List<Integer> helicities(int leg) {
    return fixed == null ? process.particle(leg).helicities() : List.of(fixed.get(leg));
  }

  /** The legs at the point whose physical momenta start at {@code offset}. */
  List<OpenLine> at(double[] momenta, int offset) {
    List<OpenLine> lines = new ArrayList<>();
    int digit = 1;
    for (int leg = 0; leg < process.legs(); leg++) {
      double energy = momenta[offset + 4 * leg];
      double px = momenta[offset + 4 * leg + 1];
      double py = momenta[offset + 4 * leg + 2];
      double pz = momenta[offset + 4 * leg + 3];
      boolean incoming = leg < 2;
      Particle particle = process.particle(leg);
      HelicityStates states = new HelicityStates(energy, px, py, pz, parameters.mass(particle));
      List<Wave> waves = new ArrayList<>();
      for (int helicity : helicities(leg)) {
        Complex4 value = wavefunction(particle, incoming, states, helicity);
        waves.add(new Wave(digit * waves.size(), value));
      }
      digit *= waves.size();
      Complex4 outgoing = Complex4.real(energy, px, py, pz).times(incoming ? -1 : 1);
      lines.add(new OpenLine(outgoing, energy, waves));
    }
    return lines;
  }

  private static Complex4 wavefunction(
      Particle particle, boolean incoming, HelicityStates states, int helicity) {
    if (particle.isQuark()) {
      Complex4 u = states.quarkSpinor(helicity);
      return incoming ? u : Dirac.bar(u);
    }
    if (particle.isAntiquark()) {
      Complex4 v = states.antiquarkSpinor(helicity);
      return incoming ? Dirac.bar(v) : v;
    }
    Complex4 polarisation = states.polarisation(helicity);
    return incoming ? polarisation : polarisation.conjugate();
  }
}
