package org.fierz.cli.events;

import java.util.List;
import java.util.Locale;
import org.fierz.InvalidInputException;
import org.fierz.cli.lhe.LheParticle;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;

/**
 * An event's momenta, ready for a matrix element.
 *
 * @param momenta flat as [leg][E, px, py, pz]
 * @param moved whether a mass was changed by more than the file's rounding
 */
@SuppressWarnings("ArrayRecordComponent")
record EventPoint(double[] momenta, boolean moved) {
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
  private static final double MAX_ENERGY = 1e20;

  /** Checks the legs' momenta and, where needed, moves them onto the parameters' mass shells. */
  static EventPoint of(List<LheParticle> legs, List<Particle> particles, Parameters parameters) {
    double[] momenta = new double[4 * legs.size()];
    double[] masses = new double[legs.size()];
    boolean asWritten = true;
    boolean moved = false;
    for (int leg = 0; leg < legs.size(); leg++) {
      LheParticle particle = legs.get(leg);
      double energy = particle.energy();
      momenta[4 * leg] = energy;
      momenta[4 * leg + 1] = particle.px();
      momenta[4 * leg + 2] = particle.py();
      momenta[4 * leg + 3] = particle.pz();
      masses[leg] = parameters.mass(particles.get(leg));
      double square = MassShells.square(momenta, leg);
      requireNearShell(leg, particles.get(leg), energy, square, masses[leg]);
      double offShell = Math.abs(square - masses[leg] * masses[leg]) / (energy * energy);
      asWritten &= offShell <= AS_WRITTEN;
      moved |=
          offShell > ROUNDING
              || (offShell > AS_WRITTEN && Math.abs(particle.mass() - masses[leg]) > 1e-3);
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
    return new EventPoint(momenta, moved);
  }

  private static void requireNearShell(
      int leg, Particle particle, double energy, double square, double mass) {
    if (!(energy > 0 && energy < MAX_ENERGY)) {
      throw new InvalidInputException(
          "leg " + (leg + 1) + " (" + particle + ") has the energy " + energy + " GeV");
    }
    double slack = ROUNDING * energy * energy;
    double light = Math.abs(particle.pdgCode()) == 5 ? BOTTOM_MASS : LIGHT_MASS;
    boolean bothLight = mass <= light && square >= -slack && square <= light * light + slack;
    if (bothLight || Math.abs(square - mass * mass) <= slack + MASS_ROUNDING * mass * mass) {
      return;
    }
    double own = Math.signum(square) * Math.sqrt(Math.abs(square));
    String mend = "";
    if (own > 0 && (particle.isQuark() || particle.isAntiquark() || particle == Particle.Z)) {
      String name = particle.symbol().substring(0, 1);
      mend = String.format(Locale.ROOT, "; if all events agree, give --mass %s=%.6g", name, own);
    } else if (mass > 0) {
      mend = "; give the generator's parameters with --param-card";
    }
    throw new InvalidInputException(
        String.format(
            Locale.ROOT,
            "leg %d (%s) is off its mass shell: its mass is %.6g GeV, not %.6g%s",
            leg + 1,
            particle,
            own,
            mass,
            mend));
  }

  private static double imbalance(double[] momenta, int legs) {
    double[] in = MassShells.sum(momenta, 0, 2);
    double[] out = MassShells.sum(momenta, 2, legs);
    double largest = 0;
    for (int k = 0; k < 4; k++) {
      largest = Math.max(largest, Math.abs(in[k] - out[k]));
    }
    return largest / in[0];
  }
}
