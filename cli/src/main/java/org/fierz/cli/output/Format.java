package org.fierz.cli.output;

import java.util.Locale;

/** How a table of results is written. */
public enum Format {
  /** Aligned columns, for people. */
  TEXT,
  /** A header, then a line a row. */
  CSV,
  /** One object, whose array {@code results} has an object for each row. */
  JSON;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
