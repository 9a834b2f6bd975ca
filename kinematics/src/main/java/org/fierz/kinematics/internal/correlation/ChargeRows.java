package org.fierz.kinematics.internal.correlation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Flow;
import org.fierz.colour.RowTable;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.fast.fourier.KleissKuijf;
import org.fierz.kinematics.internal.fast.kernel.GramKernels;

/**
 * The first rows of the colour matrix and of the matrices of all T_s.T_t, at one Nc. Relabelling
 * the gluons gives every other row.
 *
 * <p>The charges are numbered: the m permuted gluons, the quarks, the antiquarks. A charge emits a
 * gluon into a <em>gap</em> of a string: a quark into the first, an antiquark into the last with a
 * minus, a gluon into the gap after it minus the gap before it. So an entry is a sum of at most
 * four overlaps from the row table with one more gluon. Gluons alone are one such string, with the
 * first and the last gluon at its ends.
 */
final class ChargeRows {
  private final int gluons;
  private final int lines;
  private final int nc;
  private final int columns;
  private final int orderings;
  private final boolean adjoint;
  private final List<Flow> flows;
  private final Map<Flow, Integer> emittedFlows = new HashMap<>();

  /** Flat as [flow and a flow not before it][ordering of the second][column]. */
  private final double[] entries;

  /**
   * Computes the rows.
   *
   * @param correlated false if only the colour matrix is wanted
   */
  ChargeRows(ColourContent content, List<Flow> flows, int nc, boolean correlated) {
    this.nc = nc;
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
    RowTable table = RowTable.of(withOneMoreGluon(content));
    for (Flow flow : table.flows()) {
      emittedFlows.put(flow.withoutU1Gluons(), emittedFlows.size());
    }
    for (int flow = 0; flow < flows.size(); flow++) {
      for (int other = flow; other < flows.size(); other++) {
        fill(table, flow, other);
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

  int columns() {
    return columns;
  }

  double[] entries() {
    return entries;
  }

  /** Where the entries of a flow and one that is not before it start. */
  int first(int flow, int other) {
    int pair = flow * flows.size() - flow * (flow + 1) / 2 + other;
    return pair * orderings * columns;
  }

  private static ColourContent withOneMoreGluon(ColourContent content) {
    return content.quarkLines() == 0
        ? ColourContent.ofGluons(content.gluons() + 1)
        : ColourContent.of(content.gluons() + 1, content.pairings().subList(0, 1));
  }

  private void fill(RowTable table, int flow, int other) {
    Flow left = flows.get(flow);
    Flow right = flows.get(other);
    double[][] overlaps = new double[lines * lines][];
    for (int pair = 0; pair < overlaps.length; pair++) {
      overlaps[pair] = overlaps(table, left, pair / lines, right, pair % lines);
    }
    int[] leftLines = linesOfGaps(left);
    int[] rightLines = linesOfGaps(right);
    int[] word = Permutations.identity(gluons);
    int[][] leftGaps = gapsOfCharges(left, leftLines, word);
    double casimir = adjoint ? nc : (nc * (double) nc - 1) / (2 * nc);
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
      entries[at++] = product(gaps, leftGaps[gluons], rightGaps[gluons]) / casimir;
      for (int high = 1; columns > 1 && high < leftGaps.length; high++) {
        for (int low = 0; low < high; low++) {
          entries[at++] = product(gaps, leftGaps[low], rightGaps[high]);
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

  private double[] overlaps(RowTable table, Flow left, int leftLine, Flow right, int rightLine) {
    if (adjoint) {
      return new KleissKuijf(gluons + 1)
          .fold(table.overlaps(0, 0, Definition.FUND, ColourOrder.FULL, nc));
    }
    return table.overlaps(
        emitted(left, leftLine), emitted(right, rightLine), Definition.FUND, ColourOrder.FULL, nc);
  }

  private int emitted(Flow flow, int line) {
    List<Integer> counts = new ArrayList<>(flow.gluonCounts());
    counts.set(line, counts.get(line) + 1);
    return Objects.requireNonNull(emittedFlows.get(new Flow(flow.connection(), counts, 0)));
  }
}
