package org.fierz.events.internal.cuts;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.TextInput;

/**
 * The factor by which a point is drawn more often, and its event's weight is less: a power of an
 * observable over a target. It is 1 for a subprocess that lacks the observable's legs. MadGraph's
 * {@code ptj_bias} has no floor; the others are 1 below their target.
 *
 * @param legs the jets, or the leptons and neutrinos
 */
public record Bias(Observable observable, double target, double power, int legs) {
  private static final String MODULE = "bias_module";
  private static final String PARAMETERS = "bias_parameters";
  private static final Pattern POWER = Pattern.compile("(ptj|ht|ptll|mll)\\s*(?:\\^(.+))?");
  private static final double GREATEST_POWER = 10;

  /** In GeV. */
  private static final double LEAST_TARGET = 10;

  /** Of the jets, or of all leptons and neutrinos together. */
  enum Observable {
    PTJ,
    HT,
    PTLL,
    MLL
  }

  /** Whether a card has one. */
  public static boolean isIn(RunCard card) {
    return !card.text(MODULE).equals("none");
  }

  /** The same card with none. */
  public static RunCard without(RunCard card) {
    return card.with(MODULE, "none");
  }

  /** A whole card with a bias such as {@code ptj^4}. Its target is the cut on jets. */
  public static RunCard with(RunCard card, String text) {
    Matcher parts = POWER.matcher(text.strip());
    double power =
        !parts.matches()
            ? Double.NaN
            : parts.group(2) == null ? 1 : FortranNumbers.parseOrNaN(parts.group(2).strip());
    if (!(Math.abs(power) <= GREATEST_POWER)) {
      throw new InvalidInputException(
          "a bias is a power, up to 10, of ptj, ht, ptll or mll, such as ptj^4, not "
              + TextInput.quote(text));
    }
    String name = parts.group(1);
    double target = Math.max(LEAST_TARGET, name.endsWith("ll") ? 0 : card.number("ptj"));
    return card.with(MODULE, name + "_bias")
        .with(
            PARAMETERS,
            "{%s: %s, %s: %s}".formatted(targetName(name), target, powerName(name), power));
  }

  private static String targetName(String observable) {
    return observable + "_bias_target_" + observable;
  }

  private static String powerName(String observable) {
    return observable + "_bias_enhancement_power";
  }

  /** Nothing if the card has none, or if these jets and these leptons and neutrinos are too few. */
  static Optional<Bias> of(RunCard card, int jets, int leptons) {
    if (!isIn(card)) {
      return Optional.empty();
    }
    String name = card.text(MODULE).replace("_bias", "");
    Map<String, Double> given = new TreeMap<>(card.byName(PARAMETERS));
    double target = Objects.requireNonNullElse(given.remove(targetName(name)), 1000.0);
    double power = Objects.requireNonNullElse(given.remove(powerName(name)), 4.0);
    if (!given.isEmpty()
        || !(target >= 1e-3 && target <= 1e9 && Math.abs(power) <= GREATEST_POWER)) {
      throw new InvalidInputException(
          "%s of %s_bias are a positive %s and a %s up to 10, not %s"
              .formatted(
                  PARAMETERS, name, targetName(name), powerName(name), card.text(PARAMETERS)));
    }
    int legs = name.endsWith("ll") ? Integer.bitCount(leptons) > 1 ? leptons : 0 : jets;
    Observable observable = Observable.valueOf(name.toUpperCase(Locale.ROOT));
    return legs == 0 ? Optional.empty() : Optional.of(new Bias(observable, target, power, legs));
  }

  /** The room is for four numbers. */
  public double at(Point point, double[] room) {
    double hardest = 0;
    double sum = 0;
    for (int rest = legs; rest != 0; rest &= rest - 1) {
      double pt = Math.sqrt(point.pt2(Integer.numberOfTrailingZeros(rest)));
      hardest = Math.max(hardest, pt);
      sum += pt;
    }
    point.sum(legs, room);
    double value =
        switch (observable) {
          case PTJ -> hardest;
          case HT -> Math.max(target, sum);
          case PTLL -> Math.max(target, Math.sqrt(room[1] * room[1] + room[2] * room[2]));
          case MLL -> Math.sqrt(Math.max(target * target, point.invariant(legs)));
        };
    return Math.pow(value / target, power);
  }
}
