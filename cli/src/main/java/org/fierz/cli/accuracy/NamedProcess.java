package org.fierz.cli.accuracy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/** A process to study, and its name in the output. */
record NamedProcess(PartonProcess process, String name) {
  private static final Pattern LAST_GLUONS = Pattern.compile("( g){2,}(?=$|[,)]| [A-Z/$@])");

  /** The processes that the arguments stand for, each once, with up to so many more gluons. */
  static List<NamedProcess> all(List<String> arguments, int extraGluons, Parameters parameters) {
    Map<PartonProcess, NamedProcess> all = new LinkedHashMap<>();
    for (String argument : arguments) {
      for (PartonProcess base :
          Multiparticles.of(parameters.model()).expand(argument, parameters)) {
        PartonProcess process = base;
        for (int extra = 0; extra <= extraGluons; extra++) {
          process = extra == 0 ? base : process.withGluon();
          boolean asTyped = extraGluons == 0 && argument.equals(process.toString());
          all.putIfAbsent(process, new NamedProcess(process, asTyped ? argument : brief(process)));
        }
      }
    }
    return List.copyOf(all.values());
  }

  /** The process with its last outgoing gluons counted, as in {@code g g > t t~ 3g}. */
  static String brief(PartonProcess process) {
    return LAST_GLUONS
        .matcher(process.toString())
        .replaceAll(run -> " " + run.group().length() / 2 + "g");
  }
}
