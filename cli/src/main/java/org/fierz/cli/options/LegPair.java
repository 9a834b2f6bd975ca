package org.fierz.cli.options;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;

/** Two legs as an option names them, counted from 1. */
public record LegPair(int first, int second) {
  private static final Pattern TWO_LEGS = Pattern.compile("\\s*(\\d{1,9})\\s*,\\s*(\\d{1,9})\\s*");

  /** Whether the value stands for every pair. */
  public static boolean isAll(String value) {
    return value.strip().equalsIgnoreCase("all");
  }

  public static LegPair parse(String option, String value) {
    Matcher pair = TWO_LEGS.matcher(value);
    if (!pair.matches()) {
      throw new InvalidInputException(
          option
              + " takes the numbers of two legs, such as 1,3, or all, not "
              + TextInput.quote(value));
    }
    LegPair legs = new LegPair(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2)));
    if (legs.first == 0 || legs.second == 0) {
      throw new InvalidInputException(option + ": legs count from 1, so there is no leg 0");
    }
    return legs;
  }
}
