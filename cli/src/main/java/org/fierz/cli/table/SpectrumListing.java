package org.fierz.cli.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fierz.cli.output.Report;
import org.fierz.colour.expression.Eigenvalue;

/**
 * The eigenvalues of a matrix, or of one for each pair of legs.
 *
 * @param spectra by the pair of legs, which is empty for a single matrix
 */
record SpectrumListing(
    String title, Map<String, Object> facts, Map<List<Object>, List<Row>> spectra, EntryText text) {
  /** The digits that a numerical diagonalisation leaves. */
  private static final MathContext ROUNDING = new MathContext(10);

  record Row(String eigenvalue, int multiplicity) {}

  static List<Row> rows(List<Eigenvalue> exact, ExportFormat format) {
    boolean isText = format != ExportFormat.MATHEMATICA;
    return exact.stream()
        .map(each -> new Row(isText ? each.toString() : each.toMathematica(), each.multiplicity()))
        .toList();
  }

  static List<Row> rows(Map<Double, Integer> numeric) {
    List<Row> rows = new ArrayList<>();
    numeric.forEach(
        (value, count) ->
            rows.add(
                new Row(
                    new BigDecimal(value, ROUNDING).stripTrailingZeros().toPlainString(), count)));
    return rows;
  }

  void print(LineWriter out, ExportFormat format) {
    switch (format) {
      case TEXT -> printText(out);
      case CSV -> printCsv(out);
      case JSON, MATHEMATICA -> printDocument(new Document(out, format));
    }
  }

  private void printText(LineWriter out) {
    out.line(title + ", " + text.constants());
    spectra.forEach(
        (legs, rows) -> {
          out.line(legs.isEmpty() ? "" : "\nT_" + legs.get(0) + ".T_" + legs.get(1));
          out.line("multiplicity  eigenvalue");
          rows.forEach(row -> out.addRight(row.multiplicity, 12).add("  ").line(row.eigenvalue));
        });
  }

  private void printCsv(LineWriter out) {
    out.add(spectra.containsKey(List.of()) ? "" : "i,j,").line("eigenvalue,multiplicity");
    spectra.forEach(
        (legs, rows) -> {
          for (Row row : rows) {
            legs.forEach(leg -> out.add(leg).add(','));
            out.add(Report.csv(row.eigenvalue)).add(',').line(row.multiplicity);
          }
        });
  }

  private void printDocument(Document document) {
    Map<String, Object> all = new LinkedHashMap<>(facts);
    text.describe(all);
    document.begin(all, "eigenvalues");
    spectra.forEach(
        (legs, rows) -> {
          for (Row row : rows) {
            Map<String, Object> item =
                new LinkedHashMap<>(legs.isEmpty() ? Map.of() : Map.of("legs", legs));
            item.put("eigenvalue", new Document.Formula(row.eigenvalue));
            item.put("multiplicity", row.multiplicity);
            document.item(item);
          }
        });
    document.finish();
  }
}
