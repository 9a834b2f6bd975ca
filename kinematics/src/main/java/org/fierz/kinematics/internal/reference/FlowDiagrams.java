package org.fierz.kinematics.internal.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fierz.colour.Flow;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.reference.Diagram.Vertex;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Draws the Feynman diagrams of one colour flow, with the gluons in their slots in ascending order.
 *
 * <p>It tries every vertex on every way to split a set of legs, and keeps those whose colour lines
 * agree with the flow. Flavour pairings and their signs come from the diagrams themselves.
 */
final class FlowDiagrams {
  /** A whole diagram, lacking only the root leg's wavefunction, with its Fermi sign. */
  record SignedDiagram(Diagram diagram, int sign) {}

  private final PartonProcess process;

  /** For each leg, the one that follows it along its string or trace. */
  private final int[] next;

  private final Map<Integer, List<Diagram>> diagramsByLegs = new HashMap<>();

  private FlowDiagrams(PartonProcess process, Flow flow) {
    this.process = process;
    this.next = new int[process.legs()];
    Arrays.fill(next, Diagram.NONE);
    List<Integer> gluons = process.gluonLegs();
    if (process.quarkLegs().isEmpty()) {
      for (int i = 0; i < gluons.size(); i++) {
        next[gluons.get(i)] = gluons.get((i + 1) % gluons.size());
      }
    }
    int slot = 0;
    for (int string = 0; string < process.quarkLegs().size(); string++) {
      int leg = process.quarkLegs().get(string);
      for (int i = 0; i < flow.gluonCounts().get(string); i++) {
        next[leg] = gluons.get(slot++);
        leg = next[leg];
      }
      next[leg] = process.antiquarkLegs().get(flow.connection().get(string));
    }
  }

  /** The leg that closes every diagram: an antiquark, or else the gluon that is held fixed. */
  static int root(PartonProcess process) {
    return (process.quarkLegs().isEmpty() ? process.gluonLegs() : process.antiquarkLegs()).get(0);
  }

  static List<SignedDiagram> of(PartonProcess process, Flow flow) {
    FlowDiagrams drawing = new FlowDiagrams(process, flow);
    int rootLeg = root(process);
    Diagram root = Diagram.external(rootLeg, process.outgoing(rootLeg));
    List<SignedDiagram> diagrams = new ArrayList<>();
    for (Diagram diagram : drawing.diagrams((1 << process.legs()) - 1 - (1 << rootLeg))) {
      if (diagram.particle == root.particle.antiparticle()
          && drawing.adjacent(diagram, root)
          && diagram.u1Gluons == flow.u1Gluons()) {
        diagrams.add(new SignedDiagram(diagram, drawing.fermiSign(diagram, root)));
      }
    }
    return diagrams;
  }

  /** The diagrams whose external legs are the bits of {@code legs}. */
  private List<Diagram> diagrams(int legs) {
    List<Diagram> found = diagramsByLegs.get(legs);
    if (found != null) {
      return found;
    }
    found = new ArrayList<>();
    if (Integer.bitCount(legs) == 1) {
      int leg = Integer.numberOfTrailingZeros(legs);
      found.add(Diagram.external(leg, process.outgoing(leg)));
    }
    for (int left = (legs - 1) & legs; left != 0; left = (left - 1) & legs) {
      for (Diagram a : diagrams(left)) {
        for (Diagram b : diagrams(legs - left)) {
          threePointVertex(a, b).ifPresent(found::add);
          // Each four-gluon vertex (a, b, c) is met once, as the two joins (a, (b, c)).
          if (a.isColourOctet() && b.vertex == Vertex.THREE_GLUONS && adjacent(a, b)) {
            found.add(Diagram.gluon(Vertex.FOUR_GLUONS, a, b.parts.get(0), b.parts.get(1)));
          }
        }
      }
    }
    diagramsByLegs.put(legs, found);
    return found;
  }

  /** The vertex, if there is one, that has a and then b in colour order. */
  private Optional<Diagram> threePointVertex(Diagram a, Diagram b) {
    if (a.isColourOctet() && b.isColourOctet() && adjacent(a, b)) {
      return Optional.of(Diagram.gluon(Vertex.THREE_GLUONS, a, b));
    }
    if (a.particle.isAntiquark() && b.particle == a.particle.antiparticle()) {
      return Optional.of(Diagram.gluon(Vertex.PAIR_TO_GLUON, a, b));
    }
    if (a.particle.isQuark() && b.particle == a.particle.antiparticle() && adjacent(a, b)) {
      return Optional.of(Diagram.gluon(Vertex.PAIR_TO_U1_GLUON, a, b));
    }
    if (a.particle.isQuark() && (b.isColourSinglet() || (b.isColourOctet() && adjacent(a, b)))) {
      return parent(a.particle, b.particle).map(quark -> Diagram.quarkEmission(quark, a, b));
    }
    if (b.particle.isAntiquark()
        && (a.isColourSinglet() || (a.isColourOctet() && adjacent(a, b)))) {
      return parent(b.particle, a.particle).map(quark -> Diagram.antiquarkEmission(quark, a, b));
    }
    return Optional.empty();
  }

  /** Whether the flow has a colour line from the end of a to the start of b. */
  private boolean adjacent(Diagram a, Diagram b) {
    return a.last != Diagram.NONE && next[a.last] == b.first;
  }

  /** The quark or antiquark, if there is one, that becomes {@code quark} by emitting a vector. */
  private static Optional<Particle> parent(Particle quark, Particle vector) {
    if (vector.charge() == 0) {
      return Optional.of(quark);
    }
    Particle partner = quark.weakPartner();
    boolean conservesCharge = (partner.charge() - quark.charge()) * vector.charge() > 0;
    return conservesCharge ? Optional.of(partner) : Optional.empty();
  }

  /** The sign of the permutation that takes each quark to the other end of its fermion line. */
  private int fermiSign(Diagram diagram, Diagram root) {
    int[] pairing = new int[process.quarkLegs().size()];
    if (pairing.length > 0) {
      pair(pairing, diagram, root);
    }
    for (Diagram inner : diagram.subdiagrams().toList()) {
      if (inner.vertex == Vertex.PAIR_TO_GLUON) {
        pair(pairing, inner.parts.get(1), inner.parts.get(0));
      } else if (inner.vertex == Vertex.PAIR_TO_U1_GLUON) {
        pair(pairing, inner.parts.get(0), inner.parts.get(1));
      }
    }
    return Permutations.sign(pairing);
  }

  private void pair(int[] pairing, Diagram quark, Diagram antiquark) {
    pairing[process.quarkLegs().indexOf(quark.leg)] =
        process.antiquarkLegs().indexOf(antiquark.leg);
  }
}
