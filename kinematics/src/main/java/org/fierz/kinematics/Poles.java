package org.fierz.kinematics;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.fierz.kinematics.internal.text.Wording;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * Finds the propagator that is on its mass shell at a point.
 *
 * <p>Rounding seldom leaves a denominator at exactly zero, and then the result is finite and
 * meaningless. So the propagators next to two legs, and those of a possible decay, are looked at
 * beforehand. They count as on shell if the momenta are not precise enough to tell otherwise.
 */
final class Poles {
  private static final String PREFIX = "the point sits on a pole of the matrix element: ";
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /** Above the uncertainty of any denominator whose legs passed the mass-shell check. */
  private static final double NEAR = 1e-5;

  /** A point's residuals can understate its errors by chance, and a sum of legs adds them up. */
  private static final double SAFETY = 10;

  /** Two legs that meet in a vertex. The denominator is offset + 2 sign p.q. */
  private record Pair(int first, int second, double sign, double offset, Particle propagator) {}

  /** Legs, a bit each, that make a real decay with the propagator that joins them to the rest. */
  private record Decay(int legs, Particle propagator) {}

  private final PartonProcess process;
  private final Parameters parameters;
  private final Pair[] pairs;
  private final Decay[] decays;

  Poles(PartonProcess process, Parameters parameters) {
    this.process = process;
    this.parameters = parameters;
    List<Pair> found = new ArrayList<>();
    for (int second = 1; second < process.legs(); second++) {
      for (int first = 0; first < second; first++) {
        Particle propagator = propagator((1 << first) | (1 << second));
        if (propagator != null) {
          double offset = mass2(first) + mass2(second) - mass2(propagator);
          found.add(new Pair(first, second, sign(first) * sign(second), offset, propagator));
        }
      }
    }
    pairs = found.toArray(new Pair[0]);
    decays = decays();
  }

  /** Either the propagator decays to outgoing legs, or an incoming leg decays to it and those. */
  private Decay[] decays() {
    List<Decay> found = new ArrayList<>();
    // Without a boson no particle can decay.
    int sets = process.bosonLeg().isPresent() ? 1 << process.legs() : 0;
    for (int legs = 1; legs < sets; legs++) {
      int incoming = Integer.bitCount(legs & 3);
      Particle propagator = incoming < 2 ? propagator(legs) : null;
      if (propagator != null) {
        double released = (incoming == 0 ? 1 : -1) * parameters.mass(propagator);
        for (int rest = legs; rest != 0; rest &= rest - 1) {
          int leg = Integer.numberOfTrailingZeros(rest);
          released -= sign(leg) * parameters.mass(process.particle(leg));
        }
        if (released > 0) {
          found.add(new Decay(legs, propagator));
        }
      }
    }
    return found.toArray(new Decay[0]);
  }

  /** The Minkowski product of the momenta that start at two places. */
  static double dot(double[] p, int a, int b) {
    return p[a] * p[b] - p[a + 1] * p[b + 1] - p[a + 2] * p[b + 2] - p[a + 3] * p[b + 3];
  }

  /** The message for a soft leg, a collinear pair or a resonance, if there is one. */
  @Nullable String find(double[] p, int start) {
    String pole = ofTwoLegs(p, start);
    return pole != null || decays.length == 0 ? pole : ofDecays(p, start);
  }

  /** The relative error of the denominator of two legs that the momenta fix least. */
  double precision(double[] p, int start) {
    double error = error(p, start) / (p[start] + p[start + 4]);
    double worst = error;
    for (Pair pair : pairs) {
      int a = start + 4 * pair.first();
      int b = start + 4 * pair.second();
      double denominator = Math.abs(pair.offset() + 2 * pair.sign() * dot(p, a, b));
      worst = Math.max(worst, error * Math.sqrt(2 * p[a] * p[b] / denominator));
    }
    return worst;
  }

  private @Nullable String ofDecays(double[] p, int start) {
    double error = SAFETY * error(p, start);
    for (Decay decay : decays) {
      double denominator = denominator(p, start, decay.legs(), decay.propagator());
      if (Math.abs(denominator) <= 2 * energy(p, start, decay.legs()) * error) {
        return describe(decay.legs(), decay.propagator());
      }
    }
    return null;
  }

  /** The error of a component in GeV, as far as the mass shells and the total momentum show it. */
  private double error(double[] p, int start) {
    double error = ROUNDING * (p[start] + p[start + 4]);
    for (int leg = 0; leg < process.legs(); leg++) {
      int at = start + 4 * leg;
      error = Math.max(error, p[at] == 0 ? 0 : offShell(p, at, leg) * p[at]);
    }
    for (int component = 0; component < 4; component++) {
      error = Math.max(error, Math.abs(sum(p, start + component, (1 << process.legs()) - 1)));
    }
    return error;
  }

