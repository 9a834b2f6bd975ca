package org.fierz.kinematics.internal.fast.fourier;

import java.util.List;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.fast.kernel.ScalarKernels;

/**
 * The colour matrix in the Fourier basis: for each order and each representation of dimension d, a
 * real symmetric block whose rows are a flow and one of d tableaux.
 */
public final class FourierBlocks {
  private final SymmetricFft fft;
  private final int gluons;
  private final int flows;
  private final int orders;
  private final double[] transformed;

  /**
   * Transforms the rows between some of a table's flows. For gluons alone, the blocks are those of
   * the basis with two gluons fixed.
   */
  public FourierBlocks(
      RowTable table,
      List<Integer> flows,
      Definition definition,
      List<ColourOrder> orders,
      int nc) {
    boolean fold = table.content().quarkLines() == 0;
    gluons = table.permutedGluons() - (fold ? 1 : 0);
    this.flows = flows.size();
    this.orders = orders.size();
    fft = new SymmetricFft(gluons);
    KleissKuijf kleissKuijf = fold ? new KleissKuijf(gluons) : null;
    int[] rows = new AmplitudeLayout(gluons, 1, 1).lexicographicRows();
    int width = column(this.flows, 0, 0);
    transformed = new double[Math.multiplyExact(rows.length, width)];
    for (int flow = 0; flow < this.flows; flow++) {
      for (int other = 0; other <= flow; other++) {
        for (int order = 0; order < this.orders; order++) {
          double[] row =
              table.overlaps(flows.get(flow), flows.get(other), definition, orders.get(order), nc);
          if (kleissKuijf != null) {
            row = kleissKuijf.fold(row);
          }
          for (int rank = 0; rank < rows.length; rank++) {
            transformed[rows[rank] * width + column(flow, other, order)] = row[rank];
          }
        }
      }
    }
    fft.program(width).run(new ScalarKernels(), transformed);
  }

  /** The most gluons that can be permuted. */
  public static int maxGluons() {
    return SymmetricFft.MAX_GLUONS;
  }

  private int column(int flow, int earlierFlow, int order) {
    return (flow * (flow + 1) / 2 + earlierFlow) * orders + order;
  }

  SymmetricFft fft() {
    return fft;
  }

  public int flows() {
    return flows;
  }

  public int orders() {
    return orders;
  }

  /** Writes the coefficient of x_row x_column, row >= column, at {@code first + order * stride}. */
  void entries(YoungDiagram irrep, int row, int column, double[] out, int first, int stride) {
    int d = irrep.dimension();
    int at = fft.rows(irrep)[row % d][column % d] * column(flows, 0, 0);
    at += column(row / d, column / d, 0);
    double norm = Math.sqrt((double) Permutations.factorial(gluons) / d);
    for (int order = 0; order < orders; order++) {
      out[first + order * stride] = (row == column ? norm : 2 * norm) * transformed[at + order];
    }
  }
}
