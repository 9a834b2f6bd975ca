package org.fierz.kinematics.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fierz.InvalidInputException;

/**
 * A process string, read but not yet checked against physics.
 *
 * @param legs for each leg the particles that it may be; the first two legs are incoming
 */
record ProcessText(List<List<Particle>> legs, List<CouplingOrder> couplingOrders) {
  static final int MAX_LENGTH = 1000;

  /** Reads {@code text}, in which {@code labels} (lower case) stand for lists of particles. */
  static ProcessText parse(String text, Map<String, List<Particle>> labels) {
    if (text.length() > MAX_LENGTH) {
      throw new InvalidInputException("longer than the limit of " + MAX_LENGTH + " characters");
    }
    List<List<Particle>> legs = new ArrayList<>();
    List<CouplingOrder> couplingOrders = new ArrayList<>();
    int incoming = -1;
    List<String> words = words(text.toLowerCase(Locale.ROOT));
    refuseLooseCount(words, labels);
    for (String word : words) {
      if (word.equals(">")) {
        if (incoming >= 0) {
          throw new InvalidInputException(
              "a second \">\": decays and required s-channel particles are not covered");
        }
        incoming = legs.size();
      } else if (word.contains("=") || word.startsWith("qcd") || word.startsWith("qed")) {
        couplingOrders.add(CouplingOrder.parse(word));
      } else if (!isProcessNumber(word)) {
        legs.addAll(particles(word, labels));
        requireFewLegs(legs.size());
      }
    }
    if (incoming < 0) {
      throw new InvalidInputException(
          "no \">\" between the incoming and outgoing particles;"
              + " write the process in quotes, like \"g g > t t~ g\"");
    }
    if (incoming != 2) {
      throw new InvalidInputException(
          "wrong number of legs: two particles must come in, not " + incoming);
    }
    if (legs.size() == 2) {
      throw new InvalidInputException("wrong number of legs: no particle after \">\"");
    }
    return new ProcessText(List.copyOf(legs), List.copyOf(couplingOrders));
  }

  /** The error {@code cause}, with the process string in front. */
  static InvalidInputException in(String text, InvalidInputException cause) {
    boolean looseCount =
        text.length() <= MAX_LENGTH && text.matches("(?is).*[ >]([2-9] +g|[7-9] +j)(?![a-z]).*");
    return new InvalidInputException(
        "process "
            + ParticleWords.quote(text.strip())
            + ": "
            + cause.getMessage()
            + (looseCount
                ? "; a number by itself is a PDG code, and a count is written as in 3g"
                : ""),
        cause);
  }

  static void requireFewLegs(long legs) {
    if (legs > PartonProcess.MAX_LEGS) {
      throw new InvalidInputException(
          "too many legs; the limit is " + PartonProcess.MAX_LEGS + ", the incoming two included");
    }
  }

  /** In {@code p p > 3 j} the 3 would be an s quark, and would quietly give other processes. */
  private static void refuseLooseCount(List<String> words, Map<String, List<Particle>> labels) {
    List<String> codes = words.stream().filter(ParticleWords::isCode).toList();
    if (codes.size() != 1 || !codes.get(0).matches("[1-6]")) {
      return;
    }
    String code = codes.get(0);
    int next = words.indexOf(code) + 1;
    if (next < words.size() && labels.containsKey(words.get(next))) {
      String label = words.get(next);
      throw new InvalidInputException(
          "\"%s %s\" is ambiguous; write \"%s\" for a count, or \"%s %s\" for that quark"
              .formatted(code, label, code + label, Particle.parse(code), label));
    }
  }

  /** MadGraph's {@code @1}, which only numbers a process. */
  private static boolean isProcessNumber(String word) {
    return word.startsWith("@") && ParticleWords.isCode(word.substring(1));
  }

  /** Splits at blanks and at the arrow, and rejoins {@code t ~}, {@code w +}, {@code QED = 0}. */
  private static List<String> words(String text) {
    refuseOtherSyntax(text);
    String spaced =
        text.replaceAll("[\\s\\h\\ufeff]+", " ")
            .replace('\u2212', '-')
            .replace('\u2192', '>')
            .replaceAll("w ([+-])(?![0-9])", "w$1")
            .replaceAll("(?<![w-])-+>", ">")
            .replace(" ~", "~")
            .replaceAll(" ?(\\^|<=|==|=) ?", "$1")
            .replaceAll("@ ?", " @")
            .replace(">", " > ");
    List<String> words = new ArrayList<>(List.of(spaced.split(" ", -1)));
    words.removeIf(String::isEmpty);
    return words;
  }

  private static void refuseOtherSyntax(String text) {
    for (int i = 0; i < text.length(); i++) {
      String feature =
          switch (text.charAt(i)) {
            case ',', '(' -> "decay chains are not covered; put blanks between the particles";
            case '[' -> "loop corrections are not covered; Fierz works at tree level";
            case '/', '$' -> "excluding particles from diagrams is not covered; leave that out";
            case '{' -> "polarisations in braces are not covered; give helicities separately";
            default -> "";
          };
      if (!feature.isEmpty()) {
        throw new InvalidInputException(
            "\"" + text.charAt(i) + "\" at column " + (i + 1) + ": " + feature);
      }
    }
  }

  /** The legs of one word: a PDG code, or names that may have counts, as in {@code tt~3g}. */
  private static List<List<Particle>> particles(String word, Map<String, List<Particle>> labels) {
    Optional<List<Particle>> whole = meaning(word, labels);
    if (whole.isPresent()) {
      return List.of(whole.get());
    }
    if (ParticleWords.isLepton(word)) {
      throw ParticleWords.unknown(word);
    }
    List<List<Particle>> legs = new ArrayList<>();
    int at = 0;
    while (at < word.length()) {
      int name = ParticleWords.endOfDigits(word, at);
      int end = endOfLongestName(word, name, labels);
      if (end == name) {
        throw ParticleWords.unknown(leptonIn(word));
      }
      long count = name == at ? 1 : count(word.substring(at, name));
      if (count == 0) {
        throw new InvalidInputException(
            ParticleWords.quote(word) + " has a count of 0; leave it out");
      }
      requireFewLegs(legs.size() + count);
      for (int copy = 0; copy < count; copy++) {
        legs.add(meaning(word.substring(name, end), labels).orElseThrow());
      }
      at = end;
    }
    return legs;
  }

  private static int endOfLongestName(String word, int start, Map<String, List<Particle>> labels) {
    if (start == word.length() || !Character.isLetter(word.charAt(start))) {
      return start;
    }
    int end = word.length();
    while (end > start && meaning(word.substring(start, end), labels).isEmpty()) {
      end--;
    }
    return end;
  }

  /** The lepton that a word such as {@code e+e-} or {@code 2mu+} starts with, or else the word. */
  private static String leptonIn(String word) {
    int start = ParticleWords.endOfDigits(word, 0);
    for (int end = Math.min(word.length(), start + 4); end > start + 1; end--) {
      if (ParticleWords.isLepton(word.substring(start, end))) {
        return word.substring(start, end);
      }
    }
    return word;
  }

  private static long count(String digits) {
    return digits.length() > 9 ? Integer.MAX_VALUE : Long.parseLong(digits);
  }

  private static Optional<List<Particle>> meaning(String name, Map<String, List<Particle>> labels) {
    List<Particle> members = labels.get(name);
    return members != null ? Optional.of(members) : Particle.named(name).map(List::of);
  }
}
