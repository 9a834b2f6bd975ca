package org.fierz.cli.table;

import java.util.Locale;

/** How exact colour entries are written. */
enum ExportFormat {
  TEXT,
  CSV,
  JSON,
  MATHEMATICA;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
