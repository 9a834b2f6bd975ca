package org.fierz.colour.expression.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.fierz.InvalidInputException;

/** What FORM must be told before it reads an expression of ours. */
public final class FormDeclarations {
  /** The names that the declarations use, and that of the expression after them. */
  private static final List<String> OURS =
      List.of(
          "Nc", "NA", "TR", "CF", "CA", "Tr", "T", "cOlf", "cOld3", "cOldR", "cOldA", "eps",
          "epsbar", "F");

  private FormDeclarations() {}

  /** The declarations for the terms. Each index has its dimension: NA = Nc^2 - 1, or Nc. */
  public static String of(List<NormalForm.Term> terms) {
    TreeSet<Symbol> symbols = new TreeSet<>();
    TreeSet<Index> indices = new TreeSet<>();
    boolean hasSymmetrised = false;
    for (NormalForm.Term term : terms) {
      symbols.addAll(Monomial.symbols(term.coefficient().expanded().numerator()));
      for (Node.Vertex factor : term.structure().factors()) {
        hasSymmetrised |= factor.type().isSymmetrised();
        factor.legs().forEach(leg -> indices.add(leg.kind() == Index.Kind.ROW ? leg.dual() : leg));
      }
    }
    Set<String> taken = new HashSet<>(OURS);
    StringJoiner scalars = new StringJoiner(",", "Symbols ", "; ").add("Nc,NA,TR,CF,CA");
    for (Symbol symbol : symbols) {
      if (symbol.isFree() && !symbol.equals(Symbol.NA)) {
        scalars.add(take(Notation.FORM.symbol(symbol), taken));
      }
    }
    StringJoiner dimensions = new StringJoiner(",", "Indices ", "; ").setEmptyValue("");
    for (Index index : indices) {
      dimensions.add(
          take(Notation.FORM.index(index.name()), taken) + (index.isGluon() ? "=NA" : "=Nc"));
    }
    return scalars
        + "Tensors Tr(cyclic),T,cOlf(antisymmetric),cOld3(symmetric),"
        + (hasSymmetrised ? "cOldR(symmetric),cOldA(symmetric)," : "")
        + "eps(antisymmetric),epsbar(antisymmetric); "
        + dimensions;
  }

  private static String take(String name, Set<String> taken) {
    if (!taken.add(name)) {
      throw new InvalidInputException(
          "in FORM's declarations " + name + " would name two things; rename your symbol or index");
    }
    return name;
  }
}
