package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.colour.expression.internal.graph.CanonicalForm;
import org.fierz.colour.expression.internal.graph.ColourGraph;
import org.fierz.colour.expression.internal.graph.InvariantReduction;
import org.fierz.colour.expression.internal.graph.InvariantSum;

/**
 * Any simple group, with quarks in any irreducible representation. A value is a scalar in TR, CA,
 * NA and NR, with a symbol for each graph that is left: its name, or else a mark and its code.
 */
final class AnyGroup implements Algebra {
  static final String UNNAMED = "'";

  private final InvariantReduction reduction = new InvariantReduction(this::count);
  private int graphs;

  private void count() {
    if (++graphs > Limits.REWRITTEN_GRAPHS) {
      throw Limits.exceeded(Limits.REWRITTEN_GRAPHS, "graphs to be rewritten");
    }
  }

  @Override
  public Scalar constant(Symbol symbol) {
    return Scalar.of(symbol);
  }

  @Override
  public Scalar value(ColourGraph graph, Budget budget) {
    graphs = 0;
    List<Scalar> terms = new ArrayList<>();
    reduction
        .reduce(graph)
        .forEach((product, number) -> terms.add(term(product, number, graph.weight(), budget)));
    return terms.stream().reduce(Scalar.ZERO, (sum, term) -> sum.plus(term, budget));
  }

  private static Scalar term(
      InvariantSum.Product product, BigFraction number, int weight, Budget budget) {
    Monomial monomial =
        Monomial.of(number)
            .times(Symbol.NA, product.na)
            .times(Symbol.NR, product.nr)
            .times(Symbol.TR, product.tr);
    int rest = weight - 2 * product.tr;
    for (String code : product.graphs) {
      ColourGraph graph = CanonicalForm.decode(code);
      rest -= graph.weight();
      monomial =
          monomial
              .times(InvariantNames.of(graph).orElse(new Symbol(UNNAMED + code)), 1)
              .times(Symbol.I, graph.count(ColourGraph.F));
    }
    return Scalar.of(monomial.times(Symbol.CA, rest / 2), budget);
  }
}
