package org.fierz.kinematics.process;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourContent;
import org.fierz.kinematics.internal.model.CouplingOrder;
import org.fierz.kinematics.internal.model.Diagrams;
import org.fierz.kinematics.internal.model.Leg;
import org.fierz.kinematics.internal.model.NoDiagram;
import org.fierz.kinematics.internal.model.Selection;
import org.fierz.kinematics.internal.model.Step;
import org.fierz.kinematics.internal.model.Vertices;
import org.jspecify.annotations.Nullable;

/**
 * A scattering or a decay in the Standard Model, with the tree diagrams that count for it. Legs are
 * numbered from 0 in the order written, the incoming first, and the products of a decay take their
 * parent's place. Two processes are equal if they have the same text and {@link Model}. Immutable.
 */
public final class PartonProcess {
  /** The most legs that a process may have, the incoming two included. */
  public static final int MAX_LEGS = 16;

  static {
    Diagrams.grant(
        new Diagrams.Access() {
          @Override
          public Diagrams diagrams(PartonProcess process) {
            return process.diagrams;
          }

          @Override
          public PartonProcess process(Step core, PartonProcess like) {
            return new PartonProcess(core, like.overall, like.model, like.vertices);
          }
        });
  }

  private final Step core;
  private final List<CouplingOrder> overall;
  private final Model model;
  private final BitSet vertices;
  private final Diagrams diagrams;
  private final List<Leg> legs;
  private final List<Particle> particles;
  private final long symmetryFactor;
  private final String text;

  /**
   * Finds the diagrams.
   *
   * @param overall bounds on the orders of all steps of a chain together
   * @throws InvalidInputException if there is none
   */
  PartonProcess(Step core, List<CouplingOrder> overall, Model model, BitSet vertices) {
    this.core = core;
    this.overall = overall;
    this.model = model;
    this.vertices = vertices;
    legs = core.legs();
    ProcessText.requireFewLegs(legs.size());
    List<Particle> found = new ArrayList<>();
    for (Leg leg : legs) {
      found.add(leg.particle());
    }
    particles = List.copyOf(found);
    diagrams = Diagrams.of(core, overall, vertices);
    if (!diagrams.exist()) {
      throw new InvalidInputException(NoDiagram.reason(core, vertices));
    }
    if (diagrams.haveDetachedTrace()) {
      throw new InvalidInputException(
          "a Higgs boson joins gluons alone to other partons, and the colour basis has no such"
              + " product of a trace and another factor; leave the Higgs boson undecayed, or take"
              + " HIG=0 or QED=0");
    }
    Step shown = overall.isEmpty() ? Diagrams.withoutIdleOrders(core, false, vertices) : core;
    symmetryFactor = shown.symmetryFactor();
    StringBuilder written = new StringBuilder(shown.toString());
    written.append(overall.isEmpty() ? "" : " @0");
    for (CouplingOrder order : overall) {
      written.append(' ').append(order);
    }
    text = written.toString();
  }

  /**
   * Reads a process of the model {@code sm} as MadGraph writes it: {@code "g g > t t~ g"}, {@code
   * "u d~ > e+ ve 3g"}, {@code "u u~ > z z QED=2 / h, z > e+ e-"}. Letter case and spacing are
   * free, and PDG codes may stand for names.
   *
   * @throws InvalidInputException if the text is no process, or the process has no tree diagram
   */
  public static PartonProcess parse(String text) {
    return parse(text, Parameters.defaults());
  }

  /**
   * Reads a process whose diagrams have the vertices that these parameters give.
   *
   * @throws InvalidInputException if the text is no process, or the process has no tree diagram
   * @since 0.2
   */
  public static PartonProcess parse(String text, Parameters parameters) {
    PartonProcess process = parseForColour(text, parameters);
    try {
      return process.requirePhaseSpace();
    } catch (InvalidInputException e) {
      throw ProcessText.in(text, e);
    }
  }

  /**
   * As {@link #parse(String, Parameters)}, but also takes a process that has colour and no phase
   * space, such as {@code u u~ > g}.
   *
   * @since 0.2
   */
  public static PartonProcess parseForColour(String text, Parameters parameters) {
    try {
      ProcessText parsed = ProcessText.parse(text, Multiparticles.defaults());
      if (parsed.hasLabels()) {
        throw new InvalidInputException(
            "a label such as p or j stands for several particles, and one process is needed here;"
                + " name each particle, as in \"u u~ > g g\"");
      }
      Subprocesses found = new Subprocesses(parsed, parameters);
      if (!found.unusedDecays().isEmpty()) {
        throw new InvalidInputException(found.unusedDecays().get(0));
      }
      if (found.processes().size() > 1) {
        throw new InvalidInputException(
            "its decays combine in several ways, and one process is needed here;"
                + " give one decay for each particle");
      }
      return found.processes().get(0);
    } catch (InvalidInputException e) {
      throw ProcessText.in(text, e);
    }
  }

