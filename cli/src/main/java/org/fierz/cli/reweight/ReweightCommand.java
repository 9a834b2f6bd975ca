package org.fierz.cli.reweight;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.Flag;
import org.fierz.cli.options.Flags;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.options.Preflight;
import org.fierz.cli.output.Destination;
import org.fierz.cli.output.EventConsole;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Terminal;
import org.fierz.events.evaluation.EventFile;
import org.fierz.events.reweight.Reweighting;
import org.fierz.events.reweight.WeightRatios;
import org.fierz.events.settings.Setting;
import org.fierz.io.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fierz reweight}. */
@Command(
    description = "Reweight Les Houches events to another colour order or other parameters.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  fierz reweight lc.lhe.gz -o full.lhe.gz",
      "  fierz reweight in.lhe -o out.lhe --to-param-card new.dat --main-weight",
      "  fierz reweight in.lhe -o part3.lhe --from lc --to nlc --shard 3/10"
    })
public final class ReweightCommand implements Callable<Integer>, Preflight {
  @Parameters(paramLabel = "IN", description = "Event file, plain or gzipped; - is standard input.")
  private Path input = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description =
          "The copy with the new weight; gzipped if it ends in .gz; - is standard output.")
  private Path output = Path.of("");

  @Option(
      names = "--main-weight",
      description = "Change the main weight and <init>, and keep the old weight as a named one.")
  private boolean mainWeight;

  @Mixin
  private final Flags flags =
      new Flags()
          .with(
              Flag.of(
                  "--from",
                  Setting.COLOUR_ORDER,
                  "ORDER",
                  "The order that the events have: lc, nlc, n2lc, ..., full (default: the one that the file states)."),
              Flag.of(
                  "--to",
                  Setting.TO,
                  "ORDER",
                  "The new order (default: full, or the old one with --to-param-card)."),
              Flag.DEFINITION.describedAs(
                  "How orders are counted: fund, mod or paper (default: as the file states, or else fund)."),
              Flag.of("--to-param-card", Setting.TO_PARAM_CARD, "FILE", "The new parameters."),
              Flag.of(
                  "--name",
                  Setting.NAME,
                  "ID",
                  "The named weight's id (default: from the orders, as in colour_lc_to_full)."))
          .with(Flag.EVENT_FILE)
          .with(Flag.HELICITY)
          .with(Flag.MODEL)
          .with(Flag.METHOD, Flag.THREADS, Flag.SHARD);

  @Mixin private final FormatOption format = new FormatOption();

  private final Terminal terminal;

  public ReweightCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void preflight() throws IOException {
    if (mainWeight) {
      throw new InvalidInputException(
          "--main-weight needs a new <init>, which depends on all events; run it as one command");
    }
    try (EventFile file = EventFile.open(input, flags.settings(), terminal::note)) {
      terminal.note("the new weight is " + new Reweighting(file).name());
    }
  }

  @Override
  public Integer call() throws IOException {

    Destination destination = new Destination(output, AtomicFile.Kind.EVENTS, terminal);
    Summary summary;
    try (EventConsole console = new EventConsole(terminal);
        EventFile file = EventFile.open(input, flags.settings(), console)) {

      if (format.get() == Format.CSV) {
        file.note("diagrams: " + file.describeDiagrams() + "; helicities: " + file.helicities());
      }
      Reweighting run = new Reweighting(file);
      List<WeightRatios> ratios = new ArrayList<>();
      destination.write(out -> ratios.add(copy(run, out)));
      summary =
          new Summary(
              mainWeight ? "the main one; the old one is " + run.nameOfOldWeight() : run.name(),
              run.describeRatio(),
              file.describeDiagrams(),
              file.helicities().toString(),
              ratios.get(0));
    }
    summary.print(destination.forSummary(), format.get());
    return 0;
  }

  private WeightRatios copy(Reweighting run, OutputStream out) throws IOException {
    if (mainWeight) {
      return run.replaceMainWeight(out);
    }
    return flags.settings().isTyped(Setting.SHARD) ? run.writePart(out) : run.addWeight(out);
  }
}
