package org.fierz.events.internal.setup;

import org.fierz.events.internal.phasespace.Point;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.fierz.kinematics.process.Decay;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Takes a point back to 2 -> 2, by the least kT among the pairs that some diagram joins. Decays and
 * colourless pairs go first. After a step into a beam, what is left is boosted to rest. A jet that
 * is left beside a massive boson takes one more step, into a beam. For one thread; it holds the
 * steps of the last point.
 */
public final class Clustering {
  /** What a subprocess allows, by sets of legs. Threads can share it. */
  public static final class Rules {
    private final int legs;
    private final int incoming;
    private final boolean hadronic;
    private final boolean[] joins;
    private final boolean[] coloured;
    private final boolean[] inDecay;
    private final int jets;

    /**
     * For a subprocess.
     *
     * @param jets the legs that count as QCD radiation
     * @param hadronic whether a beam has parton densities; if not, kT is Durham's
     */
    public Rules(PartonProcess process, int jets, boolean hadronic) {
      legs = process.legs();
      incoming = process.incoming();
      this.jets = jets;
      this.hadronic = hadronic;
      joins = new boolean[1 << legs];
      coloured = new boolean[1 << legs];
      inDecay = new boolean[1 << legs];
      for (int set = 1; set < joins.length - 1; set++) {
        if (Integer.bitCount(set) == 1) {
          coloured[set] = process.particle(Integer.numberOfTrailingZeros(set)).isColoured();
        } else if (Integer.bitCount(set) < legs - 1) {
          joins[set] = process.joins(set);
          coloured[set] = process.propagators(set).stream().anyMatch(Particle::isColoured);
        }
        for (Decay decay : process.decays()) {
          inDecay[set] |= (set & ~decay.legs()) == 0;
        }
      }
    }
  }

  private static final int MOST = PartonProcess.MAX_LEGS;

  /** A ratio of squared transverse masses that rounding cannot give to two massless legs. */
  private static final double MASSIVE = 1 + 1e-6;

  private final double[] momenta = new double[4 * MOST];
  private final int[] sets = new int[MOST];
  private final double[] total = new double[4];
  private final int[] beamSets = new int[2];
  private int count;

  int steps;
  final double[] scales = new double[MOST];

  /** The incoming leg that a step went into, or -1. */
  final int[] beams = new int[MOST];

  /** The legs that the step's result stands for. */
  final int[] results = new int[MOST];

  /** Whether a step is a QCD vertex that gives off a jet. */
  final boolean[] radiates = new boolean[MOST];

  /** For a step into a beam, the share of the momentum that goes on. */
  final double[] shares = new double[MOST];

  double coreScale;

  /** False if a jet is clustered at a kT under the cut. */
  boolean run(Rules rules, Point point, double cut) {
    count = rules.legs - rules.incoming;
    System.arraycopy(point.momenta, 4 * rules.incoming, momenta, 0, 4 * count);
    for (int i = 0; i < count; i++) {
      sets[i] = 1 << (rules.incoming + i);
    }
    beamSets[0] = 1;
    beamSets[1] = 2;
    steps = 0;
    double s = point.s;
    while (count > 2 && step(rules, true)) {
      int last = steps - 1;
      if (radiates[last] && scales[last] < cut) {
        return false;
      }
      if (beams[last] >= 0) {
        double after = boostToRest();
        shares[last] = Math.min(1, after / s);
        s = after;
      }
    }
    coreScale = coreScale(rules, point, s);
    if (isJetBesideBoson(rules) && step(rules, false)) {
      shares[steps - 1] = Math.min(1, FourMomenta.square(momenta, 0) / s);
      return !radiates[steps - 1] || scales[steps - 1] >= cut;
    }
    return true;
  }

  /** Whether the core is a jet and something massive and colourless that the beams alone make. */
  private boolean isJetBesideBoson(Rules rules) {
    if (rules.incoming != 2 || count != 2 || !rules.hadronic) {
      return false;
    }
    int jet = rules.coloured[sets[0]] ? 0 : 1;
    return (sets[jet] & ~rules.jets) == 0
        && !rules.coloured[sets[1 - jet]]
        && transverseMass2(4 - 4 * jet) > MASSIVE * transverseMass2(4 * jet);
  }

  private double coreScale(Rules rules, Point point, double s) {
    if (rules.incoming == 1 || !(rules.coloured[1] || rules.coloured[2])) {
      return Math.sqrt(point.s);
    }
    if (count != 2 || !isScattering(rules)) {
      return Math.sqrt(s);
    }
    double first = transverseMass2(0);
    double second = transverseMass2(4);
    boolean both = rules.coloured[sets[0]] && rules.coloured[sets[1]];
    return Math.sqrt(both ? Math.sqrt(first * second) : Math.max(first, second));
  }

