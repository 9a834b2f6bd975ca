package org.fierz.kinematics.internal.fast.fourier;

import static org.fierz.kinematics.internal.fast.kernel.Kernels.TILE;

import org.fierz.kinematics.internal.fast.kernel.Kernels;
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

  public ColourSum(FourierBlocks colour, AmplitudeLayout layout) {
    transform = colour.fft().program(layout.width());
    ProgramWriter out = new ProgramWriter();
    for (YoungDiagram irrep : colour.fft().irreps()) {
      writeBlock(out, colour, layout, irrep);
    }
    blocks = out.finish();
  }

  private static void writeBlock(
      ProgramWriter out, FourierBlocks colour, AmplitudeLayout layout, YoungDiagram irrep) {
    int d = irrep.dimension();
    int size = layout.flows() * d;
    int groups = (size + TILE - 1) / TILE;
    int[][] rows = colour.fft().rows(irrep);
    int table = out.begin(Program.DATA, 0).position();
    for (int group = 0; group < groups; group++) {
      for (int a = 0; a < d; a++) {
        for (int i = 0; i < TILE; i++) {
          // The last group is filled up with copies, whose coefficients are zero.
          int index = Math.min(group * TILE + i, size - 1);
          out.add(layout.slot(rows[a][index % d], index / d, 0));
        }
      }
    }
    int[][] tiles = new int[groups][];
    for (int x = 0; x < groups; x++) {
      tiles[x] = new int[x + 1];
      for (int y = 0; y <= x; y++) {
        tiles[x][y] = out.constants(tile(colour, irrep, x, y, size));
      }
    }
    int width = 2 * layout.helicities();
    int terms = Math.max(1, RUN / width);
    for (int a = 0; a < d; a += terms) {
      for (int x = 0; x < groups; x++) {
        for (int y = 0; y <= x; y++) {
          out.begin(Program.QUADRATIC_FORM, colour.orders()).add(tiles[x][y]);
          out.add(layout.slots()).add(width).add(Math.min(terms, d - a));
          out.add(table + (x * d + a) * TILE).add(table + (y * d + a) * TILE);
        }
      }
    }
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
