package org.fierz.kinematics.internal.fast.fourier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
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
 * rest in groups of at most five, so the whole costs about 7 m m! multiplications.
 */
final class SymmetricFft {
  /** The 12! complex numbers of one more gluon are past the slots that the kernels address. */
  static final int MAX_GLUONS = 11;

  /** For diagrams with one to four corners; a fifth takes 15 boxes. */
  private static final List<Operation> ROTATIONS =
      List.of(Operation.ROTATE_2, Operation.ROTATE_3, Operation.ROTATE_4, Operation.ROTATE_5);

  /** The rows that are worked on together, in the first cache. */
  private static final int CACHED_ROWS = 400;

  /** Up to this k, one program makes all the merges, for several blocks of k! rows at once. */
  private static final int SMALL = 5;

  /** The transform of some consecutive columns of complex numbers. */
  final class Transform {
    private final int columns;
    private final int blocks;
    private final Program small;

    private Transform(int columns) {
      this.columns = columns;
      int top = Math.min(gluons, SMALL);
      int size = Permutations.factorial(top);
      blocks = largestDivisor(gluons > SMALL ? SMALL + 1 : columns, CACHED_ROWS / size);
      ProgramWriter out = new ProgramWriter();
      int[] constants = writeMatrices(out, top);
      for (int k = 2; k <= top; k++) {
        writeRotations(out, constants, merges(k), blocks * size / Permutations.factorial(k), k);
      }
      small = out.finish();
    }

    void run(Kernels kernels, double[] w, int firstSlot) {
      run(kernels, w, firstSlot, gluons, columns);
    }

    private void run(Kernels kernels, double[] w, int firstSlot, int k, int count) {
      int slots = 2 * Permutations.factorial(k);
      for (int i = 0; i < count; i += k > SMALL ? 1 : blocks) {
        if (k > SMALL) {
          run(kernels, w, firstSlot + i * slots, k - 1, k);
        }
        (k > SMALL ? large.get(k - SMALL - 1) : small).run(kernels, w, firstSlot + i * slots);
      }
    }

    long multiplications() {
      long count = columns;
      long total = 0;
      for (int k = gluons; k > SMALL; count *= k--) {
        total += count * large.get(k - SMALL - 1).multiplications();
      }
      return total + count / blocks * small.multiplications();
    }
  }

  /** The merge of the cosets for column b of a diagram's coefficients. */
  private record Merge(YoungDiagram small, int b) {}

  private final int gluons;
  private final List<List<YoungDiagram>> lattice;
  private final List<YoungDiagram> matrices = new ArrayList<>();

  /** For each diagram, the steps of its merge by their matrix: that, and then their cells. */
  private final Map<YoungDiagram, List<List<int[]>>> steps = new HashMap<>();

  /** For each diagram, the row that holds coefficient [a][b] after the transform on its group. */
  private final Map<YoungDiagram, int[][]> rows = new HashMap<>();

  /** The merges for each k beyond the small ones. */
  private final List<Program> large = new ArrayList<>();

  SymmetricFft(int gluons) {
    this.gluons = gluons;
    lattice = YoungDiagram.lattice(gluons);
    rows.put(lattice.get(0).get(0), new int[1][1]);
    for (int k = 1; k <= gluons; k++) {
      matrices.addAll(lattice.get(k - 1));
      for (YoungDiagram diagram : lattice.get(k)) {
        rows.put(diagram, new int[diagram.dimension()][diagram.dimension()]);
      }
      for (YoungDiagram small : lattice.get(k - 1)) {
        mergeCosets(small, k);
      }
      if (k > SMALL) {
        large.add(largeProgram(k));
      }
    }
  }

  static int largestDivisor(int number, int limit) {
    int divisor = Math.max(1, Math.min(number, limit));
    while (number % divisor != 0) {
      divisor--;
    }
    return divisor;
  }

  private void mergeCosets(YoungDiagram small, int k) {
    List<int[]> found = new ArrayList<>();
    int[][] results = merge(small, k, 0, small.dimension(), found);
    // A step waits only for those whose diagram is smaller, so all with one matrix can go together.
    List<List<int[]>> byMatrix = new ArrayList<>();
    while (byMatrix.size() < matrices.size()) {
      byMatrix.add(new ArrayList<>());
    }
    for (int[] step : found) {
      byMatrix.get(step[0]).add(step);
    }
    steps.put(small, byMatrix);
    for (int b = 0; b < small.dimension(); b++) {
      int[] row = cellRows(new Merge(small, b), k);
      for (int i = 0; i < results.length; i++) {
        YoungDiagram larger = small.larger().get(i);
        int[][] after = rows(larger);
        int column = larger.offset(small) + b;
        for (int a = 0; a < larger.dimension(); a++) {
          after[a][column] = row[results[i][a]];
        }
      }
    }
  }

  private int[] cellRows(Merge merge, int k) {
    int d = merge.small.dimension();
    int cosetSize = Permutations.factorial(k - 1);
    int[][] before = rows(merge.small);
    int[] row = new int[k * d];
    for (int i = 0; i < row.length; i++) {
      row[i] = i / d * cosetSize + before[i % d][merge.b];
    }
    return row;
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

  Transform transform(int columns) {
    return new Transform(columns);
  }

  private List<Merge> merges(int k) {
    List<Merge> merges = new ArrayList<>();
    for (YoungDiagram small : lattice.get(k - 1)) {
      for (int b = 0; b < small.dimension(); b++) {
        merges.add(new Merge(small, b));
      }
    }
    return merges;
  }

  private int[] writeMatrices(ProgramWriter out, int k) {
    int[] constants = new int[matrices.size()];
    for (int i = 0; i < constants.length && matrices.get(i).boxes() < k; i++) {
      constants[i] = out.constants(matrix(matrices.get(i)));
    }
    return constants;
  }

  private Program largeProgram(int k) {
    ProgramWriter out = new ProgramWriter();
    int[] constants = writeMatrices(out, k);
    List<Merge> merges = merges(k);
    for (int from = 0, to = 0; from < merges.size(); from = to) {
      for (int cached = 0; to < merges.size() && cached < CACHED_ROWS; to++) {
        cached += k * merges.get(to).small.dimension();
      }
      writeRotations(out, constants, merges.subList(from, to), 1, k);
      out.endBlock();
    }
    return out.finish();
  }

  private void writeRotations(
      ProgramWriter out, int[] constants, List<Merge> merges, int blocks, int k) {
    int size = Permutations.factorial(k);
    int[][] cells = new int[merges.size()][];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cellRows(merges.get(i), k);
    }
    for (int matrix = 1; matrix < constants.length && matrices.get(matrix).boxes() < k; matrix++) {
      Operation rotation = ROTATIONS.get(matrices.get(matrix).larger().size() - 2);
      for (int i = 0; i < cells.length; i++) {
        List<int[]> some = Objects.requireNonNull(steps.get(merges.get(i).small)).get(matrix);
        if (!some.isEmpty()) {
          out.begin(rotation, constants[matrix]);
        }
        for (int[] step : some) {
          for (int block = 0; block < blocks; block++) {
            for (int cell = 1; cell < step.length; cell++) {
              out.add(2 * (block * size + cells[i][step[cell]]));
            }
          }
        }
      }
    }
  }
}
