package org.fierz.formats.momenta;

import java.util.regex.Pattern;

/** Notices that a file gives its momenta in MeV or TeV, which massless legs cannot show. */
final class Units {
  static final String REFUSAL = "names a unit other than GeV, such as MeV; convert to GeV";

  private static final Pattern OTHER = Pattern.compile("(?i)\\W*+[mt]ev(?:/c(?:\\^?2)?)?\\W*+");

  /** As in "units: MeV" and "px py pz E in MeV"; but "beam E in TeV" is a collider's energy. */
  private static final Pattern STATED =
      Pattern.compile(
          "(?i)(?<![a-z])(?:units?|moment(?:a|um)|all|p[xyz][0-9]{0,2}+(?:\\W++e)?)[0-9]{0,2}+"
              + "(?:[\\W_]|are|is|given|in|of){0,20}+[mt]ev(?![a-z^])");

  private static final Pattern GEV = Pattern.compile("(?i)gev");

  private Units() {}

  /** Whether a row has such a unit beside its momenta, or it or its comment says so. */
  static boolean areOther(Fields row, String comment) {
    int units = 0;
    for (int i = 0; i < row.size(); i++) {
      units += Double.isNaN(row.value(i)) && OTHER.matcher(row.word(i)).matches() ? 1 : 0;
    }
    if (units > 0 && (units == row.size() || (row.numbers() >= 4 && row.isData()))) {
      return true;
    }
    return (units > 0 && isStated(row.toString())) || (!comment.isEmpty() && isStated(comment));
  }

  private static boolean isStated(String text) {
    return OTHER.matcher(text).matches()
        || (STATED.matcher(text).find() && !GEV.matcher(text).find());
  }
}
