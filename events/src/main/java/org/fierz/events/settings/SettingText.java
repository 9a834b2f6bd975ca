package org.fierz.events.settings;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.Particle;

/** Reads the text of a setting. Each refusal leaves it to the caller to name the setting. */
public final class SettingText {
  private static final int LONGEST_NUMBER = 40;

  private SettingText() {}

  /** The place of a word in a list, in any letter case. */
  public static int choice(String text, String... supported) {
    for (int i = 0; i < supported.length; i++) {
      if (supported[i].equalsIgnoreCase(text)) {
        return i;
      }
    }
    throw new InvalidInputException(
        TextInput.quote(text) + " is unsupported; Fierz has " + String.join(", ", supported));
  }

  /** The constant of that name, in any letter case. */
  public static <E extends Enum<E>> E named(String text, Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    Stream<String> names = constants.stream().map(one -> one.name().toLowerCase(Locale.ROOT));
    return constants.get(choice(text, names.toArray(String[]::new)));
  }

  public static boolean yes(String text) {
    return choice(text, "yes", "true", "no", "false") < 2;
  }

  /** A whole number, which may be written as {@code 1e6}. */
  public static long longNumber(String text) {
    String refusal = TextInput.quote(text) + " is not a whole number, or is too large";
    if (text.length() > LONGEST_NUMBER) {
      throw new InvalidInputException(refusal);
    }
    try {
      return new BigDecimal(text.strip()).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw new InvalidInputException(refusal, e);
    }
  }

  /** As {@link #longNumber}, within the range of an int. */
  public static int wholeNumber(String text) {
    return (int) between(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** As {@link #longNumber}, within bounds. */
  public static long between(String text, long least, long most) {
    long number = longNumber(text);
    if (number < least || number > most) {
      throw new InvalidInputException(
          "it must be "
              + (most == Long.MAX_VALUE ? "at least " + least : "from " + least + " to " + most)
              + ", not "
              + number);
    }
    return number;
  }

  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          e.getMessage() + "; a file name beyond ASCII needs a UTF-8 locale", e);
    }
  }

  /** Orders with commas between them, each once; none for {@code all}. */
  static List<ColourOrder> orders(String text) {
    try {
      return text.equalsIgnoreCase("all")
          ? List.of()
          : Stream.of(text.split(",", -1)).map(ColourOrder::parse).distinct().toList();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(e.getMessage() + ", or all by itself", e);
    }
  }

  /** A mass or a width needs no sign of the charge. */
  static Particle species(String name) {
    String word = name.strip().toLowerCase(Locale.ROOT);
    return Particle.parse(Set.of("w", "e", "mu", "ta", "tau").contains(word) ? word + "-" : word);
  }
}
