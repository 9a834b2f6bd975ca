package org.fierz.kinematics.internal.reference;

import java.util.List;
import java.util.stream.Stream;
import org.fierz.kinematics.process.Particle;

/**
 * A colour-ordered tree diagram with one line left open: an external leg, or a vertex that joins
 * smaller diagrams. Larger diagrams share their parts, which are told apart by identity.
 */
final class Diagram {
  /** Stands for a leg where there is none. */
  static final int NONE = -1;

  /** What the open line starts from. The parts of a vertex are in colour order. */
  enum Vertex {
    EXTERNAL,
    /** A quark, then a gluon or a boson. */
    QUARK_EMISSION,
    /** A gluon or a boson, then an antiquark. */
    ANTIQUARK_EMISSION,
    /** An antiquark, then a quark: the term delta_il delta_jk of the Fierz identity. */
    PAIR_TO_GLUON,
    /** A quark, then an antiquark: the term -delta_ij delta_kl / Nc, a U(1) gluon. */
    PAIR_TO_U1_GLUON,
    THREE_GLUONS,
    FOUR_GLUONS
  }

  final Vertex vertex;
  final List<Diagram> parts;

  /** The particle on the open line, on its way out to the external legs. */
  final Particle particle;

  /** The leg whose left colour index is still free, or {@link #NONE}. */
  final int first;

  /** The leg whose right colour index is still free, or {@link #NONE}. */
  final int last;

  /** An external leg's number; for an open quark line, that of the leg where it ends. */
  final int leg;

  final int u1Gluons;

  private Diagram(
      Vertex vertex, List<Diagram> parts, Particle particle, int first, int last, int leg) {
    this.vertex = vertex;
    this.parts = parts;
    this.particle = particle;
    this.first = first;
    this.last = last;
    this.leg = leg;
    int count = vertex == Vertex.PAIR_TO_U1_GLUON ? 1 : 0;
    for (Diagram part : parts) {
      count += part.u1Gluons;
    }
    this.u1Gluons = count;
  }

  static Diagram external(int leg, Particle particle) {
    boolean gluon = particle == Particle.GLUON;
    int first = gluon || particle.isAntiquark() ? leg : NONE;
    int last = gluon || particle.isQuark() ? leg : NONE;
    return new Diagram(Vertex.EXTERNAL, List.of(), particle, first, last, leg);
  }

  static Diagram quarkEmission(Particle flavour, Diagram quark, Diagram vector) {
    int last = vector.isColourOctet() ? vector.last : quark.last;
    return new Diagram(
        Vertex.QUARK_EMISSION, List.of(quark, vector), flavour, NONE, last, quark.leg);
  }

  static Diagram antiquarkEmission(Particle flavour, Diagram vector, Diagram antiquark) {
    int first = vector.isColourOctet() ? vector.first : antiquark.first;
    return new Diagram(
        Vertex.ANTIQUARK_EMISSION, List.of(vector, antiquark), flavour, first, NONE, antiquark.leg);
  }

  /** A gluon's vertex; its colour runs from the first of its parts to the last. */
  static Diagram gluon(Vertex vertex, Diagram... parts) {
    int last = parts[parts.length - 1].last;
    return new Diagram(vertex, List.of(parts), Particle.GLUON, parts[0].first, last, NONE);
  }

  /** Whether the open line is a gluon other than a U(1) gluon. */
  boolean isColourOctet() {
    return first != NONE && last != NONE;
  }

  /** Whether the open line is a U(1) gluon, a photon, a Z or a W. */
  boolean isColourSinglet() {
    return first == NONE && last == NONE;
  }

  /** This diagram and all those inside it. */
  Stream<Diagram> subdiagrams() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(Diagram::subdiagrams));
  }
}
