package org.fierz.formats.card;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.formats.slha.ModelInput;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.Scan;
import org.fierz.formats.text.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * Entries of MadGraph's run card, by its names. Those not given have its defaults. An entry that
 * would change the result, and that Fierz lacks, is refused as it is set. Immutable.
 *
 * <p>An entry that was read means what it means to MadGraph. One that {@link #with} has set is
 * <em>typed</em>: a run obeys it or refuses it.
 *
 * @since 0.2
 */
public final class RunCard {
  private static final int MAX_LINES = 100_000;

  /** MadGraph's shorthands; a value stands in place of each {@code *}. */
  private static final Map<String, String> SHORTHANDS =
      Map.of(
          "ebeam", "ebeam1=* ebeam2=*",
          "lpp", "lpp1=* lpp2=*",
          "fixed_fac_scale", "fixed_fac_scale1=* fixed_fac_scale2=*",
          "fixed_scale",
              "fixed_ren_scale=T fixed_fac_scale=T scale=* dsqrt_q2fact1=* dsqrt_q2fact2=*",
          "lhc", "lpp=1 ebeam=*",
          "lep", "lpp=0 ebeam=*",
          "ilc", "lpp=0 ebeam=*");

  private static final String NO_CUTS = "no_parton_cut";
  private static final List<String> BEAM_LABELS = List.of("pdlabel1", "pdlabel2");

  /** What scripts replace before they run a card: $NAME, %NAME%, NAME in brackets or capitals. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("['\"]?+(?:[$%<@_]\\W?+\\w++\\W{0,2}|[A-Z][A-Z0-9_]{3,})");

  /**
   * What a card has for an entry.
   *
   * @param name that of the entry, or of the shorthand that set it
   * @param fault why it has no value yet
   */
  private record Value(
      String text, String name, boolean typed, @Nullable String fault, @Nullable Scan scan) {
    Value stated() {
      return new Value(text, name, false, fault, scan);
    }
  }

  private final Map<String, Value> values;

  /** Each subprocess of a run asks for them again. */
  private final Map<String, Double> numbers = new ConcurrentHashMap<>();

  private RunCard(Map<String, Value> values) {
    this.values = values;
  }

  /** No entry is given. */
  public static RunCard defaults() {
    return new RunCard(Map.of());
  }

  /** Reads a run_card.dat. */
  public static RunCard read(Path file) {
    try (TextInput input = TextInput.open(file)) {
      return read(input);
    }
  }

  /**
   * Reads lines of {@code VALUE = NAME ! comment}. A value that its entry cannot have, such as the
   * placeholder {@code $DEFAULT_PDF_SETS}, is an error only if nothing replaces it.
   */
  public static RunCard read(TextInput input) {
    Map<String, Value> values = new TreeMap<>();
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      if (input.lineNumber() > MAX_LINES) {
        throw input.error("a card may have at most " + MAX_LINES + " lines");
      }
      String text = line.split("[#!]", 2)[0];
      int equals = text.lastIndexOf('=');
      // MadGraph passes over stray words.
      if (text.matches("[^=0-9]*") && Statement.split(text).stream().noneMatch(RunCard::knows)) {
        continue;
      }
      if (equals < 0 || (!knows(text.substring(equals + 1)) && knows(text.substring(0, equals)))) {
        throw input.error(
            "a run card's line is VALUE = NAME, not " + TextInput.quote(text.strip()));
      }
      try {
        put(values, key(text.substring(equals + 1)), text.substring(0, equals), input::error);
      } catch (InvalidInputException e) {
        throw input.error(String.valueOf(e.getMessage()));
      }
    }
    if (values.isEmpty()) {
      throw new InvalidInputException(input.name() + " is no run card: it has no entry");
    }
    return new RunCard(values).asStated();
  }

  /** Whether this names an entry, or one of MadGraph's shorthands for several. */
  public static boolean knows(String name) {
    return RunEntry.ALL.containsKey(key(name)) || SHORTHANDS.containsKey(key(name));
  }

  /** Whether this names a tool that MadGraph runs after the partons, such as the shower. */
  public static boolean isSwitch(String name) {
    RunEntry entry = RunEntry.ALL.get(key(name));
    return entry != null && entry.type() == RunEntry.Type.SWITCH;
  }

  /** Whether this names an entry that bounds momenta. */
  public static boolean isCut(String name) {
    return entry(key(name)).withoutCut().isPresent();
  }

  /** Whether a value only holds the place of one. */
  public static boolean isPlaceholder(String value) {
    return PLACEHOLDER.matcher(value.strip()).matches();
  }

  /** A copy with every cut off, but for {@code bwcutoff}. */
  public RunCard withoutCuts() {
    Map<String, Value> changed = new TreeMap<>(values);
    RunEntry.ALL.forEach(
        (name, entry) -> entry.withoutCut().ifPresent(off -> changed.put(name, stated(name, off))));
    return new RunCard(changed);
  }

  private static Value stated(String name, String text) {
    return new Value(text, name, false, null, null);
  }

  /**
   * A copy with an entry set. As in MadGraph, setting {@code lhaid} selects LHAPDF, the value
   * {@code default} takes an entry back, and {@code no_parton_cut} needs no value.
   */
  public RunCard with(String name, String value) {
    if (key(name).equals(NO_CUTS) && value.isBlank()) {
      return withoutCuts();
    }
    Map<String, Value> changed = new TreeMap<>(values);
    put(changed, key(name), value, InvalidInputException::new);
    if ((!isPlaceholder(value) || isSwitch(name))
        && !Scan.isMeant(value)
        && !key(value).equals("default")) {
      expand(key(name), value);
    }
    if (key(name).equals("lhaid")) {
      changed.put("pdlabel", stated("pdlabel", "lhapdf"));
    }
    if (key(name).equals("lhaid") || key(name).equals("pdlabel")) {
      BEAM_LABELS.forEach(label -> changed.put(label, stated(label, "none")));
    }
    return new RunCard(changed);
  }

  private static void put(
      Map<String, Value> values,
      String name,
      String value,
      Function<String, InvalidInputException> placed) {
    if (Scan.isMeant(value)) {
      Scan scan = Scan.parse(value);
      String fault = placed.apply(Scan.refusal(name)).getMessage();
      for (double each : scan.values()) {
        expand(name, Scan.text(each))
            .forEach((key, text) -> values.put(key, new Value(text, name, true, fault, scan)));
      }
    } else if (key(value).equals("default")) {
      entriesOf(name).forEach(values::remove);
    } else {
      try {
        expand(name, value)
            .forEach((key, text) -> values.put(key, new Value(text, name, true, null, null)));
      } catch (InvalidInputException e) {
        String problem =
            !isPlaceholder(value) || isSwitch(name)
                ? String.valueOf(e.getMessage())
                : "%s has the placeholder %s; give %s in its place"
                    .formatted(
                        name,
                        TextInput.quote(value.strip()),
                        name.equals("lhaid") ? "a PDF set" : "a value");
        String fault = placed.apply(problem).getMessage();
        entriesOf(name).forEach(key -> values.put(key, new Value("", name, true, fault, null)));
      }
    }
  }

  private static Set<String> entriesOf(String name) {
    return SHORTHANDS.containsKey(name) ? expand(name, "1").keySet() : Set.of(entry(name).name());
  }

  /** The entries that a name stands for, with their values in the one spelling. */
  private static Map<String, String> expand(String name, String value) {
    String shorthand = SHORTHANDS.get(name);
    if (shorthand == null) {
      return Map.of(name, entry(name).normalise(value.strip()));
    }
    String each =
        switch (name) {
          case "lhc" -> Double.toString(500 * FortranNumbers.parse(value.strip()));
          case "lep", "ilc" -> Double.toString(FortranNumbers.parse(value.strip()) / 2);
          default -> value;
        };
    Map<String, String> entries = new TreeMap<>();
    for (String setting : Statement.split(shorthand)) {
      String[] parts = setting.split("=", 2);
      entries.putAll(expand(parts[0], parts[1].equals("*") ? each : parts[1]));
    }
    return entries;
  }

  /** The same entries, as if they had all been read from a card. */
  public RunCard asStated() {
    Map<String, Value> stated = new TreeMap<>(values);
    stated.replaceAll((name, value) -> value.stated());
    return new RunCard(stated);
  }

  /** The typed entries, each with the name that it was typed by. */
  public Map<String, String> typed() {
    Map<String, String> typed = new TreeMap<>();
    values.forEach(
        (key, value) -> {
          if (value.typed) {
            typed.put(key, value.name);
          }
        });
    return typed;
  }

  /** The entries and shorthands that are scanned. */
  public Map<String, Scan> scans() {
    Map<String, Scan> scans = new TreeMap<>();
    for (Value value : values.values()) {
      if (value.scan != null) {
        scans.put(value.name, value.scan);
      }
    }
    return scans;
  }

  /** A copy with one value in place of the {@link #scans scan} of a name. */
  public RunCard at(String name, double point) {
    Map<String, String> texts = expand(name, Scan.text(point));
    Map<String, Value> changed = new TreeMap<>(values);
    changed.replaceAll(
        (key, old) ->
            old.scan == null || !old.name.equals(name)
                ? old
                : new Value(texts.getOrDefault(key, old.text), name, old.typed, null, null));
    return new RunCard(changed);
  }

  /** Refuses a placeholder, a scan, or any other entry that lacks a value. */
  public RunCard requireValues() {
    values.keySet().forEach(this::text);
    return this;
  }

  private static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  private static RunEntry entry(String key) {
    RunEntry entry = RunEntry.ALL.get(key);
    if (entry == null && ModelInput.named(key).isPresent()) {
      throw new InvalidInputException(
          TextInput.quote(key)
              + " is no entry of the run card, but a parameter of the model;"
              + " set it as a mass, a width or a coupling, or in the parameter card");
    }
    if (entry == null) {
      List<String> near =
          RunEntry.ALL.keySet().stream()
              .filter(name -> sharedEnds(name, key) >= Math.max(name.length(), key.length()) - 1)
              .sorted(Comparator.comparingInt(name -> -sharedEnds(name, key)))
              .limit(3)
              .toList();
      throw new InvalidInputException(
          TextInput.quote(key)
              + " is no entry of a leading-order run card"
              + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?"));
    }
    return entry;
  }

  /** The letters that two words share at their starts and ends. */
  private static int sharedEnds(String a, String b) {
    int most = Math.min(a.length(), b.length());
    int start = 0;
    while (start < most && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < most && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
      end++;
    }
    return start + end;
  }

  /** These entries, and those of a weaker card that are not given here. */
  public RunCard over(RunCard weaker) {
    Map<String, Value> all = new TreeMap<>(weaker.values);
    all.putAll(values);
    return new RunCard(all);
  }

  /** Whether an entry is given. */
  public boolean has(String name) {
    return values.containsKey(key(name));
  }

  /** An entry's value as a card would have it. */
  public String text(String name) {
    Value value = values.get(key(name));
    if (value != null && value.fault != null) {
      throw new InvalidInputException(value.fault);
    }
    return value == null ? entry(key(name)).usual() : value.text;
  }

  /** The value of a numeric entry. */
  public double number(String name) {
    return numbers.computeIfAbsent(name, own -> Double.valueOf(text(own)));
  }

  /** The value of an entry that is True or False. */
  public boolean flag(String name) {
    return text(name).equals("True");
  }

  /** The value for one particle of an entry such as {@code mxx_only_part_antipart}. */
  public boolean flag(String name, int pdgCode) {
    String text = text(name);
    return text.matches(".*\\b" + pdgCode + ": .*")
        ? text.matches(".*\\b" + pdgCode + ": True.*")
        : text.contains("'default': True");
  }

  /** The numbers of an entry that lists some, such as {@code me_frame}. */
  public List<Integer> list(String name) {
    return Stream.of(text(name).split(", ", -1)).map(Integer::valueOf).toList();
  }

  /** The cuts of an entry such as {@code pt_min_pdg}. */
  public Map<Integer, Double> byPdgCode(String name) {
    return entry(key(name)).byPdgCode(text(name));
  }

  /** The numbers of an entry such as {@code bias_parameters}. */
  public Map<String, Double> byName(String name) {
    return entry(key(name)).byName(text(name));
  }

  /** The options of an entry such as {@code systematics_arguments}, without their dashes. */
  public Map<String, String> arguments(String name) {
    return entry(key(name)).arguments(text(name));
  }

  /** The entries that are given, and that steer only MadGraph's own machinery. */
  public List<String> harmless() {
    return values.keySet().stream()
        .filter(name -> entry(name).effect() == RunEntry.Effect.HARMLESS)
        .toList();
  }

  /** A run card with every entry that Fierz obeys. */
  @Override
  public String toString() {
    StringBuilder card = new StringBuilder();
    for (RunEntry entry : RunEntry.ALL.values()) {
      // MadGraph refuses a label of none for one beam if that is a hadron.
      boolean silent = BEAM_LABELS.contains(entry.name()) && text(entry.name()).equals("none");
      if (entry.effect() == RunEntry.Effect.OBEYED && !silent) {
        card.append(' ').append(text(entry.name())).append(" = ").append(entry.name()).append('\n');
      }
    }
    return card.toString();
  }
}
