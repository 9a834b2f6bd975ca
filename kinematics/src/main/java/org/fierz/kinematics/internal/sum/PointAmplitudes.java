package org.fierz.kinematics.internal.sum;

/**
 * Room for the amplitudes of one point. A <em>row</em> is the real or the imaginary part of one
 * state of the spins, the real one first. Each part by coupling orders has such rows.
 */
public final class PointAmplitudes {
  /** The elements of the colour basis that lie together, so that a vector can take them. */
  public static final int PANEL = 8;

  /** Flat as [panel][part][row][element of the panel], with an even number of panels. */
  public double[] values = {};

  /** How often each row counts in the sum over spins. */
  public double weight = 1;

  /** Whether the job is long enough to repay the compilation of vector kernels. */
  public boolean isLongJob;

  /** For each leg whose spin is open: its linear polarisation in a row is (row / stride) % 2. */
  public final int[] strides;

  /** For each such leg, its two real polarisation vectors: [leg][polarisation][mu]. */
  public final double[] polarisations;

  private final int parts;
  private final int panels;
  private int rows;

  public PointAmplitudes(int legs, int parts, int elements) {
    this.parts = parts;
    panels = 2 * ((elements + 2 * PANEL - 1) / (2 * PANEL));
    strides = new int[legs];
    polarisations = new double[8 * legs];
  }

  public int rows() {
    return rows;
  }

  /** Makes room for so many rows in each part; what the values then hold is arbitrary. */
  public void setRows(int count) {
    rows = count;
    int length = Math.multiplyExact(panels * PANEL, parts * rows);
    if (values.length < length) {
      values = new double[length];
    }
  }

  /** An amplitude's place in the values is that of its row plus that of its element. */
  public int placeOfRow(int part, int row) {
    return (part * rows + row) * PANEL;
  }

  public int placeOfElement(int element) {
    return (element & -PANEL) * parts * rows + (element & (PANEL - 1));
  }
}
