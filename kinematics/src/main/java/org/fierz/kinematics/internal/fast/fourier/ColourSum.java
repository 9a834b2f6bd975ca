package org.fierz.kinematics.internal.fast.fourier;

import java.util.Arrays;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.kernel.Operation;
import org.fierz.kinematics.internal.fast.kernel.Program;
import org.fierz.kinematics.internal.fast.kernel.ProgramWriter;

/**
 * Transforms the amplitudes in place and sums their quadratic form, a few terms of the helicity sum
 * at a time. The products of Fourier coefficients are summed over those terms and over tableaux
 * before they meet the blocks, so a further matrix costs almost nothing.
 */
public final class ColourSum {
  /** The side of the square of products that a kernel sums at once. */
  private static final int TILE = 3;

  /** The amplitudes that are worked on together, in the second cache. */
  private static final int CACHED_AMPLITUDES = 4096;

  /** The coefficients whose products are summed together, in the first cache. */
  private static final int CACHED_COEFFICIENTS = 400;

  private final FourierBlocks colour;
  private final AmplitudeLayout layout;
  private final int[][][] powers;
  private final int width;
  private final int shares;
  private final int together;
  private final SymmetricFft.Transform transform;
  private final Program blocks;

  /**
   * Sets up the sum.
   *
   * @param powers for each matrix and two parts, the power of g_s that their product counts
   *     towards, or -1
   * @param shares into how many equal runs the terms are split, each with results of its own
   */
  public ColourSum(
      FourierBlocks colour, AmplitudeLayout layout, int[][][] powers, int powerCount, int shares) {
    this.colour = colour;
    this.layout = layout;
    this.powers = powers;
    this.shares = shares;
    width = colour.matrices() * powerCount;
    together =
        SymmetricFft.largestDivisor(
            layout.terms() / shares, 2 * CACHED_AMPLITUDES / layout.termSlots());
    transform = colour.fft().transform(together * layout.parts() * layout.flows());
    ProgramWriter out = new ProgramWriter();
    for (YoungDiagram irrep : colour.fft().irreps()) {
      writeBlock(out, colour.fft().rows(irrep));
      out.endBlock();
    }
    blocks = out.finish();
  }

  /** The results of one share, as [matrix][power]. */
  public int width() {
    return width;
  }

  /** The first slot of the results, which are [share][matrix][power]. */
  public int firstResult() {
    return running() + width;
  }

  /** The slot that follows all that a sum uses. */
  public static int end(AmplitudeLayout layout, int width, int shares) {
    return layout.end() + TILE * TILE + (1 + shares) * width;
  }

  private int running() {
    return layout.end() + TILE * TILE;
  }

  private void writeBlock(ProgramWriter out, int[][] rows) {
    int size = layout.parts() * layout.flows() * rows.length;
    int groups = (size + TILE - 1) / TILE;
    int products = together * rows.length;
    int table = writeTable(out, rows, size);
    int results = out.mark();
    for (int result = 0; result < width; result++) {
      out.add(running() + result).add(result * TILE * TILE);
    }
    int[][] tiles = new int[groups][];
    for (int x = 0; x < groups; x++) {
      tiles[x] = new int[x + 1];
      for (int y = 0; y <= x; y++) {
        tiles[x][y] = out.constants(tile(rows, x, y, size));
      }
    }
    // A run must be long enough to repay its two instructions.
    int longest = Math.max(size > 100 ? 128 : 48, CACHED_COEFFICIENTS / size);
    int runs = (products + longest - 1) / longest;
    for (int run = 0; run < runs; run++) {
      for (int x = 0; x < groups; x++) {
        int from = table + TILE * (x * products + run * products / runs);
        int to = table + TILE * (x * products + (run + 1) * products / runs);
        for (int y = 0; y <= x; y++) {
          out.use(from, to, Operation.PRODUCTS, layout.end(), TILE * (y - x) * products);
          out.use(results, results + 2 * width, Operation.WEIGH, layout.end(), tiles[x][y]);
        }
      }
    }
  }

  /** Lists the slots of the coefficients as [group of indices][term][tableau][index]. */
  private int writeTable(ProgramWriter out, int[][] rows, int size) {
    int d = rows.length;
    int columnSlots = 2 * layout.rows();
    int table = out.mark();
    for (int first = 0; first < size; first += TILE) {
      for (int term = 0; term < together; term++) {
        for (int[] tableau : rows) {
          for (int i = first; i < first + TILE; i++) {
            // The last group is filled up with copies, whose weights are zero.
            int index = Math.min(i, size - 1);
            out.add(term * layout.termSlots() + index / d * columnSlots + 2 * tableau[index % d]);
          }
        }
      }
    }
    return table;
  }

  private double[] tile(int[][] rows, int x, int y, int size) {
    int partSize = size / layout.parts();
    int powerCount = width / colour.matrices();
    double[] tile = new double[width * TILE * TILE];
    for (int i = x * TILE; i < Math.min(size, (x + 1) * TILE); i++) {
      for (int j = y * TILE; j < Math.min(i + 1, (y + 1) * TILE); j++) {
        for (int matrix = 0; matrix < colour.matrices(); matrix++) {
          int power = powers[matrix][i / partSize][j / partSize];
          if (power >= 0) {
            tile[((matrix * powerCount + power) * TILE + i % TILE) * TILE + j % TILE] =
                (i == j ? 1 : 2) * colour.entry(matrix, rows, i % partSize, j % partSize);
          }
        }
      }
    }
    return tile;
  }

  public void run(Kernels kernels, double[] w) {
    int running = kernels.origin() + running() * kernels.lanes();
    int length = width * kernels.lanes();
    for (int share = 0, term = 0; share < shares; share++) {
      Arrays.fill(w, running, running + length, 0);
      for (; term < (share + 1) * (layout.terms() / shares); term += together) {
        transform.run(kernels, w, layout.column(term, 0, 0));
        blocks.run(kernels, w, layout.column(term, 0, 0));
      }
      System.arraycopy(w, running, w, running + (share + 1) * length, length);
    }
  }

  public long multiplications() {
    return layout.terms() / together * (transform.multiplications() + blocks.multiplications());
  }
}
