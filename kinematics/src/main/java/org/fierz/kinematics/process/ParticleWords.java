package org.fierz.kinematics.process;

import java.util.Set;
import org.fierz.InvalidInputException;

/** Words that stand where a particle should, and what to tell a user who wrote one. */
final class ParticleWords {
  private static final String COVERED =
      "the particles are g u d s c b t, antiquarks with ~, and a z w+ w-";
  private static final int LONGEST_QUOTE = 60;
  private static final Set<String> LEPTONS =
      Set.of(
          "e", "e+", "e-", "mu", "mu+", "mu-", "ta", "ta+", "ta-", "tau", "tau+", "tau-", "l+",
          "l-", "ve", "ve~", "vm", "vm~", "vt", "vt~", "vl", "vl~", "11", "-11", "12", "-12", "13",
          "-13", "14", "-14", "15", "-15", "16", "-16");

  private ParticleWords() {}

  /** Whether the word is a whole number short enough to be a PDG code. */
  static boolean isCode(String word) {
    int start = word.startsWith("-") || word.startsWith("+") ? 1 : 0;
    int digits = word.length() - start;
    return digits > 0 && digits <= 9 && endOfDigits(word, start) == word.length();
  }

  static int endOfDigits(String word, int start) {
    int end = start;
    while (end < word.length() && word.charAt(end) >= '0' && word.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  static boolean isLepton(String word) {
    return LEPTONS.contains(word);
  }

  static InvalidInputException unknown(String word) {
    String cause;
    if (isLepton(word)) {
      cause = quote(word) + " is a lepton, and leptons are not covered";
    } else if (word.equals("h") || word.equals("25")) {
      cause = quote(word) + " is the Higgs boson, which is not covered";
    } else if (word.equals("w")) {
      cause = "\"w\" needs its charge";
    } else {
      cause = "unknown particle " + quote(word);
    }
    return new InvalidInputException(cause + "; " + COVERED);
  }

  /** The user's text in quotes, cut short and without control characters. */
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
      quoted.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return quoted.append(text.length() > LONGEST_QUOTE ? "...\"" : "\"").toString();
  }
}
