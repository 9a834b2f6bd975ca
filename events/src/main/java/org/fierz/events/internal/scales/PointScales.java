package org.fierz.events.internal.scales;

import java.util.Arrays;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** The scales of one point, in GeV, and room to find them. For one thread. */
public final class PointScales {
  /** A parton's density at an upper scale over that at a lower one, which merging brings. */
  public static final class DensityRatio {
    /** The incoming leg whose line the parton is on. */
    public int leg;

    /** Its PDG code in the shared process. */
    public int code;

    public double x;

    /** Its x before the step, which is the one that MadGraph records. */
    public double entering;

    public double upper;
    public double lower;
  }

  public double renormalisation;

  /** mu_F for each incoming leg. */
  public final double[] factorisation = new double[2];

  /** That of each incoming leg's own density. With merging, the {@link #ratios} lead on from it. */
  public final double[] initial = new double[2];

  public final DensityRatio[] ratios = new DensityRatio[PartonProcess.MAX_LEGS];
  public int ratioCount;

  /** The kT of each emission that has an alpha_s of its own. */
  public final double[] emissions = new double[PartonProcess.MAX_LEGS];

  public int emissionCount;

  /** At mu_R. */
  public double alphaS;

  /** The factor that gives the {@link #emissions} their alpha_s. */
  public double couplingRatio;

  final DiagramDraw.Diagram diagram = new DiagramDraw.Diagram();
  final JetLines free = new JetLines(diagram);
  final JetLines forced = new JetLines(diagram);

  /** The one of those two that holds; null if the point has no clustering. */
  @Nullable JetLines reading;

  /** Room for any process. */
  public PointScales() {
    Arrays.setAll(ratios, i -> new DensityRatio());
  }

  /**
   * For each final leg of a merged point, the scale that a shower matches it by, or {@code
   * unmatched}.
   */
  public void findMatchingScales(int legs, double unmatched, double[] scales) {
    if (reading == null) {
      Arrays.fill(scales, 0, legs, unmatched);
    } else {
      reading.findMatchingScales(legs, unmatched, scales);
    }
  }
}
