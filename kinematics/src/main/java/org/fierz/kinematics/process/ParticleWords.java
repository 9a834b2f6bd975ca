package org.fierz.kinematics.process;

import java.util.Set;
import org.fierz.InvalidInputException;

/** Words that stand where a particle should, and what to tell a user who wrote one. */
final class ParticleWords {
  private static final String COVERED =
      "the particles are g u d s c b t e- mu- ta- ve vm vt a z w+ w- h,"
          + " with ~ or + for antiparticles";
  private static final int LONGEST_QUOTE = 60;
  private static final Set<String> CHARGED = Set.of("w", "e", "mu", "ta", "tau", "l");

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

  static boolean lacksCharge(String word) {
    return CHARGED.contains(word);
  }

  static InvalidInputException unknown(String word) {
    String cause =
        lacksCharge(word) ? quote(word) + " needs its charge" : "unknown particle " + quote(word);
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
