package org.fierz.formats.slha;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.Scan;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.jspecify.annotations.Nullable;

/**
 * The entries of an SLHA parameter card; {@link ModelChoices} makes parameters of them. Immutable.
 * An entry that is missing or unreadable is an error when, and only when, a result would depend on
 * it.
 *
 * @since 0.2
 */
public final class ParamCard {
  /**
   * A value; or else the whole message that says why there is none, which may be a scan; or with
   * neither, a width of Auto.
   */
  record Entry(double value, @Nullable String fault, @Nullable Scan scan) {
    static final Entry AUTO = of(Double.NaN);

    static Entry of(double value) {
      return new Entry(value, null, null);
    }

    static Entry faulty(String fault) {
      return new Entry(Double.NaN, fault, null);
    }

    /** A number, Auto or a scan. A fault starts with {@code place}. */
    static Entry read(ModelInput input, String text, String place) {
      if (text.matches("(?i)auto(@lo)?") && input.block == ModelInput.Block.DECAY) {
        return AUTO;
      }
      if (Scan.isMeant(text)) {
        Scan scan = Scan.parse(text);
        scan.values().forEach(input::require);
        return new Entry(Double.NaN, place + Scan.refusal(input.toString()), scan);
      }
      double value = FortranNumbers.parseOrNaN(text);
      if (Double.isNaN(value)) {
        throw new InvalidInputException(
            input + " is " + TextInput.quote(text) + "; write one number, like 1.725e+02");
      }
      return of(input.require(value));
    }
  }

  private static final String DEFAULTS = "the parameters";

  private final String name;
  private final Map<ModelInput, Entry> entries;
  private final Map<ModelInput, String> remarks;
  private final boolean fromFile;

  /** Takes remarks on how the card was read, each for the users of one input. */
  ParamCard(
      String name,
      Map<ModelInput, Entry> entries,
      Map<ModelInput, String> remarks,
      boolean fromFile) {
    this.name = name;
    this.entries = entries;
    this.remarks = remarks;
    this.fromFile = fromFile;
  }

  /** The card that comes with a model: whatever {@link #with} does not set is the model's own. */
  public static ParamCard defaults() {
    Parameters values = Parameters.defaults();
    return new ParamCard(DEFAULTS, Map.of(), Map.of(), false)
        .with(ModelInput.INVERSE_ALPHA, values.inverseAlpha())
        .with(ModelInput.FERMI_CONSTANT, values.fermiConstant())
        .with(ModelInput.ALPHA_S, values.alphaS())
        .with(ModelInput.Z_MASS, values.mass(Particle.Z));
  }

  /** Reads a card from a file. */
  public static ParamCard read(Path file) {
    try (TextInput input = TextInput.open(file)) {
      return SlhaReader.read(input)
          .orElseThrow(
              () ->
                  new InvalidInputException(
                      input.name() + " is no SLHA parameter card: it has no Block line"));
    }
  }

  /** Reads a card, which may be part of a larger file; nothing if it has no block. */
  public static Optional<ParamCard> read(TextInput input) {
    return SlhaReader.read(input);
  }

  /** The card that holds these parameters, but for the model's name, Nc and the width scheme. */
  public static String text(Parameters parameters) {
    return SlhaWriter.text(parameters);
  }

  /** This card with one value set. */
  public ParamCard with(ModelInput input, double value) {
    return with(input, Entry.of(input.require(value)));
  }

  /**
   * This card with an entry as a card has it: a number, {@code Auto} for the width at tree level,
   * or a {@link Scan}.
   *
   * @since 0.3
   */
  public ParamCard with(ModelInput input, String text) {
    return with(input, Entry.read(input, text.strip(), ""));
  }

  /**
   * The entries that are scanned, in the order of a card.
   *
   * @since 0.3
   */
  public Map<ModelInput, Scan> scans() {
    Map<ModelInput, Scan> scans = new LinkedHashMap<>();
    for (ModelInput input : ModelInput.all()) {
      Entry entry = entries.get(input);
      if (entry != null && entry.scan != null) {
        scans.put(input, entry.scan);
      }
    }
    return scans;
  }

  boolean isAuto(ModelInput input) {
    return Entry.AUTO.equals(entries.get(input));
  }

  /** This card with a fault in place of a value, for those who need it. */
  public ParamCard withFault(ModelInput input, String message) {
    return with(input, Entry.faulty(message));
  }

  private ParamCard with(ModelInput input, Entry entry) {
    Map<ModelInput, Entry> changed = new HashMap<>(entries);
    changed.put(input, entry);
    return new ParamCard(name, changed, remarks, fromFile);
  }

  /** A copy that lacks an entry. */
  public ParamCard without(ModelInput input) {
    Map<ModelInput, Entry> changed = new HashMap<>(entries);
    changed.remove(input);
    return new ParamCard(name, changed, remarks, fromFile);
  }

  /** The value of an input, if the card gives a sound one. */
  public OptionalDouble value(ModelInput input) {
    Entry entry = entries.get(input);
    return entry == null || Double.isNaN(entry.value())
        ? OptionalDouble.empty()
        : OptionalDouble.of(entry.value());
  }

  /** What messages call the card. */
  public String name() {
    return name;
  }

  /** Whether the card has an entry, sound or not. */
  boolean mentions(ModelInput input) {
    return entries.containsKey(input);
  }

  /** Whether the card leaves out just this one of the electroweak inputs. */
  boolean derives(ModelInput input) {
    return ModelInput.ELECTROWEAK.stream()
        .filter(each -> !mentions(each))
        .toList()
        .equals(List.of(input));
  }

  /**
   * Refuses an entry that is unreadable, or compulsory and missing.
   *
   * @return what a user of the entry should know
   */
  Optional<String> require(ModelInput input) {
    Entry entry = entries.get(input);
    if (entry != null && entry.fault() != null) {
      throw new InvalidInputException(entry.fault());
    }
    if (entry == null && fromFile && input.isCompulsory()) {
      throw new InvalidInputException(
          "%s: %s is needed, but block %s has no entry %d; add it"
              .formatted(name, input, input.block, input.index));
    }
    if (entry == null && fromFile && input.block == ModelInput.Block.DECAY) {
      return Optional.of(
          "%s has no DECAY %d, so %s is the model's own".formatted(name, input.index, input));
    }
    return remark(input);
  }

  Optional<String> remark(ModelInput input) {
    return Optional.ofNullable(remarks.get(input));
  }
}
