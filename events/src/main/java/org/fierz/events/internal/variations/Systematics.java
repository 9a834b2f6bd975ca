package org.fierz.events.internal.variations;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.TextInput;

/**
 * The variations that a run card's {@code systematics_arguments} ask for.
 *
 * @param sets each is errorset, central, or a set's name or id with an optional {@code @MEMBER}
 */
record Systematics(
    List<Double> renormalisation,
    List<Double> factorisation,
    List<Double> emission,
    List<String> sets) {
  static final String ENTRY = "systematics_arguments";
  private static final List<Double> TWOFOLD = List.of(0.5, 1.0, 2.0);
  private static final int MOST_FACTORS = 30;

  static final Systematics USUAL =
      new Systematics(TWOFOLD, TWOFOLD, List.of(), List.of("errorset"));

  static Systematics of(RunCard card) {
    if (!card.flag("use_syst") || card.text("systematics_program").equals("none")) {
      return new Systematics(List.of(), List.of(), List.of(), List.of());
    }
    Map<String, String> given = new TreeMap<>(card.arguments(ENTRY));
    given.remove("dyn", "-1");
    Systematics wanted =
        new Systematics(
            factors(given, "mur", TWOFOLD),
            factors(given, "muf", TWOFOLD),
            factors(given, "alps", List.of()),
            List.of(Objects.requireNonNullElse(given.remove("pdf"), "errorset").split(",", -1)));
    if (!given.isEmpty()) {
      throw new InvalidInputException(
          ENTRY
              + " has --"
              + given.keySet().iterator().next()
              + ", and Fierz takes --mur, --muf, --alps and --pdf; leave it out, and give the events to MadGraph's systematics.py");
    }
    return wanted;
  }

  private static List<Double> factors(Map<String, String> given, String name, List<Double> usual) {
    String text = given.remove(name);
    List<Double> factors =
        text == null
            ? usual
            : Stream.of(text.split(",", -1)).map(FortranNumbers::parseOrNaN).distinct().toList();
    if (factors.size() > MOST_FACTORS
        || !factors.stream().allMatch(factor -> factor >= 0.01 && factor <= 100)) {
      throw new InvalidInputException(
          "--%s of %s must be at most %d factors from 0.01 to 100, not %s"
              .formatted(name, ENTRY, MOST_FACTORS, TextInput.quote(String.valueOf(text))));
    }
    return factors;
  }
}
