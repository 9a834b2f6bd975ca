package org.fierz.colour;

import java.util.List;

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
}
