package org.fierz.events.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.events.parallel.Shard;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.card.Statement;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.slha.ModelInput;
import org.fierz.formats.slha.ParamCard;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Particle;
import org.jspecify.annotations.Nullable;

/**
 * A setting's name, how its text is read, and its default. The names are the same in Python, C and
 * Fortran and in the header of an event file.
 *
 * @since 0.3
 */
public final class Setting<T> {
  /** What a setting does to the model. */
  public interface OfModel extends UnaryOperator<ModelChoices> {}

  /** What a setting does to the run card. */
  public interface OfRunCard extends UnaryOperator<RunCard> {}

  private static final int MAX_THREADS = 4096;
  private static final Pattern FAMILY = Pattern.compile("(?s)(mass|width|set)\\((.*)\\)");
  private static final Map<String, Setting<?>> NAMED = new LinkedHashMap<>();

  /** An empty list stands for all the orders that a process has. */
  public static final Setting<List<ColourOrder>> ORDERS =
      add("orders", SettingText::orders, List.of(ColourOrder.FULL));

  public static final Setting<Definition> DEFINITION =
      add("definition", Definition::parse, Definition.FUND);
  public static final Setting<HelicityChoice> HELICITIES =
      add("helicities", HelicityChoice::parse, HelicityChoice.FILE);
  public static final Setting<Method> METHOD =
      add("method", text -> SettingText.named(text, Method.class), Method.FAST);

  public static final Setting<OfModel> MODEL =
      add(ofModel("model", Model::parse, ModelChoices::withModel));
  public static final Setting<OfModel> COMPLEX_MASS =
      add(ofModel("complex_mass", SettingText::yes, ModelChoices::withComplexMasses));

  /** It is read when it is named, so the file may change or go afterwards. */
  public static final Setting<ParamCard> PARAM_CARD = add("param_card", Setting::paramCard, null);

  public static final Setting<OfModel> NC =
      add(ofModel("nc", SettingText::wholeNumber, ModelChoices::withNc));
  public static final Setting<OfModel> ALPHA_S =
      add(ofModel("alpha_s", FortranNumbers::parse, ModelChoices::withAlphaS));

  /** The particles whose widths hold even where they are on a leg. */
  public static final Setting<OfModel> FORCED_WIDTHS =
      add(ofModel("forced_widths", Statement::split, Setting::forcing));

  public static final Setting<Double> ENERGY = add("energy", FortranNumbers::parse, 1000.0);
  public static final Setting<Long> SEED = add("seed", SettingText::longNumber, 1L);
  public static final Setting<String> PDF = add("pdf", text -> text, null);
  public static final Setting<RunCard> RUN_CARD =
      add("run_card", text -> RunCard.read(SettingText.path(text)), null);
  public static final Setting<Double> PRECISION = add("precision", FortranNumbers::parse, null);

  public static final Setting<Boolean> VARIATIONS = add("variations", SettingText::yes, false);
  public static final Setting<Boolean> WEIGHTED = add("weighted", SettingText::yes, false);

  /** A power of an observable, such as {@code ptj^4}. */
  public static final Setting<String> BIAS = add("bias", text -> text, null);

  /** Several process lines stand on a line each. */
  public static final Setting<DiagramChoice> DIAGRAMS =
      add("diagrams", text -> DiagramChoice.parse(text.lines().toList()), DiagramChoice.FILE);

  public static final Setting<Boolean> SKIP_UNSUPPORTED =
      add("skip_unsupported", SettingText::yes, false);

  /** The order that the events of a file have. */
  public static final Setting<ColourOrder> COLOUR_ORDER =
      add("colour_order", ColourOrder::parse, null);

  public static final Setting<ColourOrder> TO = add("to", ColourOrder::parse, null);
  public static final Setting<ParamCard> TO_PARAM_CARD =
      add("to_param_card", Setting::paramCard, null);

  /** The id of the named weight that a reweighting adds. */
  public static final Setting<String> NAME = add("name", text -> text, null);

  public static final Setting<Integer> THREADS =
      add(
          "threads",
          text -> (int) SettingText.between(text, 1, MAX_THREADS),
          Runtime.getRuntime().availableProcessors());
  public static final Setting<Shard> SHARD = add("shard", Shard::parse, Shard.WHOLE);

  private final String name;
  private final Function<String, T> reader;
  private final @Nullable T usual;

  /** A setting of a program's own, with its default if it has one. */
  public Setting(String name, Function<String, T> reader, @Nullable T usual) {
    this.name = name;
    this.reader = reader;
    this.usual = usual;
  }

