package org.fierz.formats.slha;

import static org.fierz.formats.slha.ModelInput.ALPHA_S;
import static org.fierz.formats.slha.ModelInput.FERMI_CONSTANT;
import static org.fierz.formats.slha.ModelInput.INVERSE_ALPHA;
import static org.fierz.formats.slha.ModelInput.Z_MASS;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.jspecify.annotations.Nullable;

/**
 * The couplings and masses of an SLHA parameter card. Immutable. An entry that is missing or
 * unreadable is an error when, and only when, a result would depend on it.
 */
public final class ParamCard {
  /** What to tell a user who gives a card. */
  public static final String WIDTHS_NOTE = "the card's widths are not used: all widths are zero";

  /** A value, or else the whole message that says why there is none. */
  record Entry(double value, @Nullable String fault) {
    static Entry of(double value) {
      return new Entry(value, null);
    }

    static Entry faulty(String fault) {
      return new Entry(Double.NaN, fault);
    }
  }

  private final String name;
  private final Map<ModelInput, Entry> entries;

  ParamCard(String name, Map<ModelInput, Entry> entries) {
    this.name = name;
    this.entries = entries;
  }

  /** The card of MadGraph's {@code sm} model. */
  public static ParamCard defaults() {
    Map<ModelInput, Entry> entries = new EnumMap<>(ModelInput.class);
    for (ModelInput input : ModelInput.values()) {
      entries.put(input, Entry.of(input.valueIn(Parameters.defaults())));
    }
    return new ParamCard("the parameters", entries);
  }

  /** Reads a card from a file. */
  public static ParamCard read(Path file) {
    try (TextInput input = TextInput.open(file)) {
      return SlhaReader.read(input, 0)
          .orElseThrow(
              () ->
                  new InvalidInputException(
                      input.name() + " is no SLHA parameter card: it has no Block line"));
    }
  }

  /** Reads a card that starts after some lines of a larger file; nothing if it has no block. */
  public static Optional<ParamCard> read(TextInput input, long linesBefore) {
    return SlhaReader.read(input, linesBefore);
  }

  /** This card with one value set. */
  public ParamCard with(ModelInput input, double value) {
    if (!input.allows(value)) {
      throw new InvalidInputException(input.outOfRange(value));
    }
    Map<ModelInput, Entry> changed = new EnumMap<>(ModelInput.class);
    changed.putAll(entries);
    changed.put(input, Entry.of(value));
    return new ParamCard(name, changed);
  }

  /** The value of an input, if the card gives a sound one. */
  public OptionalDouble value(ModelInput input) {
    Entry entry = entries.get(input);
    return entry == null || entry.fault() != null
        ? OptionalDouble.empty()
        : OptionalDouble.of(entry.value());
  }

  /**
   * The card's parameters, for work that depends on the {@code needed} inputs only.
   *
   * @throws InvalidInputException if one of those is missing or unreadable
   */
  public Parameters parameters(Set<ModelInput> needed) {
    for (ModelInput input : needed) {
      require(input);
    }
    Parameters parameters = Parameters.defaults().withAlphaS(orDefault(ALPHA_S));
    for (Particle particle : Particle.values()) {
      if (particle.isQuark()) {
        parameters =
            parameters.withMass(particle, orDefault(ModelInput.massOf(particle).orElseThrow()));
      }
    }
    try {
      return parameters.withElectroweak(
          orDefault(INVERSE_ALPHA), orDefault(FERMI_CONSTANT), orDefault(Z_MASS));
    } catch (InvalidInputException e) {
      if (needed.stream().anyMatch(ModelInput.ELECTROWEAK::contains)) {
        throw new InvalidInputException(name + ": " + e.getMessage(), e);
      }
      return parameters;
    }
  }

  private void require(ModelInput input) {
    Entry entry = entries.get(input);
    if (entry != null && entry.fault() != null) {
      throw new InvalidInputException(entry.fault());
    }
    if (entry == null && !input.isLightQuarkMass()) {
      throw new InvalidInputException(
          "%s: %s is needed, but block %s has no entry %d; add it"
              .formatted(name, input.description, input.block, input.index));
    }
  }

  private double orDefault(ModelInput input) {
    return value(input).orElse(input.valueIn(Parameters.defaults()));
  }
}
