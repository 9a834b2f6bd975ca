package org.fierz.events.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.slha.ParamCard;
import org.fierz.formats.text.Scan;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.CorrelatedMatrixElement;
import org.fierz.kinematics.Correlator;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.ProcessLine;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a run, each with where it came from. Flags, keywords, a command card and an event
 * file's header all become these, and {@link #over} says who beats whom.
 *
 * <p>What the user has typed must be obeyed or refused. So each setting notes that it has been
 * read, and a run that is set up calls {@link #requireAllRead}. Apart from that note they are
 * immutable.
 *
 * <pre>{@code
 * Settings settings = Settings.parse("orders=lc,full; mass(t)=172.5");
 * MatrixElement element = settings.builder(settings.process("g g > t t~")).build();
 * }</pre>
 *
 * @since 0.3
 */
public final class Settings {
  /** How the users of a program give a setting; with an empty value, what they call it. */
  public interface Spelling {
    String of(String name, String value);
  }

  /**
   * One setting.
   *
   * @param given its name as the user gave it
   * @param value what its text means, or a {@link Scan}
   * @param typed whether it is an option or a keyword, and not from a card or a header
   * @param file the card that it was read from
   */
  private record Entry(
      Setting<?> setting,
      String given,
      String text,
      Object value,
      boolean typed,
      @Nullable Path file,
      AtomicBoolean read) {
    Entry with(String newText, Object newValue) {
      return new Entry(setting, given, newText, newValue, typed, file, read);
    }
  }

  /** One point of the scans: its values by name, and the settings that have them. */
  public record Point(Map<String, Double> values, Settings settings) {}

  private final Map<String, Entry> entries;
  private final Spelling spelling;
  private volatile @Nullable ModelChoices choices;
  private volatile @Nullable Parameters parameters;

  /** None, for users who write {@code name=value}. */
  public Settings() {
    this((name, value) -> value.isEmpty() ? name : name + "=" + value);
  }

  /** None, for the users of another program. */
  public Settings(Spelling spelling) {
    this(Map.of(), spelling);
  }

  private Settings(Map<String, Entry> entries, Spelling spelling) {
    this.entries = entries;
    this.spelling = spelling;
  }

  /** Reads {@code name=value} entries, with semicolons or line ends between them. */
  public static Settings parse(String text) {
    Settings settings = new Settings();
    for (String entry : text.split("[;\n]", -1)) {
      String[] sides = entry.split("=", 2);
      if (sides.length == 2) {
        settings = settings.and(sides[0], sides[1].strip());
      } else if (!entry.isBlank()) {
        throw new InvalidInputException(
            TextInput.quote(entry.strip()) + " is no setting; write name=value, as in nc=3");
      }
    }
    return settings;
  }

  /** These and one more, by any {@link Setting#named name}. It replaces one of the same meaning. */
  public Settings and(String name, String text) {
    String given = name.strip();
    return and(
        given.contains("(") ? naming(given, () -> Setting.named(given)) : Setting.named(given),
        given,
        text);
  }

  /** These and one more. */
  public Settings and(Setting<?> setting, String text) {
    return and(setting, setting.name(), text);
  }

  private Settings and(Setting<?> setting, String given, String text) {
    Object value = naming(given, () -> Scan.isMeant(text) ? Scan.parse(text) : setting.read(text));
    if (value instanceof Scan scan) {
      scan.values().forEach(each -> naming(given, () -> setting.read(Scan.text(each))));
    }
    Path file =
        value instanceof ParamCard || value instanceof RunCard
            ? Path.of(text).toAbsolutePath()
            : null;
    return and(new Entry(setting, given, text, value, true, file, new AtomicBoolean()));
  }

  private Settings and(Entry entry) {
    return new Settings(Map.of(entry.setting.name(), entry), spelling).over(this);
  }

  /** These and a value that has no text, such as a card that was edited. It counts as stated. */
  public <T> Settings stating(Setting<T> setting, T value) {
    return and(new Entry(setting, setting.name(), "", value, false, null, new AtomicBoolean()));
  }

  /** The cards that these were read from, which no output of their run may replace. */
  public List<Path> files() {
    return entries.values().stream().flatMap(entry -> Stream.ofNullable(entry.file)).toList();
  }

  /**
   * The points of the {@link Scan}s among these and in their cards. Without a scan there is one,
   * which has no values.
   */
  public List<Point> points() {
    Map<String, Scan> scans = new LinkedHashMap<>();
    Map<String, BiFunction<Settings, Double, Settings>> steps = new HashMap<>();
    Settings first = this;
    for (Entry entry : entries.values()) {
      if (entry.value instanceof Scan scan) {
        String name = entry.given.replaceFirst("(?is)^set\\((.*)\\)$", "$1");
        BiFunction<Settings, Double, Settings> step =
            (settings, value) ->
                settings.replacing(entry, Scan.text(value), entry.setting.read(Scan.text(value)));
        scans.put(name, scan);
        steps.put(name, step);
        first = step.apply(first, scan.values().get(0));
      }
    }
    asStated()
        .find(Setting.PARAM_CARD)
        .orElseGet(ParamCard::defaults)
        .scans()
        .forEach(
            (input, scan) -> {
              if (!has(Setting.named(input.madGraphName()).name())) {
                scans.put(input.madGraphName(), scan);
                steps.put(
                    input.madGraphName(),
                    (settings, value) ->
                        settings.editing(Setting.PARAM_CARD, card -> card.with(input, value)));
              }
            });
    first
        .asStated()
        .runCard()
        .scans()
        .forEach(
            (name, scan) -> {
              scans.put(name, scan);
              steps.put(
                  name,
                  (settings, value) ->
                      settings.editing(Setting.RUN_CARD, card -> card.at(name, value)));
            });
    List<Point> points = new ArrayList<>();
    for (Map<String, Double> values : Scan.points(scans)) {
      Settings point = this;
      for (Map.Entry<String, Double> value : values.entrySet()) {
        point = Objects.requireNonNull(steps.get(value.getKey())).apply(point, value.getValue());
      }
      points.add(new Point(values, point));
    }
    return points;
  }

  private <T> Settings editing(Setting<T> setting, UnaryOperator<T> edit) {
    Entry entry = Objects.requireNonNull(entries.get(setting.name()));
    return replacing(entry, entry.text, edit.apply(asStated().find(setting).orElseThrow()));
  }

  private Settings replacing(Entry entry, String text, Object value) {
    Map<String, Entry> changed = new LinkedHashMap<>(entries);
    changed.put(entry.setting.name(), entry.with(text, value));
    return new Settings(changed, spelling);
  }

  private <T> T naming(String name, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          spell(name, "").replaceAll("\\p{Cntrl}", "?") + ": " + e.getMessage(), e);
    }
  }

  /** These, and where they are silent the weaker ones. */
  public Settings over(Settings weaker) {
    Map<String, Entry> both = new LinkedHashMap<>(weaker.entries);
    both.keySet().removeAll(entries.keySet());
    both.putAll(entries);
    return new Settings(both, spelling);
  }

  /** The same values as a card or a header states them: a run may leave them unread. */
  public Settings asStated() {
    Map<String, Entry> stated = new LinkedHashMap<>(entries);
    stated.replaceAll(
        (name, entry) ->
            new Entry(
                entry.setting,
                entry.given,
                entry.text,
                entry.value,
                false,
                entry.file,
                new AtomicBoolean()));
    return new Settings(stated, spelling);
  }

  /** These but for some, by their {@link Setting#name}s. */
  public Settings without(String... names) {
    Map<String, Entry> fewer = new LinkedHashMap<>(entries);
    Stream.of(names).forEach(fewer::remove);
    return new Settings(fewer, spelling);
  }

  /** Whether there is one of this {@link Setting#name}. Asking does not count as reading it. */
  public boolean has(String name) {
    return entries.containsKey(name);
  }

  /** Whether the user has typed it. */
  public boolean isTyped(Setting<?> setting) {
    Entry entry = entries.get(setting.name());
    return entry != null && entry.typed;
  }

  /** Reads a setting, if it is given. */
  @SuppressWarnings("unchecked") // An entry's value comes from the setting of its name.
  public <T> Optional<T> find(Setting<T> setting) {
    Entry entry = entries.get(setting.name());
    return entry == null ? Optional.empty() : Optional.of((T) read(entry));
  }

  /** Reads a setting that has a default. */
  public <T> T get(Setting<T> setting) {
    return find(setting).orElseGet(setting::usual);
  }

  /** Hands a setting on, if it is given, and names it in a refusal. */
  public <T> void pass(Setting<T> setting, Function<T, ?> taker) {
    find(setting).ifPresent(value -> naming(setting.name(), () -> taker.apply(value)));
  }

  private Object read(Entry entry) {
    if (entry.value instanceof Scan) {
      throw new InvalidInputException(Scan.refusal(spell(entry.given, "")));
    }
    entry.read.set(true);
    return entry.value;
  }

  /**
   * Refuses the typed settings that nothing has read.
   *
   * @param circumstance why, as in "with an event file"
   */
  public void requireAllRead(String circumstance) {
    List<String> idle =
        entries.values().stream()
            .filter(entry -> entry.typed && !entry.read.get())
            .map(entry -> spell(entry.given, ""))
            .toList();
    if (!idle.isEmpty()) {
      throw new InvalidInputException(
          "%s would have no effect %s; leave %s out"
              .formatted(String.join(", ", idle), circumstance, idle.size() == 1 ? "it" : "them"));
    }
  }

  /** How this program's users give a setting, for a message that names a mend. */
  public String spell(String name, String value) {
    return spelling.of(name, value);
  }

  /** What is said of the model. */
  public ModelChoices choices() {
    ModelChoices all = choices;
    if (all == null) {
      all = find(Setting.PARAM_CARD).map(ModelChoices.none()::withCard).orElse(ModelChoices.none());
      for (Setting.OfModel step : readAll(Setting.OfModel.class)) {
        all = step.apply(all);
      }
      choices = all;
    }
    return all;
  }

  /** The parameters. A card's faults show only when a process needs the entry. */
  public Parameters parameters() {
    Parameters known = parameters;
    if (known == null) {
      known = choices().parameters();
      parameters = known;
    }
    return known;
  }

  /** The run card, with the single entries written in. */
  public RunCard runCard() {
    RunCard card = find(Setting.RUN_CARD).orElseGet(RunCard::defaults);
    for (Setting.OfRunCard step : readAll(Setting.OfRunCard.class)) {
      card = step.apply(card);
    }
    return card;
  }

  /** The values of one kind, in the order in which they were given. */
  private <T> List<T> readAll(Class<T> kind) {
    List<T> values = new ArrayList<>();
    for (Entry entry : entries.values()) {
      Object sample =
          entry.value instanceof Scan scan
              ? entry.setting.read(Scan.text(scan.values().get(0)))
              : entry.value;
      if (kind.isInstance(sample)) {
        values.add(kind.cast(read(entry)));
      }
    }
    return values;
  }

  /** The process in this model, if the card has all that it depends on. */
  public PartonProcess process(String text) {
    PartonProcess process = PartonProcess.parse(text, parameters());
    notes(List.of(process));
    return process;
  }

  /** The process as far as its colour goes. */
  public PartonProcess processForColour(String text) {
    return PartonProcess.parseForColour(text, parameters());
  }

  /** The subprocesses of a line with MadGraph's labels, and what the user should know of them. */
  public List<PartonProcess> subprocesses(String text, Consumer<String> notes) {
    ProcessLine line = Multiparticles.of(parameters().model()).read(text, parameters());
    line.warnings().forEach(notes);
    notes(line.subprocesses()).forEach(notes);
    return line.subprocesses();
  }

  /**
   * What the user should know of the parameters that some processes depend on; it refuses faulty
   * ones.
   */
  public List<String> notes(List<PartonProcess> processes) {
    return choices().check(processes);
  }

  /** The orders that are listed; nothing for all that a process has. */
  public Optional<List<ColourOrder>> orders() {
    return Optional.of(get(Setting.ORDERS)).filter(listed -> !listed.isEmpty());
  }

  /** Where to cut a colour matrix. */
  public ColourOrder highestOrder() {
    return orders().map(Collections::max).orElse(ColourOrder.FULL);
  }

  public Definition definition() {
    return get(Setting.DEFINITION);
  }

  public Method method() {
    return get(Setting.METHOD);
  }

  /** The helicities of every point; nothing if they are summed. */
  public Optional<Helicities> helicities() {
    HelicityChoice choice = get(Setting.HELICITIES);
    if (choice == HelicityChoice.EVENT) {
      throw new InvalidInputException(
          spell(Setting.HELICITIES.name(), "event")
              + " needs an event file; give a sign for each leg");
    }
    return choice.fixed();
  }

  /** A matrix element with these orders, parameters, helicities and method. */
  public MatrixElement.Builder builder(PartonProcess process) {
    return builder(process, parameters()).helicities(helicities().orElse(null));
  }

  /** The same for an event, which brings its own parameters and helicities. */
  public MatrixElement.Builder builder(PartonProcess process, Parameters own) {
    MatrixElement.Builder builder =
        MatrixElement.builder(process).parameters(own).definition(definition()).method(method());
    return orders().map(builder::orders).orElseGet(builder::allOrders);
  }

  /** Correlators at full colour, with these parameters, helicities and method. */
  public CorrelatedMatrixElement.Builder correlated(
      PartonProcess process, List<Correlator> correlators) {
    return CorrelatedMatrixElement.builder(process, correlators)
        .parameters(parameters())
        .helicities(helicities().orElse(null))
        .method(method());
  }

  /** The orders of correlators: all are those that the squared matrix element has. */
  public List<ColourOrder> ordersOf(List<PartonProcess> processes) {
    return orders()
        .orElseGet(
            () ->
                processes.stream()
                    .map(process -> process.in(parameters()).colourContent())
                    .distinct()
                    .map(content -> RowTable.of(content).orders(definition()))
                    .max(Comparator.comparingInt(List::size))
                    .orElseThrow());
  }

  /**
   * The points of a process. A lone particle on one side fixes the energy, which is then not read.
   */
  public Rambo rambo(PartonProcess process, Parameters own) {
    boolean fixed = process.incoming() == 1 || process.legs() == 3;
    return new Rambo(
        process, own, fixed ? Setting.ENERGY.usual() : get(Setting.ENERGY), get(Setting.SEED));
  }

  /** A card is known by what was read, since its file may have changed. */
  private Map<String, Object> identity() {
    Map<String, Object> identity = new HashMap<>();
    entries.forEach(
        (name, entry) -> identity.put(name, name.endsWith("_card") ? entry.value : entry.text));
    return identity;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && identity().equals(that.identity());
  }

  @Override
  public int hashCode() {
    return entries.keySet().hashCode();
  }

  /** A line for each, in the order of their names, as {@link #parse} reads them. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    new TreeMap<>(entries).forEach((name, entry) -> text.append(name + " = " + entry.text + "\n"));
    return text.toString();
  }
}
