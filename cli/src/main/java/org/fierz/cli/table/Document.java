package org.fierz.cli.table;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Streams one JSON object or one Mathematica association: some short facts, and then one long list
 * with an item a line. The two differ only in their brackets, and in how they hold a formula.
 */
final class Document {
  /** An exact expression: a string in JSON, and live in Mathematica. */
  record Formula(String text) {}

  private final Lines out;
  private final boolean json;
  private boolean hasItems;

  Document(Lines out, ExportFormat format) {
    this.out = out;
    json = format == ExportFormat.JSON;
  }

  /** Writes the facts, and opens the long list. */
  void begin(Map<String, Object> facts, String listName) {
    out.line(json ? "{" : "<|");
    facts.forEach((name, value) -> out.add("  ").add(key(name)).add(spell(value)).line(","));
    out.add("  ").add(key(listName)).add(json ? "[" : "{");
  }

  void item(Object value) {
    out.line(hasItems ? "," : "");
    out.add("    ").add(spell(value));
    hasItems = true;
  }

  void finish() {
    out.end();
    out.line(json ? "  ]\n}" : "  }\n|>");
  }

  private String spell(Object value) {
    if (value instanceof Number) {
      return value.toString();
    }
    if (value instanceof Formula formula) {
      return json ? quote(formula.text()) : formula.text();
    }
    if (value instanceof List<?> list) {
      StringJoiner items = new StringJoiner(", ", json ? "[" : "{", json ? "]" : "}");
      list.forEach(item -> items.add(spell(item)));
      return items.toString();
    }
    if (value instanceof Map<?, ?> map) {
      StringJoiner members = new StringJoiner(", ", json ? "{" : "<|", json ? "}" : "|>");
      map.forEach((name, member) -> members.add(key(name.toString()) + spell(member)));
      return members.toString();
    }
    return quote(value.toString());
  }

  private String key(String name) {
    return quote(name) + (json ? ": " : " -> ");
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(text, quoted);
    return quoted.append('"').toString();
  }
}
