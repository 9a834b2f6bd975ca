package org.fierz.kinematics.internal.sum;

import java.util.List;
import org.fierz.colour.Flow;
import org.jspecify.annotations.Nullable;

/**
 * The colour-ordered amplitudes of a process for every state of its spins, before they are squared,
 * at g_s = 1 and with their factors (-1/Nc)^u. Implementations are thread-safe.
 *
 * <p>The colour basis runs through the flows, and in each through the orderings of the gluons in
 * lexicographic order. Without quarks it is that of Kleiss and Kuijf: the first gluon stands first
 * and the last one last.
 */
public interface SpinAmplitudes {
  /** The amplitudes of one point. Its arrays are the source's, which refills them. */
  final class AtPoint {
    /** Flat as [part][row][element]. A row is the real or the imaginary part of a state. */
    public double[] values = {};

    public int rows;

    /** How often each row counts in the sum over spins. */
    public double weight = 1;

    /** For each leg whose spin is open: its linear polarisation in a row is (row / stride) % 2. */
    public final int[] strides;

    /** For each such leg, its two real polarisation vectors: [leg][polarisation][mu]. */
    public final double[] polarisations;

    public AtPoint(int legs) {
      strides = new int[legs];
      polarisations = new double[8 * legs];
    }
  }

  /** Takes the amplitudes of one point after another. */
  interface Receiver {
    void accept(int point, AtPoint amplitudes);
  }

  /** The flows, each without its U(1) gluons, and each once. */
  List<Flow> flows();

  /** The number of parts of an amplitude, which differ in their powers of the couplings. */
  int parts();

  /** The number of powers of g_s in the square. */
  int terms();

  /** The power of g_s, counted from the lowest, that two parts give; -1 if it is left out. */
  int term(int part, int otherPart);

  /** Takes momenta and helicities as {@link SquaredSum} does. On a pole, amplitudes are NaN. */
  void evaluate(double[] momenta, int @Nullable [] helicities, int points, Receiver receiver);
}
