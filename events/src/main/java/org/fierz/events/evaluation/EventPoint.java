package org.fierz.events.evaluation;

import static org.fierz.kinematics.phasespace.FourMomenta.square;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.events.settings.Settings;
import org.fierz.formats.lhe.LheParticle;
import org.fierz.formats.slha.ModelInput;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;

/**
 * Makes the momenta of events ready for a matrix element. Momenta that are merely rounded are left
 * as written, since the matrix element mends those with less loss.
 */
record EventPoint(Parameters parameters, FirstEvents seen, Settings settings) {
  /** A leg that is this near its shell, relative to E^2, has our mass. */
  private static final double ON_SHELL = 1e-8;

  /** What six digits leave of E^2 - p^2, relative to E^2. */
  private static final double ROUNDING = 2e-5;

  private static final double CONSERVATION = 1e-5;

  /** Lets a heavy mass be rounded to four or five digits, as 80.42 is. */
  private static final double MASS_ROUNDING = 1e-4;

  /** In GeV: generators give partons and leptons up to these masses for the sake of the shower. */
  private static final double LIGHT_MASS = 2;

  private static final double BOTTOM_MASS = 5.5;

  /** In GeV: how closely the mass column of a file is read. */
  private static final double MASS_COLUMN = 1e-3;

  private static final double MAX_ENERGY = 1e20;

  private static final String MOVED =
      "has legs with slightly other masses than ours; all such events are moved onto our mass"
          + " shells, conserving momentum and the masses of resonances";

  static boolean isRounded(double mass, double other) {
    return Math.abs(mass - other) <= MASS_ROUNDING * Math.max(mass, other);
  }

  /** Whether the mass column agrees with the momentum. */
  static boolean hasItsMass(LheParticle line) {
    double square = square(new double[] {line.energy(), line.px(), line.py(), line.pz()}, 0);
    return Math.abs(square - line.mass() * line.mass()) <= ROUNDING * line.energy() * line.energy();
  }

  /**
   * The light fermions that an event has without a mass, as a five-flavour sample has the b, though
   * the model gives them one. A mass from the user's options stays.
   */
  Set<Particle> massless(EventLegs event, List<String> caveats) {
    Set<Particle> massless = Set.of();
    for (int leg = 0; leg < event.lines().size(); leg++) {
      Particle particle = event.particles().get(leg);
      double ours = parameters.mass(particle);
      LheParticle line = event.lines().get(leg);
      if (ours > MASS_COLUMN
          && ours <= BOTTOM_MASS
          && line.mass() == 0
          && hasItsMass(line)
          && particle.isFermion()) {
        Particle species = particle.pdgCode() < 0 ? particle.antiparticle() : particle;
        String name = species.symbol().replace("-", "");
        if (settings.choices().card().isPresent()
            || settings.choices().fixes(ModelInput.massOf(species).orElseThrow())) {
          caveats.add(
              "has a massless %s, but is evaluated with the mass that you gave; to follow the file, give %s"
                  .formatted(name, settings.spell("mass(" + name + ")", "0")));
        } else {
          caveats.add(
              "has a massless " + name + ", so all such events are evaluated without that mass");
          massless = new HashSet<>(massless);
          massless.add(species);
        }
      }
    }
    return massless;
  }

  /**
   * The momenta in the order of the process, on its mass shells.
   *
   * @param frame a bit for each leg of the process whose sum is to be at rest, or none
   * @param caveats receives what a user should know of the event
   */
  double[] of(
      EventLegs event, LegMatch match, Set<Particle> massless, int frame, List<String> caveats) {
    double[] momenta = event.momenta();
    double[] masses = new double[event.lines().size()];
    boolean move = false;
    for (int leg = 0; leg < masses.length; leg++) {
      LheParticle line = event.lines().get(leg);
      Particle particle = event.particles().get(leg);
      boolean bare = massless.contains(particle) || massless.contains(particle.antiparticle());
      masses[leg] = bare ? 0 : parameters.mass(particle);
      double square = square(momenta, 4 * leg);
      requireNearShell(leg, particle, line, square);
      double offShell =
          Math.abs(square - masses[leg] * masses[leg]) / (line.energy() * line.energy());
      boolean otherMass = Math.abs(line.mass() - masses[leg]) > MASS_COLUMN;
      move |=
          offShell > (otherMass ? ON_SHELL : ROUNDING / 10)
              && (otherMass || !hasSixDigits(line, offShell));
    }
    if (move) {
      caveats.add(MOVED);
    }
    if (move || frame != 0) {
      project(event, match, momenta, masses);
    }
    double[] ordered = new double[momenta.length];
    for (int leg = 0; leg < masses.length; leg++) {
      System.arraycopy(momenta, 4 * match.places()[leg], ordered, 4 * leg, 4);
    }
    if (frame != 0) {
      // As in MadGraph, the way to any other frame leads through the centre-of-mass frame.
      toRest(ordered, (1 << event.incoming()) - 1);
      toRest(ordered, frame);
      for (int leg = 0; leg < masses.length; leg++) {
        FourMomenta.putOnShell(ordered, 4 * leg, masses[match.places()[leg]]);
      }
    }
    return ordered;
  }

