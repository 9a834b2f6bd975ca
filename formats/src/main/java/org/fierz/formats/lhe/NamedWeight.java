package org.fierz.formats.lhe;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.formats.text.FortranNumbers;

/**
 * A weight that an event file declares beside the main one.
 *
 * @param attributes by their names in capitals, such as MUR, MUF and PDF; with those that older
 *     generators write into the description, as in {@code muR=0.5}
 * @param group the tag of its {@code <weightgroup>}; empty outside any
 * @since 0.3
 */
public record NamedWeight(
    String id, String description, Map<String, String> attributes, String group) {
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)<(weightgroup|/weightgroup|weightinfo|weight)\\b([^<>]*+)>([^<]*+)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\b(\\w++)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s\"'/]++))");

  /** Those that some text of a header declares, each id once. */
  static List<NamedWeight> declaredIn(String text) {
    Map<String, NamedWeight> weights = new LinkedHashMap<>();
    Matcher declaration = DECLARATION.matcher(text);
    String group = "";
    while (declaration.find()) {
      if (declaration.group(1).toLowerCase(Locale.ROOT).endsWith("group")) {
        group = declaration.group(2);
        continue;
      }
      Map<String, String> own = attributes(declaration.group(2));
      String id = own.getOrDefault("ID", own.get("NAME"));
      if (id != null) {
        String description = LheHeader.unescape(declaration.group(3)).strip();
        attributes(description).forEach(own::putIfAbsent);
        weights.putIfAbsent(id, new NamedWeight(id, description, Map.copyOf(own), group));
      }
    }
    return List.copyOf(weights.values());
  }

  private static Map<String, String> attributes(String text) {
    Map<String, String> attributes = new HashMap<>();
    Matcher pair = ATTRIBUTE.matcher(text);
    while (pair.find()) {
      String value = pair.group(pair.start(2) >= 0 ? 2 : pair.start(3) >= 0 ? 3 : 4);
      attributes.put(pair.group(1).toUpperCase(Locale.ROOT), LheHeader.unescape(value).strip());
    }
    return attributes;
  }

  /** How the weights of its group combine, such as envelope or replicas; empty if not stated. */
  public String combination() {
    return attributes(group).getOrDefault("COMBINE", "").toLowerCase(Locale.ROOT);
  }

  /** An attribute's number; NaN if it has none. */
  public double number(String attribute) {
    return FortranNumbers.parseOrNaN(attributes.getOrDefault(attribute, ""));
  }
}