  private static <T> Setting<T> add(String name, Function<String, T> reader, @Nullable T usual) {
    return add(new Setting<>(name, reader, usual));
  }

  private static <T> Setting<T> add(Setting<T> setting) {
    NAMED.put(setting.name, setting);
    return setting;
  }

  private static <V> Setting<OfModel> ofModel(
      String name, Function<String, V> reader, BiFunction<ModelChoices, V, ModelChoices> choice) {
    return new Setting<>(
        name,
        text -> {
          V value = reader.apply(text);
          ModelChoices chosen = choice.apply(ModelChoices.none(), value);
          return chosen::over;
        },
        null);
  }

  private static ParamCard paramCard(String file) {
    return ParamCard.read(SettingText.path(file));
  }

  private static ModelChoices forcing(ModelChoices choices, List<String> names) {
    ModelChoices forced = choices;
    for (String name : names.equals(List.of("none")) ? List.<String>of() : names) {
      forced = forced.forcingWidth(Particle.parse(name));
    }
    return forced;
  }

  /**
   * The setting of a name in any letter case: one of the constants; {@code mass(t)} or {@code
   * width(23)}; {@code set(ptj)} for an entry of the run card; or an entry of the parameter card,
   * as {@code aEWM1} or {@code SMINPUTS_1}. All names of one quantity give one {@link #name}.
   */
  public static Setting<?> named(String given) {
    String name = given.strip().toLowerCase(Locale.ROOT);
    Matcher family = FAMILY.matcher(name);
    if (family.matches()) {
      return family.group(1).equals("set")
          ? ofRunCard(family.group(2).strip())
          : ofParticle(family.group(1), SettingText.species(family.group(2)));
    }
    Setting<?> known = NAMED.get(name);
    return known != null ? known : ofInput(input(name));
  }

  private static Setting<OfRunCard> ofRunCard(String entry) {
    return new Setting<>(
        "set(" + entry + ")",
        text -> {
          // A bad name or value is refused at once.
          RunCard.defaults().with(entry, text).requireValues();
          return card -> card.with(entry, text);
        },
        null);
  }

  private static Setting<OfModel> ofParticle(String quantity, Particle particle) {
    return ofModel(
        quantity + "(" + Math.abs(particle.pdgCode()) + ")",
        text -> text,
        (choices, text) ->
            quantity.equals("mass")
                ? choices.withMass(particle, FortranNumbers.parse(text))
                : text.equalsIgnoreCase("auto")
                    ? choices.withAutoWidth(particle)
                    : choices.withWidth(particle, FortranNumbers.parse(text)));
  }

  private static Setting<OfModel> ofInput(ModelInput input) {
    return switch (input.block()) {
      case "MASS" -> ofParticle("mass", Particle.ofPdgCode(input.index()).orElseThrow());
      case "DECAY" -> ofParticle("width", Particle.ofPdgCode(input.index()).orElseThrow());
      default ->
          input.equals(ModelInput.ALPHA_S)
              ? ALPHA_S
              : ofModel(
                  input.madGraphName().toLowerCase(Locale.ROOT),
                  FortranNumbers::parse,
                  (choices, value) -> choices.with(input, value));
    };
  }

  /** As {@link #named}, but a mass is an entry of the card, and so leaves its width alone. */
  public static Setting<?> ofCardEntry(String name) {
    ModelInput input = input(name.strip().toLowerCase(Locale.ROOT));
    if (!input.block().equals("MASS") || input.index() == Particle.W_PLUS.pdgCode()) {
      return ofInput(input);
    }
    return new Setting<OfModel>(
        ofInput(input).name,
        text -> {
          double mass = FortranNumbers.parse(text);
          return choices ->
              choices.withCard(choices.card().orElseGet(ParamCard::defaults).with(input, mass));
        },
        null);
  }

  private static ModelInput input(String name) {
    String[] place = name.split("_", -1);
    return (name.matches("[a-z]+_[0-9]{1,2}")
            ? ModelInput.at(place[0], Integer.parseInt(place[1]))
            : ModelInput.named(name))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "there is no setting %s; there are %s, mass(PARTICLE), width(PARTICLE), and the names in MadGraph's parameter card, such as aEWM1"
                        .formatted(TextInput.quote(name), String.join(", ", NAMED.keySet()))));
  }

  public String name() {
    return name;
  }

  T read(String text) {
    return reader.apply(text);
  }

  T usual() {
    return Objects.requireNonNull(usual, name);
  }
}
