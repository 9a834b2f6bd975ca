package org.fierz.cli.sigma;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.DefinitionOption;
import org.fierz.cli.options.NumberConverter;
import org.fierz.cli.options.OrderOption;
import org.fierz.cli.options.ParameterOptions;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.events.sigma.Integrator;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The picocli mixin for all that a cross section depends on. */
final class RunOptions {
  @Parameters(
      paramLabel = "PROCESS",
      description = "Process lines to add up, each in quotes, as in \"p p > t t~ j\".")
  private List<String> processes = new ArrayList<>();

  @Option(
      names = "--energy",
      paramLabel = "GEV",
      converter = NumberConverter.class,
      description = "Of the beams together (default: 13000 with protons, and otherwise 1000).")
  private @Nullable Double energy;

  @Option(
      names = "--pdf",
      paramLabel = "SET",
      description = "An LHAPDF set by name, id or folder; it makes the beams protons.")
  private @Nullable String pdf;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "An entry of MadGraph's run card, as in --set ptj=30; may be repeated.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--run-card",
      paramLabel = "FILE",
      description = "A run_card.dat. The options above beat it.")
  private @Nullable Path cardFile;

  @Option(
      names = "--precision",
      paramLabel = "X",
      converter = NumberConverter.class,
      description = "Relative error of the total (default: 0.005).")
  private @Nullable Double precision;

  @Option(names = "--seed", paramLabel = "N", description = "Seed (default: iseed, or else 1).")
  private @Nullable Long seed;

  @Mixin private final OrderOption order = new OrderOption();
  @Mixin private final DefinitionOption definition = new DefinitionOption();
  @Mixin private final ParameterOptions model = new ParameterOptions();

  Integrator.Builder builder() {
    if (processes.isEmpty()) {
      throw new InvalidInputException("give a process in quotes, as in \"p p > t t~\"");
    }
    List<PartonProcess> all = new ArrayList<>();
    processes.forEach(process -> all.addAll(model.expand(process)));
    Integrator.Builder builder =
        Integrator.builder(processes.toArray(String[]::new))
            .parameters(model.get(all))
            .card(card())
            .definition(definition.get());
    order.listed().ifPresentOrElse(builder::orders, builder::allOrders);
    Double total = energy;
    if (total != null) {
      naming("--energy", () -> builder.energy(total));
    }
    Double error = precision;
    if (error != null) {
      naming("--precision", () -> builder.precision(error));
    }
    return withSeedAndPdf(builder);
  }

  Integrator.Builder withSeedAndPdf(Integrator.Builder builder) {
    if (pdf != null) {
      builder.pdf(PartonDensities.find(pdf));
    }
    return seed == null ? builder : builder.seed(seed);
  }

  private RunCard card() {
    RunCard card = cardFile == null ? RunCard.defaults() : RunCard.read(cardFile);
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      String place = "--set " + TextInput.quote(setting);
      if (parts.length < 2) {
        throw new InvalidInputException(place + ": write NAME=VALUE, as in --set ptj=30");
      }
      RunCard before = card;
      card = naming(place, () -> before.with(parts[0], parts[1]));
    }
    return card;
  }

  private static <T> T naming(String place, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(place + ": " + e.getMessage(), e);
    }
  }
}
