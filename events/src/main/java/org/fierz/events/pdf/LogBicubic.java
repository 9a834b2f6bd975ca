package org.fierz.events.pdf;

import java.util.Arrays;
import org.fierz.formats.lhapdf.PdfMember;

/** One subgrid, interpolated in log x and log Q for all flavours at once. */
final class LogBicubic {
  private static final int FLAVOURS = PartonDensities.FLAVOURS;

  final Knots xs;
  final Knots qs;

  /** Flat as [x][Q][flavour], with a border of zeros that the knots past the ends fall on. */
  private final double[] values;

  private final int stride;

  LogBicubic(PdfMember.Subgrid grid) {
    xs = new Knots(grid.xs());
    qs = new Knots(grid.qs());
    stride = (qs.size() + 2) * FLAVOURS;
    values = new double[(xs.size() + 2) * stride];
    for (int column = 0; column < grid.flavours().length; column++) {
      int slot = PartonDensities.slot(grid.flavours()[column]);
      for (int x = 0; slot >= 0 && x < xs.size(); x++) {
        for (int q = 0; q < qs.size(); q++) {
          values[(x + 1) * stride + (q + 1) * FLAVOURS + slot] = grid.value(x, q, column);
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
    Arrays.fill(out, 0, FLAVOURS, 0);
    for (int row = 0; row < 4; row++) {
      int at = (x + row) * stride + q * FLAVOURS;
      for (int slot = 0; slot < FLAVOURS; slot++) {
        out[slot] +=
            weights[row]
                * (weights[4] * values[at + slot]
                    + weights[5] * values[at + FLAVOURS + slot]
                    + weights[6] * values[at + 2 * FLAVOURS + slot]
                    + weights[7] * values[at + 3 * FLAVOURS + slot]);
      }
    }
  }
}
