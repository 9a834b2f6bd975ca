package org.fierz.colour.expression.internal;

import java.util.List;
import java.util.Optional;
import org.fierz.colour.expression.internal.graph.ColourGraph;

/** A group with a representation for its quarks: what the names and the graphs are worth in it. */
interface Algebra {
  /** The value of one of {@code TR}, {@code CA}, {@code NA} and {@code NR}. */
  Scalar constant(Symbol symbol);

  /** The value of a graph, in which each F is i f. */
  Scalar value(ColourGraph graph, Budget budget);

  /** The value of any name but I, or nothing if it is a free symbol. */
  default Optional<Scalar> named(Symbol symbol, Budget budget) {
    if (symbol.equals(Symbol.NC)) {
      return Optional.of(Scalar.NC);
    }
    if (symbol.equals(Symbol.CF)) {
      Scalar trace = constant(Symbol.TR).times(constant(Symbol.NA), budget);
      return Optional.of(trace.times(constant(Symbol.NR).pow(-1, budget), budget));
    }
    return List.of(Symbol.TR, Symbol.CA, Symbol.NA, Symbol.NR).contains(symbol)
        ? Optional.of(constant(symbol))
        : InvariantNames.graph(symbol).map(graph -> value(graph, budget));
  }
}