  private @Nullable String ofTwoLegs(double[] p, int start) {
    for (Pair pair : pairs) {
      int a = start + 4 * pair.first();
      int b = start + 4 * pair.second();
      double denominator = Math.abs(pair.offset() + 2 * pair.sign() * dot(p, a, b));
      double scale = 2 * p[a] * p[b];
      if (denominator <= NEAR * scale) {
        if (scale == 0) {
          int soft = p[a] == 0 ? pair.first() : pair.second();
          return PREFIX + Wording.leg(process, soft) + " has no energy; cut on soft particles";
        }
        double noise = ROUNDING + offShell(p, a, pair.first()) + offShell(p, b, pair.second());
        if (denominator <= noise * scale) {
          return describe((1 << pair.first()) | (1 << pair.second()), pair.propagator());
        }
      }
    }
    return null;
  }

  /** The message for a point that gave no finite value. */
  String ofManyLegs(double[] p, int start) {
    String message = PREFIX + "the result is not finite; move the point";
    double nearest = 1e-9;
    int half = process.legs() / 2;
    for (int legs = 1; legs < 1 << process.legs(); legs++) {
      Particle propagator = Integer.bitCount(legs) <= half ? propagator(legs) : null;
      if (propagator != null) {
        double energy = energy(p, start, legs);
        double distance = Math.abs(denominator(p, start, legs, propagator)) / (energy * energy);
        if (distance < nearest) {
          nearest = distance;
          message = describe(legs, propagator);
        }
      }
    }
    return message;
  }

  private double denominator(double[] p, int start, int legs, Particle propagator) {
    double denominator = -mass2(propagator);
    for (int component = 0; component < 4; component++) {
      double sum = sum(p, start + component, legs);
      denominator += (component == 0 ? 1 : -1) * sum * sum;
    }
    return denominator;
  }

  /**
   * One component, whose place in the first leg is given, of the momentum that some legs take out.
   */
  private static double sum(double[] p, int first, int legs) {
    double sum = 0;
    for (int rest = legs; rest != 0; rest &= rest - 1) {
      int leg = Integer.numberOfTrailingZeros(rest);
      sum += sign(leg) * p[first + 4 * leg];
    }
    return sum;
  }

  /** The sum of the energies of some legs, the incoming ones counted as positive too. */
  private static double energy(double[] p, int start, int legs) {
    return sum(p, start, legs & ~3) - sum(p, start, legs & 3);
  }

  /** The relative error of a leg's energy, as far as its mass shell shows it. */
  private double offShell(double[] p, int at, int leg) {
    return Math.abs(dot(p, at, at) - mass2(leg)) / (2 * p[at] * p[at]);
  }

  private String describe(int legs, Particle propagator) {
    StringJoiner names = new StringJoiner(" and ");
    boolean massless = mass2(propagator) == 0;
    for (int leg = 0; leg < process.legs(); leg++) {
      if ((legs >> leg & 1) == 1) {
        names.add(Wording.leg(process, leg));
        massless &= mass2(leg) == 0;
      }
    }
    return massless && Integer.bitCount(legs) == 2
        ? PREFIX + names + " are collinear, to the precision given; cut on their angle"
        : PREFIX
            + names
            + " put an internal "
            + propagator
            + " on its mass shell, and widths are zero; move the point off it";
  }

  /** The particle that joins a set of legs (a bit each) to the others in some diagram, if any. */
  private @Nullable Particle propagator(int legs) {
    int others = ((1 << process.legs()) - 1) & ~legs;
    if (Integer.bitCount(legs) < 2 || Integer.bitCount(others) < 2) {
      return null;
    }
    // The side without the boson conserves flavour, and so fixes the particle.
    int boson = process.bosonLeg().isPresent() ? 1 << process.bosonLeg().getAsInt() : 0;
    int plain = (legs & boson) == 0 ? legs : others;
    int[] excess = new int[7];
    int fermions = 0;
    for (int leg = 0; leg < process.legs(); leg++) {
      Particle particle = process.outgoing(leg);
      if ((plain >> leg & 1) == 1 && (particle.isQuark() || particle.isAntiquark())) {
        excess[Math.abs(particle.pdgCode())] += Integer.signum(particle.pdgCode());
        fermions++;
      }
    }
    int unbalanced = 0;
    int flavour = 0;
    for (int code = 1; code < excess.length; code++) {
      unbalanced += Math.abs(excess[code]);
      flavour = excess[code] != 0 ? code : flavour;
    }
    if (unbalanced == 0) {
      boolean bosonHasNoLine = boson != 0 && fermions == 2 * process.quarkLegs().size();
      return bosonHasNoLine ? null : Particle.GLUON;
    }
    return unbalanced == 1 ? Particle.ofPdgCode(flavour).orElseThrow() : null;
  }

  private static double sign(int leg) {
    return leg < 2 ? -1 : 1;
  }

  private double mass2(int leg) {
    return mass2(process.particle(leg));
  }

  private double mass2(Particle particle) {
    return parameters.mass(particle) * parameters.mass(particle);
  }
}
