package org.fierz.colour;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.internal.Layout;
import org.fierz.internal.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * The members of a table file's JSON object, in whatever order they stand. Objects become maps,
 * arrays lists and integers longs; the rows, which are nearly all of a file, become one flat array.
 */
final class TableMembers {
  static final String MEND = "; make it again with 'fierz table PROCESS -o FILE'";

  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private static final Set<String> NAMES =
      Set.of(
          "format version gluons quark_lines pairings singlets flows denominator overlaps rows crc32"
              .split(" "));

  /** With this many bytes of heap for each value, the values fill no more than two fifths of it. */
  private static final int HEAP_PER_VALUE = 150;

  private final Map<String, Object> members = new HashMap<>();
  private final JsonParser json;
  private final long fileBytes;
  private final List<Integer> rowEnds = new ArrayList<>();
  private int[] rows = {};
  private long values;

  /** Reads a stream that has at most the given length. */
  TableMembers(InputStream stream, long fileBytes) throws IOException {
    this.fileBytes = fileBytes;
    json = JSON.createParser(stream);
    try {
      readObject();
    } catch (JsonProcessingException e) {
      if (String.valueOf(e.getOriginalMessage()).contains("end-of-input")) {
        throw new InvalidInputException("it is cut short" + line() + MEND, e);
      }
      throw members.isEmpty() ? noTable() : altered(line(), "the text is not JSON");
    }
  }

  private void readObject() throws IOException {
    JsonToken first = json.nextToken();
    if (first != JsonToken.START_OBJECT) {
      throw first == null ? new InvalidInputException("it is empty" + MEND) : noTable();
    }
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      if (!NAMES.contains(name)) {
        throw members.containsKey("format") ? altered(line(), "a member is unknown") : noTable();
      }
      json.nextToken();
      members.put(name, name.equals("rows") ? readRows() : readValue());
      requireKnownFormat();
    }
    if (!members.containsKey("format")) {
      throw noTable();
    }
    if (json.nextToken() != null) {
      throw altered(line(), "there is text after the end of the table");
    }
  }

  private void requireKnownFormat() {
    if (!members.getOrDefault("format", TableFormat.NAME).equals(TableFormat.NAME)) {
      throw noTable();
    }
    if (members.get("version") instanceof Long version && version > TableFormat.VERSION) {
      throw new InvalidInputException(
          ("its format version " + version + " is newer than this program, which reads up to")
              + (" version " + TableFormat.VERSION)
              + "; update Fierz, or make the table again with this one");
    }
  }

  private Object readValue() throws IOException {
    if (++values > Runtime.getRuntime().maxMemory() / HEAP_PER_VALUE) {
      throw tooLarge();
    }
    if (json.isExpectedStartArrayToken()) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(readValue());
      }
      return items;
    }
    if (json.isExpectedStartObjectToken()) {
      Map<String, Object> object = new HashMap<>();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        object.put(name, readValue());
      }
      return object;
    }
    return json.isExpectedNumberIntToken() ? (Object) json.getLongValue() : json.getText();
  }

  private Object readRows() throws IOException {
    if (members.containsKey("gluons") && members.containsKey("quark_lines")) {
      rows = new int[layout().entries()];
    }
    int count = 0;
    boolean isList = json.isExpectedStartArrayToken();
    while (isList && json.nextToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() == JsonToken.VALUE_NUMBER_INT) {
        if (count == rows.length) {
          long room = Math.min(Integer.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / 20);
          if (count > room) {
            throw tooLarge();
          }
          rows = Arrays.copyOf(rows, count + count / 2 + 1024);
        }
        rows[count++] = json.getIntValue();
      }
      isList = json.hasToken(JsonToken.END_ARRAY);
      rowEnds.add(count);
    }
    if (!isList || !json.hasToken(JsonToken.END_ARRAY)) {
      throw altered(line(), "the rows are not lists of integers");
    }
    return rowEnds;
  }

  /** The layout that the header calls for, once it is known to fit the file and the heap. */
  Layout layout() {
    int gluons = (int) integer(get("gluons"), 0, Integer.MAX_VALUE);
    int lines = (int) integer(get("quark_lines"), 0, Permutations.MAX_SIZE);
    double entries = Layout.countEntries(gluons, lines);
    // An entry takes at least a digit and a comma.
    if (2 * entries > (double) fileBytes) {
      throw new InvalidInputException(
          "it is cut short or altered: its header calls for "
              + (entries < 1e15 ? String.format(Locale.ROOT, "%.0f", entries) : "more than 1e15")
              + (" entries, which cannot fit in its " + fileBytes + " bytes" + MEND));
    }
    Layout layout = new Layout(gluons, lines);
    layout.requireRoom();
    return layout;
  }

  /** The rows one after another, as indices into so many overlaps. */
  int[] rows(Layout layout, int overlaps) {
    int length = layout.shapes() * layout.permutations();
    if (!get("rows")
        .equals(IntStream.rangeClosed(1, layout.shapes()).mapToObj(k -> k * length).toList())) {
      throw altered("the rows do not fit the flows");
    }
    int[] indices = rows.length == layout.entries() ? rows : Arrays.copyOf(rows, layout.entries());
    if (Arrays.stream(indices).anyMatch(index -> index < 0 || index >= overlaps)) {
      throw altered("a row names an overlap that is not there");
    }
    return indices;
  }

  boolean has(String name) {
    return members.containsKey(name);
  }

  Object get(String name) {
    return member(members, name);
  }

  static Object member(Object object, String name) {
    Object value = object instanceof Map<?, ?> map ? map.get(name) : null;
    if (value == null) {
      throw altered("the member " + name + " is missing");
    }
    return value;
  }

  static List<?> list(Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    throw altered("a list is missing");
  }

  static long integer(@Nullable Object value, long min, long max) {
    if (value instanceof Long number && number >= min && number <= max) {
      return number;
    }
    throw altered("a number between " + min + " and " + max + " is missing");
  }

  static InvalidInputException altered(String fault) {
    return altered("", fault);
  }

  private static InvalidInputException altered(String place, String fault) {
    return new InvalidInputException("it is altered" + place + ": " + fault + MEND);
  }

  private String line() {
    return " at line " + json.currentLocation().getLineNr();
  }

  private static InvalidInputException noTable() {
    return new InvalidInputException(
        "it is not a Fierz table file, or its start is altered; save one with"
            + " 'fierz table PROCESS -o FILE', not as an export");
  }

  private static InvalidInputException tooLarge() {
    return new InvalidInputException("it does not fit in memory; give Java a larger heap (-Xmx)");
  }
}
