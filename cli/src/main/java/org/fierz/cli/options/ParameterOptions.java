package org.fierz.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import org.fierz.InvalidInputException;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.slha.ParamCard;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.ProcessLine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The picocli mixin for the model and its parameters. */
public final class ParameterOptions {
  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "sm (the default), sm-no_b_mass, sm-ckm, sm-full, heft, ...")
  private @Nullable String model;

  @Option(names = "--complex-mass", description = "Use the complex-mass scheme, not fixed widths.")
  private boolean complexMasses;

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
      description = "A mass, as in --mass t=172.5; may be repeated.")
  private List<String> masses = new ArrayList<>();

  @Option(
      names = "--width",
      paramLabel = "NAME=GEV",
      description = "A width, as in --width t=1.5; may be repeated.")
  private List<String> widths = new ArrayList<>();

  @Option(
      names = "--param-card",
      paramLabel = "FILE",
      description = "SLHA parameter card, as MadGraph writes it. The options above beat it.")
  private @Nullable Path cardFile;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  private @Nullable ModelChoices choices;
  private final Set<String> said = new HashSet<>();

  /** What the options say. The first call reads the card. */
  public ModelChoices choices() {
    if (choices == null) {
      ModelChoices chosen = ModelChoices.none();
      chosen = model == null ? chosen : chosen.withModel(Model.parse(model));
      chosen = complexMasses ? chosen.withComplexMasses(true) : chosen;
      chosen = cardFile == null ? chosen : chosen.withCard(ParamCard.read(cardFile));
      chosen = nc == null ? chosen : chosen.withNc(nc);
      chosen = alphaS == null ? chosen : chosen.withAlphaS(alphaS);
      chosen = assignments("--mass", masses, ModelChoices.none()::withMass).over(chosen);
      choices = assignments("--width", widths, ModelChoices.none()::withWidth).over(chosen);
    }
    return choices;
  }

  /** The parameters to read a process with; {@link #get} must follow. */
  public Parameters unchecked() {
    return choices().parameters();
  }

  /** The subprocesses of a process line in the chosen model; {@link #get} must follow. */
  public List<PartonProcess> expand(String text) {
    Parameters parameters = unchecked();
    ProcessLine line = Multiparticles.of(parameters.model()).read(text, parameters);
    line.warnings().forEach(this::note);
    return line.subprocesses();
  }

  /** One process in the chosen model; {@link #get} must follow. */
  public PartonProcess parse(String text) {
    return PartonProcess.parse(text, unchecked());
  }

  /** The parameters, once those that these processes need have been checked. */
  public Parameters get(List<PartonProcess> processes) {
    return get(choices(), processes);
  }

  /** The same for choices that were made from {@link #choices}, as with a command card. */
  public Parameters get(ModelChoices all, List<PartonProcess> processes) {
    all.check(processes).forEach(this::note);
    return all.parameters();
  }

  private void note(String note) {
    if (command != null && said.add(note)) {
      command.commandLine().getErr().println("fierz: " + note);
    }
  }

  private static ModelChoices assignments(
      String flag, List<String> options, BiFunction<Particle, Double, ModelChoices> choice) {
    ModelChoices all = ModelChoices.none();
    for (String option : options) {
      for (String text : option.split(",", -1)) {
        String[] parts = text.split("=", -1);
        try {
          if (parts.length != 2) {
            throw new InvalidInputException(
                "write NAME=GEV, as in " + flag + (flag.equals("--mass") ? " t=172.5" : " t=1.5"));
          }
          all = choice.apply(species(parts[0]), FortranNumbers.parse(parts[1].strip())).over(all);
        } catch (InvalidInputException e) {
          throw new InvalidInputException(
              flag + " " + TextInput.quote(text) + ": " + e.getMessage(), e);
        }
      }
    }
    return all;
  }

  /** A mass or a width needs no sign of the charge. */
  private static Particle species(String name) {
    String word = name.strip().toLowerCase(Locale.ROOT);
    return Particle.parse(Set.of("w", "e", "mu", "ta", "tau").contains(word) ? word + "-" : word);
  }
}
