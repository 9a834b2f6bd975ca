package org.fierz.kinematics.internal.point;

import java.util.Arrays;
import java.util.Locale;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.PointStatus;
import org.fierz.kinematics.internal.text.Wording;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Turns momenta as given into those that the methods take, and finds a point's status. Momenta with
 * all their digits are left as they are. Threads can share it, and a good point allocates nothing.
 */
public final class PointCheck {
  /** Noise above this means fewer than seven digits. */
  private static final double COARSE = 1e-6;

  private static final double THREE_DIGITS = 1e-3;

  /** Rounded momenta that were on a pole have an estimate above this. */
  private static final double NO_DIGIT = 0.5;

  /** No leg that is quicker than this counts as being at rest. */
  private static final double SLOW = 1e-4;

  private final PartonProcess process;
  private final Shells shells;
  private final PointFaults faults;
  private final Poles poles;

  public PointCheck(PartonProcess process, Parameters parameters) {
    this.process = process;
    shells = new Shells(process, parameters);
    faults = new PointFaults(process, shells);
    poles = new Poles(process, parameters, shells);
  }

  /** Copies one point, as [leg][E, px, py, pz], into {@code flat}. */
  public void flatten(double[][] momenta, double[] flat) {
    if (momenta.length != shells.legs) {
      throw new InvalidInputException(
          "wrong number of legs: "
              + momenta.length
              + " momenta, but "
              + process
              + " needs "
              + shells.legs);
    }
    for (int leg = 0; leg < shells.legs; leg++) {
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
  public PointStatus prepare(double[] given, int from, double[] p, int to, Residuals room) {
    double noise = Residuals.EXACT;
    System.arraycopy(given, from, p, to, 4 * shells.legs);
    if (!room.measure(shells, p, to)
        || !(room.totalEnergy() >= PointFaults.LEAST_ENERGY)
        || room.totalEnergy() > PointFaults.GREATEST_ENERGY) {
      if (!faults.isPhysical(p, to)) {
        return PointStatus.INVALID;
      } else if (poles.legWithoutEnergy(room) >= 0 || room.scale() == 0) {
        return PointStatus.POLE;
      }
      noise = room.inferNoise(shells);
      bringToRest(p, to, room, 4 * room.commonNoise);
      room.fit.apply(shells, p, to, room);
    } else if (poles.areFar(p, to, room, noise / THREE_DIGITS)) {
      bringToRest(p, to, room, 0);
      return PointStatus.OK;
    } else {
      room.inferNoise(shells);
      bringToRest(p, to, room, 0);
    }
    double error = poles.areFar(p, to, room, noise / THREE_DIGITS) ? 0 : poles.error(p, to, room);
    if (error <= THREE_DIGITS) {
      return noise > COARSE ? PointStatus.MOVED : PointStatus.OK;
    }
    return error < NO_DIGIT ? PointStatus.IMPRECISE : PointStatus.POLE;
  }

  /** A leg at rest has its spin along z, and noise in its momentum must not turn that axis. */
  private void bringToRest(double[] p, int start, Residuals room, double noise) {
    double least = (noise + Residuals.EXACT) * room.totalEnergy();
    for (int leg = 0; leg < shells.legs; leg++) {
      int at = start + 4 * leg;
      double size = Math.abs(p[at + 1]) + Math.abs(p[at + 2]) + Math.abs(p[at + 3]);
      if (size <= least && size <= SLOW * shells.masses[leg]) {
        Arrays.fill(p, at + 1, at + 4, 0);
      }
    }
  }

  /** The estimated relative error of the values at a point that has them. */
  public double precision(double[] given, int from, double[] p, Residuals room) {
    room.measure(shells, given, from);
    room.inferNoise(shells);
    prepare(given, from, p, 0, room);
    return poles.error(p, 0, room);
  }

  /** The message for a point with a status other than OK. */
  public String explain(double[] given, int from, PointStatus status) {
    String fault = faults.describe(given, from);
    if (fault != null) {
      return fault;
    }
    Residuals room = new Residuals();
    double[] p = new double[4 * shells.legs];
    double error = precision(given, from, p, room);
    if (status == PointStatus.POLE) {
      return "the point sits on a pole of the matrix element: "
          + (error < THREE_DIGITS
              ? "the result is not finite; move the point"
              : poles.describePole(p, room));
    }
    double noise = Arrays.stream(room.noise, 0, shells.legs).max().orElseThrow();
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
        + poles.describeNearest(p, room)
        + (noise > COARSE ? " and " + moved : "")
        + (noise > Residuals.EXACT ? "; give the momenta with more digits" : "");
  }
}
