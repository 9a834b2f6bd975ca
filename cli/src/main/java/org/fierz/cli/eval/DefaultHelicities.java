package org.fierz.cli.eval;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.fierz.kinematics.ColourOrderedAmplitudes;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.studies.accuracy.RoundingNoise;

/** Chooses helicities at which a process does not vanish. */
record DefaultHelicities(PartonProcess process, Parameters parameters) {
  static Helicities at(PartonProcess process, double[][] momenta, Parameters parameters) {
    return new DefaultHelicities(process, parameters).choose(momenta);
  }

  private Helicities choose(double[][] momenta) {
    if (process.legs() == 3) {
      // Angular momentum forbids most choices, and which ones depends on the frame.
      return Helicities.all(process)
          .max(Comparator.comparingDouble(choice -> size(choice, momenta)))
          .orElseThrow();
    }
    Helicities simplest = simplest();
    if (!process.isPolarised() && process.particles().stream().allMatch(Particle::isColoured)) {
      return simplest;
    }
    return Helicities.all(process)
        .sorted(Comparator.comparingLong(choice -> differences(choice, simplest)))
        .filter(choice -> !RoundingNoise.isAllOf(point -> size(choice, point), momenta))
        .findFirst()
        .orElse(simplest);
  }

  /**
   * With all legs outgoing: left-handed fermion lines, which a W couples to, and as many gluons of
   * negative helicity as an MHV amplitude needs.
   */
  private Helicities simplest() {
    int[] values = new int[process.legs()];
    int missing = 2 - process.quarkLegs().size();
    for (int leg = 0; leg < values.length; leg++) {
      Particle particle = process.outgoing(leg);
      boolean negative =
          particle.isFermion()
              ? particle.pdgCode() > 0
              : particle == Particle.GLUON && missing-- > 0;
      int wanted = negative == (leg < process.incoming()) ? 1 : -1;
      values[leg] =
          process.helicities(leg).contains(wanted) ? wanted : process.helicities(leg).get(0);
    }
    return Helicities.of(values);
  }

  private static long differences(Helicities one, Helicities other) {
    return IntStream.range(0, one.legs()).filter(leg -> one.get(leg) != other.get(leg)).count();
  }

  private double size(Helicities choice, double[][] momenta) {
    ColourOrderedAmplitudes amplitudes =
        ColourOrderedAmplitudes.of(process, choice, momenta, parameters, Method.FAST);
    return IntStream.range(0, amplitudes.size())
        .mapToObj(amplitudes::get)
        .mapToDouble(term -> Math.hypot(term.real(), term.imaginary()))
        .sum();
  }
}
