package org.fierz.colour;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * The elements of the fundamental basis that differ only by a relabelling of the gluons.
 *
 * <p>The places of the m permuted gluons are called slots, and are numbered 0..m-1 along string 0,
 * then string 1, and so on. Gluons alone have one flow with empty lists: the trace of the fixed
 * gluon followed by the slots.
 *
 * @param connection string i runs from quark i to antiquark {@code connection.get(i)}
 * @param gluonCounts the number of gluons on each string
 * @param u1Gluons the number u of U(1) gluons; the amplitude comes with (-1/Nc)^u
 */
public record Flow(List<Integer> connection, List<Integer> gluonCounts, int u1Gluons) {
  /** Copies the lists. */
  public Flow {
    connection = List.copyOf(connection);
    gluonCounts = List.copyOf(gluonCounts);
  }

  /** Returns the flow of the same strings without the factor (-1/Nc)^u. */
  public Flow withoutU1Gluons() {
    return new Flow(connection, gluonCounts, 0);
  }

  /**
   * Writes an element of this flow as a colour expression, with its factor (-1/Nc)^u.
   *
   * @param slots the permuted gluon in each slot; without quarks, gluon 0 is the fixed one and
   *     permuted gluon s is gluon s + 1
   * @param names the name of each leg's colour index
   */
  public String describe(int[] slots, Function<ColourLeg, String> names) {
    if (connection.isEmpty() && slots.length == 0) {
      return "1";
    }
    if (connection.isEmpty()) {
      StringJoiner trace = new StringJoiner(",", "tr(", ")").add(names.apply(ColourLeg.gluon(0)));
      for (int gluon : slots) {
        trace.add(names.apply(ColourLeg.gluon(1 + gluon)));
      }
      return trace.toString();
    }
    StringJoiner product = new StringJoiner("*");
    if (u1Gluons > 0) {
      product.add(u1Gluons == 1 ? "(-1/Nc)" : "(-1/Nc)^" + u1Gluons);
    }
    int slot = 0;
    for (int line = 0; line < connection.size(); line++) {
      String quark = names.apply(ColourLeg.quark(line));
      String antiquark = names.apply(ColourLeg.antiquark(connection.get(line)));
      StringJoiner string = new StringJoiner(",", "T(", ";" + quark + "," + antiquark + ")");
      for (int end = slot + gluonCounts.get(line); slot < end; slot++) {
        string.add(names.apply(ColourLeg.gluon(slots[slot])));
      }
      product.add(string.toString());
    }
    return product.toString();
  }
}
