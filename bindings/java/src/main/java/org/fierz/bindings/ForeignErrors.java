package org.fierz.bindings;

import org.fierz.InvalidInputException;

/** Exceptions in words for a user who sees no Java. */
public final class ForeignErrors {
  private ForeignErrors() {}

  /** Our own message for bad input, and otherwise what went wrong. */
  public static String describe(Throwable failure) {
    if (failure instanceof InvalidInputException) {
      return String.valueOf(failure.getMessage());
    }
    return failure instanceof OutOfMemoryError
        ? "out of memory; give Java more with JAVA_OPTS, as in -Xmx16g"
        : "a fault in Fierz: " + failure;
  }
}
