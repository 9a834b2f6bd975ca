package org.fierz.kinematics;

import java.util.Locale;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.internal.point.PointRepair;
import org.fierz.kinematics.internal.point.Residuals;
import org.fierz.kinematics.internal.text.Wording;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/** Has a point repaired, and gives its status and the words for it. Threads can share it. */
final class PointCheck {
  /** Noise above this means fewer than seven digits. */
  private static final double COARSE = 1e-6;

  private static final double THREE_DIGITS = 1e-3;

  /** Rounded momenta that were on a pole have an estimate above this. */
  private static final double NO_DIGIT = 0.5;

  private final PartonProcess process;
  private final PointRepair repair;

  PointCheck(PartonProcess process, Parameters parameters) {
    this.process = process;
    repair = new PointRepair(process, parameters);
  }

  /** Copies one point, as [leg][E, px, py, pz], into {@code flat}. */
  void flatten(double[][] momenta, double[] flat) {
    if (momenta.length != process.legs()) {
      throw new InvalidInputException(
          "wrong number of legs: "
              + momenta.length
              + " momenta, but "
              + process
              + " needs "
              + process.legs());
    }
    for (int leg = 0; leg < process.legs(); leg++) {
      if (momenta[leg].length != 4) {
        throw new InvalidInputException(
            Wording.leg(process, leg)
                + " has "
                + momenta[leg].length
                + " components; give E, px, py, pz");
      }
      System.arraycopy(momenta[leg], 0, flat, 4 * leg, 4);
    }
  }

  /** Checks a point and, if it can have values, writes the momenta that the methods are to take. */
  PointStatus prepare(double[] given, int from, double[] p, int to, Residuals room) {
    double error = repair.apply(given, from, p, to, room, THREE_DIGITS);
    if (error <= THREE_DIGITS) {
      return room.worstNoise() > COARSE ? PointStatus.MOVED : PointStatus.OK;
    } else if (Double.isNaN(error)) {
      return PointStatus.INVALID;
    }
    return error < NO_DIGIT ? PointStatus.IMPRECISE : PointStatus.POLE;
  }

  /** The estimated relative error of the values at a point that has them. */
  double precision(double[] given, int from, double[] p, Residuals room) {
    return repair.apply(given, from, p, 0, room, 0);
  }

  /** The message for a point with a status other than OK. */
  String explain(double[] given, int from, PointStatus status) {
    String fault = repair.describeFault(given, from);
    if (fault != null) {
      return fault;
    }
    Residuals room = new Residuals();
    double[] p = new double[4 * process.legs()];
    double error = precision(given, from, p, room);
    if (status == PointStatus.POLE) {
      return "the point sits on a pole of the matrix element: "
          + (error < THREE_DIGITS
              ? "the result is not finite; move the point"
              : repair.describePole(p, room));
    }
    double noise = room.worstNoise();
    String moved =
        String.format(
            Locale.ROOT,
            "the momenta are on shell and conserved only to %.0e, and were moved on shell",
            noise);
    String estimate = String.format(Locale.ROOT, "the value is precise to about %.0e", error);
    if (status == PointStatus.MOVED) {
      return moved + "; " + estimate;
    }
    return "fewer than three digits are left: "
        + estimate
        + ", since "
        + repair.describeNearest(p, room)
        + (noise > COARSE ? " and " + moved : "")
        + (noise > Residuals.EXACT ? "; give the momenta with more digits" : "");
  }
}
