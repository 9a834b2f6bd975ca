package org.fierz.kinematics.internal.fast.fourier;

import java.util.Arrays;
import org.fierz.internal.Permutations;

/**
 * Folds the row of the (n-1)! traces into one for the (n-2)! amplitudes A(first, sigma, last).
 *
 * <p>By the Kleiss-Kuijf relations, each of those multiplies the traces in Tr(first [sigma_1,
 * [sigma_2, ... last]]). A commutator is one minus a rotation of the end of the word, so the fold
 * takes a pass over the row for each. It holds for a truncated row as well.
 */
public final class KleissKuijf {
  private final int[][] rotations;
  private final int[] inverses;
  private final int[] kept;

  /** For traces that have this many gluons besides the first and the last. */
  public KleissKuijf(int permuted) {
    int places = permuted + 1;
    rotations = new int[permuted][];
    for (int i = 0; i < permuted; i++) {
      rotations[i] = rotation(places - i);
    }
    inverses = new int[Permutations.factorial(places)];
    kept = new int[Permutations.factorial(permuted)];
    int[] word = Permutations.identity(places);
    int[] inverse = new int[places];
    for (int rank = 0, count = 0; rank < inverses.length; rank++) {
      for (int i = 0; i < places; i++) {
        inverse[word[i]] = i;
      }
      inverses[rank] = Permutations.rank(inverse);
      if (word[permuted] == permuted) {
        kept[count++] = rank;
      }
      Permutations.next(word);
    }
  }

  /** For each word of a length, the rank after its first letter has moved to the end. */
  private static int[] rotation(int length) {
    int[] ranks = new int[Permutations.factorial(length)];
    int[] word = Permutations.identity(length);
    int[] rotated = new int[length];
    for (int rank = 0; rank < ranks.length; rank++) {
      System.arraycopy(word, 1, rotated, 0, length - 1);
      rotated[length - 1] = word[0];
      ranks[rank] = Permutations.rank(rotated);
      Permutations.next(word);
    }
    return ranks;
  }

  /** Takes and gives rows in lexicographic order. */
  public double[] fold(double[] traces) {
    return select(commutators(select(commutators(traces.clone()), inverses)), kept);
  }

  private double[] commutators(double[] row) {
    for (int[] rotation : rotations) {
      double[] block = new double[rotation.length];
      for (int start = 0; start < row.length; start += block.length) {
        System.arraycopy(row, start, block, 0, block.length);
        for (int i = 0; i < block.length; i++) {
          row[start + i] -= block[rotation[i]];
        }
      }
    }
    return row;
  }

  private static double[] select(double[] row, int[] ranks) {
    double[] selected = new double[ranks.length];
    Arrays.setAll(selected, i -> row[ranks[i]]);
    return selected;
  }
}
