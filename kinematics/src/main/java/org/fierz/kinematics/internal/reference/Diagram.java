package org.fierz.kinematics.internal.reference;

import java.util.List;
import java.util.stream.Stream;
import org.fierz.kinematics.internal.model.CurrentNode;
import org.fierz.kinematics.internal.model.Field;
import org.fierz.kinematics.internal.model.Spin;
import org.jspecify.annotations.Nullable;

/**
 * A colour-ordered tree diagram with one line left open: an external leg, or a vertex that joins
 * smaller diagrams. Larger diagrams share their parts, which are told apart by identity.
 */
final class Diagram {
  /** Stands for a leg where there is none. */
  static final int NONE = -1;

  /** The current of the graph that it is a term of. */
  final CurrentNode node;

  /** Null for an external leg and for the four-gluon vertex. */
  final @Nullable VertexRule rule;

  /** Two in the order of the rule's places, three gluons in colour order, or none. */
  final List<Diagram> parts;

  final ColourEnds colour;

  /** An external leg's number; for an open fermion line, that of the leg where it ends. */
  final int leg;

  /** An external leg. */
  Diagram(CurrentNode node, int leg) {
    this(node, null, List.of(), ColourEnds.of(node.field().colour(), leg), leg);
  }

  Diagram(CurrentNode node, @Nullable VertexRule rule, List<Diagram> parts, ColourEnds colour) {
    this(node, rule, parts, colour, node.field().spin() == Spin.FERMION ? parts.get(0).leg : NONE);
  }

  private Diagram(
      CurrentNode node,
      @Nullable VertexRule rule,
      List<Diagram> parts,
      ColourEnds colour,
      int leg) {
    this.node = node;
    this.rule = rule;
    this.parts = parts;
    this.colour = colour;
    this.leg = leg;
  }

  /** The field on the open line, on its way out to the external legs. */
  Field field() {
    return node.field();
  }

  /** This diagram and all those inside it. */
  Stream<Diagram> subdiagrams() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(Diagram::subdiagrams));
  }
}
