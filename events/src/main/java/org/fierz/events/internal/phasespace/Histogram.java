package org.fierz.events.internal.phasespace;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The density of one variable for each value of two small contexts, drawn in constant time by
 * Walker's aliases. A cell with few points follows its bin's sums over either context, so it learns
 * from far fewer points than it has cells.
 */
final class Histogram implements Grid {
  /** The prior's density, for the first context. */
  interface Prior {
    double at(int context, double x);
  }

  /** In typical points, the trust in a bin's present share. */
  private static final double TRUST = 10;

  /** The share that stays with the prior, so that no region can be missed. */
  private static final double KEPT = 0.01;

  private final double[] edges;
  private final int bins;
  private final int firsts;
  private final int seconds;

  /** As [first context][bin]. */
  private final float[] prior;

  /** The chance of each bin, as [first context][second context][bin], like the next three. */
  private final float[] shares;

  /** Where a column passes from its own bin to its alias, and then the bin's inverse density. */
  private final float[] table;

  private final byte[] aliases;
  private double @Nullable [] seen;

  /** For at most 127 bins. */
  Histogram(double[] edges, int firsts, int seconds, Prior density) {
    this(edges, firsts, seconds, new float[firsts * (edges.length - 1)]);
    double[] shape = new double[bins];
    for (int first = 0; first < firsts; first++) {
      for (int bin = 0; bin < bins; bin++) {
        shape[bin] =
            (edges[bin + 1] - edges[bin]) * density.at(first, (edges[bin] + edges[bin + 1]) / 2);
      }
      double total = sum(shape, 0, bins);
      for (int bin = 0; bin < bins; bin++) {
        prior[first * bins + bin] = (float) (shape[bin] / total);
      }
      for (int second = 0; second < seconds; second++) {
        System.arraycopy(prior, first * bins, shares, (first * seconds + second) * bins, bins);
      }
    }
    update();
  }

  private Histogram(double[] edges, int firsts, int seconds, float[] prior) {
    this.edges = edges;
    this.firsts = firsts;
    this.seconds = seconds;
    this.prior = prior;
    bins = edges.length - 1;
    shares = new float[firsts * seconds * bins];
    table = new float[2 * shares.length];
    aliases = new byte[shares.length];
  }

  Histogram copy() {
    Histogram copy = new Histogram(edges, firsts, seconds, prior);
    System.arraycopy(shares, 0, copy.shares, 0, shares.length);
    copy.update();
    return copy;
  }

  private static double sum(double[] terms, int from, int count) {
    double sum = 0;
    for (int i = from; i < from + count; i++) {
      sum += terms[i];
    }
    return sum;
  }

  /** Draws a value, and divides the point's weight by its density. */
  double draw(int first, int second, SplittableRandom random, Point point) {
    // The top 40 bits pick the bin, and the others the place in it.
    long bits = random.nextLong();
    long column = (bits >>> 24) * bins;
    int row = (first * seconds + second) * bins;
    int own = (int) (column >>> 40);
    double height = (column & ((1L << 40) - 1)) * 0x1p-40;
    // Without a branch, which would be mispredicted half of the time.
    int alias = aliases[row + own];
    int bin =
        alias
            + ((own - alias)
                & (int) (Double.doubleToRawLongBits(height - table[2 * (row + own)]) >> 63));
    point.weight *= table[2 * (row + bin) + 1];
    if (point.lesson > 0) {
      seen = seen == null ? new double[shares.length] : seen;
      seen[row + bin] += point.lesson;
    }
    return edges[bin] + (edges[bin + 1] - edges[bin]) * ((bits & 0xFFFFFF) + 0.5) * 0x1p-24;
  }

  @Override
  public void refine(boolean squared, double typical) {
    double[] found = seen;
    if (found == null) {
      return;
    }
    seen = null;
    // The margins: over both contexts, then for each first one, then for each second.
    double[] above = new double[(1 + firsts + seconds) * bins];
    double[] below = new double[above.length];
    double[] totals = new double[firsts * seconds];
    for (int row = 0; row < totals.length; row++) {
      totals[row] = sum(found, row * bins, bins);
      for (int margin : new int[] {0, 1 + row / seconds, 1 + firsts + row % seconds}) {
        for (int bin = 0; totals[row] > 0 && bin < bins; bin++) {
          above[margin * bins + bin] += found[row * bins + bin];
          below[margin * bins + bin] += totals[row] * shares[row * bins + bin];
        }
      }
    }
    double trust = TRUST * typical;
    for (int at = 0; at < above.length; at++) {
      above[at] =
          ratio(
              above[at],
              below[at],
              at < bins ? 1 : above[at % bins],
              at < bins ? trust : 2 * trust);
    }
    double[] shape = new double[bins];
    for (int row = 0; row < totals.length; row++) {
      int first = (1 + row / seconds) * bins;
      int second = (1 + firsts + row % seconds) * bins;
      for (int bin = 0, cell = row * bins; bin < bins; bin++, cell++) {
        double guess = above[first + bin] * above[second + bin] / above[bin];
        double ratio =
            firsts == 1 || seconds == 1
                ? guess
                : ratio(found[cell], totals[row] * shares[cell], guess, 3 * trust);
        shape[bin] = shares[cell] * (squared ? Math.sqrt(ratio) : ratio);
      }
      double norm = (1 - KEPT) / sum(shape, 0, bins);
      for (int bin = 0; bin < bins; bin++) {
        shares[row * bins + bin] = (float) (norm * shape[bin] + KEPT * prior[first - bins + bin]);
      }
    }
    update();
  }

  private static double ratio(double found, double due, double guess, double trust) {
    return guess * (found + trust) / (guess * due + trust);
  }

  @Override
  public float[] values() {
    return shares;
  }

  @Override
  public void update() {
    double[] heights = new double[bins];
    // The columns that are under full from the front, and the others from the back.
    int[] columns = new int[bins];
    for (int row = 0; row < shares.length; row += bins) {
      double total = 0;
      for (int bin = 0; bin < bins; bin++) {
        total += shares[row + bin];
      }
      int low = 0;
      int high = bins;
      for (int bin = 0; bin < bins; bin++) {
        heights[bin] = shares[row + bin] * (bins / total);
        columns[heights[bin] < 1 ? low++ : --high] = bin;
        table[2 * (row + bin)] = 1;
        table[2 * (row + bin) + 1] = (float) ((edges[bin + 1] - edges[bin]) * bins / heights[bin]);
      }
      for (int next = 0; next < high && high < bins; next++) {
        int under = columns[next];
        int over = columns[high];
        table[2 * (row + under)] = (float) heights[under];
        aliases[row + under] = (byte) over;
        heights[over] -= 1 - heights[under];
        high += heights[over] < 1 ? 1 : 0;
      }
    }
  }
}
