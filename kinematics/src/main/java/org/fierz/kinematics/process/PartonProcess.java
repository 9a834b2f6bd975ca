package org.fierz.kinematics.process;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourContent;
import org.jspecify.annotations.Nullable;

/**
 * A scattering of two particles that has leading QCD tree diagrams: gluons, quarks, and at most one
 * photon, Z or W. Legs are numbered from 0 in the order written, the first two incoming. Immutable.
 */
public final class PartonProcess {
  /** The most legs that a process may have, the incoming two included. */
  public static final int MAX_LEGS = 16;

  private static final int INCOMING = 2;

  private final List<Particle> particles;
  private final List<Particle> outgoing;
  private final QuarkLines quarkLines;
  private final List<Integer> gluonLegs;
  private final OptionalInt bosonLeg;

  private PartonProcess(List<Particle> particles) {
    this.particles = particles;
    outgoing = crossed(particles);
    quarkLines = new QuarkLines(outgoing);
    List<Integer> gluons = new ArrayList<>();
    OptionalInt boson = OptionalInt.empty();
    for (int leg = 0; leg < particles.size(); leg++) {
      if (particles.get(leg) == Particle.GLUON) {
        gluons.add(leg);
      } else if (particles.get(leg).isElectroweakBoson()) {
        boson = OptionalInt.of(leg);
      }
    }
    gluonLegs = List.copyOf(gluons);
    bosonLeg = boson;
  }

  /**
   * Reads a process as MadGraph writes it: {@code "g g > t t~ g"}, {@code "u d~ > w+ 3g"}. Letter
   * case and spacing are free, and PDG codes may stand for names.
   *
   * @throws InvalidInputException if the text is no process, or the process is not covered
   */
  public static PartonProcess parse(String text) {
    try {
      ProcessText parsed = ProcessText.parse(text, Multiparticles.defaults().labels());
      List<Particle> particles = new ArrayList<>();
      for (List<Particle> choices : parsed.legs()) {
        if (choices.size() > 1) {
          throw new InvalidInputException(
              "p and j stand for several particles, and one process is needed here;"
                  + " name each particle, as in \"u u~ > g g\"");
        }
        particles.add(choices.get(0));
      }
      return checked(particles, parsed.couplingOrders());
    } catch (InvalidInputException e) {
      throw ProcessText.in(text, e);
    }
  }

  /**
   * The process of these particles, of which the first two come in.
   *
   * @throws InvalidInputException if the process is not covered
   */
  public static PartonProcess of(List<Particle> particles) {
    try {
      return checked(particles, List.of());
    } catch (InvalidInputException e) {
      throw ProcessText.in(write(particles), e);
    }
  }

  static PartonProcess checked(List<Particle> particles, List<CouplingOrder> couplingOrders) {
    ProcessText.requireFewLegs(particles.size());
    Optional<String> fault = fault(particles);
    if (fault.isPresent()) {
      throw new InvalidInputException(fault.get());
    }
    PartonProcess process = new PartonProcess(List.copyOf(particles));
    CouplingOrder.check(couplingOrders, process);
    return process;
  }

  /** Why these particles make no process, if they do not. */
  static Optional<String> fault(List<Particle> particles) {
    if (particles.size() <= INCOMING) {
      return Optional.of("wrong number of legs: two particles must come in and one or more go out");
    }
    List<Particle> outgoing = crossed(particles);
    int charge = 0;
    int bosons = 0;
    int gluons = 0;
    for (Particle particle : outgoing) {
      if (particle.isLepton() || particle == Particle.HIGGS) {
        return Optional.of("leptons and the Higgs boson are not covered");
      }
      charge += particle.chargeInThirds();
      bosons += particle.isElectroweakBoson() ? 1 : 0;
      gluons += particle == Particle.GLUON ? 1 : 0;
    }
    if (bosons > 1) {
      return Optional.of("two or more bosons (a, z, w+, w-) are not covered; at most one is");
    }
    if (charge != 0) {
      int in = particles.get(0).chargeInThirds() + particles.get(1).chargeInThirds();
      return Optional.of(
          (bosons == 0 ? "it breaks flavour and charge" : "it breaks charge")
              + " conservation, so it has no tree diagram: charge "
              + thirds(in)
              + " comes in and "
              + thirds(in + charge)
              + " goes out");
    }
    Optional<Particle> flavour = QuarkLines.flavourFault(outgoing);
    if (flavour.isPresent()) {
      return Optional.of(
          "it breaks flavour conservation, so it has no QCD tree diagram: the "
              + flavour.get()
              + " quarks do not balance (only an external W changes flavour, within a generation)");
    }
    if (bosons == 1 && gluons == particles.size() - 1) {
      return Optional.of("it has no tree diagram: the boson needs a quark line to couple to");
    }
    if (particles.size() == 3 && (bosons == 0 || particles.contains(Particle.PHOTON))) {
      return Optional.of(
          "wrong number of legs: 2 -> 1 has no phase space without a Z or a W;"
              + " add an outgoing particle");
    }
    return Optional.empty();
  }

