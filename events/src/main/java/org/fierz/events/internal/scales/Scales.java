package org.fierz.events.internal.scales;

import java.util.SplittableRandom;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.events.pdf.StrongCoupling;
import org.fierz.formats.card.RunCard;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * A run card's scales and merging weights, by the rules of MadGraph 3.5.7. Threads can share it.
 *
 * @see JetLines for the steps of a beam that they go by
 */
public final class Scales {
  private static final int NONE = JetLines.NONE;

  /** In GeV. A clustered point whose densities would be taken lower is dropped. */
  private static final double LOWEST = 2;

  private final StrongCoupling coupling;
  private final int choice;
  private final double factor;
  private final double emissionFactor;
  private final double xqcut;
  private final double centralCut;
  private final double radius;
  private final boolean alwaysForced;
  private final boolean merged;
  private final boolean weighsDensities;

  /** 0 where the scale is not fixed. */
  private final double fixedRenormalisation;

  private final double[] fixedFactorisation = new double[2];
  private final boolean[] hasDensities = new boolean[2];
  private final double fixedAlphaS;

  /**
   * As a card has them, for legs 0 and 1 from the first and second beam, or the other way round.
   */
  public Scales(RunCard card, StrongCoupling coupling, boolean mirrored) {
    this.coupling = coupling;
    choice = (int) card.number("dynamical_scale_choice");
    factor = card.number("scalefact");
    emissionFactor = card.number("alpsfact");
    xqcut = card.number("xqcut");
    centralCut = card.number("xmtcentral");
    radius = card.number("d");
    alwaysForced = card.flag("chcluster");
    merged = card.number("ickkw") > 0;
    weighsDensities = merged && card.flag("pdfwgt");
    fixedRenormalisation = card.flag("fixed_ren_scale") ? card.number("scale") : 0;
    fixedAlphaS = fixedRenormalisation > 0 ? coupling.at(fixedRenormalisation) : 0;
    for (int leg = 0; leg < 2; leg++) {
      int beam = mirrored ? 2 - leg : 1 + leg;
      fixedFactorisation[leg] =
          card.flag("fixed_fac_scale" + beam) ? card.number("dsqrt_q2fact" + beam) : 0;
      hasDensities[leg] = card.number("lpp" + beam) != 0;
    }
  }

  /** Whether both beams have the same rule for their factorisation scale. */
  public boolean isSymmetric() {
    return fixedFactorisation[0] == fixedFactorisation[1];
  }

  /** Whether ickkw is 1. */
  public boolean areMerged() {
    return merged;
  }

  /** Whether the points of a process are clustered, for their scales or for xqcut. */
  public boolean cluster(PartonProcess process) {
    boolean dynamic = fixedRenormalisation * fixedFactorisation[0] * fixedFactorisation[1] == 0;
    return process.incoming() == 2 && (merged || xqcut > 0 || (choice == -1 && dynamic));
  }

  /**
   * Finds a point's scales; false if they reject it.
   *
   * @param partons null unless the points {@link #cluster}
   */
  public boolean evaluate(
      PartonProcess process,
      @Nullable Partons partons,
      Point point,
      SplittableRandom random,
      PointScales out) {
    double dynamic =
        process.incoming() == 1 ? Math.sqrt(point.s) : factor * dynamic(process.legs(), point);
    out.renormalisation = fixedRenormalisation > 0 ? fixedRenormalisation : dynamic;
    for (int leg = 0; leg < 2; leg++) {
      out.factorisation[leg] = fixedFactorisation[leg] > 0 ? fixedFactorisation[leg] : dynamic;
      out.initial[leg] = out.factorisation[leg];
    }
    out.ratioCount = 0;
    out.emissionCount = 0;
    out.reading = null;
    if (partons != null && partons.legs == 3) {
      setFromMass(Math.sqrt(point.s), out);
    } else if (partons != null && !setFromClustering(partons, point, random, out)) {
      return false;
    }
    out.alphaS = fixedAlphaS > 0 ? fixedAlphaS : coupling.at(out.renormalisation);
    out.couplingRatio = 1;
    for (int i = 0; i < out.emissionCount; i++) {
      out.couplingRatio *= coupling.at(emissionFactor * out.emissions[i]) / out.alphaS;
    }
    return true;
  }