  /**
   * The process of these particles in the model {@code sm}, of which the first two come in.
   *
   * @throws InvalidInputException if the process has no tree diagram
   */
  public static PartonProcess of(List<Particle> particles) {
    return of(particles, 2, Parameters.defaults());
  }

  /**
   * The process of these particles, of which the first one or two come in, with the diagrams that
   * MadGraph takes when no coupling order is given.
   *
   * @throws InvalidInputException if the process has no tree diagram
   * @since 0.2
   */
  public static PartonProcess of(List<Particle> particles, int incoming, Parameters parameters) {
    List<Leg> legs = new ArrayList<>();
    for (Particle particle : particles) {
      legs.add(Leg.of(particle));
    }
    Step core = Step.of(legs, Math.max(0, Math.min(incoming, legs.size())), Selection.NONE);
    try {
      ProcessText.requireLegs(incoming, core.outgoing().size());
      return new PartonProcess(core, List.of(), parameters.model(), Vertices.present(parameters))
          .requirePhaseSpace();
    } catch (InvalidInputException e) {
      throw ProcessText.in(core.toString(), e);
    }
  }

  /** Three legs are on shell only if one is a heavy boson and none a photon beside a W. */
  boolean hasPhaseSpace() {
    boolean massless = particles.contains(Particle.GLUON) || particles.contains(Particle.PHOTON);
    return legs() > 3 || !massless || particles.contains(Particle.HIGGS);
  }

  PartonProcess requirePhaseSpace() {
    if (!hasPhaseSpace()) {
      throw new InvalidInputException(
          "wrong number of legs: three legs with a gluon or a photon among them have no phase"
              + " space; add an outgoing particle");
    }
    return this;
  }

  /**
   * This process with the vertices that other parameters give. A Yukawa coupling or a CKM element
   * that is zero takes diagrams away, and may so change the {@link #colourContent()}.
   *
   * @throws InvalidInputException if no diagram is left
   * @since 0.2
   */
  public PartonProcess in(Parameters parameters) {
    BitSet present = Vertices.present(parameters);
    if (model.equals(parameters.model()) && vertices.equals(present)) {
      return this;
    }
    try {
      return new PartonProcess(core, overall, parameters.model(), present);
    } catch (InvalidInputException e) {
      throw ProcessText.in(text, e);
    }
  }

  /**
   * This process with one more outgoing gluon, as the last leg and outside any decay. Its
   * selections are kept, and bounds on the strong order grow with it.
   *
   * @throws InvalidInputException if that has no tree diagram
   * @since 0.2
   */
  public PartonProcess withGluon() {
    List<Leg> outgoing = new ArrayList<>(core.outgoing());
    outgoing.add(Leg.of(Particle.GLUON));
    Selection selection =
        core.selection().withOrders(CouplingOrder.withGluon(core.selection().orders()));
    Step longer = core.withOutgoing(outgoing).with(selection);
    try {
      return new PartonProcess(longer, CouplingOrder.withGluon(overall), model, vertices);
    } catch (InvalidInputException e) {
      throw ProcessText.in(longer.toString(), e);
    }
  }

  /**
   * The model that the process was read in.
   *
   * @since 0.2
   */
  public Model model() {
    return model;
  }

  /** The number of external particles. */
  public int legs() {
    return particles.size();
  }

  /**
   * The number of incoming particles: 2, or 1 for a decay.
   *
   * @since 0.2
   */
  public int incoming() {
    return core.incoming().size();
  }

  /** The particles as written. */
  public List<Particle> particles() {
    return particles;
  }

  /** The particle on a leg, as written. */
  public Particle particle(int leg) {
    return particles.get(leg);
  }

  /**
   * The particle on a leg with all legs taken as outgoing: for an incoming one, its antiparticle.
   */
  public Particle outgoing(int leg) {
    return leg < incoming() ? particle(leg).antiparticle() : particle(leg);
  }

