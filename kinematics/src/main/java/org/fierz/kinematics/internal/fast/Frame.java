package org.fierz.kinematics.internal.fast;

import static org.fierz.kinematics.internal.fast.plan.LineTable.BUNDLE;
import static org.fierz.kinematics.internal.fast.plan.LineTable.WITH_BEAMS;

import java.util.List;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.LineTable;
import org.fierz.kinematics.process.Decay;

/**
 * One point as spinors, in a rest frame whose z axis is that of the light-cone gauge. Particles are
 * numbered as the process's legs, and then as its polarised decays.
 *
 * <p>The matrix E + p.sigma of a momentum is the sum of the squares of a <em>large</em> and a
 * <em>small</em> spinor, which have the helicities + and - in the frame given. Products come from
 * their brackets, so neither a boost nor a small angle makes nearly equal numbers cancel. Since the
 * spinors are carried along, helicities and phases stay those of the frame given.
 */
final class Frame {
  /** The numbers of a particle: its large spinor, then its small one. */
  static final int STRIDE = 8;

  static final int SMALL = 4;

  /** A sum of momenta that is this slow has no direction but that of its rounding errors. */
  private static final double AT_REST = 1e-13;

  final double[] spinors;
  final double[] masses;

  /** The input of {@link LineTable}. */
  final double[] invariants;

  private final int legs;
  private final int incoming;
  private final List<Decay> decays;
  private final GaugeAxis axis;

  /** For a massless vector, the small spinor is the reference of a polarisation without energy. */
  private final boolean[] hasSmall;

  /** The spinors that become (1, 0) and (0, 1). */
  private final double[] dyad = new double[STRIDE];

  Frame(Legs of, boolean lightCone) {
    legs = of.count();
    incoming = of.process().incoming();
    decays = of.polarisedDecays();
    masses = new double[legs + decays.size()];
    hasSmall = new boolean[masses.length];
    spinors = new double[STRIDE * masses.length];
    invariants = new double[LineTable.inputLength(of)];
    boolean invariant = of.isGaugeInvariant();
    for (int i = 0; i < masses.length; i++) {
      masses[i] = i < legs ? of.mass(of.leg(i)) : 1;
      hasSmall[i] = masses[i] > 0 || !(invariant || of.isFermion(of.leg(i)));
    }
    axis = new GaugeAxis(of, lightCone, masses);
  }

  boolean hasSmall(int particle) {
    return hasSmall[particle];
  }

  void set(double[] momenta, int first) {
    for (int leg = 0, at = first; leg < legs; leg++, at += 4) {
      setSpinors(leg, momenta[at + 1], momenta[at + 2], momenta[at + 3]);
    }
    for (int decay = 0; decay < decays.size(); decay++) {
      setParent(legs + decay, decays.get(decay).legs(), momenta, first);
    }
    boolean oblique = momenta[first + 1] != 0 || momenta[first + 2] != 0;
    if (oblique) {
      ObliqueBeams.dyadAlongFirst(spinors, dyad);
      transform(1);
      ObliqueBeams.sharpen(spinors, legs, dyad, momenta, first);
    }
    moveToRest(axis.beam(spinors));
    if (oblique) {
      setMomenta();
      ObliqueBeams.balance(spinors, legs, incoming, invariants);
    }
    double[] better = axis.better(spinors);
    if (better != null) {
      System.arraycopy(better, 0, dyad, 0, STRIDE);
      transform(1);
    }
    setMomenta();
    for (int i = 1, pair = BUNDLE * legs; i < legs; i++) {
      for (int j = 0; j < i; j++) {
        invariants[j < incoming ? BUNDLE * i + WITH_BEAMS + j : pair++] = product(i, j);
      }
    }
  }

  /** A particle at rest has its spin along z. */
  private void setSpinors(int particle, double x, double y, double z) {
    double mass = masses[particle];
    double squared = x * x + y * y + z * z;
    double momentum = Math.sqrt(squared);
    double large = squared == 0 ? 1 : momentum + Math.abs(z);
    double sum = mass == 0 ? 2 * momentum : Math.sqrt(squared + mass * mass) + momentum;
    double norm =
        Math.sqrt(mass == 0 ? 1 / large : squared == 0 ? sum : sum / (2 * momentum * large));
    double[] s = spinors;
    int at = STRIDE * particle;
    s[at] = norm * (z >= 0 ? large : x);
    s[at + 1] = z >= 0 ? 0 : -norm * y;
    s[at + 2] = norm * (z >= 0 ? x : large);
    s[at + 3] = z >= 0 ? norm * y : 0;
    if (hasSmall[particle]) {
      double ratio = mass == 0 ? 1 : mass / sum;
      s[at + 4] = -ratio * s[at + 2];
      s[at + 5] = ratio * s[at + 3];
      s[at + 6] = ratio * s[at];
      s[at + 7] = -ratio * s[at + 1];
    }
  }

