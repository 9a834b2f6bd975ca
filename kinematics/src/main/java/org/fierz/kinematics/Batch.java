package org.fierz.kinematics;

import java.util.Objects;
import org.fierz.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Many points on their way through {@link MatrixElement#evaluate(Batch)}, and their results. Each
 * point gets a status, and a bad one spoils no other.
 *
 * <p>A batch refers to the caller's arrays, which may be longer than it needs, and never changes
 * them. Keep it and use it again, with any matrix element: once it has grown to size, evaluating it
 * allocates nothing. It is for one thread at a time.
 *
 * <pre>{@code
 * Batch batch = new Batch().momenta(momenta, points).alphaS(couplings);
 * element.evaluate(batch);
 * if (!batch.status(0).hasValues()) {
 *   System.err.println(batch.message(0));
 * }
 * }</pre>
 *
 * @since 0.2
 */
public final class Batch {
  double[] momenta = {};
  double @Nullable [] alphaS;
  int @Nullable [] helicities;
  int points;

  /** The place in the caller's arrays of the batch's point 0. */
  int first;

  double[] values = {};
  PointStatus[] statuses = {};
  final BatchRun.Room room = new BatchRun.Room();

  private @Nullable BatchRun evaluatedBy;

  /** A batch of no points. */
  public Batch() {}

  /**
   * Sets the points.
   *
   * @param momenta flat as [point][leg][E, px, py, pz]
   */
  public Batch momenta(double[] momenta, int points) {
    return window(momenta, 0, points);
  }

  Batch window(double[] momenta, int first, int points) {
    if (points < 0) {
      throw new InvalidInputException("a batch cannot have " + points + " points");
    }
    this.momenta = momenta;
    this.first = first;
    this.points = points;
    evaluatedBy = null;
    return this;
  }

  /** Gives each point its own alpha_s; null, the default, takes that of the parameters. */
  public Batch alphaS(double @Nullable [] alphaS) {
    this.alphaS = alphaS;
    evaluatedBy = null;
    return this;
  }

  /**
   * Gives each point its own term of the helicity sum, with the same averaging factors; null, the
   * default, takes the matrix element's choice.
   *
   * @param helicities flat as [point][leg], each -1, 0 or 1
   */
  public Batch helicities(int @Nullable [] helicities) {
    this.helicities = helicities;
    evaluatedBy = null;
    return this;
  }

  /** The number of points. */
  public int points() {
    return points;
  }

  /**
   * The values, flat as [point][order], with NaN for a point that has none. This is the batch's own
   * array: it may be longer than that, and the next evaluation overwrites it.
   */
  public double[] values() {
    run();
    return values;
  }

  /** One value of a point: that for the given index into {@link MatrixElement#orders()}. */
  public double value(int point, int index) {
    int width = run().width();
    return values[checked(point) * width + Objects.checkIndex(index, width)];
  }

  /** What became of a point. */
  public PointStatus status(int point) {
    return statuses[checked(point)];
  }

  /**
   * An estimate of the relative error of a point's values, from the digits that its momenta seem to
   * have and the propagators that are nearest their poles, and for one helicity from how far its
   * diagrams cancel; infinite if it has no values. It is worked out now, from the caller's momenta,
   * so ask before those change.
   */
  public double precision(int point) {
    return status(point).hasValues() ? run().precision(this, point) : Double.POSITIVE_INFINITY;
  }

  /**
   * Says why a point's status is not {@link PointStatus#OK}; empty if it is. The words are put
   * together now, from the caller's arrays, so ask before those change.
   */
  public String message(int point) {
    return status(point) == PointStatus.OK ? "" : run().explain(this, point);
  }

  /** Makes room for the results of a run. */
  void start(BatchRun run) {
    evaluatedBy = null;
    if (statuses.length < points) {
      statuses = new PointStatus[points];
    }
    int length = Math.multiplyExact(points, run.width());
    if (values.length < length) {
      values = new double[length];
    }
  }

  void finish(BatchRun run) {
    evaluatedBy = run;
  }

  private int checked(int point) {
    run();
    return Objects.checkIndex(point, points);
  }

  private BatchRun run() {
    if (evaluatedBy == null) {
      throw new IllegalStateException("the batch has not been evaluated since it was set");
    }
    return evaluatedBy;
  }
}
