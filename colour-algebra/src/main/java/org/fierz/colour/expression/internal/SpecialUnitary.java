package org.fierz.colour.expression.internal;

import org.fierz.colour.expression.internal.graph.ColourGraph;

/** SU(Nc) with fundamental quarks and any normalisation TR. */
record SpecialUnitary(Scalar tr) implements Algebra {
  private static final ClassicalGroup AT_ONE_HALF =
      new ClassicalGroup(ClassicalGroup.Series.SU, ClassicalGroup.Quarks.FUNDAMENTAL);

  @Override
  public Scalar constant(Symbol symbol) {
    Budget budget = new Budget();
    if (symbol.equals(Symbol.CA)) {
      return tr.plus(tr, budget).timesNcPower(1);
    }
    return symbol.equals(Symbol.TR)
        ? tr
        : symbol.equals(Symbol.NR) ? Scalar.NC : Scalar.of(IntegerPolynomial.of(0, -1, 0, 1));
  }

  @Override
  public Scalar value(ColourGraph graph, Budget budget) {
    Scalar scale = tr.plus(tr, budget).pow(graph.weight() / 2, budget);
    return AT_ONE_HALF.value(graph, budget).times(scale, budget);
  }
}