  /** 0 for the choice that the clustering makes. */
  private double dynamic(int legs, Point point) {
    if (choice == -1 || choice == 4) {
      return choice == 4 ? Math.sqrt(point.s) : 0;
    }
    double[] p = point.momenta;
    double sum = 0;
    for (int leg = 2; leg < legs; leg++) {
      int at = 4 * leg;
      double pt2 = point.pt2(leg);
      sum +=
          choice == 1
              ? (pt2 == 0 ? 0 : p[at] * Math.sqrt(pt2 / FourMomenta.threeSquare(p, at)))
              : Math.sqrt(Math.max(pt2, (p[at] - p[at + 3]) * (p[at] + p[at + 3])));
    }
    return choice == 3 ? sum / 2 : sum;
  }

  private void setFromMass(double mass, PointScales out) {
    out.renormalisation = out.renormalisation > 0 ? out.renormalisation : factor * mass;
    for (int leg = 0; leg < 2; leg++) {
      if (fixedFactorisation[leg] == 0 && (merged || choice == -1)) {
        out.factorisation[leg] = factor * (choice == -1 ? mass : out.factorisation[leg]);
        out.initial[leg] = out.factorisation[leg];
      }
    }
  }

  /**
   * The clustering of least kT holds if it has as many jets as the point's diagram, else that one.
   */
  private @Nullable JetLines read(
      Partons partons, Point point, SplittableRandom random, PointScales out) {
    DiagramDraw diagrams = partons.diagrams;
    out.diagram.strongPower = partons.strongPower;
    out.diagram.resonanceCount = 0;
    if (diagrams != null) {
      diagrams.draw(point, random, out.diagram);
      if (!out.forced.clustering.run(partons, point, radius, true)) {
        return null;
      }
      out.forced.read(partons, point);
    }
    if (alwaysForced || !out.free.clustering.run(partons, point, radius, false)) {
      return diagrams == null ? null : out.forced;
    }
    out.free.read(partons, point);
    return diagrams == null || Integer.bitCount(out.free.jets) == Integer.bitCount(out.forced.jets)
        ? out.free
        : out.forced;
  }

  private boolean setFromClustering(
      Partons partons, Point point, SplittableRandom random, PointScales out) {
    JetLines lines = read(partons, point, random, out);
    out.reading = lines;
    if (lines == null) {
      return false;
    }
    Clustering clustering = lines.clustering;
    Clustering.Step[] steps = clustering.steps;
    int end = clustering.count - 1;
    if (clustering.lastPair > 4
        && lines.last[0] == end
        && lines.last[1] == end
        && JetLines.isStrong(steps[end - 1])) {
      steps[end].measure = clustering.lastPair;
    }
    if (!isResolved(lines)) {
      return false;
    }
    if (!merged && out.renormalisation * out.factorisation[0] * out.factorisation[1] > 0) {
      return true;
    }
    for (int leg = 0; leg < 2; leg++) {
      if (lines.last[leg] != NONE) {
        Clustering.Step last = steps[lines.last[leg]];
        last.measure = Math.max(last.measure, steps[lines.first[leg]].measure);
      }
    }
    setCentralScales(lines, out);
    for (int leg = 0; leg < 2; leg++) {
      out.initial[leg] = out.factorisation[leg];
      if (fixedFactorisation[leg] == 0
          && weighsDensities
          && lines.central[0] != NONE
          && lines.central[1] != NONE) {
        out.initial[leg] = factor * Math.min(kt(lines, lines.first[leg]), out.factorisation[leg]);
      }
      if (fixedFactorisation[leg] == 0 && hasDensities[leg] && !(out.initial[leg] >= LOWEST)) {
        return false;
      }
      if (weighsDensities) {
        findDensityRatios(partons, lines, leg, point.fractions[leg], out);
      }
    }
    if (merged) {
      findEmissions(partons, lines, out);
    }
    return true;
  }

  private static double kt(JetLines lines, int step) {
    return Math.sqrt(lines.clustering.steps[step].measure);
  }

