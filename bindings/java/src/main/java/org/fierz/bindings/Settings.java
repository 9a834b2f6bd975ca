package org.fierz.bindings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.slha.ModelInput;
import org.fierz.formats.slha.ParamCard;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.CorrelatedMatrixElement;
import org.fierz.kinematics.Correlator;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** The choices for a matrix element as named texts, the same in every language. Immutable. */
public final class Settings {
  static final String ALPHA_S = "alpha_s";
  static final String INVERSE_ALPHA = "aewm1";
  static final String FERMI_CONSTANT = "gf";
  static final String W_MASS = "mass(24)";
  private static final String CARD = "param_card";
  private static final List<String> NAMES =
      List.of(
          "orders",
          "definition",
          "helicities",
          "method",
          "model",
          "complex_mass",
          CARD,
          "nc",
          ALPHA_S);
  private static final Pattern OF_PARTICLE = Pattern.compile("(mass|width)\\((.*)\\)");

  private final Map<String, String> values;

  /** Read when it is named, so that the file may change or go afterwards. */
  private final @Nullable ParamCard card;

  /** No choice made. */
  public Settings() {
    this(Map.of(), null);
  }

  private Settings(Map<String, String> values, @Nullable ParamCard card) {
    this.values = values;
    this.card = card;
  }

  /** Reads a text like {@code orders=lc,full; mass(t)=172.5}. */
  static Settings parse(String text) {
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

  /** These and one more, which replaces any of the same meaning. */
  public Settings and(String name, String value) {
    String key = canonical(name.strip().toLowerCase(Locale.ROOT));
    return and(
        key.equals(CARD)
            ? new Settings(Map.of(), ParamCard.read(path(value)))
            : new Settings(Map.of(key, value), null));
  }

  /** As {@link #and}, but a mass is an entry of the card, and so leaves its width alone. */
  public Settings andEntry(String name, String value) {
    Optional<ModelInput> mass =
        input(name.strip().toLowerCase(Locale.ROOT))
            .filter(input -> input.block().equals("MASS") && input.index() != 24);
    return mass.isEmpty()
        ? and(name, value)
        : new Settings(
            values,
            (card == null ? ParamCard.defaults() : card)
                .with(mass.get(), FortranNumbers.parse(value)));
  }

  /** These and those, which replace any of the same meaning. */
  Settings and(Settings others) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    changed.keySet().removeAll(others.values.keySet());
    changed.putAll(others.values);
    return new Settings(changed, others.card != null ? others.card : card);
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  Settings without(String name) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    changed.remove(name);
    return new Settings(changed, card);
  }

  /** One name for each quantity: MT, mass(t) and mass(-6) are all mass(6). */
  private static String canonical(String name) {
    Matcher ofParticle = OF_PARTICLE.matcher(name);
    if (ofParticle.matches()) {
      return of(ofParticle.group(1), Particle.parse(ofParticle.group(2)));
    }
    if (NAMES.contains(name)) {
      return name;
    }
    Optional<ModelInput> input = input(name);
    if (input.isEmpty()) {
      throw new InvalidInputException(
          "there is no setting %s; there are %s, mass(PARTICLE), width(PARTICLE), and the names"
                  .formatted(TextInput.quote(name), String.join(", ", NAMES))
              + " in MadGraph's parameter card, such as aEWM1");
    }
    for (Particle particle : Particle.values()) {
      if (input.equals(ModelInput.massOf(particle))) {
        return of("mass", particle);
      }
      if (input.equals(ModelInput.widthOf(particle))) {
        return of("width", particle);
      }
    }
    return input.get().equals(ModelInput.ALPHA_S)
        ? ALPHA_S
        : input.get().madGraphName().toLowerCase(Locale.ROOT);
  }

  /** By MadGraph's name for it, or by its place in the card, as in SMINPUTS_1. */
  private static Optional<ModelInput> input(String name) {
    String[] place = name.split("_", -1);
    return name.matches("[a-z]+_[0-9]{1,2}")
        ? ModelInput.at(place[0], Integer.parseInt(place[1]))
        : ModelInput.named(name);
  }

  private static String of(String quantity, Particle particle) {
    return quantity + "(" + Math.abs(particle.pdgCode()) + ")";
  }

  /** These, unless one is bad whatever the process. */
  public Settings checked() {
    orders();
    definition();
    parameters();
    return this;
  }

  /** What is said of the model. */
  ModelChoices choices() {
    ModelChoices choices = card == null ? ModelChoices.none() : ModelChoices.none().withCard(card);
    for (String name : values.keySet()) {
      ModelChoices before = choices;
      choices = read(name, value -> choose(before, name, value)).orElseThrow();
    }
    return choices;
  }

