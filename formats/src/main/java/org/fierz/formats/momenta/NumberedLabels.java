package org.fierz.formats.momenta;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column of labels such as p3, k1 or out2. Those with one stem number their legs among
 * themselves, so that p1 p2 k1 k2 is in order and in1 in2 out2 out1 is not.
 */
final class NumberedLabels {
  private static final Pattern LABEL = Pattern.compile("([a-z][a-z_]{0,20}+)([0-9]{1,2})");

  /** For each stem, its lines by their numbers. */
  private final Map<String, Map<Integer, Integer>> stems = new HashMap<>();

  private final int lines;
  private int labelled;
  private int distinct;

  /** Takes each line's label; an empty one if that names a particle. */
  NumberedLabels(List<String> labels) {
    lines = labels.size();
    for (int line = 0; line < lines; line++) {
      Matcher label = LABEL.matcher(labels.get(line).toLowerCase(Locale.ROOT));
      if (label.matches()) {
        Map<Integer, Integer> stem = stems.computeIfAbsent(label.group(1), s -> new TreeMap<>());
        distinct += stem.put(Integer.parseInt(label.group(2)), line) == null ? 1 : 0;
        labelled++;
      }
    }
  }

  /** Whether they tell legs apart; one label for all lines is the point's. */
  boolean numberLegs() {
    return distinct > 1;
  }

  boolean hasRepeats() {
    return distinct < labelled;
  }

  boolean coverAllLegs() {
    return distinct == lines;
  }

  /** For each leg, its line. The lines of a stem take its places in the order of their numbers. */
  int[] order() {
    int[] order = IntStream.range(0, lines).toArray();
    for (Map<Integer, Integer> stem : stems.values()) {
      List<Integer> byNumber = new ArrayList<>(stem.values());
      List<Integer> places = byNumber.stream().sorted().toList();
      for (int i = 0; i < places.size(); i++) {
        order[places.get(i)] = byNumber.get(i);
      }
    }
    return order;
  }
}
