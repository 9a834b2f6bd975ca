package org.fierz.cli.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fierz.colour.ColourMatrix;

/** A whole matrix beside its basis. Rows and columns count from 0. */
final class MatrixListing {
  /** Polynomials that would make a line longer than this are given short names. */
  private static final int PAGE_WIDTH = 120;

  private final ColourMatrix matrix;
  private final List<String> basis;
  private final String title;
  private final Map<String, Object> facts;
  private final EntryText text;

  /** The title heads the text form, and the facts say the same in JSON and Mathematica. */
  MatrixListing(
      ColourMatrix matrix,
      List<String> basis,
      String title,
      Map<String, Object> facts,
      EntryText text) {
    this.matrix = matrix;
    this.basis = basis;
    this.title = title;
    this.facts = facts;
    this.text = text;
  }

  /** Prints the matrix; a step of the progress is a row. */
  void print(Lines out, ExportFormat format) {
    switch (format) {
      case TEXT -> printText(out);
      case CSV -> printCsv(out);
      case JSON, MATHEMATICA -> printDocument(out, new Document(out, format));
    }
  }

  private void printCsv(Lines out) {
    out.add("basis");
    for (int column = 0; column < matrix.size(); column++) {
      out.add(',').add(column);
    }
    out.end();
    for (int row = 0; row < matrix.size(); row++) {
      out.add('"').add(basis.get(row)).add("\",").line(String.join(",", row(row)));
      out.advance(1);
    }
  }

  private void printDocument(Lines out, Document document) {
    Map<String, Object> all = new LinkedHashMap<>(facts);
    text.describe(all);
    all.put("basis", basis);
    document.begin(all, "matrix");
    for (int row = 0; row < matrix.size(); row++) {
      document.item(row(row).stream().map(Document.Formula::new).toList());
      out.advance(1);
    }
    document.finish();
  }

  private void printText(Lines out) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (int row = 0; row < matrix.size(); row++) {
      row(row).forEach(value -> cells.put(value, value));
      out.advance(1);
    }
    int numberWidth = Integer.toString(matrix.size() - 1).length();
    out.line(title + ", " + text.constants() + "\n");
    for (int row = 0; row < matrix.size(); row++) {
      out.addRight(row, numberWidth).add("  ").line(basis.get(row));
    }
    if (text.isSymbolic() && matrix.size() * (widest(cells) + 2) > PAGE_WIDTH) {
      out.end();
      abbreviate(cells, out);
    }
    int width = Math.max(widest(cells), numberWidth) + 2;
    out.add('\n').addRight("", numberWidth);
    for (int column = 0; column < matrix.size(); column++) {
      out.addRight(column, width);
    }
    out.end();
    for (int row = 0; row < matrix.size(); row++) {
      out.addRight(row, numberWidth);
      row(row).forEach(value -> out.addRight(cells.getOrDefault(value, value), width));
      out.end();
    }
  }

  /** Replaces each non-zero value by a name, and prints what the names stand for. */
  private static void abbreviate(Map<String, String> cells, Lines out) {
    int named = 0;
    for (Map.Entry<String, String> cell : cells.entrySet()) {
      if (!cell.getKey().equals("0")) {
        cell.setValue("c" + named++);
        out.line(cell.getValue() + " = " + cell.getKey());
      }
    }
  }

  private static int widest(Map<String, String> cells) {
    return cells.values().stream().mapToInt(String::length).max().orElse(0);
  }

  private List<String> row(int row) {
    List<String> values = new ArrayList<>(matrix.size());
    for (int column = 0; column < matrix.size(); column++) {
      values.add(text.of(matrix.entry(row, column)));
    }
    return values;
  }
}
