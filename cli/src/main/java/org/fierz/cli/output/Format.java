package org.fierz.cli.output;

import java.nio.file.Path;
import java.util.Locale;

/** How a table of results is written. */
public enum Format {
  /** Aligned columns, for people. */
  TEXT,
  /** A header, then a line a row. */
  CSV,
  /** One object, whose array {@code results} has an object for each row. */
  JSON;

  /** The format that a file's name implies by its ending. */
  public static Format of(Path file) {
    String ending = ending(file);
    return ending.equals(".csv") ? CSV : ending.equals(".json") ? JSON : TEXT;
  }

  /** A name from its last dot on, in small letters, and without any .gz. */
  public static String ending(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return name.substring(Math.max(name.lastIndexOf('.'), 0));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
