package org.fierz.cli.eval;

import org.fierz.kinematics.process.PartonProcess;

/** Where the points of a run come from. */
interface PointSource extends AutoCloseable {
  /**
   * The number of points left if that is at most {@code bound}, and otherwise -1 or that number.
   */
  long count(int bound);

  /** Takes as many points as fit, or none at the end. One thread at a time. */
  void take(PointBlock points);

  /** Makes the momenta of points that were taken ready for a process. Any thread. */
  void prepare(PointBlock points, PartonProcess process);

  /** Names a point for an error. */
  String place(PointBlock points, int index);

  /** Why a setting that nothing has read does not apply, as in "with --momenta". */
  String circumstance();

  /** Says where the points of a process come from. */
  String describe(PartonProcess process);

  /** Once all points are taken, a text that tells their file from any other. */
  default String digest() {
    return "none";
  }

  @Override
  void close();
}
