package org.fierz.events.internal.scales;

import java.util.Arrays;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Reads a clustering as MadGraph does: which legs are jets, and where each beam's line ends. A jet
 * is a gluon, or a light quark that comes from a strong vertex on a line of light partons. For one
 * thread; it holds the reading of the last point.
 */
final class JetLines {
  static final int NONE = -1;

  private static final int MOST = PartonProcess.MAX_LEGS;
  private static final int GLUON = 21;

  final Clustering clustering;

  /** The legs that are jets. */
  int jets;

  /** For each beam, the number of its first step. */
  final int[] first = new int[2];

  /** The step at which it stops being a light parton that gives off jets; none if it never is. */
  final int[] last = new int[2];

  /** The step at which it loses its colour; none if it has none. */
  final int[] central = new int[2];

  /** For each place, the leg that stands for its object, and a second for one made of two lines. */
  private final int[] lead = new int[MOST];

  private final int[] partner = new int[MOST];

  /** The places whose objects are made of jets alone. */
  private int jetLike;

  /** For each step, those three of its first and its second object, and whether it gives a jet. */
  private final int[] leads = new int[4 * MOST];

  private final int[] wereJetLike = new int[MOST];
  private final boolean[] givesJet = new boolean[MOST];

  /** For each leg: 0 if it is no jet, 1 if it is, and else the stretch of the beam line it left. */
  private final int[] marks = new int[MOST];

  private final boolean[] light = new boolean[2];
  private final boolean[] coloured = new boolean[2];
  private int stretch;
  private boolean afterBreak;

  JetLines(DiagramDraw.Diagram diagram) {
    clustering = new Clustering(diagram);
  }

  /** Reads the steps that the clustering holds. */
  void read(Partons partons, Point point) {
    jetLike = 0;
    for (int leg = 0; leg < partons.legs; leg++) {
      lead[leg] = leg;
      partner[leg] = NONE;
      marks[leg] = 0;
      jetLike |= partons.isJet(partons.codes[leg]) ? 1 << leg : 0;
    }
    for (int beam = 0; beam < 2; beam++) {
      first[beam] = NONE;
      last[beam] = NONE;
      central[beam] = NONE;
      coloured[beam] = Partons.isColoured(partons.codes[beam]);
      light[beam] = coloured[beam];
    }
    stretch = 1;
    afterBreak = false;
    for (int index = 0; index < clustering.count; index++) {
      read(partons, point, index);
    }
    // A quark from a broken line is a jet only past the last break, towards a line that is whole.
    int doubtful = light[0] && light[1] ? 0 : light[0] || light[1] ? stretch - 1 : stretch;
    jets = 0;
    for (int leg = 2; leg < partons.legs; leg++) {
      jets |= marks[leg] == 1 || marks[leg] > Math.max(1, doubtful) ? 1 << leg : 0;
    }
  }

  private void read(Partons partons, Point point, int index) {
    Clustering.Step step = clustering.steps[index];
    boolean closes = index == clustering.count - 1;
    int second = closes ? clustering.survivor : step.second;
    leads[4 * index] = lead[step.first];
    leads[4 * index + 1] = partner[step.first];
    leads[4 * index + 2] = lead[second];
    leads[4 * index + 3] = partner[second];
    wereJetLike[index] = (jetLike >> step.first & 1) | (jetLike >> second & 1) << 1;
    boolean strong = isStrong(step);
    if (closes) {
      givesJet[index] = false;
      intoBeam(partons, index, 0, second, step.firstCode, step.code, step.secondCode);
      intoBeam(partons, index, 1, second, step.secondCode, step.code, step.firstCode);
    } else if (step.first < 2) {
      givesJet[index] = strong && partons.isJet(step.secondCode);
      intoBeam(partons, index, step.first, second, step.firstCode, step.secondCode, step.code);
    } else {
      givesJet[index] =
          strong
              && (emitsJet(partons, step.firstCode, step.secondCode, step.code)
                  || emitsJet(partons, step.secondCode, step.firstCode, step.code));
      pair(partons, point, step, givesJet[index]);
    }
  }

  static boolean isStrong(Clustering.Step step) {
    return Partons.isColoured(step.code)
        && Partons.isColoured(step.firstCode)
        && Partons.isColoured(step.secondCode);
  }

  private static boolean emitsJet(Partons partons, int emitted, int other, int parent) {
    return partons.isJet(emitted) && (partons.isJet(parent) || parent == other);
  }

