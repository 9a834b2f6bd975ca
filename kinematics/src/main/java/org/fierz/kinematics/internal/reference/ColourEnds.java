package org.fierz.kinematics.internal.reference;

import static org.fierz.kinematics.internal.reference.Diagram.NONE;

import org.fierz.kinematics.internal.model.Representation;

/**
 * The colour lines that a diagram leaves open. A gluon's line with neither end is a U(1) gluon: the
 * term -delta_ij delta_kl / Nc of the Fierz identity.
 *
 * @param first the leg whose left colour index is still free, or {@link Diagram#NONE}
 * @param last the leg whose right colour index is still free, or {@link Diagram#NONE}
 * @param u1Gluons how many the diagram has
 */
record ColourEnds(int first, int last, int u1Gluons) {
  static ColourEnds of(Representation external, int leg) {
    return switch (external) {
      case SINGLET -> new ColourEnds(NONE, NONE, 0);
      case TRIPLET -> new ColourEnds(NONE, leg, 0);
      case ANTITRIPLET -> new ColourEnds(leg, NONE, 0);
      case OCTET -> new ColourEnds(leg, leg, 0);
    };
  }

  /** Whether there is no end, as for a singlet or a U(1) gluon. */
  boolean isClosed() {
    return first == NONE && last == NONE;
  }
}
