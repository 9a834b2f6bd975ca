package org.fierz.events.pdf;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.formats.lhapdf.Metadata;
import org.fierz.formats.lhapdf.PdfMember;

/**
 * Densities on the same knots, side by side: the flavours of a member, or the members of a flavour.
 * Outside its grid it follows LHAPDF's "continuation". Threads can share it.
 */
final class DensityTable {
  /** A flavour of a member, by its {@link PartonDensities#slot}. */
  record Column(PdfMember member, int slot) {}

  private final int width;
  private final LogBicubic[] subgrids;
  private final double[] floors;

  /** The members must have {@link #shareKnots the same knots}. */
  DensityTable(List<Column> columns) {
    width = columns.size();
    subgrids = new LogBicubic[columns.get(0).member.subgrids().size()];
    Arrays.setAll(subgrids, subgrid -> new LogBicubic(columns, subgrid));
    floors = columns.stream().mapToDouble(DensityTable::floor).toArray();
  }

  static boolean shareKnots(PdfMember first, PdfMember second) {
    List<PdfMember.Subgrid> a = first.subgrids();
    List<PdfMember.Subgrid> b = second.subgrids();
    return a.size() == b.size()
        && IntStream.range(0, a.size())
            .allMatch(
                i ->
                    Arrays.equals(a.get(i).xs(), b.get(i).xs())
                        && Arrays.equals(a.get(i).qs(), b.get(i).qs()));
  }

  static boolean has(PdfMember member, int slot) {
    return member.subgrids().stream()
        .flatMapToInt(grid -> Arrays.stream(grid.flavours()))
        .anyMatch(code -> PartonDensities.slot(code) == slot);
  }

  private static double floor(Column column) {
    Metadata metadata = column.member.metadata();
    require(metadata, "Interpolator", "logcubic", "logbicubic");
    require(metadata, "Extrapolator", "continuation", "continuation");
    return switch (metadata.text("ForcePositive", "0")) {
      case "0" -> Double.NEGATIVE_INFINITY;
      case "1" -> 0;
      case "2" -> has(column.member, column.slot) ? 1e-10 : 0;
      default -> throw metadata.error("ForcePositive", "must be 0, 1 or 2");
    };
  }

  private static void require(Metadata metadata, String key, String usual, String synonym) {
    String value = metadata.text(key, usual).toLowerCase(Locale.ROOT);
    if (!value.equals(usual) && !value.equals(synonym)) {
      throw metadata.error(key, "must be " + usual + ", the only one that Fierz has");
    }
  }

  /** Puts x f(x, Q) of each column in an array. */
  void evaluate(double x, double q, double[] out) {
    if (!(x > 0 && x <= 1 && q > 0 && q < Double.POSITIVE_INFINITY)) {
      throw new InvalidInputException(
          "a density needs 0 < x <= 1 and Q > 0, not x = " + x + " and Q = " + q);
    }
    double logX = Math.log(x);
    double logQ = Math.log(q);
    double lowest = subgrids[0].qs.log(0);
    if (logQ >= lowest) {
      continueInX(logX, logQ, out);
    } else {
      // The anomalous dimension at the edge goes over to 1, so that densities vanish as Q^2.
      double[] above = new double[width];
      continueInX(logX, lowest, out);
      continueInX(logX, lowest + Math.log(1.01) / 2, above);
      double ratio = Math.exp(2 * (logQ - lowest));
      for (int column = 0; column < width; column++) {
        double edge = out[column];
        double anomalous =
            Math.abs(edge) >= 1e-5 ? Math.max(-2.5, (above[column] - edge) / edge / 0.01) : 1;
        out[column] = edge * Math.pow(ratio, anomalous * ratio + 1 - ratio);
      }
    }
    for (int column = 0; column < width; column++) {
      out[column] = out[column] < floors[column] ? floors[column] : out[column];
    }
  }

  private void continueInX(double logX, double logQ, double[] out) {
    int index = subgrids.length - 1;
    while (index > 0 && logQ < subgrids[index].qs.log(0)) {
      index--;
    }
    LogBicubic grid = subgrids[index];
    if (logX > grid.xs.log(grid.xs.size() - 1)) {
      Arrays.fill(out, 0, width, 0);
    } else if (logX >= grid.xs.log(0)) {
      continueInQ(grid, logX, logQ, out);
    } else {
      double[] inner = new double[width];
      continueInQ(grid, grid.xs.log(0), logQ, out);
      continueInQ(grid, grid.xs.log(1), logQ, inner);
      extrapolate((logX - grid.xs.log(0)) / (grid.xs.log(1) - grid.xs.log(0)), out, inner);
    }
  }

  private void continueInQ(LogBicubic grid, double logX, double logQ, double[] out) {
    double top = grid.qs.log(grid.qs.size() - 1);
    grid.interpolate(logX, Math.min(logQ, top), out);
    if (logQ > top) {
      double[] inner = new double[width];
      double below = grid.qs.log(grid.qs.size() - 2);
      grid.interpolate(logX, below, inner);
      extrapolate((logQ - top) / (below - top), out, inner);
    }
  }

  /** Along the line from the edge (t = 0) to the next knot (t = 1): in log f, unless f is small. */
  private void extrapolate(double t, double[] edge, double[] inner) {
    for (int column = 0; column < width; column++) {
      edge[column] =
          edge[column] > 1e-3 && inner[column] > 1e-3
              ? edge[column] * Math.pow(inner[column] / edge[column], t)
              : edge[column] + t * (inner[column] - edge[column]);
    }
  }
}