  /** Whether the core is more than the decay of a colourless s-channel particle. */
  private boolean isScattering(Rules rules) {
    return rules.coloured[sets[0] | sets[1]]
        || rules.joins[beamSets[0] | sets[0]]
        || rules.joins[beamSets[0] | sets[1]];
  }

  private boolean step(Rules rules, boolean withPairs) {
    double least = Double.POSITIVE_INFINITY;
    int first = -1;
    int second = -1;
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; withPairs && j < count; j++) {
        int set = sets[i] | sets[j];
        if (rules.joins[set]) {
          double measure = rules.hadronic ? kt2(4 * i, 4 * j) : durham2(momenta, 4 * i, 4 * j);
          boolean colourless = !rules.coloured[sets[i]] && !rules.coloured[sets[j]];
          measure = rules.inDecay[set] || colourless ? -1 / (1 + measure) : measure;
          if (measure < least) {
            least = measure;
            first = i;
            second = j;
          }
        }
      }
      int near = momenta[4 * i + 3] > 0 ? 0 : 1;
      int beam = rules.joins[beamSets[near] | sets[i]] ? near : 1 - near;
      if (rules.incoming == 2
          && rules.joins[beamSets[beam] | sets[i]]
          && transverseMass2(4 * i) < least) {
        least = transverseMass2(4 * i);
        first = ~beam;
        second = i;
      }
    }
    if (second < 0) {
      return false;
    }
    int other = first < 0 ? beamSets[~first] : sets[first];
    int result = other | sets[second];
    boolean jet = (sets[second] & ~rules.jets) == 0 || (other & ~rules.jets) == 0;
    radiates[steps] =
        jet && rules.coloured[result] && rules.coloured[other] && rules.coloured[sets[second]];
    scales[steps] = Math.sqrt(Math.max(least, 0));
    beams[steps] = first < 0 ? ~first : -1;
    results[steps++] = result;
    if (first < 0) {
      beamSets[~first] = result;
    } else {
      sets[first] = result;
      for (int mu = 0; mu < 4; mu++) {
        momenta[4 * first + mu] += momenta[4 * second + mu];
      }
    }
    sets[second] = sets[--count];
    System.arraycopy(momenta, 4 * count, momenta, 4 * second, 4);
    return true;
  }

  /** Boosts along the beam and then across it, and returns the squared mass. */
  private double boostToRest() {
    double[] sum = FourMomenta.sum(momenta, 0, count);
    double transverse = Math.sqrt((sum[0] - sum[3]) * (sum[0] + sum[3]));
    double s = FourMomenta.square(sum, 0);
    total[0] = sum[0];
    total[3] = sum[3];
    sum[0] = transverse;
    sum[3] = 0;
    for (int i = 0; i < count; i++) {
      FourMomenta.toRestFrame(momenta, 4 * i, total, transverse);
      FourMomenta.toRestFrame(momenta, 4 * i, sum, Math.sqrt(s));
    }
    return s;
  }

  private double transverseMass2(int at) {
    return (momenta[at] - momenta[at + 3]) * (momenta[at] + momenta[at + 3]);
  }

  /** The greater squared mass, plus 2 min(pT^2) (cosh d_eta - cos d_phi). */
  private double kt2(int a, int b) {
    double[] p = momenta;
    double ptA = p[a + 1] * p[a + 1] + p[a + 2] * p[a + 2];
    double ptB = p[b + 1] * p[b + 1] + p[b + 2] * p[b + 2];
    double lengths = Math.sqrt((ptA + p[a + 3] * p[a + 3]) * (ptB + p[b + 3] * p[b + 3]));
    double mass2 = Math.max(FourMomenta.square(p, a), FourMomenta.square(p, b));
    return Math.max(mass2, 0)
        + 2 * Math.min(ptA, ptB) * (lengths - dot(p, a, b)) / Math.sqrt(ptA * ptB);
  }

  /** 2 min(E^2) (1 - cos theta). */
  static double durham2(double[] p, int a, int b) {
    double softer = Math.min(p[a], p[b]);
    return 2 * softer * softer * (1 - dot(p, a, b) / Math.sqrt(dot(p, a, a) * dot(p, b, b)));
  }

  private static double dot(double[] p, int a, int b) {
    return p[a + 1] * p[b + 1] + p[a + 2] * p[b + 2] + p[a + 3] * p[b + 3];
  }
}
