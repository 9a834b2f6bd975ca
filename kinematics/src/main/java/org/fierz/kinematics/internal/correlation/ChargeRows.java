package org.fierz.kinematics.internal.correlation;

import java.util.ArrayList;
import java.util.List;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Flow;
import org.fierz.colour.RowTable;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.fast.fourier.KleissKuijf;
import org.fierz.kinematics.internal.fast.kernel.GramKernels;
import org.fierz.kinematics.internal.sum.LazyTable;
import org.fierz.kinematics.internal.sum.SumRequest;

/**
 * The first rows of the colour matrix and of the matrices of all T_s.T_t, at one Nc and order.
 * Relabelling the gluons gives every other row.
 *
 * <p>The charges are numbered: the m permuted gluons, the quarks, the antiquarks. A charge emits a
 * gluon into a <em>gap</em> of a string: a quark into the first, an antiquark into the last with a
 * minus, a gluon into the gap after it minus the gap before it. So an entry is a sum of at most
 * four overlaps from the row table with one more gluon. Gluons alone are one such string, with the
 * first and the last gluon at its ends. An order cuts that table.
 */
final class ChargeRows implements ColumnSums {
  private final int gluons;
  private final int lines;
  private final int nc;
  private final int columns;
  private final int orderings;
  private final boolean adjoint;
  private final List<Flow> flows;
  private final Definition definition;
  private final ColourOrder order;
  private final int charges;
  private final RelativeOrderings relativeOrderings;

  /** Flat as [flow and a flow not before it][ordering of the second][column]. */
  private final double[] entries;

  /**
   * Computes the rows.
   *
   * @param withGluon the table of the process with one more gluon, which all orders share
   * @param correlated false if only the colour matrix is wanted
   */
  ChargeRows(
      SumRequest request,
      ColourOrder order,
      RelativeOrderings relative,
      LazyTable withGluon,
      boolean correlated) {
    ColourContent content = request.process().colourContent();
    List<Flow> flows = request.amplitudeFlows();
    this.order = order;
    relativeOrderings = relative;
    definition = request.definition();
    nc = request.parameters().nc();
    charges = content.gluons() + 2 * content.quarkLines();
    adjoint = content.quarkLines() == 0;
    gluons = permutedGluons(content);
    lines = lines(content);
    this.flows = adjoint ? List.of(new Flow(List.of(0), List.of(gluons), 0)) : flows;
    orderings = Permutations.factorial(gluons);
    columns = columns(content, correlated);
    entries = new double[first(flows.size() - 1, flows.size()) + GramKernels.OVERHANG];
    if (lines == 0) {
      entries[0] = 1;
      return;
    }
    RowTable emitted = correlated ? withGluon.get() : null;
    for (int flow = 0; flow < flows.size(); flow++) {
      for (int other = flow; other < flows.size(); other++) {
        double[] row = overlaps(request.table(), this.flows.get(flow), this.flows.get(other));
        for (int rank = 0; rank < orderings; rank++) {
          entries[first(flow, other) + rank * columns] = row[rank];
        }
        if (emitted != null) {
          fill(emitted, flow, other);
        }
      }
    }
  }

  static int permutedGluons(ColourContent content) {
    return content.quarkLines() == 0 ? Math.max(content.gluons() - 2, 0) : content.gluons();
  }

  private static int lines(ColourContent content) {
    return content.quarkLines() == 0 ? Math.min(content.gluons(), 1) : content.quarkLines();
  }

  /** Column 0 is the colour matrix, and the pairs of charges follow. */
  static int columns(ColourContent content, boolean correlated) {
    return correlated ? column(0, content.gluons() + 2 * content.quarkLines()) : 1;
  }