  /**
   * xqcut holds at each step that takes a jet as it left the process, and xmtcentral at the core.
   */
  private boolean isResolved(JetLines lines) {
    for (int index = 0; xqcut > 0 && index < lines.clustering.count - 1; index++) {
      Clustering.Step step = lines.clustering.steps[index];
      int legs =
          (step.isLeg(step.first) ? 1 << step.first : 0)
              | (step.isLeg(step.second) ? 1 << step.second : 0);
      if ((legs & lines.jets) != 0 && step.measure < xqcut * xqcut) {
        return false;
      }
    }
    for (int central : lines.central) {
      if (centralCut != 0 && central != NONE && kt(lines, central) < Math.abs(centralCut)) {
        return false;
      }
    }
    return true;
  }

  /**
   * A beam's mu_F is the geometric mean of its last and central step, and mu_R that of both beams'.
   * Beams that share their central step both take the greater.
   */
  private void setCentralScales(JetLines lines, PointScales out) {
    Clustering.Step[] steps = lines.clustering.steps;
    double[] own = out.factorisation;
    boolean shared = lines.central[0] != NONE && lines.central[0] == lines.central[1];
    for (int leg = 0; merged && own[0] * own[1] > 0 && leg < (shared ? 1 : 2); leg++) {
      if (lines.central[leg] != NONE) {
        steps[lines.central[leg]].measure = own[leg] * own[leg];
      }
    }
    double first = mean(lines, 0);
    double second = mean(lines, 1);
    double core = kt(lines, lines.clustering.count - 1);
    if (out.renormalisation == 0) {
      double both = first * second > 0 ? Math.sqrt(first * second) : first + second;
      out.renormalisation = factor * (both > 0 ? both : core);
    }
    boolean common = shared && own[0] == 0 && own[1] == 0;
    for (int leg = 0; leg < 2; leg++) {
      double found = common ? Math.max(first, second) : leg == 0 ? first : second;
      if (fixedFactorisation[leg] > 0) {
        continue;
      }
      if (found == 0 && first + second > 0) {
        own[leg] = kt(lines, lines.first[leg]);
      } else if (own[leg] == 0) {
        own[leg] = found > 0 ? found : core;
      }
      // A dynamical choice has had the factor once already; MadGraph gives it again when merging.
      own[leg] *= factor;
    }
  }

  /** 0 for a beam without colour. */
  private static double mean(JetLines lines, int leg) {
    return lines.central[leg] == NONE
        ? 0
        : Math.sqrt(kt(lines, lines.last[leg]) * kt(lines, lines.central[leg]));
  }

  /**
   * Each step of a beam's line but its first brings the entering parton's rise from the step
   * before.
   */
  private static void findDensityRatios(
      Partons partons, JetLines lines, int leg, double fraction, PointScales out) {
    double x = fraction;
    double lower = 0;
    for (int index = lines.first[leg]; index <= lines.last[leg]; index++) {
      Clustering.Step step = lines.clustering.steps[index];
      if (step.first != leg && index < lines.clustering.count - 1) {
        continue;
      }
      int code = step.first == leg ? step.firstCode : step.secondCode;
      if (!partons.isParton(code)) {
        return;
      }
      x *= step.share;
      double top = out.factorisation[leg];
      double upper = index == lines.last[leg] ? top : Math.min(kt(lines, index), top);
      if (lower > 0 && upper > lower) {
        PointScales.DensityRatio ratio = out.ratios[out.ratioCount++];
        ratio.leg = leg;
        ratio.code = code == 21 ? code : -code;
        ratio.x = x;
        ratio.entering = x / step.share;
        ratio.upper = upper;
        ratio.lower = lower;
      }
      lower = Math.max(lower, upper);
    }
  }

  /**
   * The steps before the last that give off a parton: from a final leg, or from an unbroken beam
   * line.
   */
  private static void findEmissions(Partons partons, JetLines lines, PointScales out) {
    int unbroken = lines.jets;
    for (int leg = 0; leg < partons.legs; leg++) {
      int code = partons.codes[leg];
      unbroken |= partons.isParton(code) && (leg < 2 || !partons.isJet(code)) ? 1 << leg : 0;
    }
    for (int index = 0; index < lines.clustering.count - 1; index++) {
      Clustering.Step step = lines.clustering.steps[index];
      int pair = 1 << step.first | 1 << step.second;
      boolean whole = (unbroken & pair) == pair && partons.isParton(step.code);
      if (step.first < 2 ? whole : (unbroken & pair) != 0 && JetLines.isStrong(step)) {
        out.emissions[out.emissionCount++] = kt(lines, index);
      }
      unbroken &= whole ? ~0 : ~pair;
    }
  }
}
