package org.fierz.colour.expression.internal;

import java.util.Locale;
import org.fierz.InvalidInputException;

/** The limits of size, as docs/expressions.md states them. */
public final class Limits {
  /** Characters in one expression. */
  public static final int LENGTH = 2_000_000;

  public static final int NESTING = 200;
  static final int INDEX_NAMES = 20_000;
  public static final int NAME_LENGTH = 64;
  static final int FREE_SYMBOLS = 1_000;
  static final int OPEN_INDICES = 1_000;
  static final int POWER = 1_000;
  static final int CASIMIR_DEGREE = 100;
  static final int FACTORING_DEGREE = 200;
  static final int FACTORING_SECONDS = 60;
  public static final int DIGITS = 10_000;
  static final int BITS = (int) Math.ceil(DIGITS * Math.log(10) / Math.log(2));
  static final int TERMS = 1_000_000;
  static final int GRAPHS = 100_000;
  static final int REWRITTEN_GRAPHS = 10_000_000;
  static final int SYMMETRISED_TERMS = 5_040;
  static final int STEPS = 100_000_000;
  static final int RESULT_LENGTH = 10_000_000;

  private Limits() {}

  /** For instance "more than 1,000 open indices". */
  public static String moreThan(int limit, String what) {
    return String.format(Locale.ROOT, "more than %,d %s", limit, what);
  }

  static InvalidInputException exceeded(int limit, String what) {
    return new InvalidInputException(
        "the expression is too large: it needs "
            + moreThan(limit, what)
            + "; split it into smaller ones");
  }
}
