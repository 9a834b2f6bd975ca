package org.fierz.bindings;

import java.util.Random;

/** Small random edits, for fuzzing. */
final class Damage {
  private static final String LETTERS = " \t\n|#->=;(),.0129ez\u00e9";

  private Damage() {}

  static String done(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int place = random.nextInt(damaged.length());
      int letter = random.nextInt(LETTERS.length());
      damaged.replace(
          place, place + random.nextInt(3), LETTERS.substring(letter, letter + random.nextInt(2)));
    }
    return damaged.toString();
  }
}
