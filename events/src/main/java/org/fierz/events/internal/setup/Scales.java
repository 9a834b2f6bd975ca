package org.fierz.events.internal.setup;

import org.fierz.events.internal.phasespace.Point;
import org.fierz.events.pdf.StrongCoupling;
import org.fierz.formats.card.RunCard;
import org.fierz.kinematics.phasespace.FourMomenta;

/** A run card's renormalisation and factorisation scales. Threads can share it. */
public final class Scales {
  /** The scales of one point. For one thread. */
  public static final class Values {
    /** mu_F of beam 1 and beam 2, in GeV. */
    public final double[] factorisation = new double[2];

    /** At mu_R. */
    public double alphaS;

    /** The factor that gives each clustering alpha_s at its own kT; 1 unless ickkw is 1. */
    public double couplingRatio;

    final Clustering clustering = new Clustering();
  }

  private final StrongCoupling coupling;
  private final int choice;
  private final double factor;
  private final double clusteringFactor;
  private final double xqcut;
  private final boolean merged;
  private final boolean weighsDensities;

  /** NaN where the scale is not fixed. */
  private final double[] fixedFactorisation = new double[2];

  private final double fixedAlphaS;

  /** As a card has them. */
  public Scales(RunCard card, StrongCoupling coupling) {
    this.coupling = coupling;
    choice = (int) card.number("dynamical_scale_choice");
    factor = card.number("scalefact");
    clusteringFactor = card.number("alpsfact");
    xqcut = card.number("xqcut");
    merged = card.number("ickkw") > 0;
    weighsDensities = merged && card.flag("pdfwgt");
    fixedAlphaS = card.flag("fixed_ren_scale") ? coupling.at(card.number("scale")) : Double.NaN;
    for (int beam = 0; beam < 2; beam++) {
      boolean fixed = card.flag("fixed_fac_scale" + (beam + 1));
      fixedFactorisation[beam] = fixed ? card.number("dsqrt_q2fact" + (beam + 1)) : Double.NaN;
    }
  }

  private boolean isDynamic() {
    return Double.isNaN(fixedAlphaS + fixedFactorisation[0] + fixedFactorisation[1]);
  }

  /** Whether points are clustered, for their scale or for xqcut. */
  public boolean clusters() {
    return merged || xqcut > 0 || (choice == -1 && isDynamic());
  }

  /** Whether both beams have the same factorisation scale. */
  public boolean isSymmetric() {
    return Double.compare(fixedFactorisation[0], fixedFactorisation[1]) == 0;
  }

  /** Whether the steps into a beam bring ratios of its densities. */
  boolean weighsDensities(int beam) {
    return weighsDensities && Double.isNaN(fixedFactorisation[beam]);
  }

  double factor() {
    return factor;
  }

  /** Finds a point's scales; false if xqcut rejects it. */
  public boolean evaluate(Clustering.Rules rules, int incoming, int legs, Point point, Values out) {
    Clustering clustering = out.clustering;
    if (clusters() && !clustering.run(rules, point, xqcut)) {
      return false;
    }
    double scale =
        !isDynamic()
            ? 0
            : factor * (choice == -1 ? clustering.coreScale : dynamic(incoming, legs, point));
    for (int beam = 0; beam < 2; beam++) {
      out.factorisation[beam] =
          Double.isNaN(fixedFactorisation[beam]) ? scale : fixedFactorisation[beam];
    }
    out.alphaS = Double.isNaN(fixedAlphaS) ? coupling.at(scale) : fixedAlphaS;
    out.couplingRatio = 1;
    for (int step = 0; merged && step < clustering.steps; step++) {
      if (clustering.radiates[step]) {
        out.couplingRatio *= coupling.at(clusteringFactor * clustering.scales[step]) / out.alphaS;
      }
    }
    return true;
  }

  private double dynamic(int incoming, int legs, Point point) {
    if (choice == 4 || incoming == 1) {
      return Math.sqrt(point.s);
    }
    double[] p = point.momenta;
    double sum = 0;
    for (int leg = incoming; leg < legs; leg++) {
      int at = 4 * leg;
      double pt2 = point.pt2(leg);
      sum +=
          choice == 1
              ? (pt2 == 0 ? 0 : p[at] * Math.sqrt(pt2 / FourMomenta.threeSquare(p, at)))
              : Math.sqrt(Math.max(pt2, (p[at] - p[at + 3]) * (p[at] + p[at + 3])));
    }
    return choice == 3 ? sum / 2 : sum;
  }
}
