package org.fierz.events.internal.cuts;

import org.fierz.events.internal.phasespace.Point;

/**
 * Frixione's isolation of one photon from some legs: within each distance r up to the radius, their
 * pT may add up to share pT(photon) ((1 - cos r) / (1 - cos radius))^power. Distances are in
 * pseudorapidity and azimuth, in the partons' frame.
 */
record PhotonIsolation(int photon, int others, double radius, double power, double share)
    implements Cuts.Condition {
  @Override
  public boolean holds(Point point, double[] distances) {
    double[] p = point.momenta;
    int at = 4 * photon;
    double own = pseudorapidity(point, photon);
    for (int rest = others; rest != 0; rest &= rest - 1) {
      int leg = Integer.numberOfTrailingZeros(rest);
      double turn =
          Math.atan2(
              p[at + 1] * p[4 * leg + 2] - p[at + 2] * p[4 * leg + 1],
              p[at + 1] * p[4 * leg + 1] + p[at + 2] * p[4 * leg + 2]);
      double apart = pseudorapidity(point, leg) - own;
      distances[leg] = Math.sqrt(turn * turn + apart * apart);
    }
    for (int rest = others; rest != 0; rest &= rest - 1) {
      double distance = distances[Integer.numberOfTrailingZeros(rest)];
      if (distance <= radius && within(point, distances, distance) > allowed(point, distance)) {
        return false;
      }
    }
    return true;
  }

  private static double pseudorapidity(Point point, int leg) {
    double along = point.momenta[4 * leg + 3];
    double pt2 = point.pt2(leg);
    double size = Math.log((Math.sqrt(pt2 + along * along) + Math.abs(along)) / Math.sqrt(pt2));
    return Math.copySign(size, along);
  }

  private double within(Point point, double[] distances, double distance) {
    double sum = 0;
    for (int rest = others; rest != 0; rest &= rest - 1) {
      int leg = Integer.numberOfTrailingZeros(rest);
      sum += distances[leg] <= distance ? Math.sqrt(point.pt2(leg)) : 0;
    }
    return sum;
  }

  private double allowed(Point point, double distance) {
    double profile = Math.pow((1 - Math.cos(distance)) / (1 - Math.cos(radius)), power);
    return share * Math.sqrt(point.pt2(photon)) * profile;
  }
}
