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
 * A column of labels such as p3, k1 or out2. They number all legs if no number stands twice, as in
 * p1 p2 k4 q3. Otherwise each stem counts for itself, as in p1 p2 k2 k1, and may start again with
 * the outgoing legs, as in q1 q2 q1 q2.
 */
final class NumberedLabels {
  private static final Pattern LABEL = Pattern.compile("([a-z][a-z_]{0,20}+)([0-9]{1,2})");

  /** What has a count of its own. */
  private enum Counter {
    ALL,
    STEM,
    STEM_AND_SIDE
  }

  /** For each count, its lines by their numbers. */
  private final Map<String, Map<Integer, Integer>> counts = new HashMap<>();

  private final int lines;
  private final boolean differ;
  private int labelled;
  private int distinct;

  /** Takes each line's label; an empty one if that names a particle. */
  NumberedLabels(List<String> labels, int incoming) {
    lines = labels.size();
    differ = labels.stream().filter(label -> !label.isEmpty()).distinct().count() > 1;
    for (Counter counter : Counter.values()) {
      count(labels, incoming, counter);
      if (counter == Counter.ALL ? coverAllLegs() : !hasRepeats()) {
        break;
      }
    }
  }

  private void count(List<String> labels, int incoming, Counter counter) {
    counts.clear();
    labelled = 0;
    distinct = 0;
    for (int line = 0; differ && line < lines; line++) {
      Matcher label = LABEL.matcher(labels.get(line).toLowerCase(Locale.ROOT));
      if (label.matches()) {
        String side = counter == Counter.STEM_AND_SIDE && line < incoming ? "<" : "";
        String name = counter == Counter.ALL ? "" : side + label.group(1);
        Map<Integer, Integer> count = counts.computeIfAbsent(name, unused -> new TreeMap<>());
        distinct += count.put(Integer.parseInt(label.group(2)), line) == null ? 1 : 0;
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

  /** For each leg, its line. The lines of a count take its places in the order of their numbers. */
  int[] order() {
    int[] order = IntStream.range(0, lines).toArray();
    for (Map<Integer, Integer> count : counts.values()) {
      List<Integer> byNumber = new ArrayList<>(count.values());
      List<Integer> places = byNumber.stream().sorted().toList();
      for (int i = 0; i < places.size(); i++) {
        order[places.get(i)] = byNumber.get(i);
      }
    }
    return order;
  }
}