  private static ModelChoices choose(ModelChoices choices, String name, String value) {
    Matcher ofParticle = OF_PARTICLE.matcher(name);
    if (ofParticle.matches()) {
      Particle particle = Particle.parse(ofParticle.group(2));
      return ofParticle.group(1).equals("mass")
          ? choices.withMass(particle, FortranNumbers.parse(value))
          : choices.withWidth(particle, FortranNumbers.parse(value));
    }
    Optional<ModelInput> input = input(name);
    if (input.isPresent()) {
      return choices.with(input.get(), FortranNumbers.parse(value));
    }
    return switch (name) {
      case "model" -> choices.withModel(Model.parse(value));
      case "complex_mass" -> choices.withComplexMasses(yes(value));
      case "nc" -> choices.withNc(wholeNumber(value));
      case ALPHA_S -> choices.withAlphaS(FortranNumbers.parse(value));
      default -> choices;
    };
  }

  Parameters parameters() {
    return choices().parameters();
  }

  /** The process in this model, if the card has all that it depends on. */
  PartonProcess process(String text) {
    PartonProcess process = PartonProcess.parse(text, parameters());
    notes(process);
    return process;
  }

  /** The process as far as its colour goes. */
  PartonProcess processForColour(String text) {
    return PartonProcess.parseForColour(text, parameters());
  }

  /** What the user should know of the parameters that a process depends on. */
  List<String> notes(PartonProcess process) {
    return choices().check(List.of(process));
  }

  MatrixElement.Builder builder(PartonProcess process) {
    MatrixElement.Builder builder =
        MatrixElement.builder(process)
            .parameters(parameters())
            .definition(definition())
            .helicities(helicities().orElse(null))
            .method(method());
    return hasAllOrders() ? builder.allOrders() : builder.orders(orders());
  }

  boolean hasAllOrders() {
    return values.getOrDefault("orders", "").strip().equalsIgnoreCase("all");
  }

  CorrelatedMatrixElement correlated(PartonProcess process, List<Correlator> correlators) {
    return CorrelatedMatrixElement.builder(process, correlators)
        .parameters(parameters())
        .helicities(helicities().orElse(null))
        .method(method())
        .build();
  }

  Optional<Helicities> helicities() {
    // 1,-1,0 is +-0.
    return read(
        "helicities", text -> Helicities.parse(text.replaceAll("([+-])1", "$1").replace('1', '+')));
  }

  List<ColourOrder> orders() {
    List<ColourOrder> full = List.of(ColourOrder.FULL);
    return hasAllOrders() ? full : read("orders", Settings::orders).orElse(full);
  }

  /** Where to cut a colour matrix. */
  ColourOrder highestOrder() {
    return Collections.max(orders());
  }

  private static List<ColourOrder> orders(String list) {
    List<ColourOrder> orders = new ArrayList<>();
    for (String word : list.split(",", -1)) {
      orders.add(ColourOrder.parse(word));
    }
    return orders;
  }

  Definition definition() {
    return read("definition", Definition::parse).orElse(Definition.FUND);
  }

  Method method() {
    return read("method", text -> named(text, Method.class)).orElse(Method.FAST);
  }

  static boolean yes(String value) {
    return choice(value, "yes", "true", "no", "false") < 2;
  }

  /** The constant of that name, in any letter case. */
  static <E extends Enum<E>> E named(String name, Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    Stream<String> names = constants.stream().map(one -> one.name().toLowerCase(Locale.ROOT));
    return constants.get(choice(name, names.toArray(String[]::new)));
  }

  /** The place of a word in a list, in any letter case. */
  static int choice(String value, String... supported) {
    for (int i = 0; i < supported.length; i++) {
      if (supported[i].equalsIgnoreCase(value)) {
        return i;
      }
    }
    throw new InvalidInputException(
        TextInput.quote(value) + " is unsupported; Fierz has " + String.join(", ", supported));
  }

  static int wholeNumber(String text) {
    double number = FortranNumbers.parse(text);
    if (number != (int) number) {
      throw new InvalidInputException(TextInput.quote(text) + " is not a whole number");
    }
    return (int) number;
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          e.getMessage() + "; a file name beyond ASCII needs a UTF-8 locale", e);
    }
  }

  private <T> Optional<T> read(String name, Function<String, T> parser) {
    try {
      return Optional.ofNullable(values.get(name)).map(parser);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(name + ": " + e.getMessage(), e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings
        && values.equals(settings.values)
        && Objects.equals(card, settings.card);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
