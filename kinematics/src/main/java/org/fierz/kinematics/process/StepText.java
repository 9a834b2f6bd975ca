package org.fierz.kinematics.process;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.internal.model.CouplingOrder;
import org.fierz.kinematics.internal.model.Leg;
import org.fierz.kinematics.internal.model.Selection;

/**
 * The core of a {@link ProcessText} or one of its decays.
 *
 * @param legs for each leg what it may be; the first {@code incoming} come in
 */
record StepText(
    String text, List<List<Leg>> legs, int incoming, Selection selection, List<StepText> decays) {
  private static final List<String> FILTERS = List.of("/", "$$", "$");

  /** Reads a lower-case text with single blanks. */
  static StepText parse(String text, Multiparticles labels, List<StepText> decays) {
    List<CouplingOrder> orders = new ArrayList<>();
    List<String> words = words(OrderText.extract(text, orders));
    refuseLooseCount(words, labels);
    List<List<String>> sides = new ArrayList<>(List.of(new ArrayList<>()));
    List<Set<Particle>> filters =
        List.of(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
    int filter = -1;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (word.contains("=") || word.startsWith("qcd") || word.startsWith("qed")) {
        throw OrderText.unknown(word);
      } else if (FILTERS.contains(word)) {
        filter = FILTERS.indexOf(word);
        if (sides.size() == 1 || i == words.size() - 1 || FILTERS.contains(words.get(i + 1))) {
          throw new InvalidInputException(
              "\"" + word + "\" goes after the outgoing particles, and before those it excludes");
        }
      } else if (filter >= 0) {
        filters.get(filter).addAll(labels.particles(word));
      } else if (word.equals(">")) {
        sides.add(new ArrayList<>());
      } else {
        sides.get(sides.size() - 1).add(word);
      }
    }
    requireArrows(sides.size() - 1);
    List<List<Leg>> legs = legs(sides.get(0), labels);
    int incoming = legs.size();
    legs.addAll(legs(sides.get(sides.size() - 1), labels));
    ProcessText.requireCountableLegs(legs.size());
    ProcessText.requireLegs(incoming, legs.size() - incoming);
    Selection selection =
        new Selection(
            labels.withUnsetOrders(orders),
            sides.size() == 3 ? labels.alternatives(String.join(" ", sides.get(1))) : List.of(),
            List.copyOf(filters.get(0)),
            List.copyOf(filters.get(1)),
            List.copyOf(filters.get(2)));
    return new StepText(text, List.copyOf(legs), incoming, selection, List.copyOf(decays));
  }

  private static void requireArrows(int arrows) {
    if (arrows == 0) {
      throw new InvalidInputException(
          "no \">\" between the incoming and outgoing particles;"
              + " write the process in quotes, like \"g g > t t~ g\"");
    }
    if (arrows > 2) {
      throw new InvalidInputException(
          "a third \">\": one pair goes around the required s-channels, and a decay follows a comma");
    }
  }

  boolean hasLabels() {
    for (List<Leg> choices : legs) {
      if (choices.size() > 1) {
        return true;
      }
    }
    for (StepText decay : decays) {
      if (decay.hasLabels()) {
        return true;
      }
    }
    return false;
  }

  /** Splits at blanks and signs, and rejoins {@code t ~}, {@code w +} and {@code z {0}}. */
  private static List<String> words(String text) {
    String spaced =
        text.replaceAll("w ([+-])(?![0-9])", "w$1")
            .replaceAll("((?:w|(?<!v)[el]|mu|tau?)-)?-*>", "$1 > ")
            .replaceAll(" +(?=[~{]|[^{]*})|(?<=\\$) (?=\\$)", "")
            .replaceAll("\\$\\$?|[/|]", " $0 ")
            .replace("}", "} ");
    List<String> words = new ArrayList<>(List.of(spaced.split(" ", -1)));
    words.removeIf(String::isEmpty);
    return words;
  }

  /** In {@code p p > 3 j} the 3 would be an s quark, and would quietly give other processes. */
  private static void refuseLooseCount(List<String> words, Multiparticles labels) {
    List<String> codes = words.stream().filter(ParticleWords::isCode).toList();
    if (codes.size() != 1 || !codes.get(0).matches("[1-6]")) {
      return;
    }
    String code = codes.get(0);
    int next = words.indexOf(code) + 1;
    if (next < words.size() && labels.isLabel(words.get(next))) {
      String label = words.get(next);
      throw new InvalidInputException(
          "\"%s %s\" is ambiguous; write \"%s\" for a count, or \"%s %s\" for that quark"
              .formatted(code, label, code + label, Particle.parse(code), label));
    }
  }

  private static List<List<Leg>> legs(List<String> words, Multiparticles labels) {
    List<List<Leg>> legs = new ArrayList<>();
    for (String word : words) {
      int brace = word.indexOf('{');
      List<List<Particle>> named = particles(brace < 0 ? word : word.substring(0, brace), labels);
      if (brace >= 0 && (named.isEmpty() || Set.copyOf(named).size() > 1)) {
        throw new InvalidInputException(
            "the polarisation in " + ParticleWords.quote(word) + " must follow one particle");
      }
      for (List<Particle> choices : named) {
        legs.add(brace < 0 ? unpolarised(choices) : polarised(choices, word, brace));
      }
      ProcessText.requireCountableLegs(legs.size());
    }
    return legs;
  }

  private static List<Leg> unpolarised(List<Particle> choices) {
    List<Leg> legs = new ArrayList<>();
    for (Particle particle : choices) {
      legs.add(Leg.of(particle));
    }
    return legs;
  }

  /** As in MadGraph, the members of a label that have none of the helicities are left out. */
  private static List<Leg> polarised(List<Particle> choices, String word, int brace) {
    String signs = word.substring(brace + 1).replaceAll("([+-])1|[,}]", "$1");
    Set<Integer> wanted = new TreeSet<>();
    for (int i = 0; i < signs.length(); i++) {
      switch (signs.charAt(i)) {
        case '+', 'r', '1' -> wanted.add(1);
        case '-', 'l' -> wanted.add(-1);
        case '0' -> wanted.add(0);
        case 't' -> wanted.addAll(List.of(-1, 1));
        default ->
            throw new InvalidInputException(
                "unknown polarisation in "
                    + ParticleWords.quote(word)
                    + "; there are + or R, - or L, 0 and T");
      }
    }
    List<Leg> legs = new ArrayList<>();
    for (Particle particle : choices) {
      List<Integer> helicities = new ArrayList<>(particle.helicities());
      helicities.retainAll(wanted);
      if (!helicities.isEmpty()) {
        legs.add(new Leg(particle, List.copyOf(helicities), null));
      }
    }
    if (legs.isEmpty()) {
      throw new InvalidInputException(
          ParticleWords.quote(word) + " names no helicity that the particle can have");
    }
    return legs;
  }

  /** The legs of one word: a PDG code, or names that may have counts, as in {@code tt~3g}. */
  private static List<List<Particle>> particles(String word, Multiparticles labels) {
    if (labels.knows(word)) {
      return List.of(labels.particles(word));
    }
    if (ParticleWords.lacksCharge(word)) {
      throw ParticleWords.unknown(word);
    }
    List<List<Particle>> legs = new ArrayList<>();
    int at = 0;
    while (at < word.length()) {
      int name = ParticleWords.endOfDigits(word, at);
      int end = endOfLongestName(word, name, labels);
      if (end == name) {
        throw ParticleWords.unknown(word);
      }
      long count = name == at ? 1 : count(word.substring(at, name));
      if (count == 0) {
        throw new InvalidInputException(
            ParticleWords.quote(word) + " has a count of 0; leave it out");
      }
      ProcessText.requireCountableLegs(legs.size() + count);
      for (int copy = 0; copy < count; copy++) {
        legs.add(labels.particles(word.substring(name, end)));
      }
      at = end;
    }
    return legs;
  }

  private static int endOfLongestName(String word, int start, Multiparticles labels) {
    if (start == word.length() || !Character.isLetter(word.charAt(start))) {
      return start;
    }
    int end = word.length();
    while (end > start && !labels.knows(word.substring(start, end))) {
      end--;
    }
    return end;
  }

  private static long count(String digits) {
    return digits.length() > 9 ? Integer.MAX_VALUE : Long.parseLong(digits);
  }
}
