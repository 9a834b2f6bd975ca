package org.fierz.cli.accuracy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/** A process to study, and its name in the output. */
record NamedProcess(PartonProcess process, String name) {
  /** The processes that the arguments stand for, each once, with up to so many more gluons. */
  static List<NamedProcess> all(List<String> arguments, int extraGluons) {
    Map<PartonProcess, NamedProcess> all = new LinkedHashMap<>();
    for (String argument : arguments) {
      for (PartonProcess base : Multiparticles.defaults().expand(argument)) {
        List<Particle> particles = new ArrayList<>(base.particles());
        for (int extra = 0; extra <= extraGluons; extra++) {
          PartonProcess process = PartonProcess.of(particles);
          boolean asTyped = extraGluons == 0 && argument.equals(process.toString());
          all.putIfAbsent(process, new NamedProcess(process, asTyped ? argument : brief(process)));
          particles.add(Particle.GLUON);
        }
      }
    }
    return List.copyOf(all.values());
  }

  /** The process with its last outgoing gluons counted, as in {@code g g > t t~ 3g}. */
  static String brief(PartonProcess process) {
    int others = process.legs();
    while (others > 2 && process.particle(others - 1) == Particle.GLUON) {
      others--;
    }
    int gluons = process.legs() - others;
    String text = process.toString();
    return gluons < 2
        ? text
        : text.substring(0, text.length() - " g".length() * gluons) + " " + gluons + "g";
  }
}
