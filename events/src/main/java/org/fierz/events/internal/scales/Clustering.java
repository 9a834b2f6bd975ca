package org.fierz.events.internal.scales;

import java.util.Arrays;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.kinematics.internal.sampling.DiagramLines;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Takes a point back to 2 -> 1 as MadGraph does: each step is the one of least kT that some diagram
 * has together with the steps before. An object stands in the place of its lowest leg, so places 0
 * and 1 are the beams' lines. The last step is the vertex of those two with the one object that is
 * left. For one thread; it holds the steps of the last point.
 */
final class Clustering {
  private static final int MOST = PartonProcess.MAX_LEGS;

  /** Settles a tie for the beam that a leg moves along. */
  private static final double BEHIND = 1 + 1e-6;

  /** In GeV^2. What is left after a step into a beam is brought to rest only above this. */
  private static final double BOOSTED = 100;

  /** One vertex. PDG codes are those of lines that flow out towards their objects' legs. */
  static final class Step {
    /** The places of the two objects, the lower first. In the last step, the beams'. */
    int first;

    int second;
    int firstCode;
    int secondCode;

    /** That of the joined object; in the last step, that of the one that is left. */
    int code;

    /** The squared kT. */
    double measure;

    /** For a step into a beam, the share of the partons' squared energy that goes on. */
    double share;

    private int firstSet;
    private int secondSet;
    private long firstLines;
    private long secondLines;

    /** Those of the objects before it: a momentum and a squared mass in each place. */
    private final double[] momenta = new double[4 * MOST];

    private final double[] masses = new double[MOST];
    private final double[] candidates = new double[MOST * MOST];
    private final int[] pairs = new int[MOST * MOST];

    /** Whether the object in one of its two places is a leg by itself. */
    boolean isLeg(int place) {
      return (place == first ? firstSet : secondSet) == 1 << place;
    }
  }

  final Step[] steps = new Step[MOST];
  int count;

  /** The place of the object that is left. */
  int survivor;

  /** If the step before the last joined two final objects, mT1 mT2 of those; otherwise 0. */
  double lastPair;

  private final int[] sets = new int[MOST];
  private final long[] lines = new long[MOST];
  private final int[] chosen = new int[MOST];
  private final double[] system = new double[4];
  private final DiagramDraw.Diagram diagram;
  private boolean forced;
  private double squaredRadius;

  /** Its steps keep to the strong order and the resonances that this diagram has at the time. */
  Clustering(DiagramDraw.Diagram diagram) {
    this.diagram = diagram;
    Arrays.setAll(steps, step -> new Step());
  }

  /**
   * Clusters a point of four legs or more; false if no diagram fits.
   *
   * @param forced whether only the steps of the diagram count
   */
  boolean run(Partons partons, Point point, double radius, boolean forced) {
    this.forced = forced;
    squaredRadius = radius * radius;
    count = partons.legs - 2;
    for (int leg = 0; leg < partons.legs; leg++) {
      sets[leg] = 1 << leg;
      lines[leg] = 1;
    }
    System.arraycopy(point.momenta, 0, steps[0].momenta, 0, 4 * partons.legs);
    System.arraycopy(partons.squaredMasses, 0, steps[0].masses, 0, partons.legs);
    return descend(partons, 0, (1 << partons.legs) - 1, point.s);
  }

  /**
   * Takes the steps from this one on, and backs out of those that leave no diagram.
   *
   * @param whole the mT^2 of all final objects, before the last boost
   */
  private boolean descend(Partons partons, int index, int places, double whole) {
    if (index == count - 1) {
      return close(partons, places, whole);
    }
    Step step = steps[index];
    for (int left = findCandidates(partons, step, places); left > 0; left--) {
      int best = 0;
      for (int i = 1; i < left; i++) {
        best = step.candidates[i] < step.candidates[best] ? i : best;
      }
      step.first = step.pairs[best] / MOST;
      step.second = step.pairs[best] % MOST;
      step.measure = step.candidates[best];
      step.candidates[best] = step.candidates[left - 1];
      step.pairs[best] = step.pairs[left - 1];
      step.firstSet = sets[step.first];
      step.secondSet = sets[step.second];
      step.firstLines = lines[step.first];
      step.secondLines = lines[step.second];
      lines[step.first] = join(partons, step.first, step.second);
      sets[step.first] |= step.secondSet;
      int rest = places ^ 1 << step.second;
      boolean done = descend(partons, index + 1, rest, take(partons, index, rest, whole));
      sets[step.first] = step.firstSet;
      lines[step.first] = step.firstLines;
      if (done) {
        name(partons, step, chosen[step.first]);
        return true;
      }
    }
    return false;
  }

