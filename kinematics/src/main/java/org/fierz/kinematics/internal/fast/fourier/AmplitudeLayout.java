package org.fierz.kinematics.internal.fast.fourier;

import org.fierz.internal.Permutations;

/**
 * Where the amplitudes lie, from slot 0 of a workspace: a row for each ordering of the gluons, and
 * in it a complex number for each flow and each choice of inner helicities.
 */
public record AmplitudeLayout(int gluons, int flows, int helicities) {
  /**
   * The row of an ordering, given four bits a place. The rows with one gluon in the last place are
   * consecutive, and so on inwards, which is the order that the Fourier transform takes them in.
   */
  public int row(long ordering) {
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

  /** The rows of the orderings, taken in lexicographic order. */
  public int[] lexicographicRows() {
    int[] rows = new int[rows()];
    int[] ordering = Permutations.identity(gluons);
    for (int rank = 0; rank < rows.length; rank++) {
      long packed = 0;
      for (int place = 0; place < gluons; place++) {
        packed |= (long) ordering[place] << (4 * place);
      }
      rows[rank] = row(packed);
      Permutations.next(ordering);
    }
    return rows;
  }

  public int rows() {
    return Permutations.factorial(gluons);
  }

  /** The slots in a row. */
  public int width() {
    return 2 * flows * helicities;
  }

  public int slots() {
    return Math.multiplyExact(rows(), width());
  }

  /** The slot of an amplitude's real part. */
  public int slot(int row, int flow, int helicity) {
    return row * width() + 2 * (flow * helicities + helicity);
  }
}
