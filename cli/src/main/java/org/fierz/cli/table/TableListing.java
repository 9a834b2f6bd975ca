package org.fierz.cli.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Flow;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.process.ColourLegs;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * The non-zero entries of a row table up to an order. A row is a flow; a column is a flow times m!
 * plus the rank of a permutation. Both count from 0.
 */
final class TableListing {
  private static final int REPORT_INTERVAL = 1 << 12;

  private final RowTable table;
  private final @Nullable PartonProcess process;
  private final Definition definition;
  private final ColourOrder order;
  private final EntryText text;
  private final int orderings;
  private final int columns;

  private interface EntryVisitor {
    void visit(int row, int column, int order, String value);
  }

  TableListing(
      RowTable table,
      @Nullable PartonProcess process,
      Definition definition,
      ColourOrder order,
      EntryText text) {
    this.table = table;
    this.process = process;
    this.definition = definition;
    this.order = order;
    this.text = text;
    orderings = table.permutations();
    columns = table.flows().size() * orderings;
  }

  /** Returns the number of entries, zeros included. */
  long steps() {
    return (long) table.flows().size() * columns;
  }

  /** Prints the table; text lists no more flows, and no more entries, than the limit. */
  void print(LineWriter out, ExportFormat format, long limit) {
    switch (format) {
      case TEXT -> printText(out, limit);
      case CSV -> printCsv(out);
      case JSON, MATHEMATICA -> printDocument(out, new Document(out, format));
    }
  }

  private void printCsv(LineWriter out) {
    out.line("row,column,order,polynomial");
    visit(
        out,
        Long.MAX_VALUE,
        (row, column, k, value) ->
            out.add(row).add(',').add(column).add(',').add(k).add(',').line(value));
  }

  private void printDocument(LineWriter out, Document document) {
    Map<String, Object> facts = new LinkedHashMap<>();
    if (process != null) {
      facts.put("process", process);
      facts.put("legs", legNumbers(process));
    }
    facts.put("gluons", table.content().gluons());
    facts.put("quark_lines", table.content().quarkLines());
    facts.put("permuted_gluons", table.permutedGluons());
    facts.put("definition", definition);
    facts.put("order", order);
    text.describe(facts);
    List<Object> flows = new ArrayList<>();
    for (Flow flow : table.flows()) {
      Map<String, Object> members = new LinkedHashMap<>();
      members.put("connection", flow.connection());
      members.put("gluon_counts", flow.gluonCounts());
      members.put("u1_gluons", flow.u1Gluons());
      members.put("structure", structure(flows.size() * orderings));
      flows.add(members);
    }
    facts.put("flows", flows);
    facts.put("entries_by_order", Arrays.stream(keptCounts()).boxed().toList());
    document.begin(facts, "entries");
    Map<String, Object> entry = new LinkedHashMap<>();
    visit(
        out,
        Long.MAX_VALUE,
        (row, column, k, value) -> {
          entry.put("row", row);
          entry.put("column", column);
          entry.put("order", k);
          entry.put("polynomial", new Document.Formula(value));
          document.item(entry);
        });
    document.finish();
  }

  private void printText(LineWriter out, long limit) {
    printHeading(out);
    long[] counts = keptCounts();
    long kept = Arrays.stream(counts).sum();
    int width = Math.max(Long.toString(kept).length(), "entries".length()) + 2;
    out.add("\norder").addRight("entries", width).end();
    for (int k = 0; k < counts.length; k++) {
      out.addRight(ColourOrder.of(k), "order".length()).addRight(counts[k], width).end();
    }
    out.add("total").addRight(kept, width).end();
    if (limit > 0) {
      printFlows(out, limit);
      printEntries(out, limit);
    }
    if (limit > 0 && Math.max(kept, table.flows().size()) > limit) {
      out.line("\nThe lists stop at " + limit + "; raise --limit, or use --format csv for all.");
    }
  }

  private void printHeading(LineWriter out) {
    out.line("Row table of " + table.content());
    if (process != null) {
      StringJoiner legs = new StringJoiner(", ", "; legs of the indices: ", "").setEmptyValue("");
      legNumbers(process).forEach((index, leg) -> legs.add(index + " = " + leg));
      out.line("Process     " + process + legs);
    }
    int rows = table.flows().size();
    out.line("Size        " + rows + " x " + columns + " (a row for each flow)");
    out.line("Order       " + order + ", definition " + definition + ", " + text.constants());
    out.line("Exact from  " + ColourOrder.of(table.lastOrder(definition)));
    if (definition == Definition.MOD && table.content().quarkLines() == 0) {
      out.line("Entries     the weights of the modified series; uncut, these are U(Nc) overlaps");
    }
  }

  private void printFlows(LineWriter out, long limit) {
    int width = Math.max(Integer.toString(table.flows().size()).length(), "row".length());
    out.add('\n').addRight("row", width).line("  structure");
    for (int row = 0; row < Math.min(table.flows().size(), limit); row++) {
      int u = table.flows().get(row).u1Gluons();
      out.addRight(row, width).add("  ").add(structure(row * orderings));
      out.line(definition == Definition.MOD && u > 0 ? ", u = " + u : "");
    }
  }

  private void printEntries(LineWriter out, long limit) {
    int rowWidth = Math.max(Integer.toString(table.flows().size()).length(), "row".length());
    int columnWidth = Math.max(Integer.toString(columns).length(), "column".length()) + 2;
    int width = 0;
    for (int column = 0; column < columns; column += orderings) {
      width = Math.max(width, structure(column).length());
    }
    int structureWidth = Math.max(width, "structure".length()) + 2;
    int orderWidth = "order".length() + 2;
    out.add('\n').addRight("row", rowWidth).addRight("column", columnWidth);
    out.addRight("structure", structureWidth).addRight("order", orderWidth).line("  entry");
    visit(
        out,
        limit,
        (row, column, k, value) -> {
          out.addRight(row, rowWidth).addRight(column, columnWidth);
          out.addRight(structure(column), structureWidth).addRight(ColourOrder.of(k), orderWidth);
          out.add("  ").line(value);
        });
  }

  private long[] keptCounts() {
    long[] counts = table.entriesByOrder(definition);
    return order.keeps(counts.length) ? counts : Arrays.copyOf(counts, order.index() + 1);
  }

  /** Under mod the factors (-1/Nc)^u belong to the kinematics, and are no part of a structure. */
  private String structure(int column) {
    Flow flow = table.flows().get(column / orderings);
    Flow shown = definition == Definition.FUND ? flow : flow.withoutU1Gluons();
    int[] slots = table.permutation(column % orderings);
    return shown.describe(slots, ColourLeg::toString);
  }

  private void visit(LineWriter out, long limit, EntryVisitor visitor) {
    long visited = 0;
    for (long step = 0; step < steps() && visited < limit; step++) {
      int row = (int) (step / columns);
      int column = (int) (step % columns);
      int flow = column / orderings;
      int rank = column % orderings;
      OptionalInt k = table.order(row, flow, rank, definition);
      if (k.isPresent() && order.keeps(k.getAsInt())) {
        String value = text.of(table.entry(row, flow, rank, definition, order));
        visitor.visit(row, column, k.getAsInt(), value);
        visited++;
      }
      if ((step + 1) % REPORT_INTERVAL == 0) {
        out.advance(REPORT_INTERVAL);
      }
    }
  }

  /** The number of each coloured leg, from 1, under the name that a table gives its index. */
  private static Map<String, Integer> legNumbers(PartonProcess process) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    new ColourLegs(process).all().forEach((leg, index) -> numbers.put(index.toString(), leg + 1));
    return numbers;
  }
}
