package org.fierz.kinematics.internal.fast.fourier;

import org.fierz.internal.Permutations;

/**
 * Folds the row of the (n-1)! traces into one for the (n-2)! amplitudes A(first, sigma, last).
 *
 * <p>By the Kleiss-Kuijf relations, each of those multiplies the traces in Tr(first [sigma_1,
 * [sigma_2, ... last]]). A commutator is one minus a rotation of the end of the word, so the fold
 * takes a pass over the row for each. It holds for a truncated row as well.
 */
public final class KleissKuijf {
  private final int permuted;

  /** For each commutator, the ranks of all ends of its length, each followed by its rotations. */
  private final int[][] rotations;

  /** For traces that have this many gluons besides the first and the last. */
  public KleissKuijf(int permuted) {
    this.permuted = permuted;
    rotations = new int[permuted][];
    for (int i = 0; i < permuted; i++) {
      rotations[i] = rotations(permuted + 1 - i);
    }
  }

  private static int[] rotations(int length) {
    int[] ranks = new int[Permutations.factorial(length)];
    int[] word = Permutations.identity(length);
    int[] rotated = new int[length];
    for (int first = 0; first < ranks.length; first += length, Permutations.next(word)) {
      for (int turn = 0; turn < length; turn++) {
        System.arraycopy(word, turn, rotated, 0, length - turn);
        System.arraycopy(word, 0, rotated, length - turn, turn);
        ranks[first + turn] = Permutations.rank(rotated);
      }
    }
    return ranks;
  }

  /**
   * The folded row at full colour, for three gluons or more. A U(1) gluon drops out of a
   * commutator, so the overlaps of U(Nc) serve: Nc for each loop of colour.
   */
  public double[] fullColour(int nc) {
    int gluons = permuted + 2;
    double[] weights = new double[gluons + 1];
    weights[0] = Math.scalb(1.0, -gluons);
    for (int loops = 1; loops <= gluons; loops++) {
      weights[loops] = nc * weights[loops - 1];
    }
    double[] traces = new double[Permutations.factorial(gluons - 1)];
    int[] trace = Permutations.identity(gluons);
    int[] lines = new int[gluons];
    for (int rank = 0; rank < traces.length; rank++, Permutations.next(trace)) {
      // A line goes one gluon forwards in this trace, and one backwards in 0, 1, 2, ...
      for (int i = 0, before = gluons - 1; i < gluons; before = i++) {
        lines[trace[before]] = (trace[i] == 0 ? gluons : trace[i]) - 1;
      }
      traces[rank] = weights[Permutations.cycles(lines)];
    }
    return fold(traces);
  }

  /** Takes and gives rows in lexicographic order. The one that it takes is overwritten. */
  public double[] fold(double[] traces) {
    commutators(traces);
    transpose(traces);
    commutators(traces);
    double[] folded = new double[Permutations.factorial(permuted)];
    int[] word = Permutations.identity(permuted + 1);
    for (int rank = 0, count = 0; rank < traces.length; rank++, Permutations.next(word)) {
      if (word[permuted] == permuted) {
        folded[count++] = traces[rank];
      }
    }
    return folded;
  }

  private void commutators(double[] row) {
    for (int i = 0; i < permuted; i++) {
      int[] ranks = rotations[i];
      int length = permuted + 1 - i;
      for (int start = 0; start < row.length; start += ranks.length) {
        for (int first = 0; first < ranks.length; first += length) {
          double unturned = row[start + ranks[first]];
          int last = first + length - 1;
          for (int at = first; at < last; at++) {
            row[start + ranks[at]] -= row[start + ranks[at + 1]];
          }
          row[start + ranks[last]] -= unturned;
        }
      }
    }
  }

  /** Exchanges the entry of each permutation with that of its inverse. */
  private void transpose(double[] row) {
    int[] word = Permutations.identity(permuted + 1);
    int[] inverse = new int[word.length];
    for (int rank = 0; rank < row.length; rank++, Permutations.next(word)) {
      for (int i = 0; i < word.length; i++) {
        inverse[word[i]] = i;
      }
      int other = Permutations.rank(inverse);
      if (other > rank) {
        double entry = row[rank];
        row[rank] = row[other];
        row[other] = entry;
      }
    }
  }
}
