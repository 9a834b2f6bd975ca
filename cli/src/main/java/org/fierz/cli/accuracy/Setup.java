package org.fierz.cli.accuracy;

import static org.fierz.io.Digits.brief;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fierz.colour.Definition;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * What all results of a run have in common, for the output to state.
 *
 * @param masses in GeV by name, of the massive particles that occur
 * @param decays whether every process is a decay, which takes no energy
 */
record Setup(
    ScanOptions scan,
    long seed,
    double energy,
    List<Definition> definitions,
    int nc,
    Map<String, Double> masses,
    Optional<Helicities> helicities,
    boolean decays) {

  static Map<String, Double> masses(List<PartonProcess> processes, Parameters parameters) {
    Map<String, Double> masses = new TreeMap<>();
    for (PartonProcess process : processes) {
      for (Particle particle : process.particles()) {
        if (parameters.mass(particle) > 0) {
          masses.put(particle.symbol().replaceAll("[~+-]", ""), parameters.mass(particle));
        }
      }
    }
    return masses;
  }

  /** One line on the points and the parameters. */
  String summary() {
    List<String> parts = new ArrayList<>();
    String points = scan.kind().isLimit() ? " Born points at " : " RAMBO points at ";
    parts.add(scan.points() + points + (decays ? "the parent's mass" : brief(energy) + " GeV"));
    parts.add("Nc = " + nc);
    masses.forEach((name, mass) -> parts.add("m(" + name + ") = " + brief(mass) + " GeV"));
    helicities.ifPresent(signs -> parts.add("helicities " + signs));
    return String.join(", ", parts);
  }

  /** The same and more, as members of a JSON object. */
  Map<String, Object> members() {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("scan", scan.kind());
    members.put("points", scan.points());
    members.put("seed", seed);
    if (!decays) {
      members.put("energy", energy);
    }
    members.put("nc", nc);
    members.put("masses", masses);
    members.put("helicities", helicities.map(Helicities::toString).orElse("summed"));
    return members;
  }
}
