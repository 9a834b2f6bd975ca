package org.fierz.events.pdf;

import java.util.Arrays;
import java.util.List;
import org.fierz.formats.lhapdf.PdfMember;

/** One subgrid, interpolated in log x and log Q for all columns at once. */
final class LogBicubic {
  final Knots xs;
  final Knots qs;

  /** Flat as [x][Q][column], with a border of zeros that the knots past the ends fall on. */
  private final double[] values;

  private final int width;
  private final int stride;

  LogBicubic(List<DensityTable.Column> columns, int subgrid) {
    xs = new Knots(columns.get(0).member().subgrids().get(subgrid).xs());
    qs = new Knots(columns.get(0).member().subgrids().get(subgrid).qs());
    width = columns.size();
    stride = (qs.size() + 2) * width;
    values = new double[(xs.size() + 2) * stride];
    for (int column = 0; column < width; column++) {
      PdfMember.Subgrid grid = columns.get(column).member().subgrids().get(subgrid);
      for (int flavour = 0; flavour < grid.flavours().length; flavour++) {
        boolean own = PartonDensities.slot(grid.flavours()[flavour]) == columns.get(column).slot();
        for (int x = 0; own && x < xs.size(); x++) {
          for (int q = 0; q < qs.size(); q++) {
            values[(x + 1) * stride + (q + 1) * width + column] = grid.value(x, q, flavour);
          }
        }
      }
    }
  }

  /** As in LHAPDF, a subgrid with only two knots in Q is interpolated linearly. */
  void interpolate(double logX, double logQ, double[] out) {
    double[] weights = new double[8];
    int x = xs.interval(logX);
    int q = qs.interval(logQ);
    xs.weights(x, logX, qs.size() > 2, weights, 0);
    qs.weights(q, logQ, qs.size() > 2, weights, 4);
    Arrays.fill(out, 0, width, 0);
    for (int row = 0; row < 4; row++) {
      int at = (x + row) * stride + q * width;
      for (int column = 0; column < width; column++) {
        out[column] +=
            weights[row]
                * (weights[4] * values[at + column]
                    + weights[5] * values[at + width + column]
                    + weights[6] * values[at + 2 * width + column]
                    + weights[7] * values[at + 3 * width + column]);
      }
    }
  }
}
