package org.fierz.kinematics.internal.model;

import java.util.List;
import java.util.Set;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The currents of a process, blind to colour: for each set of legs, as a bit mask, the {@link
 * CurrentNode nodes} that some diagram has, and how they fuse. Any set may be asked for, so a
 * diagram can be closed on any of its lines. Immutable.
 */
public final class CurrentGraph {
  private final PartonProcess process;
  private final Diagrams diagrams;
  private final LegClasses classes;
  private final Currents currents;
  private final Couplings couplings;
  private final List<Integer> strongPowers;
  private final Symmetries symmetries;

  private CurrentGraph(PartonProcess process, Parameters parameters) {
    this.process = process;
    diagrams = Diagrams.access().diagrams(process);
    classes = diagrams.classes();
    currents = diagrams.currents();
    couplings = Couplings.of(process, parameters);
    strongPowers = diagrams.strongPowers();
    symmetries = new Symmetries(process, diagrams, couplings);
  }

  /**
   * The graph of a process.
   *
   * @throws org.fierz.InvalidInputException if these parameters leave it no diagram
   */
  public static CurrentGraph of(PartonProcess process, Parameters parameters) {
    return new CurrentGraph(process.in(parameters), parameters);
  }

  /** The process {@link PartonProcess#in in} the parameters, with the graph's colour content. */
  public PartonProcess process() {
    return process;
  }

  public Couplings couplings() {
    return couplings;
  }

  public CurrentNode leaf(int leg) {
    return nodes(1 << leg).get(0);
  }

  /** The nodes on a set that are in some diagram. */
  public List<CurrentNode> nodes(int set) {
    return currents.nodes(classes.key(set));
  }

  /** The ways to join nodes on two disjoint sets into one of the {@link #nodes} of their union. */
  public List<Fusion> fuse(int setA, CurrentNode a, int setB, CurrentNode b) {
    return currents.fuse(classes.key(setA | setB), a, b);
  }

  /** The part of the amplitude that a node gives with one on all the other legs, or -1. */
  public int part(int set, CurrentNode node, CurrentNode rest) {
    return currents.part(classes.key(set), node, rest);
  }

  /** The number of parts of the amplitude, which differ in their coupling orders. */
  public int parts() {
    return currents.parts();
  }

  /** The power of a coupling in a part. */
  public int order(int part, Order order) {
    return currents.order(part, order);
  }

  /** The power of g_s in a part, with the two in a Higgs-gluon coupling. */
  public int strongPower(int part) {
    return order(part, Order.QCD) + 2 * order(part, Order.HIG);
  }

  /** The distinct powers of g_s^2 in the square, ascending. */
  public List<Integer> strongPowers() {
    return strongPowers;
  }

  /** The place in {@link #strongPowers()} of a product of parts, or -1 if it is dropped. */
  public int term(int partA, int partB) {
    return currents.keeps(partA, partB)
        ? strongPowers.indexOf(diagrams.strongPower(partA, partB))
        : -1;
  }

  /** The vertices that some diagram has. */
  public Set<Vertex> vertices() {
    return Set.copyOf(diagrams.lines().vertices());
  }

  /** The particles that propagate in some diagram, each with its antiparticle. */
  public Set<Particle> propagators() {
    return symmetries.propagators();
  }

  /**
   * Whether flipping every helicity keeps the square at the same momenta. That takes couplings that
   * conserve parity, no widths, and no polarised leg.
   */
  public boolean conservesParity() {
    return symmetries.conservesParity();
  }

  /** Whether the gluons' Ward identity holds, so that any gauge may be used for them. */
  public boolean conservesColourCurrent() {
    return symmetries.conservesColourCurrent();
  }

  /** Whether the value is the same for any reference vectors of the external gluons and photons. */
  public boolean isGaugeInvariant() {
    return symmetries.isGaugeInvariant();
  }

  /** Whether a leg is a fermion whose line keeps its chirality in every diagram. */
  public boolean isWeyl(int leg) {
    return symmetries.isWeyl(process.particle(leg));
  }

  /** Whether two legs have the same field and no selection tells them apart. */
  public boolean interchangeable(int legA, int legB) {
    return classes.classOf(legA) == classes.classOf(legB);
  }

  Diagrams diagrams() {
    return diagrams;
  }
}
