package org.fierz.kinematics.internal.fast.plan;

import java.util.List;

/**
 * A shape for one choice of helicities of its massless fermions. That decides which halves of each
 * spinor are there, and so which kernels make it.
 */
final class ChiralShape {
  final int id;
  final Shape shape;

  /** The set of its massless fermions that are half B. */
  final int sector;

  final Form form;

  /** Empty for an external leg. */
  final List<Term> terms;

  ChiralShape(int id, Shape shape, int sector, Form form, List<Term> terms) {
    this.id = id;
    this.shape = shape;
    this.sector = sector;
    this.form = form;
    this.terms = terms;
  }

  /** Whether a vertex adds to the source from this slot on; only a spinor has two such places. */
  boolean isWritten(int offset) {
    for (Term term : terms) {
      if (term.offset() == offset) {
        return true;
      }
    }
    return false;
  }

  /** For a gluon in the light-cone gauge: whether its part in four-gluon vertices can be there. */
  boolean hasTensorPart() {
    for (Term term : terms) {
      if (term.exchanged() != null) {
        return true;
      }
    }
    return false;
  }
}
