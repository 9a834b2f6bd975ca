package org.fierz.kinematics.internal.fast.fourier;

import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.fast.kernel.Kernels;

/**
 * Where the amplitudes lie in a workspace. A column is a complex number for each ordering of the
 * gluons. There is one for each flow, within each part by coupling orders, within each term of the
 * helicity sum.
 */
public record AmplitudeLayout(int gluons, int flows, int parts, int terms) {
  /** The first slot of the first column. */
  public static final int FIRST = Kernels.ZEROS;

  /**
   * The row of an ordering, given four bits a place. The rows with one gluon in the last place are
   * consecutive, and so on inwards, which is the order that the Fourier transform takes them in.
   */
  public static int row(long ordering, int gluons) {
    int row = 0;
    int stride = 1;
    int seen = 0;
    for (int place = 0; place < gluons; place++) {
      int gluon = (int) (ordering >>> (4 * place)) & 15;
      row += stride * Integer.bitCount(seen & ((1 << gluon) - 1));
      seen |= 1 << gluon;
      stride *= place + 1;
    }
    return row;
  }

  /**
   * The rows of the orderings of some letters, taken in the lexicographic order of their places.
   */
  public static int[] lexicographicRows(int[] letters) {
    int gluons = letters.length;
    int[] rows = new int[Permutations.factorial(gluons)];
    int[] ordering = Permutations.identity(gluons);
    for (int rank = 0; rank < rows.length; rank++) {
      long packed = 0;
      for (int place = 0; place < gluons; place++) {
        packed |= (long) letters[ordering[place]] << (4 * place);
      }
      rows[rank] = row(packed, gluons);
      Permutations.next(ordering);
    }
    return rows;
  }

  public int rows() {
    return Permutations.factorial(gluons);
  }

  /** The slots for one term of the helicity sum. */
  public int termSlots() {
    return Math.multiplyExact(2 * flows * parts, rows());
  }

  /** The slot that follows the last amplitude. */
  public int end() {
    return FIRST + Math.multiplyExact(terms, termSlots());
  }

  /** The slot of the real part of a column's first row. */
  public int column(int term, int part, int flow) {
    return FIRST + 2 * ((term * parts + part) * flows + flow) * rows();
  }
}
