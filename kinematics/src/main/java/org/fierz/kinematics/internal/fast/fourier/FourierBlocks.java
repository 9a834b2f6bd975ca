package org.fierz.kinematics.internal.fast.fourier;

import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.fast.kernel.Machine;

/**
 * Colour matrices in the Fourier basis: for each matrix and each representation of dimension d, a
 * real symmetric block whose rows are a flow and one of d tableaux.
 */
public final class FourierBlocks {
  /** The matrices, each by one row for a pair of flows. */
  public interface Rows {
    /** The entries for every relative ordering, in lexicographic order; other is at most flow. */
    double[] of(int matrix, int flow, int other);
  }

  private final SymmetricFft fft;
  private final int gluons;
  private final int matrices;

  /** Columns of complex numbers, whose two parts serve two rows. */
  private final double[] transformed;

  public FourierBlocks(int gluons, int flows, int matrices, Rows source) {
    this.gluons = gluons;
    this.matrices = matrices;
    fft = new SymmetricFft(gluons);
    int[] rows = AmplitudeLayout.lexicographicRows(Permutations.identity(gluons));
    int columns = (number(0, flows, 0) + 1) / 2;
    transformed = new double[Math.multiplyExact(2 * rows.length, columns)];
    for (int flow = 0; flow < flows; flow++) {
      for (int other = 0; other <= flow; other++) {
        for (int matrix = 0; matrix < matrices; matrix++) {
          double[] row = source.of(matrix, flow, other);
          int first = first(matrix, flow, other);
          for (int rank = 0; rank < rows.length; rank++) {
            transformed[first + 2 * rows[rank]] = row[rank];
          }
        }
      }
    }
    fft.transform(columns).run(Machine.SCALAR, transformed, 0);
  }

  /** The most gluons that can be permuted. */
  public static int maxGluons() {
    return SymmetricFft.MAX_GLUONS;
  }

  private int number(int matrix, int flow, int earlierFlow) {
    return (flow * (flow + 1) / 2 + earlierFlow) * matrices + matrix;
  }

  private int first(int matrix, int flow, int earlierFlow) {
    int number = number(matrix, flow, earlierFlow);
    return number / 2 * 2 * Permutations.factorial(gluons) + number % 2;
  }

  SymmetricFft fft() {
    return fft;
  }

  public int matrices() {
    return matrices;
  }

  /** An entry of the block whose coefficients are in {@code rows}; an index is flow d + tableau. */
  double entry(int matrix, int[][] rows, int one, int another) {
    int d = rows.length;
    int row = Math.max(one, another);
    int column = Math.min(one, another);
    double norm = Math.sqrt((double) Permutations.factorial(gluons) / d);
    return norm * transformed[first(matrix, row / d, column / d) + 2 * rows[row % d][column % d]];
  }
}
