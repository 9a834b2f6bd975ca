package org.fierz.events.settings;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;

/**
 * Which diagrams count for the events of a file.
 *
 * @param texts the process lines, or the one selection
 * @since 0.2
 */
public record DiagramChoice(Kind kind, List<String> texts) {
  /** Those of the file's process card, or without one those of {@link Kind#LISTED}. */
  public static final DiagramChoice FILE = new DiagramChoice(Kind.FILE, List.of());

  private static final Pattern SELECTION =
      Pattern.compile("(?i)\\s*+(?:[/$]|(?:QCD|QED|HIG|WEIGHTED)(?:\\^2)?\\s*+[=<>]).*");

  /** The ways to choose. */
  public enum Kind {
    FILE,
    /** The leading diagrams, with a chain for each listed top and boson that decays to quarks. */
    LISTED,
    /** The leading diagrams of the external particles. */
    LEADING,
    /** Coupling orders or vetoes, such as {@code QCD=0}, for every event's external particles. */
    SELECTION,
    /** Process lines, as a card would have them. */
    LINES
  }

  /** Keeps a copy of the texts. */
  public DiagramChoice {
    texts = List.copyOf(texts);
  }

  /** Reads {@code file}, {@code listed}, {@code leading}, a selection, or some process lines. */
  public static DiagramChoice parse(List<String> texts) {
    if (texts.isEmpty()) {
      return FILE;
    }
    String first = texts.get(0).strip();
    if (texts.size() == 1 && first.matches("(?i)file|listed|leading")) {
      return new DiagramChoice(Kind.valueOf(first.toUpperCase(Locale.ROOT)), List.of());
    }
    if (texts.size() == 1 && SELECTION.matcher(first).matches()) {
      return new DiagramChoice(Kind.SELECTION, List.of(first));
    }
    if (texts.stream().anyMatch(text -> !text.contains(">") || SELECTION.matcher(text).matches())) {
      throw new InvalidInputException(
          "the diagrams are one of file, listed and leading, or orders such as \"QCD=0\", or"
              + " process lines such as \"p p > t t~, t > b w+\"");
    }
    return new DiagramChoice(Kind.LINES, texts);
  }
}