  private long join(Partons partons, int first, int second) {
    return partons.lines.join(sets[first], lines[first], sets[second], lines[second]);
  }

  private int findCandidates(Partons partons, Step step, int places) {
    int found = 0;
    for (int seconds = places & ~3; seconds != 0; seconds &= seconds - 1) {
      int second = Integer.numberOfTrailingZeros(seconds);
      for (int firsts = places & ((1 << second) - 1); firsts != 0; firsts &= firsts - 1) {
        int first = Integer.numberOfTrailingZeros(firsts);
        if (isAllowed(partons, sets[first] | sets[second]) && join(partons, first, second) != 0) {
          double measure = measure(partons, step, first, second);
          step.candidates[found] = Double.isNaN(measure) ? Double.MAX_VALUE : measure;
          step.pairs[found++] = first * MOST + second;
        }
      }
    }
    return found;
  }

  private boolean isAllowed(Partons partons, int set) {
    if (forced) {
      return diagram.has((set & 1) == 0 ? set : ((1 << partons.legs) - 1) ^ set);
    }
    for (int i = 0; i < diagram.resonanceCount; i++) {
      int shared = set & diagram.resonances[i];
      if (shared != 0 && shared != set && shared != diagram.resonances[i]) {
        return false;
      }
    }
    return true;
  }

  private boolean isResonance(int set) {
    for (int i = 0; i < diagram.resonanceCount; i++) {
      if (diagram.resonances[i] == set) {
        return true;
      }
    }
    return false;
  }

  private double measure(Partons partons, Step step, int first, int second) {
    double[] p = step.momenta;
    int a = 4 * first;
    int b = 4 * second;
    if (first < 2) {
      return againstBeam(partons, p, b) * ((p[a + 3] >= 0) == (p[b + 3] >= 0) ? 1 : BEHIND);
    }
    if (isResonance(sets[first] | sets[second])) {
      return squareOfSum(p, a, b);
    }
    if (!partons.alongBeams) {
      return Point.durham2(p, a, b);
    }
    if (partons.deadCones && (step.masses[first] < 1) != (step.masses[second] < 1)) {
      return againstBeam(partons, p, step.masses[first] < 1 ? a : b) * BEHIND;
    }
    // Twice (cosh d_eta - cos d_phi), without a logarithm.
    double ptA = p[a + 1] * p[a + 1] + p[a + 2] * p[a + 2];
    double ptB = p[b + 1] * p[b + 1] + p[b + 2] * p[b + 2];
    double lengths = Math.sqrt((ptA + p[a + 3] * p[a + 3]) * (ptB + p[b + 3] * p[b + 3]));
    double dot = p[a + 1] * p[b + 1] + p[a + 2] * p[b + 2] + p[a + 3] * p[b + 3];
    double distance = 2 * (lengths - dot) / Math.sqrt(ptA * ptB);
    return Math.max(step.masses[first], step.masses[second])
        + Math.min(ptA, ptB) * distance / squaredRadius;
  }

  private static double againstBeam(Partons partons, double[] p, int at) {
    return partons.alongBeams ? (p[at] - p[at + 3]) * (p[at] + p[at + 3]) : p[at] * p[at];
  }

  private static double squareOfSum(double[] p, int a, int b) {
    double square = (p[a] + p[b]) * (p[a] + p[b]);
    for (int mu = 1; mu < 4; mu++) {
      square -= (p[a + mu] + p[b + mu]) * (p[a + mu] + p[b + mu]);
    }
    return square;
  }

