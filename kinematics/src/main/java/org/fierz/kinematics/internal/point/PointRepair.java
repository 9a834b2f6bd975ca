package org.fierz.kinematics.internal.point;

import java.util.Arrays;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * Turns momenta as given into those that the methods take. Momenta with all their digits are left
 * as they are. Threads can share it, and a good point allocates nothing.
 */
public final class PointRepair {
  /** No leg that is quicker than this counts as being at rest. */
  private static final double SLOW = 1e-4;

  /**
   * Half the standard deviation of rounding, in units of the last digit. The estimate has a margin
   * for residuals that are small by chance, which a known error does not need.
   */
  private static final double ROUNDED = 0.15;

  /** About the largest error that leaves a value a digit. */
  private static final double ONE_DIGIT = 0.4;

  private final Shells shells;
  private final PointFaults faults;
  private final PoleSearch poles;

  public PointRepair(PartonProcess process, Parameters parameters) {
    shells = new Shells(process, parameters);
    faults = new PointFaults(process, shells);
    poles = new PoleSearch(process, parameters, shells);
  }

  /**
   * Writes the repaired point, and returns the estimated relative error of its values: NaN if it is
   * unphysical, and infinite if a leg has no energy.
   *
   * @param enough an error that is surely below this is not worked out, and is returned as zero
   */
  public double apply(double[] given, int from, double[] p, int to, Residuals room, double enough) {
    System.arraycopy(given, from, p, to, 4 * shells.legs);
    boolean exact =
        room.measure(shells, p, to)
            && room.totalEnergy() >= PointFaults.LEAST_ENERGY
            && room.totalEnergy() <= PointFaults.GREATEST_ENERGY;
    room.worstNoise = Residuals.EXACT;
    room.leastError = 0;
    if (exact) {
      bringToRest(p, to, room, 0);
    } else if (!faults.isPhysical(p, to)) {
      return Double.NaN;
    } else if (poles.legWithoutEnergy(room) >= 0 || room.scale() == 0) {
      return Double.POSITIVE_INFINITY;
    } else {
      room.leastError = ROUNDED * FixedDecimals.unit(p, to, 4 * shells.legs);
      room.inferNoise(shells);
      bringToRest(p, to, room, 4 * room.commonNoise);
      room.fit.apply(shells, p, to, room);
    }
    if (enough > 0 && poles.areFar(p, to, room, room.worstNoise / enough)) {
      return 0;
    }
    if (exact) {
      room.inferNoise(shells);
    }
    double error = poles.error(p, to, room);
    return error > ONE_DIGIT && room.leastError > 0 ? withoutDecimals(p, to, room) : error;
  }

  /** Round numbers can pass for fixed decimals, so those alone never leave a point no digit. */
  private double withoutDecimals(double[] p, int start, Residuals room) {
    double leastError = room.leastError;
    room.leastError = 0;
    double error = poles.error(p, start, room);
    room.leastError = leastError;
    return Math.max(error, ONE_DIGIT);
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

  /** Why momenta are not a physical point, or null if they are one. */
  public @Nullable String describeFault(double[] given, int from) {
    return faults.describe(given, from);
  }

  /** Names the pole that the point last repaired, at the start of {@code p}, sits on. */
  public String describePole(double[] p, Residuals room) {
    return poles.describePole(p, room);
  }

  /** Names the pole that costs that point the most digits. */
  public String describeNearest(double[] p, Residuals room) {
    return poles.describeNearest(p, room);
  }
}