  private void setParent(int particle, int products, double[] momenta, int first) {
    double x = 0;
    double y = 0;
    double z = 0;
    double virtuality = 0;
    for (int i = 0; i < legs; i++) {
      if ((products >> i & 1) != 0) {
        x += momenta[first + 4 * i + 1];
        y += momenta[first + 4 * i + 2];
        z += momenta[first + 4 * i + 3];
        virtuality += masses[i] * masses[i];
        for (int j = 0; j < i; j++) {
          virtuality += (products >> j & 1) != 0 ? product(i, j) : 0;
        }
      }
    }
    masses[particle] = Math.sqrt(virtuality);
    double moves = x * x + y * y + z * z < AT_REST * AT_REST * virtuality ? 0 : 1;
    setSpinors(particle, moves * x, moves * y, moves * z);
  }

  /** 2 p_i.p_j. */
  private double product(int i, int j) {
    int a = STRIDE * i;
    int b = STRIDE * j;
    double sum = bracketSquared(spinors, a, spinors, b);
    if (masses[i] > 0) {
      sum += bracketSquared(spinors, a + SMALL, spinors, b);
    }
    if (masses[j] > 0) {
      sum += bracketSquared(spinors, a, spinors, b + SMALL);
      sum += masses[i] > 0 ? bracketSquared(spinors, a + SMALL, spinors, b + SMALL) : 0;
    }
    return sum;
  }

  /** The real part of u0 v1 - u1 v0; exactly zero for equal spinors. */
  static double bracketRe(double[] u, int i, double[] v, int j) {
    return (u[i] * v[j + 2] - u[i + 1] * v[j + 3]) - (u[i + 2] * v[j] - u[i + 3] * v[j + 1]);
  }

  static double bracketIm(double[] u, int i, double[] v, int j) {
    return (u[i] * v[j + 3] + u[i + 1] * v[j + 2]) - (u[i + 2] * v[j + 1] + u[i + 3] * v[j]);
  }

  static double bracketSquared(double[] u, int i, double[] v, int j) {
    double re = bracketRe(u, i, v, j);
    double im = bracketIm(u, i, v, j);
    return re * re + im * im;
  }

  /** Goes to the rest frame of the incoming legs, with the large spinor of one of them along z. */
  private void moveToRest(int beam) {
    double[] s = spinors;
    System.arraycopy(s, STRIDE * beam, dyad, 0, SMALL);
    double norm = 0;
    double energySquared = incoming == 2 ? product(0, 1) : 0;
    dyad[4] = 0;
    dyad[5] = 0;
    dyad[6] = 0;
    dyad[7] = 0;
    for (int leg = 0; leg < incoming; leg++) {
      energySquared += masses[leg] * masses[leg];
      for (int half = 0; half < (masses[leg] > 0 ? STRIDE : SMALL); half += SMALL) {
        int at = STRIDE * leg + half;
        double re = bracketRe(dyad, 0, s, at);
        double im = bracketIm(dyad, 0, s, at);
        norm += re * re + im * im;
        for (int i = 0; i < SMALL; i += 2) {
          dyad[SMALL + i] += s[at + i] * re + s[at + i + 1] * im;
          dyad[SMALL + i + 1] += s[at + i + 1] * re - s[at + i] * im;
        }
      }
    }
    double lower = Math.sqrt(Math.sqrt(energySquared) / norm);
    double upper = 1 / (lower * norm);
    for (int i = SMALL; i < STRIDE; i++) {
      dyad[i] *= upper;
    }
    transform(lower);
  }

  /** The first spinor of the dyad is scaled last, so that the beam's own bracket stays zero. */
  private void transform(double scale) {
    double[] s = spinors;
    for (int at = 0; at < s.length; at += SMALL) {
      if (at % STRIDE == 0 || hasSmall[at / STRIDE]) {
        double upperRe = bracketRe(s, at, dyad, SMALL);
        double upperIm = bracketIm(s, at, dyad, SMALL);
        double lowerRe = bracketRe(dyad, 0, s, at);
        double lowerIm = bracketIm(dyad, 0, s, at);
        s[at] = upperRe;
        s[at + 1] = upperIm;
        s[at + 2] = scale * lowerRe;
        s[at + 3] = scale * lowerIm;
      }
    }
  }

  private void setMomenta() {
    for (int leg = 0; leg < legs; leg++) {
      setMomentum(leg);
    }
  }

  private void setMomentum(int leg) {
    double[] s = spinors;
    double plus = 0;
    double minus = 0;
    double x = 0;
    double y = 0;
    for (int half = 0; half < (masses[leg] > 0 ? STRIDE : SMALL); half += SMALL) {
      int at = STRIDE * leg + half;
      minus += s[at] * s[at] + s[at + 1] * s[at + 1];
      plus += s[at + 2] * s[at + 2] + s[at + 3] * s[at + 3];
      x += s[at + 2] * s[at] + s[at + 3] * s[at + 1];
      y += s[at + 3] * s[at] - s[at + 2] * s[at + 1];
    }
    invariants[BUNDLE * leg] = plus / 2;
    invariants[BUNDLE * leg + 1] = -x;
    invariants[BUNDLE * leg + 2] = -y;
    invariants[BUNDLE * leg + 3] = minus / 2;
  }
}
