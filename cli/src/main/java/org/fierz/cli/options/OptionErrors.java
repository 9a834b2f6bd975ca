package org.fierz.cli.options;

import java.util.function.Supplier;
import org.fierz.InvalidInputException;

/** The libraries name no flag, so the command adds it to their refusals. */
public final class OptionErrors {
  private OptionErrors() {}

  /** Takes a step, and starts its refusal with the option. */
  public static <T> T naming(String option, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(option + ": " + e.getMessage(), e);
    }
  }
}