  private void intoBeam(
      Partons partons, int index, int beam, int place, int before, int emitted, int after) {
    boolean jet = (jetLike >> place & 1) != 0;
    first[beam] = first[beam] == NONE ? index : first[beam];
    if (light[beam]) {
      last[beam] = index;
      light[beam] = jet && partons.isJet(after);
    }
    boolean breaks = !jet || !partons.isJet(before) || !partons.isJet(after);
    stretch += breaks || afterBreak ? 1 : 0;
    afterBreak = breaks;
    if (jet) {
      marks[lead[place]] = light[beam] || emitted == GLUON ? 1 : stretch;
    }
    if (coloured[beam]) {
      central[beam] = index;
      coloured[beam] = Partons.isColoured(after);
    }
  }

  private void pair(Partons partons, Point point, Clustering.Step step, boolean jetVertex) {
    int place = step.first;
    int pair = 1 << place | 1 << step.second;
    if (jetVertex) {
      markIfLeg(partons, step.firstCode, place, step);
      markIfLeg(partons, step.secondCode, step.second, step);
    }
    follow(point, step);
    boolean allJets = jetVertex && partons.isJet(step.code) && (jetLike & pair) == pair;
    jetLike = allJets ? jetLike : jetLike & ~pair;
    if (isStrong(step)) {
      return;
    }
    // A quark that comes from a colourless particle, or gives one off, is no jet.
    int own = lead[place];
    int other = partner[place];
    boolean anyColour =
        Partons.isColoured(step.code)
            || Partons.isColoured(step.firstCode)
            || Partons.isColoured(step.secondCode);
    if (partons.codes[own] == GLUON
        ? step.code == GLUON
        : anyColour && (other == NONE || marks[other] > 0)) {
      marks[own] = 0;
    }
    if (other != NONE && partons.codes[other] != GLUON && step.code != GLUON) {
      marks[other] = 0;
    }
  }

  private void markIfLeg(Partons partons, int code, int place, Clustering.Step step) {
    if (partons.isJet(code) && step.isLeg(place)) {
      marks[place] = 1;
    }
  }

  /** Finds the legs that stand for a pair: a quark's line goes on, and a gluon takes the harder. */
  private void follow(Point point, Clustering.Step step) {
    int a = step.first;
    int b = step.second;
    boolean secondHarder = point.pt2(lead[b]) >= point.pt2(lead[a]);
    int kept;
    int added = NONE;
    if (step.code == GLUON && step.firstCode == GLUON && step.secondCode == GLUON) {
      boolean alike = (jetLike >> a & 1) == (jetLike >> b & 1);
      kept = (alike ? secondHarder : (jetLike >> b & 1) != 0) ? b : a;
      added = partner[kept];
    } else if (step.code == GLUON && (step.firstCode == GLUON || step.secondCode == GLUON)) {
      kept = step.firstCode == GLUON ? a : b;
      added = partner[kept];
    } else if (step.code == GLUON) {
      kept = secondHarder ? b : a;
      added = lead[a + b - kept];
    } else if (Partons.isColoured(step.code)) {
      kept = Math.abs(step.firstCode) <= 6 ? a : b;
    } else if (step.code == step.firstCode || step.code == step.secondCode) {
      kept = step.code == step.firstCode ? a : b;
    } else {
      kept = a;
      added = lead[b];
    }
    lead[a] = lead[kept];
    partner[a] = added;
  }

  /**
   * For each final leg, the greatest kT at which it stands for a jet in a strong vertex. One that
   * meets another vertex first gets the given scale, which tells a shower not to match it.
   */
  void findMatchingScales(int legs, double unmatched, double[] scales) {
    Arrays.fill(scales, 0, legs, 0);
    for (int index = 0; index < clustering.count; index++) {
      for (int side = 0; side < 2; side++) {
        boolean jet = givesJet[index] && (wereJetLike[index] >> side & 1) != 0;
        for (int at = 4 * index + 2 * side; at < 4 * index + 2 * side + 2 && leads[at] >= 2; at++) {
          int leg = leads[at];
          jet &= (jets >> leg & 1) != 0;
          if (jet) {
            scales[leg] = Math.max(scales[leg], Math.sqrt(clustering.steps[index].measure));
          } else if (scales[leg] == 0) {
            scales[leg] = unmatched;
          }
        }
      }
    }
  }
}
