package org.fierz.cli.events;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.formats.lhe.LheParticle;
import org.fierz.formats.slha.ModelInput;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;

/**
 * An event's momenta, ready for a matrix element.
 *
 * @param momenta flat as [leg][E, px, py, pz]
 */
@SuppressWarnings("ArrayRecordComponent")
record EventPoint(double[] momenta, Set<Caveat> caveats) {
  /** Points that are this good, relative to the energy, are used exactly as written. */
  private static final double AS_WRITTEN = 1e-8;

  private static final double CONSERVATION = 1e-6;

  /** What seven digits leave of E^2 - p^2, relative to E^2. */
  private static final double ROUNDING = 2e-6;

  /** Lets a heavy mass be rounded to four or five digits, as 80.42 is. */
  private static final double MASS_ROUNDING = 2e-4;

  /** In GeV: generators give partons up to these masses for the sake of the shower. */
  private static final double LIGHT_MASS = 2;

  private static final double BOTTOM_MASS = 5.5;

  /** In GeV: how closely the mass column of a file is read. */
  private static final double MASS_COLUMN = 1e-3;

  private static final double MAX_ENERGY = 1e20;

  /** Checks the legs' momenta and, where needed, moves them onto the parameters' mass shells. */
  static EventPoint of(ExternalLegs event, Parameters parameters) {
    List<LheParticle> legs = event.lines();
    List<Particle> particles = event.particles();
    double[] momenta = new double[4 * legs.size()];
    double[] masses = new double[legs.size()];
    boolean asWritten = true;
    Set<Caveat> caveats =
        event.hasResonances() ? EnumSet.of(Caveat.RESONANCE) : EnumSet.noneOf(Caveat.class);
    for (int leg = 0; leg < legs.size(); leg++) {
      LheParticle particle = legs.get(leg);
      double energy = particle.energy();
      momenta[4 * leg] = energy;
      momenta[4 * leg + 1] = particle.px();
      momenta[4 * leg + 2] = particle.py();
      momenta[4 * leg + 3] = particle.pz();
      masses[leg] = parameters.mass(particles.get(leg));
      double square = FourMomenta.square(momenta, 4 * leg);
      requireNearShell(leg, particles.get(leg), energy, square, parameters);
      double offShell = Math.abs(square - masses[leg] * masses[leg]) / (energy * energy);
      asWritten &= offShell <= AS_WRITTEN;
      boolean otherMass = Math.abs(particle.mass() - masses[leg]) > MASS_COLUMN;
      if (offShell > ROUNDING || (offShell > AS_WRITTEN && otherMass)) {
        caveats.add(Caveat.MOVED);
      }
      if (isBottom(particles.get(leg)) && otherMass && Math.abs(particle.mass()) < MASS_COLUMN) {
        caveats.add(Caveat.MASSLESS_BOTTOM);
      }
    }
    double imbalance = imbalance(momenta, legs.size());
    if (!(imbalance <= CONSERVATION)) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "momentum is not conserved: %.2g of the incoming energy is missing, and %.0e is the"
                  + " most allowed",
              imbalance,
              CONSERVATION));
    }
    if (!(asWritten && imbalance <= AS_WRITTEN) && !MassShells.project(momenta, masses)) {
      throw new InvalidInputException(
          "too little energy to put the legs on their mass shells; check the masses (--mass)");
    }
    return new EventPoint(momenta, caveats);
  }

  private static void requireNearShell(
      int leg, Particle particle, double energy, double square, Parameters parameters) {
    if (!(energy > 0 && energy < MAX_ENERGY)) {
      throw new InvalidInputException(
          "leg " + (leg + 1) + " (" + particle + ") has the energy " + energy + " GeV");
    }
    double mass = parameters.mass(particle);
    double slack = ROUNDING * energy * energy;
    double light = isBottom(particle) ? BOTTOM_MASS : LIGHT_MASS;
    boolean bothLight = mass <= light && square >= -slack && square <= light * light + slack;
    if (bothLight || Math.abs(square - mass * mass) <= slack + MASS_ROUNDING * mass * mass) {
      return;
    }
    double own = Math.signum(square) * Math.sqrt(Math.abs(square));
    throw new InvalidInputException(
        String.format(
            Locale.ROOT,
            "leg %d (%s) is off its mass shell: its mass is %.6g GeV, not %.6g%s",
            leg + 1,
            particle,
            own,
            mass,
            own > 0 ? mend(particle, own, parameters) : ""));
  }

  /** How to make {@code mass} our mass of a particle. */
  private static String mend(Particle particle, double mass, Parameters parameters) {
    if (ModelInput.massOf(particle).isPresent() && Math.abs(particle.pdgCode()) != 24) {
      return String.format(
          Locale.ROOT, "; if all events agree, give --mass %.1s=%.6g", particle.symbol(), mass);
    }
    double sin2ThetaW = 1 - Math.pow(mass / parameters.mass(Particle.Z), 2);
    if (parameters.mass(particle) == 0 || !(sin2ThetaW > 0 && sin2ThetaW < 0.5)) {
      return "";
    }
    return String.format(
        Locale.ROOT,
        "; M_W follows from M_Z, G_F and alpha, so if all events agree, give a --param-card with"
            + " 1/alpha = %.7g (SMINPUTS 1)",
        Math.PI / (Math.sqrt(2) * parameters.fermiConstant() * mass * mass * sin2ThetaW));
  }

  private static boolean isBottom(Particle particle) {
    return particle == Particle.BOTTOM || particle == Particle.ANTI_BOTTOM;
  }

  private static double imbalance(double[] momenta, int legs) {
    double[] in = FourMomenta.sum(momenta, 0, 2);
    double[] out = FourMomenta.sum(momenta, 2, legs);
    double largest = 0;
    for (int k = 0; k < 4; k++) {
      largest = Math.max(largest, Math.abs(in[k] - out[k]));
    }
    return largest / in[0];
  }
}