  /**
   * The physical helicities that are summed on a leg, ascending: all, unless it is polarised.
   *
   * @since 0.2
   */
  public List<Integer> helicities(int leg) {
    return legs.get(leg).helicities();
  }

  /**
   * Whether a leg or a decaying particle is polarised, so that the value depends on the frame.
   *
   * @since 0.2
   */
  public boolean isPolarised() {
    return text.indexOf('{') >= 0;
  }

  /**
   * The decays of the chain, each before those of its products.
   *
   * @since 0.2
   */
  public List<Decay> decays() {
    return diagrams.decays();
  }

  /**
   * The particles that carry the momentum of a set of legs inside some diagram. Each is named as it
   * flows towards those legs, so for outgoing legs it is the resonance that decays into them.
   *
   * @param legs a bit for each leg of the set
   * @since 0.2
   */
  public List<Particle> propagators(int legs) {
    return diagrams.propagators(legs);
  }

  /**
   * Whether some diagram joins just these legs, by one of the {@link #propagators} or as half of a
   * vertex of four lines.
   *
   * @since 0.2
   */
  public boolean joins(int legs) {
    return diagrams.separate(legs);
  }

  /**
   * Whether a single {@code $} names one of the {@link #propagators} of a set of legs. The matrix
   * element is unchanged; a cross section leaves out the region where that particle is on shell.
   *
   * @since 0.2
   */
  public boolean isKeptOffShell(int legs, Particle particle) {
    return diagrams.keepOffShell(legs, particle);
  }

  /**
   * The coupling orders that the diagrams have, as in {@code "QCD=2 QED=0 and QCD=0 QED=2"}.
   *
   * @since 0.2
   */
  public String describeDiagrams() {
    return String.join(" and ", diagrams.parts());
  }

  /** The outgoing quarks and incoming antiquarks, in the order of {@link #colourContent()}. */
  public List<Integer> quarkLegs() {
    return diagrams.pairings().quarkLegs();
  }

  /** The outgoing antiquarks and incoming quarks, in the order of {@link #colourContent()}. */
  public List<Integer> antiquarkLegs() {
    return diagrams.pairings().antiquarkLegs();
  }

  /** The gluons' legs, ascending. */
  public List<Integer> gluonLegs() {
    return diagrams.pairings().gluonLegs();
  }

  /** The leg of the first photon, Z or W, if there is one. */
  public OptionalInt bosonLeg() {
    for (int leg = 0; leg < legs(); leg++) {
      if (particle(leg).isElectroweakBoson()) {
        return OptionalInt.of(leg);
      }
    }
    return OptionalInt.empty();
  }

  /**
   * What the colour algebra needs to know. Its quark i is leg {@code quarkLegs().get(i)} and its
   * antiquark j is leg {@code antiquarkLegs().get(j)}. QCD processes that differ only by crossing,
   * leg order or flavour names have equal content, and so share a row table.
   */
  public ColourContent colourContent() {
    return diagrams.pairings().content();
  }

  /** The power of alpha_s in the squared matrix element; with mixed orders, the highest. */
  public int strongOrder() {
    List<Integer> powers = strongOrders();
    return powers.get(powers.size() - 1);
  }

  /**
   * The powers of alpha_s that the terms of the squared matrix element have, ascending.
   *
   * @since 0.2
   */
  public List<Integer> strongOrders() {
    return diagrams.strongPowers();
  }

  /** The number of helicity states of the incoming particles, which the average divides by. */
  public int initialHelicities() {
    return helicities(0).size() * (incoming() == 2 ? helicities(1).size() : 1);
  }

  /** The number of colour states of the incoming particles, which the average divides by. */
  public long initialColours(int nc) {
    return (long) particle(0).colours(nc) * (incoming() == 2 ? particle(1).colours(nc) : 1);
  }

  /**
   * The product of the factorials of the numbers of identical final particles. In a chain they are
   * counted within each step, and so are identical decays.
   */
  public long symmetryFactor() {
    return symmetryFactor;
  }

  /** One over the initial helicities, the initial colours and the symmetry factor. */
  public double averaging(int nc) {
    return 1.0 / initialHelicities() / initialColours(nc) / symmetryFactor();
  }

  Step core() {
    return core;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PartonProcess that
        && text.equals(that.text)
        && model.equals(that.model);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /**
   * The process as {@link #parse} reads it, with every particle written out, and without coupling
   * orders that select what none would.
   */
  @Override
  public String toString() {
    return text;
  }
}