  private static String thirds(int charge) {
    return charge % 3 == 0 ? Integer.toString(charge / 3) : charge + "/3";
  }

  private static List<Particle> crossed(List<Particle> particles) {
    List<Particle> outgoing = new ArrayList<>(particles);
    for (int leg = 0; leg < INCOMING; leg++) {
      outgoing.set(leg, particles.get(leg).antiparticle());
    }
    return outgoing;
  }

  private static String write(List<Particle> particles) {
    StringBuilder text = new StringBuilder();
    for (int leg = 0; leg < particles.size(); leg++) {
      text.append(leg == INCOMING ? " > " : " ").append(particles.get(leg));
    }
    return text.toString().strip();
  }

  /** The number of external particles. */
  public int legs() {
    return particles.size();
  }

  /** The particles as written. */
  public List<Particle> particles() {
    return particles;
  }

  /** The particle on a leg, as written. */
  public Particle particle(int leg) {
    return particles.get(leg);
  }

  /** The particle on a leg with all legs taken as outgoing: the antiparticle for legs 0 and 1. */
  public Particle outgoing(int leg) {
    return outgoing.get(leg);
  }

  /** The outgoing quarks and incoming antiquarks, in the order of {@link #colourContent()}. */
  public List<Integer> quarkLegs() {
    return quarkLines.quarkLegs();
  }

  /** The outgoing antiquarks and incoming quarks, in the order of {@link #colourContent()}. */
  public List<Integer> antiquarkLegs() {
    return quarkLines.antiquarkLegs();
  }

  /** The gluons' legs, ascending. */
  public List<Integer> gluonLegs() {
    return gluonLegs;
  }

  /** The leg of the photon, Z or W, if there is one. */
  public OptionalInt bosonLeg() {
    return bosonLeg;
  }

  /**
   * What the colour algebra needs to know. Its quark i is leg {@code quarkLegs().get(i)} and its
   * antiquark j is leg {@code antiquarkLegs().get(j)}. Processes that differ only by crossing, leg
   * order or flavour names have equal content, and so share a row table.
   */
  public ColourContent colourContent() {
    return quarkLegs().isEmpty()
        ? ColourContent.ofGluons(gluonLegs.size())
        : ColourContent.of(gluonLegs.size(), quarkLines.pairings());
  }

  /** The power of alpha_s in the squared matrix element. */
  public int strongOrder() {
    return legs() - INCOMING - (bosonLeg.isPresent() ? 1 : 0);
  }

  /** The number of helicity states of the incoming pair, which the average divides by. */
  public int initialHelicities() {
    return particle(0).helicities().size() * particle(1).helicities().size();
  }

  /** The number of colour states of the incoming pair, which the average divides by. */
  public long initialColours(int nc) {
    return (long) particle(0).colours(nc) * particle(1).colours(nc);
  }

  /** The product of the factorials of the numbers of identical final particles. */
  public long symmetryFactor() {
    long factor = 1;
    for (int leg = INCOMING; leg < legs(); leg++) {
      factor *= Collections.frequency(particles.subList(INCOMING, leg + 1), particle(leg));
    }
    return factor;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PartonProcess process && particles.equals(process.particles);
  }

  @Override
  public int hashCode() {
    return particles.hashCode();
  }

  /** The process as {@link #parse} reads it, with every particle written out. */
  @Override
  public String toString() {
    return write(particles);
  }
}
