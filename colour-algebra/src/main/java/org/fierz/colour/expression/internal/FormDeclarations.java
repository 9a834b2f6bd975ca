package org.fierz.colour.expression.internal;

import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;

/** What FORM must be told before it reads an expression of ours. */
public final class FormDeclarations {
  private FormDeclarations() {}

  /** The declarations for the terms. Each index has its dimension: NA = Nc^2 - 1, or Nc. */
  public static String of(List<NormalForm.Term> terms) {
    TreeSet<Symbol> symbols = new TreeSet<>();
    TreeSet<Index> indices = new TreeSet<>();
    for (NormalForm.Term term : terms) {
      symbols.addAll(Monomial.symbols(term.coefficient().expanded().numerator()));
      for (Node.Vertex factor : term.structure().factors()) {
        factor.legs().forEach(leg -> indices.add(leg.kind() == Index.Kind.ROW ? leg.dual() : leg));
      }
    }
    StringJoiner scalars = new StringJoiner(",", "Symbols ", "; ").add("Nc,NA,TR,CF,CA");
    symbols.stream().filter(Symbol::isFree).map(Notation.FORM::symbol).forEach(scalars::add);
    StringJoiner dimensions = new StringJoiner(",", "Indices ", "; ").setEmptyValue("");
    for (Index index : indices) {
      dimensions.add(Notation.FORM.index(index.name()) + (index.isGluon() ? "=NA" : "=Nc"));
    }
    return scalars
        + "Tensors Tr(cyclic),T,cOlf(antisymmetric),cOld3(symmetric),"
        + "eps(antisymmetric),epsbar(antisymmetric); "
        + dimensions;
  }
}
