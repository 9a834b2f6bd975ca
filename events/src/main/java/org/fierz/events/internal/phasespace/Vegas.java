package org.fierz.events.internal.phasespace;

import java.util.List;

/**
 * What some weighted points say about the grids of one phase space. For each bin it adds up the
 * weight that fell there, and the weight that would have if weights did not depend on the variable.
 * A bin's height is then scaled by a root of their ratio. For squared weights and the square root,
 * the fixed point is the least variance, for grids and discrete choices alike.
 */
public final class Vegas {
  static final double PRIOR = 2;
  static final double SMOOTH = 30;

  private final List<Spectrum> spectra;
  private final double[][] observed;

  /** As differences from bin to bin, and per unit of a bin's integral. */
  private final double[][] expected;

  private double weight;
  private double sum;
  private double squares;

  /** No points yet. */
  public Vegas(PhaseSpace space) {
    spectra = space.spectra();
    observed = new double[spectra.size()][];
    expected = new double[spectra.size()][];
    for (Spectrum spectrum : spectra) {
      observed[spectrum.index] = new double[spectrum.bins.size()];
      expected[spectrum.index] = new double[spectrum.bins.size() + 1];
    }
  }

  /** Sets the weight of the point that is generated next. */
  public void weigh(double next) {
    weight = next;
    sum += next;
    squares += next * next;
  }

  /** The point drew x from a range of a spectrum, over which the heights have this integral. */
  void record(Spectrum spectrum, double x, double low, double high, double integral) {
    Bins bins = spectrum.bins;
    observed[spectrum.index][bins.find(x)] += weight;
    step(spectrum, low, weight / integral);
    step(spectrum, high, -weight / integral);
  }

  private void step(Spectrum spectrum, double x, double size) {
    int bin = spectrum.bins.find(x);
    double below = (x - spectrum.bins.edges[bin]) / spectrum.width(bin);
    expected[spectrum.index][bin] += size * (1 - below);
    expected[spectrum.index][bin + 1] += size * below;
  }

  /** Adds the points of another. */
  public void add(Vegas other) {
    sum += other.sum;
    squares += other.squares;
    for (int index = 0; index < observed.length; index++) {
      for (int bin = 0; bin < observed[index].length; bin++) {
        observed[index][bin] += other.observed[index][bin];
        expected[index][bin] += other.expected[index][bin];
      }
    }
  }

  /** Changes the grids, by this power of the ratios. No thread may be using them. */
  public void refine(double power) {
    if (!(squares > 0 && Double.isFinite(squares))) {
      return;
    }
    // The weight of a typical point: bins that have few of them move little.
    double typical = squares / sum;
    for (Spectrum spectrum : spectra) {
      double[] seen = observed[spectrum.index];
      double[] due = new double[seen.length];
      double level = 0;
      for (int bin = 0; bin < due.length; bin++) {
        level += expected[spectrum.index][bin];
        due[bin] = Math.max(level, 0) * spectrum.heights[bin] * spectrum.width(bin);
      }
      double[] shape = new double[seen.length];
      for (int bin = 0; bin < shape.length; bin++) {
        shape[bin] =
            spectrum.heights[bin]
                * Math.pow(ratio(seen, due, bin, spectrum.smooth, typical), power);
      }
      spectrum.reshape(shape);
    }
  }

  /** Takes in neighbours, with falling weights, until there are points enough to judge by. */
  private static double ratio(
      double[] seen, double[] due, int bin, boolean smooth, double typical) {
    double above = seen[bin];
    double below = due[bin];
    double share = 1;
    for (int off = 1; smooth && off <= 6 && above + below < SMOOTH * typical; off++) {
      share *= 0.75;
      for (int neighbour = bin - off; neighbour <= bin + off; neighbour += 2 * off) {
        if (neighbour >= 0 && neighbour < seen.length) {
          above += share * seen[neighbour];
          below += share * due[neighbour];
        }
      }
    }
    return (above + PRIOR * typical) / (below + PRIOR * typical);
  }
}
