package org.fierz.formats.card;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;

/**
 * One command of a card, without its comment and with its continued lines joined.
 *
 * @param line the line that the command starts on
 * @param words never empty, and in the letter case of the card
 */
public record Statement(String card, long line, List<String> words) {
  private static final int LONGEST_QUOTE = 70;

  /** A word in lower case; empty past the last. */
  public String word(int index) {
    return index < words.size() ? words.get(index).toLowerCase(Locale.ROOT) : "";
  }

  /** The words from an index on. */
  public String from(int index) {
    return String.join(" ", words.subList(Math.min(index, words.size()), words.size()));
  }

  /** The same command, with equals signs taken as blanks. */
  public Statement withoutEquals() {
    return new Statement(card, line, split(from(0).replace('=', ' ')));
  }

  public static List<String> split(String text) {
    return Stream.of(text.split("[\\s\\h]+", -1)).filter(word -> !word.isEmpty()).toList();
  }

  /** Takes a step, and gives its error this statement's place. */
  public <T> T get(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** As {@link #get}, for a step without a result. */
  public void run(Runnable step) {
    get(
        () -> {
          step.run();
          return this;
        });
  }

  public InvalidInputException error(String problem) {
    String text = from(0).replaceAll("\\p{Cntrl}", "?");
    String quoted = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return new InvalidInputException(card + ", line " + line + " (" + quoted + "): " + problem);
  }
}