  /** The column of two different charges. */
  static int column(int charge, int other) {
    int high = Math.max(charge, other);
    return 1 + high * (high - 1) / 2 + Math.min(charge, other);
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public Worker newWorker() {
    return new ChargeProducts(this, relativeOrderings, flows.size(), charges);
  }

  double[] entries() {
    return entries;
  }

  /** Where the entries of a flow and one that is not before it start. */
  int first(int flow, int other) {
    int pair = flow * flows.size() - flow * (flow + 1) / 2 + other;
    return pair * orderings * columns;
  }

  private void fill(RowTable table, int flow, int other) {
    Flow left = flows.get(flow);
    Flow right = flows.get(other);
    double[][] overlaps = new double[lines * lines][];
    for (int pair = 0; pair < overlaps.length; pair++) {
      overlaps[pair] = overlaps(table, emitted(left, pair / lines), emitted(right, pair % lines));
    }
    int[] leftLines = linesOfGaps(left);
    int[] rightLines = linesOfGaps(right);
    int[] word = Permutations.identity(gluons);
    int[][] leftGaps = gapsOfCharges(left, leftLines, word);
    // The last row and column stay zero, for a charge that has only one gap.
    double[][] gaps = new double[gluons + lines + 1][gluons + lines + 1];
    int[] relative = new int[gluons + 1];
    int at = first(flow, other);
    do {
      for (int g = 0; g < leftLines.length; g++) {
        for (int h = 0; h < rightLines.length; h++) {
          relate(g - leftLines[g], word, h - rightLines[h], relative);
          gaps[g][h] = overlaps[leftLines[g] * lines + rightLines[h]][Permutations.rank(relative)];
        }
      }
      int[][] rightGaps = gapsOfCharges(right, rightLines, word);
      at++;
      for (int high = 1; high < leftGaps.length; high++) {
        for (int low = 0; low < high; low++) {
          // The two differ where the table is cut.
          double sum =
              product(gaps, leftGaps[low], rightGaps[high])
                  + product(gaps, leftGaps[high], rightGaps[low]);
          entries[at++] = sum / 2;
        }
      }
    } while (Permutations.next(word));
  }

  private static double product(double[][] gaps, int[] left, int[] right) {
    return (gaps[left[0]][right[0]] - gaps[left[0]][right[1]])
        - (gaps[left[1]][right[0]] - gaps[left[1]][right[1]]);
  }

  /** The ordering of a word with a new gluon, relative to the identity with a new gluon. */
  private void relate(int leftSlot, int[] word, int rightSlot, int[] relative) {
    for (int slot = 0; slot < gluons; slot++) {
      relative[slot < rightSlot ? slot : slot + 1] = word[slot] + (word[slot] < leftSlot ? 0 : 1);
    }
    relative[rightSlot] = leftSlot;
  }

  private int[] linesOfGaps(Flow flow) {
    int[] lineOf = new int[gluons + lines];
    for (int line = 0, gap = 0; line < lines; line++) {
      for (int i = 0; i <= flow.gluonCounts().get(line); i++) {
        lineOf[gap++] = line;
      }
    }
    return lineOf;
  }

  /** For each charge, the gap that it emits into with a plus and the one with a minus. */
  private int[][] gapsOfCharges(Flow flow, int[] lineOf, int[] word) {
    int none = lineOf.length;
    int[][] gaps = new int[gluons + 2 * lines][];
    for (int gap = 0; gap < lineOf.length; gap++) {
      int line = lineOf[gap];
      if (gap == 0 || lineOf[gap - 1] != line) {
        gaps[gluons + line] = new int[] {gap, none};
      }
      if (gap + 1 < lineOf.length && lineOf[gap + 1] == line) {
        gaps[word[gap - line]] = new int[] {gap + 1, gap};
      } else {
        gaps[gluons + lines + flow.connection().get(line)] = new int[] {none, gap};
      }
    }
    return gaps;
  }

  private double[] overlaps(RowTable table, Flow left, Flow right) {
    if (adjoint) {
      return new KleissKuijf(table.permutedGluons() - 1)
          .fold(table.overlaps(0, 0, definition, order, nc));
    }
    return table.overlaps(place(table, left), place(table, right), definition, order, nc);
  }

  /** Where U(1) gluons do not count, any flow with the same strings will do. */
  private static int place(RowTable table, Flow flow) {
    List<Flow> all = table.flows();
    return all.contains(flow)
        ? all.indexOf(flow)
        : all.stream().map(Flow::withoutU1Gluons).toList().indexOf(flow);
  }

  private static Flow emitted(Flow flow, int line) {
    List<Integer> counts = new ArrayList<>(flow.gluonCounts());
    counts.set(line, counts.get(line) + 1);
    return new Flow(flow.connection(), counts, flow.u1Gluons());
  }
}
