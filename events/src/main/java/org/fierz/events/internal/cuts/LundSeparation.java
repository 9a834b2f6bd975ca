package org.fierz.events.internal.cuts;

import java.util.List;
import org.fierz.events.internal.phasespace.Point;

/**
 * The cut for CKKW-L merging: every way to read one parton as a shower's emission has an evolution
 * pT of Pythia's above the bound. That is (1 - z) Q^2 from a beam, and z (1 - z) (Q^2 - m^2) from a
 * final parton, with any other or a beam taking the recoil.
 *
 * @param partons the legs that count
 * @param beams the incoming legs that have densities
 * @param masses of each leg
 * @param bottoms the legs that are b's
 */
record LundSeparation(int partons, int beams, List<Double> masses, int bottoms, double least)
    implements Cuts.Condition {
  /** The square of the b's mass in Pythia's shower. */
  private static final double BOTTOM = 4.7 * 4.7;

  @Override
  public boolean holds(Point point, double[] room) {
    double bound = least * least;
    for (int emitted = 0; emitted < masses.size(); emitted++) {
      if ((partons >> emitted & 1) == 0) {
        continue;
      }
      if (beams != 0 && Math.min(initial(point, 0, emitted), initial(point, 1, emitted)) < bound) {
        return false;
      }
      for (int radiator = 0; radiator < masses.size(); radiator++) {
        int pair = 1 << emitted | 1 << radiator;
        int recoilers = Integer.bitCount(pair & partons) == 2 ? (partons | beams) & ~pair : 0;
        for (; recoilers != 0; recoilers &= recoilers - 1) {
          if (fromFinal(point, radiator, emitted, Integer.numberOfTrailingZeros(recoilers))
              < bound) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private double squaredMass(int leg) {
    return masses.get(leg) * masses.get(leg);
  }

  private double initial(Point point, int beam, int emitted) {
    double virtuality = 2 * point.dot(beam, emitted) - squaredMass(beam) - squaredMass(emitted);
    double lost =
        (2 * (point.dot(0, emitted) + point.dot(1, emitted)) - squaredMass(emitted)) / point.s;
    if (virtuality < 0 || lost < 0 || lost > 1) {
      return Double.POSITIVE_INFINITY;
    }
    // MadGraph's threshold compares the pT itself with 2 m^2.
    boolean heavy = ((bottoms >> beam | bottoms >> emitted) & 1) != 0;
    return lost * (virtuality + (heavy && lost * virtuality <= 4 * BOTTOM * BOTTOM ? BOTTOM : 0));
  }

  private double fromFinal(Point point, int radiator, int emitted, int recoiler) {
    double own = squaredMass(radiator);
    double other = squaredMass(emitted);
    double between = point.dot(radiator, emitted);
    double pair = own + other + 2 * between;
    double before = own == other ? 0 : own;
    double withRecoiler = point.dot(radiator, recoiler) + point.dot(emitted, recoiler);
    double recoilerMass = squaredMass(recoiler);
    // A beam that recoils gives up part of its momentum.
    double kept = 1;
    if (recoiler < 2) {
      double share = (pair - before) / (2 * withRecoiler + recoilerMass - pair + before);
      kept = (1 - share) / (1 + share);
    }
    double dipole = pair + kept * (2 * withRecoiler + kept * recoilerMass);
    double ofRadiator = 2 * (own + between + kept * point.dot(radiator, recoiler)) / dipole;
    double ofRecoiler = 2 * kept * (withRecoiler + kept * recoilerMass) / dipole;
    double root = 2 * Math.sqrt(Math.max(0, between * between - own * other));
    double end = (pair - root + own - other) / (2 * pair);
    double z = (ofRadiator / (2 - ofRecoiler) - end) * pair / root;
    boolean possible =
        kept >= 0
            && Math.min(Math.min(ofRadiator, ofRecoiler), z) >= 0
            && Math.max(Math.max(ofRadiator, ofRecoiler), z) <= 1;
    return possible ? z * (1 - z) * (pair - before) : Double.POSITIVE_INFINITY;
  }
}
