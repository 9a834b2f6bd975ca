package org.fierz.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.formats.slha.ModelInput;
import org.fierz.formats.slha.ParamCard;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The picocli mixin for the model's parameters. */
public final class ParameterOptions {
  @Option(names = "--nc", paramLabel = "N", description = "Number of colours (default: 3).")
  private @Nullable Integer nc;

  @Option(
      names = "--alpha-s",
      paramLabel = "X",
      converter = NumberConverter.class,
      description = "Strong coupling (default: 0.118).")
  private @Nullable Double alphaS;

  @Option(
      names = "--mass",
      paramLabel = "NAME=GEV",
      description = "Mass of a quark or the Z, as in --mass t=172.5; may be repeated.")
  private List<String> masses = new ArrayList<>();

  @Option(
      names = "--param-card",
      paramLabel = "FILE",
      description = "SLHA parameter card, as MadGraph writes it. The options above beat it.")
  private @Nullable Path cardFile;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  private @Nullable ParamCard card;

  /** The card or else the defaults, changed by the options, as these processes need them. */
  public Parameters get(List<PartonProcess> processes) {
    return get(card().orElseGet(ParamCard::defaults), ModelInput.neededBy(processes));
  }

  /** A card, changed by the options; it must hold the {@code needed} inputs that they do not. */
  public Parameters get(ParamCard base, Set<ModelInput> needed) {
    Set<ModelInput> open = EnumSet.noneOf(ModelInput.class);
    open.addAll(needed);
    if (alphaS != null) {
      open.remove(ModelInput.ALPHA_S);
    }
    open.removeAll(masses());
    Parameters parameters = base.parameters(open);
    parameters = nc == null ? parameters : parameters.withNc(nc);
    parameters = alphaS == null ? parameters : parameters.withAlphaS(alphaS);
    for (Mass mass : massOptions()) {
      parameters = mass.setIn(parameters);
    }
    return parameters;
  }

  /** The masses that {@code --mass} sets. */
  public Set<ModelInput> masses() {
    Set<ModelInput> given = EnumSet.noneOf(ModelInput.class);
    for (Mass mass : massOptions()) {
      ModelInput.massOf(mass.particle()).ifPresent(given::add);
    }
    return given;
  }

  /** The card of {@code --param-card}, if there is one. The first call reads it. */
  public synchronized Optional<ParamCard> card() {
    if (card == null && cardFile != null) {
      card = ParamCard.read(cardFile);
      if (command != null) {
        command.commandLine().getErr().println("fierz: " + cardFile + ": " + ParamCard.WIDTHS_NOTE);
      }
    }
    return Optional.ofNullable(card);
  }

  /** Whether {@code --alpha-s} was given. */
  public boolean hasAlphaS() {
    return alphaS != null;
  }

  private List<Mass> massOptions() {
    List<Mass> all = new ArrayList<>();
    for (String option : masses) {
      for (String text : option.split(",", -1)) {
        all.add(Mass.parse(text));
      }
    }
    return all;
  }

  /** One NAME=GEV of {@code --mass}. */
  private record Mass(String text, Particle particle, double value) {
    static Mass parse(String text) {
      String[] parts = text.split("=", -1);
      try {
        if (parts.length != 2) {
          throw new InvalidInputException("write NAME=GEV, as in --mass t=172.5");
        }
        return new Mass(text, Particle.parse(parts[0]), FortranNumbers.parse(parts[1].strip()));
      } catch (InvalidInputException e) {
        throw error(text, e);
      }
    }

    Parameters setIn(Parameters parameters) {
      try {
        return parameters.withMass(particle, value);
      } catch (InvalidInputException e) {
        throw error(text, e);
      }
    }

    private static InvalidInputException error(String text, InvalidInputException cause) {
      return new InvalidInputException(
          "--mass " + TextInput.quote(text) + ": " + cause.getMessage(), cause);
    }
  }
}
