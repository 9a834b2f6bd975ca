package org.fierz.cli.accuracy;

import java.util.List;
import java.util.Locale;
import org.fierz.studies.accuracy.Scan.Bin;

/** The values of {@code --scan}, and what the output calls the variable of each. */
enum ScanKind {
  FLAT(""),
  ENERGY("smallest energy fraction x = 2E/sqrt(s)"),
  ANGLE("largest cosine between two particles"),
  SOFT("energy fraction x = 2E/sqrt(s) of the added gluon"),
  COLLINEAR("angle theta of the added gluon to its partner (rad)");

  private final String variable;

  ScanKind(String variable) {
    this.variable = variable;
  }

  String variable() {
    return variable;
  }

  boolean isBinned() {
    return this == ENERGY || this == ANGLE;
  }

  boolean isLimit() {
    return this == SOFT || this == COLLINEAR;
  }

  /** The columns that say where a row lies. */
  List<String> columns() {
    return switch (this) {
      case FLAT -> List.of();
      case ENERGY -> List.of("x_low", "x_high");
      case ANGLE -> List.of("cos_low", "cos_high");
      case SOFT -> List.of("x");
      case COLLINEAR -> List.of("theta");
    };
  }

  /** A bin's value for each of the {@link #columns()}. */
  List<Double> position(Bin bin) {
    return List.of(bin.low(), bin.high()).subList(0, columns().size());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
