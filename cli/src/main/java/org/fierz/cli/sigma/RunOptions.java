package org.fierz.cli.sigma;

import static org.fierz.cli.options.OptionErrors.naming;

import java.util.ArrayList;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.DefinitionOption;
import org.fierz.cli.options.NumberConverter;
import org.fierz.cli.options.OrderOption;
import org.fierz.cli.options.ParameterOptions;
import org.fierz.events.sigma.Integrator;
import org.fierz.formats.card.RunCard;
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

  @Mixin private final RunCardOptions card = new RunCardOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed (default: iseed, or else a new one for events and 1 for sums).")
  private @Nullable Long seed;

  @Mixin private final OrderOption order = new OrderOption();
  @Mixin private final DefinitionOption definition = new DefinitionOption();
  @Mixin private final ParameterOptions model = new ParameterOptions();

  boolean hasProcesses() {
    return !processes.isEmpty();
  }

  Integrator.Builder builder() {
    if (processes.isEmpty()) {
      throw new InvalidInputException("give a process in quotes, as in \"p p > t t~\"");
    }
    // First, since the 30 of "--set ptj 30" is taken for a process.
    RunCard entries = card.over(RunCard.defaults());
    List<PartonProcess> all = new ArrayList<>();
    processes.forEach(process -> all.addAll(model.expand(process)));
    Integrator.Builder builder =
        Integrator.builder(processes.toArray(String[]::new))
            .parameters(model.get(all))
            .definition(definition.get());
    order.listed().ifPresentOrElse(builder::orders, builder::allOrders);
    Double total = energy;
    if (total != null) {
      card.refuseBeamEnergies();
      naming("--energy", () -> builder.energy(total));
    }
    card.apply(builder.card(entries));
    return withSeed(builder);
  }

  Integrator.Builder withSeedAndPdf(Integrator.Builder builder) {
    card.applyPdf(builder);
    return withSeed(builder);
  }

  private Integrator.Builder withSeed(Integrator.Builder builder) {
    return seed == null ? builder : builder.seed(seed);
  }
}
