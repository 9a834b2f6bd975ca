package org.fierz.kinematics.internal.fast.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.fast.kernel.Operation;
import org.fierz.kinematics.internal.fast.kernel.Program;
import org.fierz.kinematics.internal.fast.kernel.ProgramWriter;

/**
 * The Fourier transform on the symmetric group S_m, in place and orthogonal: it takes x(sigma) to
 * sqrt(d/m!) times the sum of x(sigma) rho(sigma), for each irreducible representation rho, of
 * dimension d, in Young's orthogonal form.
 *
 * <p>As in Clausen's FFT, the transforms on the k cosets of S_(k-1) are merged into one on S_k. The
 * merge takes in a coset at a time. Each such step leaves most coefficients alone and mixes the
 * rest in groups of at most four, so the whole costs about 7 m m! multiplications.
 */
final class SymmetricFft {
  /** From 11 gluons on, a diagram with four corners would need a rotation of five rows. */
  static final int MAX_GLUONS = 10;

  private final int gluons;
  private final List<List<YoungDiagram>> lattice;
  private final List<YoungDiagram> matrices = new ArrayList<>();

  /** For each k, the rotations that merge the cosets: a matrix, then its rows. */
  private final List<List<int[]>> merges = new ArrayList<>();

  /** For each diagram, the row that holds coefficient [a][b] after the transform on its group. */
  private final Map<YoungDiagram, int[][]> rows = new HashMap<>();

  SymmetricFft(int gluons) {
    this.gluons = gluons;
    lattice = YoungDiagram.lattice(gluons);
    rows.put(lattice.get(0).get(0), new int[1][1]);
    merges.add(List.of());
    for (int k = 1; k <= gluons; k++) {
      matrices.addAll(lattice.get(k - 1));
      for (YoungDiagram large : lattice.get(k)) {
        rows.put(large, new int[large.dimension()][large.dimension()]);
      }
      List<int[]> rotations = new ArrayList<>();
      for (YoungDiagram small : lattice.get(k - 1)) {
        mergeCosets(small, k, rotations);
      }
      merges.add(rotations);
    }
  }

  private void mergeCosets(YoungDiagram small, int k, List<int[]> rotations) {
    int d = small.dimension();
    int cosetSize = Permutations.factorial(k - 1);
    List<int[]> steps = new ArrayList<>();
    int[][] results = merge(small, k, 0, d, steps);
    int[][] before = rows(small);
    for (int b = 0; b < d; b++) {
      int[] row = new int[k * d];
      for (int i = 0; i < row.length; i++) {
        row[i] = i / d * cosetSize + before[i % d][b];
      }
      for (int[] step : steps) {
        int[] rotation = step.clone();
        for (int i = 1; i < step.length; i++) {
          rotation[i] = row[step[i]];
        }
        rotations.add(rotation);
      }
      for (int i = 0; i < results.length; i++) {
        YoungDiagram large = small.larger().get(i);
        int[][] after = rows(large);
        int column = large.offset(small) + b;
        for (int a = 0; a < large.dimension(); a++) {
          after[a][column] = row[results[i][a]];
        }
      }
    }
  }

  /**
   * Merges the first k cosets for the tableaux of {@code nu}, which has k - 1 boxes. The value for
   * coset j and tableau a is in cell {@code first + j * stride + a}.
   *
   * @return for each diagram with one box more, the cells that then hold its tableaux
   */
  private int[][] merge(YoungDiagram nu, int k, int first, int stride, List<int[]> steps) {
    List<YoungDiagram> smaller = nu.smaller();
    List<YoungDiagram> larger = nu.larger();
    int[][] cells = new int[larger.size()][];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = new int[larger.get(i).dimension()];
    }
    int[][] mixed = new int[nu.dimension()][larger.size() + 1];
    for (int s = 0; s < smaller.size(); s++) {
      YoungDiagram below = smaller.get(s);
      int[][] merged = merge(below, k - 1, first + nu.offset(below), stride, steps);
      for (int t = 0; t < merged.length; t++) {
        YoungDiagram beside = below.larger().get(t);
        if (beside == nu) {
          for (int a = 0; a < mixed.length; a++) {
            mixed[a][1 + s] = merged[t][a];
          }
        } else {
          // Two different diagrams of one size extend to just one common diagram.
          for (int i = 0; i < cells.length; i++) {
            if (larger.get(i).smaller().contains(beside)) {
              System.arraycopy(
                  merged[t], 0, cells[i], larger.get(i).offset(beside), merged[t].length);
            }
          }
        }
      }
    }
    for (int a = 0; a < mixed.length; a++) {
      mixed[a][0] = matrices.indexOf(nu);
      mixed[a][larger.size()] = first + (k - 1) * stride + a;
      if (k > 1) {
        steps.add(mixed[a]);
      }
      for (int i = 0; i < cells.length; i++) {
        cells[i][larger.get(i).offset(nu) + a] = mixed[a][1 + i];
      }
    }
    return cells;
  }

  /**
   * Takes a value for each box that nu can lose, and the new coset's, to one for each it can gain.
   */
  private static double[] matrix(YoungDiagram nu) {
    int size = nu.larger().size();
    double d = nu.dimension();
    int k = nu.boxes() + 1;
    double[] matrix = new double[size * size];
    for (int i = 0; i < size; i++) {
      YoungDiagram large = nu.larger().get(i);
      double norm = Math.sqrt(large.dimension() / (k * d));
      for (int s = 0; s < size - 1; s++) {
        YoungDiagram below = nu.smaller().get(s);
        int axialDistance = large.content(nu) - nu.content(below);
        matrix[i * size + s] = norm * Math.sqrt((k - 1) * (below.dimension() / d)) / axialDistance;
      }
      matrix[i * size + size - 1] = norm;
    }
    return matrix;
  }

  List<YoungDiagram> irreps() {
    return lattice.get(gluons);
  }

  /** The row that holds each coefficient [a][b] of a representation after the transform. */
  int[][] rows(YoungDiagram irrep) {
    return Objects.requireNonNull(rows.get(irrep));
  }

  /**
   * The transform of every column of a table that starts at slot 0 and has {@code width} slots a
   * row.
   */
  Program program(int width) {
    ProgramWriter out = new ProgramWriter();
    int[] constants = new int[matrices.size()];
    Arrays.setAll(constants, i -> out.constants(matrix(matrices.get(i))));
    write(out, constants, gluons, 0, width);
    return out.finish();
  }

  private void write(ProgramWriter out, int[] constants, int k, int firstRow, int width) {
    if (k < 2) {
      return;
    }
    for (int coset = 0; coset < k; coset++) {
      write(out, constants, k - 1, firstRow + coset * Permutations.factorial(k - 1), width);
    }
    for (int[] rotation : merges.get(k)) {
      out.begin(Operation.rotation(rotation.length - 1), width).add(constants[rotation[0]]);
      for (int i = 1; i < rotation.length; i++) {
        out.add((firstRow + rotation[i]) * width);
      }
    }
  }
}
