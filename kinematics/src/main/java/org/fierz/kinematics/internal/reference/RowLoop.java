package org.fierz.kinematics.internal.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.internal.Permutations;

/**
 * The colour sum as a loop over permuted rows: the row of the colour matrix for any ordering sigma
 * is the stored row of its flow with the gluons relabelled by sigma.
 */
final class RowLoop {
  private final int gluons;
  private final int orders;
  private final List<int[]> orderings;
  private final List<Entry> entries = new ArrayList<>();

  /** An entry of a stored row that some order keeps; its values include the factors (-1/Nc)^u. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Entry(int flow, int otherFlow, int[] otherOrdering, double[] valueByOrder) {}

  RowLoop(RowTable table, Definition definition, List<ColourOrder> orders, int nc) {
    this.gluons = table.permutedGluons();
    this.orders = orders.size();
    orderings = Orderings.of(gluons);
    int flows = table.flows().size();
    for (int flow = 0; flow < flows; flow++) {
      for (int other = 0; other < flows; other++) {
        double[][] overlaps = new double[orders.size()][];
        for (int k = 0; k < overlaps.length; k++) {
          overlaps[k] = table.overlaps(flow, other, definition, orders.get(k), nc);
        }
        int u1Gluons = table.flows().get(flow).u1Gluons() + table.flows().get(other).u1Gluons();
        addEntries(flow, other, overlaps, Math.pow(-1.0 / nc, u1Gluons));
      }
    }
  }

  private void addEntries(int flow, int otherFlow, double[][] overlaps, double factor) {
    for (int rank = 0; rank < orderings.size(); rank++) {
      double[] values = new double[orders];
      for (int k = 0; k < orders; k++) {
        values[k] = factor * overlaps[k][rank];
      }
      if (Arrays.stream(values).anyMatch(value -> value != 0)) {
        entries.add(new Entry(flow, otherFlow, orderings.get(rank), values));
      }
    }
  }

  /**
   * Returns, for each order, the real part of conj(A) B summed over colours and helicities. Both
   * are given as [flow][ordering][2 * helicity + (0 real, 1 imaginary)].
   */
  double[] sum(double[][][] amplitudes, double[][][] others) {
    double[] sums = new double[orders];
    int[] tau = new int[gluons];
    for (int rank = 0; rank < orderings.size(); rank++) {
      int[] sigma = orderings.get(rank);
      double[] rowSums = new double[orders];
      for (Entry entry : entries) {
        for (int slot = 0; slot < gluons; slot++) {
          tau[slot] = sigma[entry.otherOrdering()[slot]];
        }
        double interference =
            interference(
                amplitudes[entry.flow()][rank], others[entry.otherFlow()][Permutations.rank(tau)]);
        for (int k = 0; k < orders; k++) {
          rowSums[k] += entry.valueByOrder()[k] * interference;
        }
      }
      for (int k = 0; k < orders; k++) {
        sums[k] += rowSums[k];
      }
    }
    return sums;
  }

  /** Returns Re(conj(a) b), summed over helicities. */
  private static double interference(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i += 2) {
      sum += a[i] * b[i] + a[i + 1] * b[i + 1];
    }
    return sum;
  }
}
