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

  /** The format that a file's name implies by its ending, before any .gz. */
  public static Format of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return name.endsWith(".csv") ? CSV : name.endsWith(".json") ? JSON : TEXT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
