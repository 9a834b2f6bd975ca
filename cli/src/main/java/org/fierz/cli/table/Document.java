package org.fierz.cli.table;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.fierz.cli.output.Json;

/**
 * Streams one JSON object or one Mathematica association: some short facts, and then one long list
 * with an item a line. The two differ only in their brackets, and in how they hold a formula.
 */
final class Document {
  /** An exact expression: a string in JSON, and live in Mathematica. */
  record Formula(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private final LineWriter out;
  private final boolean json;
  private boolean hasItems;

  Document(LineWriter out, ExportFormat format) {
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
    return json ? Json.of(value) : mathematica(value);
  }

  private String mathematica(Object value) {
    if (value instanceof Formula formula) {
      return formula.text();
    }
    if (value instanceof List<?> list) {
      StringJoiner items = new StringJoiner(", ", "{", "}");
      list.forEach(item -> items.add(mathematica(item)));
      return items.toString();
    }
    if (value instanceof Map<?, ?> map) {
      StringJoiner members = new StringJoiner(", ", "<|", "|>");
      map.forEach((name, member) -> members.add(key(name.toString()) + mathematica(member)));
      return members.toString();
    }
    // Numbers and strings are written as in JSON.
    return Json.of(value);
  }

  private String key(String name) {
    return Json.of(name) + (json ? ": " : " -> ");
  }
}