  /** Whether a leg is off shell by no more than the rounding of an energy with six digits. */
  private static boolean hasSixDigits(LheParticle line, double offShell) {
    if (offShell > ROUNDING) {
      return false;
    }
    double seventh = line.energy() / Math.pow(10, Math.floor(Math.log10(line.energy())) - 6);
    return Math.abs(seventh - Math.rint(seventh)) < 0.005;
  }

  private static void toRest(double[] momenta, int legs) {
    double[] system = MassShells.sum(momenta, legs);
    double mass = Math.sqrt(square(system, 0));
    if (!(mass > 1e-7 * system[0])) {
      throw new InvalidInputException("the legs that me_frame names have no rest frame");
    }
    for (int at = 0; at < momenta.length; at += 4) {
      FourMomenta.toRestFrame(momenta, at, system, mass);
    }
  }

  private void project(EventLegs event, LegMatch match, double[] momenta, double[] masses) {
    requireConserved(momenta, event);
    for (int leg = 0; leg < masses.length; leg++) {
      // In a boosted event, E - pz has more digits from the mass than from the energy.
      LheParticle line = event.lines().get(leg);
      if (hasItsMass(line)) {
        FourMomenta.putOnShell(momenta, 4 * leg, line.mass());
      }
    }
    List<Integer> resonances = new ArrayList<>();
    match.process().decays().forEach(decay -> resonances.add(match.legsOf(decay)));
    event.resonances().forEach(resonance -> resonances.add(resonance.legs()));
    resonances.sort(Comparator.comparingInt(legs -> -Integer.bitCount(legs)));
    if (!new MassShells(momenta, masses, resonances).project(event.incoming())) {
      throw new InvalidInputException(
          "too little energy to put the legs on their mass shells; check the masses");
    }
  }

  private static void requireConserved(double[] momenta, EventLegs event) {
    double[] in = MassShells.sum(momenta, ~event.outgoing());
    double[] out = MassShells.sum(momenta, event.outgoing());
    double imbalance = 0;
    for (int k = 0; k < 4; k++) {
      imbalance = Math.max(imbalance, Math.abs(in[k] - out[k]) / in[0]);
    }
    if (!(imbalance <= CONSERVATION)) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "momentum is not conserved: %.2g of the incoming energy is missing, and %.0e is the"
                  + " most allowed",
              imbalance,
              CONSERVATION));
    }
  }

  private void requireNearShell(int leg, Particle particle, LheParticle line, double square) {
    double energy = line.energy();
    if (!(energy > 0 && energy < MAX_ENERGY)) {
      throw new InvalidInputException(
          "leg " + (leg + 1) + " (" + particle + ") has the energy " + energy + " GeV");
    }
    double mass = parameters.mass(particle);
    if (Math.abs(square - mass * mass) <= ON_SHELL * energy * energy) {
      return;
    }
    double slack = (hasSixDigits(line, 0) ? ROUNDING : ROUNDING / 10) * energy * energy;
    double light = isBottom(particle) ? BOTTOM_MASS : LIGHT_MASS;
    boolean bothLight = mass <= light && square >= -slack && square <= light * light + slack;
    if (bothLight || Math.abs(square - mass * mass) <= slack + 2 * MASS_ROUNDING * mass * mass) {
      return;
    }
    boolean otherMass = hasItsMass(line) && Math.abs(line.mass() - mass) > MASS_COLUMN;
    double own = otherMass ? line.mass() : Math.signum(square) * Math.sqrt(Math.abs(square));
    throw new InvalidInputException(
        String.format(
            Locale.ROOT,
            "leg %d (%s) is off its mass shell: its mass is %.6g GeV, not %.6g%s",
            leg + 1,
            particle,
            own,
            mass,
            own > 0 ? mend(particle, own) : ""));
  }

  /** How to make {@code mass} our mass of a particle, if that would help. */
  private String mend(Particle particle, double mass) {
    String name = particle.symbol().replaceAll("[~+-]", "");
    Optional<String> range = seen.range(particle, mass);
    if (range.isPresent()) {
      return "; the file's %s has masses %s, so no one mass fits. A leg must be on shell: use events in which it is, or in which it has decayed"
          .formatted(name, range.get());
    }
    return ModelInput.massOf(particle).isEmpty()
        ? ""
        : "; if all events agree, give "
            + settings.spell("mass(" + name + ")", String.format(Locale.ROOT, "%.6g", mass));
  }

  private static boolean isBottom(Particle particle) {
    return particle == Particle.BOTTOM || particle == Particle.ANTI_BOTTOM;
  }
}
