package org.fierz.studies.accuracy;

import java.util.List;
import org.fierz.kinematics.process.PartonProcess;

/** A fixed sequence of phase-space points, each of which falls in a bin. Thread-safe. */
public interface Scan {
  /** A range of the scanned variable; for a step along a limit, the two ends are one value. */
  record Bin(double low, double high) {
    public double centre() {
      return (low + high) / 2;
    }
  }

  /** The process whose momenta the points are. */
  PartonProcess process();

  List<Bin> bins();

  /** The number of points. */
  long size();

  /**
   * Writes the points from {@code first} on.
   *
   * @param momenta receives [point][leg][E, px, py, pz]
   * @param bins receives each point's index in {@link #bins()}
   */
  void fill(long first, int points, double[] momenta, int[] bins);
}
