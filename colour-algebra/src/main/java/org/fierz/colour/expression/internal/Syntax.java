package org.fierz.colour.expression.internal;

import java.math.BigInteger;
import java.util.List;

/** An expression as the reader of any notation found it, with nothing checked yet. */
public sealed interface Syntax {
  /** Where errors about this part point in the text: at its start, or at its operator. */
  int offset();

  /** The parts directly below this one. */
  default List<Syntax> operands() {
    if (this instanceof Negated negated) {
      return List.of(negated.operand);
    }
    if (this instanceof Inverted inverted) {
      return List.of(inverted.operand);
    }
    if (this instanceof Conjugated conjugated) {
      return List.of(conjugated.operand);
    }
    if (this instanceof Raised raised) {
      return List.of(raised.base, raised.exponent);
    }
    if (this instanceof Terms sum) {
      return sum.terms;
    }
    return this instanceof Factors product ? product.factors : List.of();
  }

  /** One place where an index stands. A name that is a number gets a letter for its kind. */
  record Slot(String name, int offset) {}

  /** An integer. */
  record Literal(BigInteger value, int offset) implements Syntax {}

  /** A named scalar, ours or a free one. */
  record Name(Symbol symbol, int offset) implements Syntax {}

  /** An invariant tensor, with as many slots as its kind needs. */
  record Invariant(TensorKind kind, List<Slot> slots, int offset) implements Syntax {}

  /**
   * The delta of a language that does not say which end is the row, or even whether the two are
   * fundamental.
   */
  record Link(Slot first, Slot second, boolean isFundamental, int offset) implements Syntax {}

  /** Minus the operand. */
  record Negated(Syntax operand, int offset) implements Syntax {}

  /** One over the operand. */
  record Inverted(Syntax operand, int offset) implements Syntax {}

  /** The complex conjugate of the operand. */
  record Conjugated(Syntax operand, int offset) implements Syntax {}

  /** A power. */
  record Raised(Syntax base, Syntax exponent, int offset) implements Syntax {}

  /** A sum of one or more terms. */
  record Terms(List<Syntax> terms, int offset) implements Syntax {}

  /** A product of one or more factors. */
  record Factors(List<Syntax> factors, int offset) implements Syntax {}

  static Syntax integer(long value, int offset) {
    return new Literal(BigInteger.valueOf(value), offset);
  }

  static Syntax product(int offset, Syntax... factors) {
    return new Factors(List.of(factors), offset);
  }

  /** The two things that a delta can be. */
  enum Representation {
    ADJOINT,
    FUNDAMENTAL
  }
}
