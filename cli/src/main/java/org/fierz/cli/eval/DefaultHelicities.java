package org.fierz.cli.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fierz.kinematics.ColourOrderedAmplitudes;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/** Chooses helicities at which a process does not vanish. */
final class DefaultHelicities {
  private DefaultHelicities() {}

  static Helicities at(PartonProcess process, double[][] momenta, Parameters parameters) {
    return process.legs() == 3 ? largest(process, momenta, parameters) : simplest(process);
  }

  /**
   * With all legs outgoing: left-handed quark lines, which a W couples to, and as many gluons of
   * negative helicity as an MHV amplitude needs.
   */
  private static Helicities simplest(PartonProcess process) {
    int[] values = new int[process.legs()];
    int missing = 2 - process.quarkLegs().size();
    for (int leg = 0; leg < values.length; leg++) {
      Particle particle = process.outgoing(leg);
      boolean negative = particle.isQuark() || (particle == Particle.GLUON && missing-- > 0);
      values[leg] = negative == (leg < 2) ? 1 : -1;
    }
    return Helicities.of(values);
  }

  /** In 2 -> 1 angular momentum forbids most choices, and which ones depends on the frame. */
  private static Helicities largest(
      PartonProcess process, double[][] momenta, Parameters parameters) {
    List<Helicities> choices = new ArrayList<>();
    for (int first : process.particle(0).helicities()) {
      for (int second : process.particle(1).helicities()) {
        for (int third : process.particle(2).helicities()) {
          choices.add(Helicities.of(first, second, third));
        }
      }
    }
    return Collections.max(
        choices,
        Comparator.comparingDouble(
            choice -> {
              ColourOrderedAmplitudes.Term term =
                  ColourOrderedAmplitudes.of(process, choice, momenta, parameters, Method.FAST)
                      .get(0);
              return Math.hypot(term.real(), term.imaginary());
            }));
  }
}
