package org.fierz.cli.card;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.formats.card.Statement;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The multiparticle labels of a card. Every card that MadGraph writes defines labels for leptons,
 * so a label with such members is refused where it is used, not where it is defined.
 */
final class Labels {
  private static final Set<String> OTHER_SM_PARTICLES =
      Set.of(
          "e+", "e-", "mu+", "mu-", "ta+", "ta-", "ve", "ve~", "vm", "vm~", "vt", "vt~", "h", "l+",
          "l-", "vl", "vl~", "11", "-11", "12", "-12", "13", "-13", "14", "-14", "15", "-15", "16",
          "-16", "25");

  private final Set<String> uncovered = new HashSet<>();
  private Multiparticles covered = Multiparticles.defaults();
  private boolean fiveFlavours;

  void define(String label, String members) {
    String name = label.toLowerCase(Locale.ROOT);
    if (words(members).stream()
        .anyMatch(word -> uncovered.contains(word) || OTHER_SM_PARTICLES.contains(word))) {
      uncovered.add(name);
    } else {
      covered = covered.define(name, members);
      uncovered.remove(name);
    }
  }

  /** Follows the model: as in MadGraph, a massless b quark belongs to {@code p} and {@code j}. */
  void setFiveFlavours(boolean wanted) {
    if (wanted != fiveFlavours) {
      for (String label : List.of("p", "j")) {
        define(label, label + (wanted ? " b b~" : " / b b~"));
      }
    }
    fiveFlavours = wanted;
  }

  List<Particle> particles(String members) {
    requireCovered(members);
    return covered.particles(members);
  }

  List<PartonProcess> expand(String process) {
    requireCovered(process);
    return covered.expand(process);
  }

  private void requireCovered(String text) {
    for (String word : words(text)) {
      String label = word.replaceFirst("^[0-9]+", "");
      if (uncovered.contains(label)) {
        throw new InvalidInputException(
            "the label " + label + " holds leptons or the Higgs boson, which are not covered");
      }
    }
  }

  private static List<String> words(String text) {
    return Statement.split(text.toLowerCase(Locale.ROOT).replaceAll("[>/|@]", " "));
  }
}
