package org.fierz.events.internal.beams;

import org.fierz.InvalidInputException;
import org.fierz.events.internal.phasespace.Collision;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.formats.card.RunCard;
import org.fierz.io.Digits;
import org.fierz.kinematics.process.Particle;
import org.jspecify.annotations.Nullable;

/**
 * The two beams of a run card. Beam 0 goes along +z.
 *
 * @param densities null if neither is a hadron
 */
public record Beams(RunCard card, @Nullable PartonDensities densities) {
  /** Its PDG code. */
  public static final int PROTON = 2212;

  /** The pdlabel of electrons that radiate. */
  public static final String RADIATION = "isronlyll";

  /** In GeV, as MadGraph has it. */
  private static final double PROTON_MASS = 0.938;

  private static final int RADIATING = 3;

  /** Refuses entries that do not fit together. */
  public Beams {
    for (int beam = 1; beam <= 2; beam++) {
      if (Math.abs(card.number("polbeam" + beam)) > 100) {
        throw new InvalidInputException(
            "polbeam"
                + beam
                + " is in per cent, from -100 to 100, not "
                + card.text("polbeam" + beam));
      }
      if (card.number("polbeam" + beam) != 0 && isHadron(card, beam - 1)) {
        throw new InvalidInputException(
            "polbeam"
                + beam
                + " cannot polarise a hadron, whose densities have no spin; leave it at 0");
      }
    }
    if ((Math.abs(card.number("lpp1")) == RADIATING)
        != (Math.abs(card.number("lpp2")) == RADIATING)) {
      throw new InvalidInputException(
          "an electron beam radiates only with the other; make both lpp1 and lpp2 3 or -3");
    }
  }

  /** Whether a card's beam, 0 or 1, is a proton or an antiproton. */
  public static boolean isHadron(RunCard card, int beam) {
    return Math.abs(card.number("lpp" + (beam + 1))) == 1;
  }

  /**
   * MadGraph's lpp: 1 for a proton, 3 for an electron that radiates, their negatives for the
   * antiparticles, and 0 for the particle itself.
   */
  public int type(int beam) {
    return (int) card.number("lpp" + (beam + 1));
  }

  /** In GeV. A proton of energy 0 is one at rest. */
  public double energy(int beam) {
    double energy = card.number("ebeam" + (beam + 1));
    return energy == 0 && isHadron(card, beam) ? PROTON_MASS : energy;
  }

  /** Whether they are electrons that radiate. */
  public boolean radiate() {
    return Math.abs(type(0)) == RADIATING;
  }

  /** Whether one has densities, so that kT and ktdurham measure against the beam's axis. */
  public boolean haveDensities() {
    return type(0) != 0 || type(1) != 0;
  }

  /** From -1 to 1, for a particle of a beam. A neutrino has its one helicity. */
  public double polarisation(int beam, Particle particle) {
    double given = card.number("polbeam" + (beam + 1)) / 100;
    return particle.isNeutrino() && given == 0 ? -Integer.signum(particle.pdgCode()) : given;
  }

  /** Whether swapping the beams changes at most a proton into an antiproton. */
  public boolean isSymmetric() {
    return energy(0) == energy(1)
        && Math.abs(type(0)) == Math.abs(type(1))
        && card.number("polbeam1") == card.number("polbeam2");
  }

  /** The collision of incoming particles with these masses. */
  public Collision collision(double firstMass, double secondMass) {
    double[] masses = {firstMass, secondMass};
    double[] forCuts = masses.clone();
    for (int beam = 0; beam < 2; beam++) {
      if (isHadron(card, beam)) {
        masses[beam] = PROTON_MASS;
        forCuts[beam] = 0;
      }
      if (!(energy(beam) > 0 && energy(beam) >= masses[beam])) {
        throw new InvalidInputException(
            "ebeam%d is %s GeV; it must be positive, and at least its particle's mass of %s"
                .formatted(beam + 1, Digits.brief(energy(beam)), Digits.brief(masses[beam])));
      }
    }
    double s =
        masses[0] * masses[0]
            + masses[1] * masses[1]
            + 2 * (energy(0) * energy(1) + momentum(0, masses) * momentum(1, masses));
    return new Collision(
        2,
        s,
        rapidity(masses),
        // MadGraph cuts the products of radiating beams in those beams' own frame.
        radiate() ? 0 : rapidity(forCuts),
        type(0) != 0,
        type(1) != 0,
        radiate() ? ElectronDensity.exponent(Math.sqrt(s)) : 0);
  }

  private double momentum(int beam, double[] masses) {
    return Math.sqrt((energy(beam) - masses[beam]) * (energy(beam) + masses[beam]));
  }

  /** That of the beams together, from their light-cone components, in which nothing cancels. */
  private double rapidity(double[] masses) {
    double first = energy(0) + momentum(0, masses);
    double second = energy(1) + momentum(1, masses);
    double plus = first + masses[1] * masses[1] / second;
    return Math.log(plus / (second + masses[0] * masses[0] / first)) / 2;
  }
}
