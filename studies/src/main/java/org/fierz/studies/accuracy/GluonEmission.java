package org.fierz.studies.accuracy;

import java.util.Arrays;
import org.fierz.kinematics.phasespace.FourMomenta;

/**
 * Maps from a Born point to a point with one more gluon, as the last leg.
 *
 * <p>Momenta are [leg][E, px, py, pz] in the centre-of-mass frame. The incoming legs stay as they
 * are, every leg stays on its mass shell, and the gluon has exactly the energy or angle asked for.
 */
final class GluonEmission {
  private final int incoming;
  private final double[] masses;

  /** Takes the masses of the Born legs. */
  GluonEmission(double[] bornMasses, int incoming) {
    this.incoming = incoming;
    masses = Arrays.copyOf(bornMasses, bornMasses.length + 1);
  }

  /** The gluon's energy fraction 2E/sqrt(s) at which the other particles are at threshold. */
  double largestFraction(double energy) {
    double threshold = Arrays.stream(masses).skip(incoming).sum() / energy;
    return 1 - threshold * threshold;
  }

  /**
   * Adds a gluon with the energy fraction 2E/sqrt(s), at the given polar angle and azimuth about a
   * leg's Born direction. The final state as a whole takes the recoil, so this map leads to the
   * soft limit and to the limit collinear to a beam.
   */
  double[][] radiate(double[][] born, int leg, double fraction, double angle, double azimuth) {
    double energy = energy(born);
    double[] gluon = along(born[leg], angle, azimuth, fraction * energy / 2);
    double[] recoil = {energy - gluon[0], -gluon[1], -gluon[2], -gluon[3]};
    double recoilMass = energy * Math.sqrt(1 - fraction);

    double[][] point = withRoomForGluon(born);
    rescale(point, born.length, recoilMass);
    for (int i = incoming; i < born.length; i++) {
      FourMomenta.fromRestFrame(point[i], 0, recoil, recoilMass);
    }
    point[born.length] = gluon;
    return point;
  }

  /**
   * Splits a final leg into itself and a gluon, the given angle apart. The gluon has the share
   * {@code z} of the sum of their momenta's sizes.
   */
  double[][] split(double[][] born, int leg, double z, double angle, double azimuth) {
    // The two transverse momenta about the Born direction cancel.
    double legAngle = Math.atan2(z * Math.sin(angle), 1 - z + z * Math.cos(angle));
    double gluonAngle = legAngle - angle;
    double sum = size(born[leg]) / ((1 - z) * Math.cos(legAngle) + z * Math.cos(gluonAngle));

    double[][] point = withRoomForGluon(born);
    point[leg] = along(born[leg], legAngle, azimuth, (1 - z) * sum);
    point[born.length] = along(born[leg], gluonAngle, azimuth, z * sum);
    rescale(point, point.length, energy(born));
    return point;
  }

  private double energy(double[][] born) {
    return incoming == 1 ? born[0][0] : born[0][0] + born[1][0];
  }

  private static double[][] withRoomForGluon(double[][] born) {
    double[][] point = new double[born.length + 1][];
    for (int i = 0; i < born.length; i++) {
      point[i] = born[i].clone();
    }
    return point;
  }

  /**
   * Scales the three-momenta of the final legs before {@code end} by one factor, so that their
   * on-shell energies add up to {@code energy}.
   */
  private void rescale(double[][] point, int end, double energy) {
    double[] flat = new double[4 * end];
    Arrays.setAll(flat, i -> point[i / 4][i % 4]);
    FourMomenta.rescale(flat, 0, masses, incoming, end, energy);
    for (int i = incoming; i < end; i++) {
      System.arraycopy(flat, 4 * i, point[i], 0, 4);
    }
  }

  /** A light-like momentum at a polar angle and azimuth about the direction of {@code axis}. */
  private static double[] along(double[] axis, double angle, double azimuth, double energy) {
    double theta = Math.atan2(Math.hypot(axis[1], axis[2]), axis[3]);
    double phi = Math.atan2(axis[2], axis[1]);
    double x = Math.sin(angle) * Math.cos(azimuth);
    double y = Math.sin(angle) * Math.sin(azimuth);
    double z = Math.cos(angle);
    double radial = x * Math.cos(theta) + z * Math.sin(theta);
    return new double[] {
      energy,
      energy * (radial * Math.cos(phi) - y * Math.sin(phi)),
      energy * (radial * Math.sin(phi) + y * Math.cos(phi)),
      energy * (z * Math.cos(theta) - x * Math.sin(theta))
    };
  }

  private static double size(double[] p) {
    return Math.sqrt(FourMomenta.threeSquare(p, 0));
  }
}
