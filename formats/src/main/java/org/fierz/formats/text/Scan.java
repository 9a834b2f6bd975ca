package org.fierz.formats.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;

/**
 * MadGraph's {@code scan:[170, 175]}, which stands in place of a number.
 *
 * @param group the N of {@code scanN:}, by which scans advance together; or empty
 * @since 0.3
 */
public record Scan(String group, List<Double> values) {
  /** Of one scan, and of several together. */
  public static final int MAX_POINTS = 1000;

  private static final Pattern FORM = Pattern.compile("(?is)\\s*+scan\\s*+([0-9]*+)\\s*+:(.*)");

  /** Whether a text is meant as one. */
  public static boolean isMeant(String text) {
    return FORM.matcher(text).matches();
  }

  /**
   * Reads a list, a {@code range} or a comprehension such as {@code [10**i for i in range(3)]}.
   *
   * @throws InvalidInputException if the text is none of these
   */
  public static Scan parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InvalidInputException(TextInput.quote(text) + " does not start with scan:");
    }
    return new Scan(parts.group(1), PythonList.read(parts.group(2), MAX_POINTS));
  }

  /** A value as a card would have it, with all its digits. */
  public static String text(double value) {
    return value == Math.rint(value) && Math.abs(value) <= 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** Each combination of the values of some named scans. The last one varies fastest. */
  public static List<Map<String, Double>> points(Map<String, Scan> scans) {
    Map<String, Map<String, Scan>> groups = new LinkedHashMap<>();
    scans.forEach(
        (name, scan) ->
            groups
                .computeIfAbsent(
                    scan.group.isEmpty() ? name : scan.group, key -> new LinkedHashMap<>())
                .put(name, scan));
    List<Map<String, Double>> points = List.of(Map.of());
    for (Map<String, Scan> group : groups.values()) {
      int count = group.values().iterator().next().values.size();
      if (group.values().stream().anyMatch(scan -> scan.values.size() != count)) {
        throw new InvalidInputException(
            String.join(" and ", group.keySet())
                + " are scanned together; give them equally many values");
      }
      if (points.size() * count > MAX_POINTS) {
        throw new InvalidInputException(
            "the scans have over " + MAX_POINTS + " points together; split them");
      }
      List<Map<String, Double>> longer = new ArrayList<>();
      for (Map<String, Double> start : points) {
        for (int i = 0; i < count; i++) {
          Map<String, Double> point = new LinkedHashMap<>(start);
          for (Map.Entry<String, Scan> scan : group.entrySet()) {
            point.put(scan.getKey(), scan.getValue().values.get(i));
          }
          longer.add(Collections.unmodifiableMap(point));
        }
      }
      points = longer;
    }
    return points;
  }

  /** Why a quantity that is scanned has no value. */
  public static String refusal(String quantity) {
    return quantity + " is scanned, but this run takes one value; give one";
  }
}
