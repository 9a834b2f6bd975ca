package org.fierz.colour;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.fierz.colour.internal.Overlap;

/** The one layout in which a table file is written; docs/table-format.md describes it. */
final class TableFormat {
  static final int VERSION = 1;

  static final String NAME = "fierz-row-table";
  static final String START = "{\"format\": \"" + NAME + "\",\n\"version\": ";
  static final String GLUONS = ",\n\"gluons\": ";
  static final String QUARK_LINES = ",\n\"quark_lines\": ";
  static final String PAIRINGS = ",\n\"pairings\": ";

  /** Written only if quark lines exchange colour singlets. */
  static final String SINGLETS = ",\n\"singlets\": ";

  static final String FLOWS = ",\n\"flows\": ";
  static final String DENOMINATOR = ",\n\"denominator\": ";
  static final String OVERLAPS = ",\n\"overlaps\": ";
  static final String ROWS = ",\n\"rows\": ";

  /** The checksum covers every byte before this text. */
  static final String CHECKSUM = ",\n\"crc32\": \"";

  static final String END = "\"}\n";

  static final String DEGREE = "{\"degree\": ";
  static final String COEFFICIENTS = ", \"coefficients\": ";
  static final String MOD = ", \"mod\": ";

  private TableFormat() {}

  /** Returns what precedes an item of a list that has one item a line. */
  static String before(int item) {
    return item == 0 ? "[\n" : ",\n";
  }

  static String flow(FlowList flows, int index) {
    Flow flow = flows.flows().get(index);
    return ("{\"connection\": " + list(flow.connection()))
        + (", \"gluon_counts\": " + list(flow.gluonCounts()))
        + (", \"u1_gluons\": " + flow.u1Gluons())
        + (", \"shape\": " + flows.shape(index) + "}");
  }

  /** Returns an overlap's order under fund for each u of two flows. */
  static List<Integer> fundOrders(ColourContent content, Overlap overlap) {
    Expansion fund = new Expansion(content, Definition.FUND);
    List<Integer> orders = new ArrayList<>();
    for (int u = 0; u <= 2 * Math.max(content.quarkLines() - 1, 0); u++) {
      orders.add(fund.order(overlap, u));
    }
    return orders;
  }

  static String list(List<? extends Number> numbers) {
    return numbers.toString().replace(" ", "");
  }

  static String checksum(long crc) {
    return HexFormat.of().toHexDigits((int) crc);
  }
}
