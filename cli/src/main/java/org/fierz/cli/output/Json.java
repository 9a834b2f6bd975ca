package org.fierz.cli.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;

/** Writes small values as JSON on one line. */
final class Json {
  private Json() {}

  /** Maps, collections, numbers and booleans keep their kind; all else becomes a string. */
  static String of(Object value) {
    if (value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    if (value instanceof Map<?, ?> map) {
      StringJoiner members = new StringJoiner(", ", "{", "}");
      for (Map.Entry<?, ?> member : map.entrySet()) {
        members.add(of(member.getKey().toString()) + ": " + of(member.getValue()));
      }
      return members.toString();
    }
    if (value instanceof Collection<?> collection) {
      StringJoiner items = new StringJoiner(", ", "[", "]");
      for (Object item : collection) {
        items.add(of(item));
      }
      return items.toString();
    }
    StringBuilder text = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(value.toString(), text);
    return text.append('"').toString();
  }
}
