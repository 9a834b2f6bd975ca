package org.fierz.cli.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A matrix beside its basis, or one for each pair of legs. Rows and columns count from 0. */
final class MatrixListing {
  /** Polynomials that would make a line longer than this are given short names. */
  private static final int PAGE_WIDTH = 120;

  /**
   * One matrix.
   *
   * @param legs its pair of legs, if it is one of several; otherwise empty
   */
  record Part(List<Object> legs, Cells cells) {}

  /**
   * What is listed.
   *
   * @param title heads the text form; the facts say the same in JSON and Mathematica
   * @param columnBasis the names of the columns, which most often are those of the rows
   * @param numeric whether the entries are floating-point numbers
   */
  record Content(
      String title,
      Map<String, Object> facts,
      List<String> basis,
      List<String> columnBasis,
      List<Part> parts,
      boolean numeric) {}

  private final Content content;
  private final List<String> basis;
  private final EntryText text;
  private final boolean sparse;
  private final boolean several;

  MatrixListing(Content content, EntryText text, boolean sparse) {
    this.content = content;
    this.text = text;
    this.sparse = sparse;
    basis = content.basis();
    several = !content.parts().get(0).legs().isEmpty();
  }

  /** The steps of the progress: one is a row. */
  long steps() {
    return (long) basis.size() * content.parts().size();
  }

  void print(LineWriter out, ExportFormat format) {
    switch (format) {
      case TEXT -> printText(out);
      case CSV -> printCsv(out);
      case JSON, MATHEMATICA -> printDocument(out, format);
    }
  }

  private void printCsv(LineWriter out) {
    out.add(several ? "i,j," : "").add(sparse ? "basis,row,column,value" : "basis");
    for (int column = 0; !sparse && column < content.columnBasis().size(); column++) {
      out.add(',').add(column);
    }
    out.end();
    for (Part part : content.parts()) {
      Cells cells = part.cells();
      String legs = part.legs().stream().map(leg -> leg + ",").collect(Collectors.joining());
      for (int row = 0; row < basis.size(); row++) {
        String start = legs + '"' + basis.get(row).replace("\"", "\"\"") + "\",";
        if (sparse) {
          for (Map.Entry<Integer, String> cell : cells.sparse().apply(row).entrySet()) {
            out.add(start).add(row).add(',').add(cell.getKey()).add(',').line(cell.getValue());
          }
        } else {
          out.add(start).line(String.join(",", cells.dense().apply(row)));
        }
        out.advance(1);
      }
    }
  }

  private void printDocument(LineWriter out, ExportFormat format) {
    Map<String, Object> all = new LinkedHashMap<>(content.facts());
    text.describe(all);
    all.put("basis", basis);
    if (!content.columnBasis().equals(basis)) {
      all.put("column_basis", content.columnBasis());
    }
    Document document = new Document(out, format);
    String name = sparse ? "entries" : "matrix";
    document.begin(all, several ? "matrices" : name);
    for (Part part : content.parts()) {
      Cells cells = part.cells();
      List<Object> items = new ArrayList<>();
      for (int row = 0; row < basis.size(); row++) {
        if (sparse) {
          for (Map.Entry<Integer, String> cell : cells.sparse().apply(row).entrySet()) {
            items.add(List.of(row, cell.getKey(), value(cell.getValue(), format)));
          }
        } else {
          items.add(cells.dense().apply(row).stream().map(cell -> value(cell, format)).toList());
        }
        if (!several) {
          items.forEach(document::item);
          items.clear();
        }
        out.advance(1);
      }
      if (several) {
        Map<String, Object> matrix = new LinkedHashMap<>(Map.of("legs", part.legs()));
        matrix.put(name, items);
        document.item(matrix);
      }
    }
    document.finish();
  }

  private Object value(String cell, ExportFormat format) {
    return content.numeric() && format == ExportFormat.JSON
        ? new BigDecimal(cell)
        : new Document.Formula(cell);
  }

  private void printText(LineWriter out) {
    List<Cells> matrices = content.parts().stream().map(Part::cells).toList();
    Map<String, String> names = new LinkedHashMap<>();
    for (Cells cells : sparse ? List.<Cells>of() : matrices) {
      for (int row = 0; row < basis.size(); row++) {
        cells.dense().apply(row).forEach(value -> names.put(value, value));
        out.advance(1);
      }
    }
    out.line(content.title() + ", " + text.constants() + "\n");
    if (content.columnBasis().equals(basis)) {
      printBasis(basis, out);
    } else {
      out.line("Rows");
      printBasis(basis, out);
      out.line("\nColumns");
      printBasis(content.columnBasis(), out);
    }
    if (text.isSymbolic()
        && content.columnBasis().size() * (widest(names) + 2L) > PAGE_WIDTH
        && !sparse) {
      out.end();
      abbreviate(names, out);
    }
    for (int part = 0; part < matrices.size(); part++) {
      List<Object> legs = content.parts().get(part).legs();
      out.line(several ? "\nT_" + legs.get(0) + ".T_" + legs.get(1) : "");
      if (sparse) {
        printEntries(matrices.get(part), out);
      } else {
        printGrid(matrices.get(part), names, out);
      }
    }
  }

  private static void printBasis(List<String> elements, LineWriter out) {
    for (int row = 0; row < elements.size(); row++) {
      out.addRight(row, numberWidth(elements)).add("  ").line(elements.get(row));
    }
  }

  private void printEntries(Cells cells, LineWriter out) {
    out.addRight("row", 6).addRight("column", 8).line("  value");
    for (int row = 0; row < basis.size(); row++) {
      for (Map.Entry<Integer, String> cell : cells.sparse().apply(row).entrySet()) {
        out.addRight(row, 6).addRight(cell.getKey(), 8).add("  ").line(cell.getValue());
      }
      out.advance(1);
    }
  }

  private void printGrid(Cells cells, Map<String, String> names, LineWriter out) {
    int numberWidth = numberWidth(basis);
    int width = Math.max(widest(names), numberWidth(content.columnBasis())) + 2;
    out.addRight("", numberWidth);
    for (int column = 0; column < content.columnBasis().size(); column++) {
      out.addRight(column, width);
    }
    out.end();
    for (int row = 0; row < basis.size(); row++) {
      out.addRight(row, numberWidth);
      cells
          .dense()
          .apply(row)
          .forEach(value -> out.addRight(names.getOrDefault(value, value), width));
      out.end();
    }
  }

  /** Replaces each non-zero value by a name, and prints what the names stand for. */
  private static void abbreviate(Map<String, String> cells, LineWriter out) {
    int named = 0;
    for (Map.Entry<String, String> cell : cells.entrySet()) {
      if (!cell.getKey().equals(Cells.ZERO)) {
        cell.setValue("c" + named++);
        out.line(cell.getValue() + " = " + cell.getKey());
      }
    }
  }

  private static int numberWidth(List<String> elements) {
    return Integer.toString(elements.size() - 1).length();
  }

  private static int widest(Map<String, String> cells) {
    return cells.values().stream().mapToInt(String::length).max().orElse(0);
  }
}
