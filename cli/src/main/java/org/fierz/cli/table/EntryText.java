package org.fierz.cli.table;

import java.util.IdentityHashMap;
import java.util.Map;
import org.fierz.colour.Polynomial;
import org.fierz.colour.expression.ColourExpression;
import org.jspecify.annotations.Nullable;

/** Spells entries as polynomials, or as exact fractions at a given Nc. */
final class EntryText {
  private final @Nullable Integer nc;

  /** Tables and matrices hand out few objects many times, and hashing a polynomial is slow. */
  private final IdentityHashMap<Polynomial, String> spelled = new IdentityHashMap<>();

  private final IdentityHashMap<ColourExpression, String> expressions = new IdentityHashMap<>();
  private final ColourExpression.Format notation;

  EntryText(@Nullable Integer nc, ExportFormat format) {
    this.nc = nc;
    notation =
        format == ExportFormat.MATHEMATICA
            ? ColourExpression.Format.MATHEMATICA
            : ColourExpression.Format.TEXT;
  }

  /** Such an entry is at its Nc already. */
  String of(ColourExpression entry) {
    return expressions.computeIfAbsent(entry, e -> e.format(notation));
  }

  String of(Polynomial entry) {
    return spelled.computeIfAbsent(
        entry, p -> (nc == null ? p : Polynomial.of(p.valueAt(nc))).toString());
  }

  boolean isSymbolic() {
    return nc == null;
  }

  /** Returns the constants that the entries assume, for a line of text. */
  String constants() {
    return nc == null ? "TR = 1/2" : "TR = 1/2, Nc = " + nc;
  }

  /** Adds the constants that the entries assume. */
  void describe(Map<String, Object> facts) {
    facts.put("tr", new Document.Formula("1/2"));
    if (nc != null) {
      facts.put("nc", nc);
    }
  }
}
