package org.fierz.kinematics.internal.fast.fourier;

import static org.fierz.kinematics.internal.fast.kernel.Kernels.TILE;

import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.kernel.Operation;
import org.fierz.kinematics.internal.fast.kernel.Program;
import org.fierz.kinematics.internal.fast.kernel.ProgramWriter;

/**
 * Transforms the amplitudes in place and adds the colour sum at each order to the slots that follow
 * them. The products of Fourier coefficients are summed over helicities and tableaux before they
 * meet the blocks, so a further order costs almost nothing.
 */
public final class ColourSum {
  /** About how many products are summed before they meet the blocks; more would leave the cache. */
  private static final int RUN = 128;

  private final Program transform;
  private final Program blocks;

  /** The helicities are summed in {@code parts} equal runs, with results as [part][order]. */
  public ColourSum(FourierBlocks colour, AmplitudeLayout layout, int parts) {
    transform = colour.fft().program(layout.width());
    ProgramWriter out = new ProgramWriter();
    for (YoungDiagram irrep : colour.fft().irreps()) {
      writeBlock(out, colour, layout, irrep, parts);
    }
    blocks = out.finish();
  }

  private static void writeBlock(
      ProgramWriter out,
      FourierBlocks colour,
      AmplitudeLayout layout,
      YoungDiagram irrep,
      int parts) {
    int d = irrep.dimension();
    int size = layout.flows() * d;
    int groups = (size + TILE - 1) / TILE;
    int table = writeTable(out, colour.fft().rows(irrep), layout, parts);
    int[][] tiles = new int[groups][];
    for (int x = 0; x < groups; x++) {
      tiles[x] = new int[x + 1];
      for (int y = 0; y <= x; y++) {
        tiles[x][y] = out.constants(tile(colour, irrep, x, y, size));
      }
    }
    int width = 2 * layout.helicities() / parts;
    int terms = Math.max(1, RUN / width);
    for (int a = 0; a < d; a += terms) {
      for (int part = 0; part < parts; part++) {
        for (int x = 0; x < groups; x++) {
          for (int y = 0; y <= x; y++) {
            out.begin(Operation.QUADRATIC_FORM, colour.orders()).add(tiles[x][y]);
            out.add(layout.slots() + part * colour.orders()).add(width).add(Math.min(terms, d - a));
            out.add(table + ((part * groups + x) * d + a) * TILE);
            out.add(table + ((part * groups + y) * d + a) * TILE);
          }
        }
      }
    }
  }

  /** Lists the slots of the coefficients as [part][group of columns][tableau][column]. */
  private static int writeTable(
      ProgramWriter out, int[][] rows, AmplitudeLayout layout, int parts) {
    int d = rows.length;
    int size = layout.flows() * d;
    int table = out.begin(Operation.DATA, 0).position();
    for (int helicity = 0;
        helicity < layout.helicities();
        helicity += layout.helicities() / parts) {
      for (int first = 0; first < size; first += TILE) {
        for (int[] tableau : rows) {
          for (int i = first; i < first + TILE; i++) {
            // The last group is filled up with copies, whose coefficients are zero.
            int column = Math.min(i, size - 1);
            out.add(layout.slot(tableau[column % d], column / d, helicity));
          }
        }
      }
    }
    return table;
  }

  private static double[] tile(FourierBlocks colour, YoungDiagram irrep, int x, int y, int size) {
    double[] tile = new double[colour.orders() * TILE * TILE];
    for (int i = 0; i < TILE && x * TILE + i < size; i++) {
      for (int j = 0; j < TILE && y * TILE + j <= x * TILE + i; j++) {
        colour.entries(irrep, x * TILE + i, y * TILE + j, tile, i * TILE + j, TILE * TILE);
      }
    }
    return tile;
  }

  public void run(Kernels kernels, double[] w) {
    transform.run(kernels, w);
    blocks.run(kernels, w);
  }

  public long multiplications() {
    return transform.multiplications() + blocks.multiplications();
  }
}
