package org.fierz.studies.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Polynomial;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Exact statements about the colour sum of gluons, as identities between polynomials in Nc.
 *
 * <p>Two colour rows give the same sum for all tree amplitudes if they agree once the Kleiss-Kuijf
 * relations have reduced the traces to the (n-2)! chains of f of Del Duca, Dixon and Maltoni. A row
 * has an entry for each trace (0, 1 + pi(0), 1 + pi(1), ...), by the rank of pi.
 */
final class ColourIdentities {
  private static final List<int[]> SIX_GLUON_PARTNERS =
      List.of(
          new int[] {0, 2, 4, 1, 5, 3}, new int[] {0, 2, 5, 3, 1, 4}, new int[] {0, 3, 1, 5, 2, 4});

  private ColourIdentities() {}

  /** The orderings that interfere with (0, 1, ..., n-1) at order 1/Nc^2, for up to six gluons. */
  static List<int[]> interferingOrderings(int gluons) {
    return gluons == 6 ? SIX_GLUON_PARTNERS : List.of();
  }

  /** For four and five gluons, the sum of |A|^2 is both the whole result and the table's modLC. */
  static void leadingOrderIsExact(Trial trial) {
    compareWithManganoParke(trial, 4, 0);
    compareWithManganoParke(trial, 5, 0);
  }

  static void sixGluonCorrection(Trial trial) {
    compareWithManganoParke(trial, 6, 1);
  }

  /** The series is complete at its last order, and not before. */
  static void seriesEnds(Trial trial) {
    for (int gluons = 6; gluons <= 8; gluons++) {
      int last = gluons == 8 ? 2 : 1;
      Polynomial[] exact = row(trial, gluons, Definition.FUND, ColourOrder.FULL);
      Polynomial[] complete = row(trial, gluons, Definition.MOD, ColourOrder.of(last));
      Polynomial[] earlier = row(trial, gluons, Definition.MOD, ColourOrder.of(last - 1));
      trial.note(process(gluons), differences(gluons, exact, complete));
      trial.note(process(gluons), differences(gluons, exact, earlier) > 0 ? 0 : 1);
    }
  }

  private static void compareWithManganoParke(Trial trial, int gluons, int order) {
    Polynomial[] classic = manganoParkeRow(gluons);
    Polynomial[] exact = row(trial, gluons, Definition.FUND, ColourOrder.FULL);
    Polynomial[] truncated = row(trial, gluons, Definition.MOD, ColourOrder.of(order));
    trial.note(process(gluons), differences(gluons, classic, exact));
    trial.note(process(gluons), differences(gluons, classic, truncated));
  }

  /** TR^n Nc^(n-2) (Nc^2 - 1) (|A|^2 + 2 Re conj(A) (the interfering orderings) / Nc^2). */
  private static Polynomial[] manganoParkeRow(int gluons) {
    Polynomial leading =
        Polynomial.monomial(BigFraction.of(1, 1 << gluons), gluons - 2)
            .multiply(Polynomial.NC.pow(2).subtract(Polynomial.ONE));
    Polynomial[] row = new Polynomial[Permutations.factorial(gluons - 1)];
    Arrays.fill(row, Polynomial.ZERO);
    row[0] = leading;
    for (int[] partner : interferingOrderings(gluons)) {
      for (int[] trace : List.of(partner, Permutations.inverse(partner))) {
        // A word that starts with 0 has the same rank as the rest of it.
        int rank = Permutations.rank(trace);
        row[rank] = row[rank].add(leading.multiply(Polynomial.NC.pow(-2)));
      }
    }
    return row;
  }

  private static Polynomial[] row(
      Trial trial, int gluons, Definition definition, ColourOrder order) {
    Polynomial[] row = new Polynomial[Permutations.factorial(gluons - 1)];
    Arrays.setAll(row, rank -> trial.engine.colourEntry(gluons, rank, definition, order));
    return row;
  }

  /** Counts the chains of f whose overlap with the first chain is not the same under both rows. */
  private static int differences(int gluons, Polynomial[] row, Polynomial[] otherRow) {
    List<Polynomial> distinct = new ArrayList<>();
    int[] numberByRank = new int[row.length];
    for (int rank = 0; rank < row.length; rank++) {
      Polynomial difference = row[rank].subtract(otherRow[rank]);
      if (!distinct.contains(difference)) {
        distinct.add(difference);
      }
      numberByRank[rank] = distinct.indexOf(difference);
    }
    int[] chain = Permutations.identity(gluons - 2);
    List<int[]> firstInverses = traces(chain).stream().map(Permutations::inverse).toList();
    int differing = 0;
    do {
      int[] weights = new int[distinct.size()];
      List<int[]> traces = traces(chain);
      for (int a = 0; a < traces.size(); a++) {
        for (int b = 0; b < traces.size(); b++) {
          int rank = Permutations.rank(Permutations.compose(firstInverses.get(a), traces.get(b)));
          weights[numberByRank[rank]] += Integer.bitCount(a ^ b) % 2 == 0 ? 1 : -1;
        }
      }
      Polynomial overlap = Polynomial.ZERO;
      for (int i = 0; i < weights.length; i++) {
        if (weights[i] != 0) {
          overlap = overlap.add(distinct.get(i).multiply(BigFraction.of(weights[i])));
        }
      }
      differing += overlap.isZero() ? 0 : 1;
    } while (Permutations.next(chain));
    return differing;
  }

  /**
   * Expands Tr(t^0 [t^a, [t^b, ... t^(n-1)]]), where a, b, ... are 1 + the chain's entries. Each
   * bit of a trace's place in the list takes one commutator's second term, and so a minus sign.
   */
  private static List<int[]> traces(int[] chain) {
    List<int[]> traces = new ArrayList<>();
    for (int swapped = 0; swapped < 1 << chain.length; swapped++) {
      int[] trace = new int[chain.length + 2];
      int left = 1;
      int right = trace.length - 1;
      for (int k = 0; k < chain.length; k++) {
        trace[(swapped >> k & 1) == 0 ? left++ : right--] = 1 + chain[k];
      }
      trace[left] = trace.length - 1;
      traces.add(trace);
    }
    return traces;
  }

  private static PartonProcess process(int gluons) {
    return TrialPoint.withGluons(PartonProcess.parse(Trial.GLUONS), gluons - 4);
  }
}
