package org.fierz.events.histogram;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;

/**
 * A quantity of an event. Its name is {@code njets}, {@code ht}, {@code met} or {@code mass}; or a
 * measure, a class and a rank in pT, as in {@code ptj1}; or a measure and two classes, as in {@code
 * mll}, which takes their hardest members.
 *
 * @since 0.3
 */
public final class Observable {
  private static final Pattern SINGLE = Pattern.compile("(pt|eta|y|e|m)([jblatwzh])([1-9])");
  private static final Pattern PAIR =
      Pattern.compile("(pt|y|m|dr|dy|dphi)([jblatwzh])([jblatwzh])");
  private static final List<String> NAMES =
      List.of("jet", "b", "lepton", "photon", "top", "W", "Z", "Higgs boson");
  private static final Map<String, String> MEASURES =
      Map.of(
          "pt",
          "pT",
          "eta",
          "Pseudorapidity",
          "y",
          "Rapidity",
          "e",
          "Energy",
          "m",
          "Mass",
          "dr",
          "ΔR",
          "dy",
          "|Δy|",
          "dphi",
          "Δφ");

  private final String name;
  private final String label;
  private final String unit;
  private final ToDoubleFunction<FinalState> value;

  private Observable(String name, String label, String unit, ToDoubleFunction<FinalState> value) {
    this.name = name;
    this.label = label;
    this.unit = unit;
    this.value = value;
  }

  /** The one of a name. */
  public static Observable named(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    return switch (name) {
      case "njets" -> new Observable(name, "Number of jets", "", event -> event.of('j').size());
      case "ht" -> new Observable(name, "Sum of the jets' pT", "GeV", FinalState::ht);
      case "met" -> new Observable(name, "pT of the neutrinos", "GeV", FinalState::missingPt);
      case "mass" -> new Observable(name, "Mass of all final particles", "GeV", FinalState::mass);
      default -> composed(name);
    };
  }

  private static Observable composed(String name) {
    Matcher single = SINGLE.matcher(name);
    Matcher parts = single.matches() ? single : PAIR.matcher(name);
    if (!parts.matches()) {
      throw new InvalidInputException(
          TextInput.quote(name)
              + " is no observable; there are njets, ht, met and mass; pt, eta, y, e or m with a class and a rank, as in ptj1; and m, pt, y, dr, dy or dphi with two classes, as in mll. The classes are j, b, l, a, t, w, z and h");
    }
    String measure = parts.group(1);
    String unit = measure.matches("pt|e|m") ? "GeV" : "";
    String of = MEASURES.get(measure) + " of ";
    char first = parts.group(2).charAt(0);
    char second = parts.group(3).charAt(0);
    if (Character.isDigit(second)) {
      int rank = second - '1';
      return new Observable(
          name,
          of + words(first, rank),
          unit,
          event ->
              rank < event.of(first).size()
                  ? event.of(first).get(rank).measure(measure)
                  : Double.NaN);
    }
    int rank = first == second ? 1 : 0;
    return new Observable(
        name,
        of + words(first, 0) + " and " + words(second, rank),
        unit,
        event ->
            event.of(first).isEmpty() || rank >= event.of(second).size()
                ? Double.NaN
                : event.of(first).get(0).measureWith(event.of(second).get(rank), measure));
  }

  private static String words(char kind, int rank) {
    return NAMES.get(FinalState.CLASSES.indexOf(kind)) + " " + (rank + 1);
  }

  public String name() {
    return name;
  }

  /** What an axis calls it. */
  public String label() {
    return label;
  }

  /** GeV, or empty. */
  public String unit() {
    return unit;
  }

  /** Whether it counts, so that a bin from n to n + 1 holds only n. */
  public boolean isCount() {
    return name.equals("njets");
  }

  /** Not finite if the event lacks its particles. */
  double of(FinalState event) {
    return value.applyAsDouble(event);
  }
}
