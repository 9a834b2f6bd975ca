package org.fierz.formats.lhapdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.TextInput;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * The YAML entries of a set's .info file, or those with a member's own laid over them.
 *
 * @since 0.2
 */
public final class Metadata {
  private static final int MAX_LENGTH = 1 << 21;

  private record Entry(String file, List<String> words) {}

  private final String file;
  private final Map<String, Entry> entries;

  private Metadata(String file, Map<String, Entry> entries) {
    this.file = file;
    this.entries = entries;
  }

  static Metadata none() {
    return new Metadata("", Map.of());
  }

  /** Reads to the end, or past the first line of {@code ---} that follows an entry. */
  static Metadata read(TextInput input) {
    StringBuilder yaml = new StringBuilder();
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      if (line.strip().equals("---") && (yaml.indexOf(":") >= 0 || !isInfo(input))) {
        break;
      }
      if (yaml.append(line.replace('\t', ' ')).append('\n').length() > MAX_LENGTH) {
        throw input.error("the metadata pass the limit of " + MAX_LENGTH + " characters");
      }
    }
    try {
      return new Metadata(input.name(), entries(input.name(), yaml.toString()));
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
      throw input.error(line, "this is not YAML: " + e.getProblem());
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new InvalidInputException(input.name() + " is not YAML: " + e.getMessage(), e);
    }
  }

  private static boolean isInfo(TextInput input) {
    return !input.name().endsWith(".dat");
  }

  /** The scalars under each top-level key. As in LHAPDF, a repeated key takes its last value. */
  private static Map<String, Entry> entries(String file, String yaml) {
    Map<String, Entry> entries = new HashMap<>();
    List<String> words = null;
    int depth = 0;
    for (Event event : new Parse(LoadSettings.builder().build()).parseString(yaml)) {
      if (event instanceof CollectionStartEvent) {
        depth++;
      } else if (event instanceof CollectionEndEvent) {
        words = --depth <= 1 ? null : words;
      } else if (event instanceof ScalarEvent scalar && words != null) {
        words.add(scalar.getValue());
        words = depth == 1 ? null : words;
      } else if (event instanceof ScalarEvent key && depth == 1) {
        words = new ArrayList<>();
        entries.put(key.getValue(), new Entry(file, words));
      }
    }
    return entries;
  }

  /** These entries, and those of the weaker that they do not repeat. */
  Metadata over(Metadata weaker) {
    Map<String, Entry> all = new HashMap<>(weaker.entries);
    all.putAll(entries);
    return new Metadata(file.endsWith(".info") ? file : weaker.file, all);
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Whether there is such an entry. */
  public boolean has(String key) {
    return entries.containsKey(key);
  }

  /** An entry's text, or the default. */
  public String text(String key, String otherwise) {
    Entry entry = entries.get(key);
    return entry == null ? otherwise : String.join(" ", entry.words);
  }

  /** An entry's number, or the default. */
  public double number(String key, double otherwise) {
    return has(key) ? number(key) : otherwise;
  }

  /** The number of an entry that must be there. */
  public double number(String key) {
    double[] numbers = numbers(key);
    if (numbers.length != 1) {
      throw error(key, "must be one number");
    }
    return numbers[0];
  }

  /** The numbers of an entry that must be there. */
  public double[] numbers(String key) {
    Entry entry = entries.get(key);
    if (entry == null) {
      throw error(key, "is missing");
    }
    double[] numbers = new double[entry.words.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = FortranNumbers.parseOrNaN(entry.words.get(i));
      if (Double.isNaN(numbers[i])) {
        throw error(key, "has " + TextInput.quote(entry.words.get(i)) + ", which is no number");
      }
    }
    return numbers;
  }

  /** An error that names an entry and its file. */
  public InvalidInputException error(String key, String message) {
    Entry entry = entries.get(key);
    return new InvalidInputException(
        (entry == null ? file : entry.file) + ": " + key + " " + message);
  }
}