  /** Gives the next step its objects, and returns the next {@code whole}. */
  private double take(Partons partons, int index, int places, double whole) {
    Step step = steps[index];
    double[] p = steps[index + 1].momenta;
    double[] masses = steps[index + 1].masses;
    System.arraycopy(step.momenta, 0, p, 0, 4 * partons.legs);
    System.arraycopy(step.masses, 0, masses, 0, partons.legs);
    int at = 4 * step.first;
    for (int mu = 0; mu < 4; mu++) {
      p[at + mu] += step.first < 2 ? -p[4 * step.second + mu] : p[4 * step.second + mu];
    }
    if (step.first >= 2) {
      masses[step.first] =
          isResonance(sets[step.first])
              ? step.measure
              : Math.max(masses[step.first], masses[step.second]);
      lastPair =
          Math.sqrt(
              againstBeam(partons, step.momenta, at) * againstBeam(partons, p, 4 * step.second));
      return whole;
    }
    lastPair = 0;
    step.measure = againstBeam(partons, p, 4 * step.second);
    for (int mu = 0; mu < 4; mu++) {
      system[mu] = p[mu] + p[4 + mu];
    }
    double after = FourMomenta.square(system, 0);
    step.share = after < 1 ? 1 : Math.min(1, after / squareOfSum(step.momenta, 0, 4));
    if (after > BOOSTED && index < count - 2) {
      bringToRest(p, places, at, Math.sqrt(after));
    }
    return againstBeam(partons, system, 0);
  }

  /** Boosts all objects to the rest frame of the system, and turns one beam's line onto +z. */
  private void bringToRest(double[] p, int places, int beam, double mass) {
    for (int rest = places; rest != 0; rest &= rest - 1) {
      FourMomenta.toRestFrame(p, 4 * Integer.numberOfTrailingZeros(rest), system, mass);
    }
    // Measures know no handedness, so a reflection serves as the turn.
    double length = Math.sqrt(FourMomenta.threeSquare(p, beam));
    double side = p[beam + 3] >= 0 ? 1 : -1;
    double x = p[beam + 1];
    double y = p[beam + 2];
    double z = p[beam + 3] + side * length;
    double norm = 2 / (x * x + y * y + z * z);
    for (int rest = places; rest != 0; rest &= rest - 1) {
      int at = 4 * Integer.numberOfTrailingZeros(rest);
      double along = norm * (x * p[at + 1] + y * p[at + 2] + z * p[at + 3]);
      p[at + 1] -= along * x;
      p[at + 2] -= along * y;
      p[at + 3] = -side * (p[at + 3] - along * z);
    }
  }

  /** Looks for lines of the last three objects that meet in a diagram of the right order. */
  private boolean close(Partons partons, int places, double whole) {
    Step step = steps[count - 1];
    survivor = Integer.numberOfTrailingZeros(places & ~3);
    for (long joined = join(partons, 0, 1); joined != 0; joined &= joined - 1) {
      int line = Long.numberOfTrailingZeros(joined);
      for (long own = lines[survivor]; own != 0; own &= own - 1) {
        chosen[survivor] = Long.numberOfTrailingZeros(own);
        if (partons.lines.strongPower(sets[0] | sets[1], line, chosen[survivor])
            == diagram.strongPower) {
          step.first = 0;
          step.second = 1;
          step.firstSet = sets[0];
          step.secondSet = sets[1];
          step.firstLines = lines[0];
          step.secondLines = lines[1];
          name(partons, step, line);
          step.code = partons.lines.code(sets[survivor], chosen[survivor]);
          step.share = 1;
          step.measure =
              steps[count - 2].first < 2 ? againstBeam(partons, step.momenta, 4 * survivor) : whole;
          return true;
        }
      }
    }
    return false;
  }

  /** Picks lines for a step's two objects that join into a given one. */
  private void name(Partons partons, Step step, int line) {
    DiagramLines graph = partons.lines;
    step.code = graph.code(step.firstSet | step.secondSet, line);
    for (long a = step.firstLines; a != 0; a &= a - 1) {
      for (long b = step.secondLines; b != 0; b &= b - 1) {
        if ((graph.join(step.firstSet, a & -a, step.secondSet, b & -b) >> line & 1) != 0) {
          chosen[step.first] = Long.numberOfTrailingZeros(a);
          chosen[step.second] = Long.numberOfTrailingZeros(b);
          step.firstCode = graph.code(step.firstSet, chosen[step.first]);
          step.secondCode = graph.code(step.secondSet, chosen[step.second]);
          return;
        }
      }
    }
  }
}
