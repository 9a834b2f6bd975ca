package org.fierz.cli.reweight;

import static org.fierz.cli.options.OptionErrors.naming;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.EventFileOptions;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.options.HelicityOption;
import org.fierz.cli.options.MethodOption;
import org.fierz.cli.options.ParameterOptions;
import org.fierz.cli.options.Preflight;
import org.fierz.cli.options.ShardOption;
import org.fierz.cli.options.ThreadsOption;
import org.fierz.cli.output.Destination;
import org.fierz.cli.output.EventConsole;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Terminal;
import org.fierz.colour.ColourOrder;
import org.fierz.events.evaluation.CountedOrder.Counting;
import org.fierz.events.evaluation.EventFile;
import org.fierz.events.reweight.ReweightRequest;
import org.fierz.events.reweight.Reweighting;
import org.fierz.events.reweight.WeightRatios;
import org.fierz.formats.slha.ParamCard;
import org.fierz.io.AtomicFile;
import org.jspecify.annotations.Nullable;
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
      names = "--from",
      paramLabel = "ORDER",
      description =
          "The order that the events have: lc, nlc, n2lc, ..., full (default: the one that the file"
              + " states).")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "ORDER",
      description = "The new order (default: full, or the old one with --to-param-card).")
  private @Nullable String to;

  @Option(
      names = "--definition",
      paramLabel = "NAME",
      description =
          "How orders are counted: fund, mod, or paper, whose LC is modLC for gluons alone and"
              + " otherwise fund (default: as the file states, or else fund).")
  private @Nullable String definition;

  @Option(names = "--to-param-card", paramLabel = "FILE", description = "The new parameters.")
  private @Nullable Path newCard;

  @Option(
      names = "--main-weight",
      description = "Change the main weight and <init>, and keep the old weight as a named one.")
  private boolean mainWeight;

  @Option(
      names = "--name",
      paramLabel = "ID",
      description = "The named weight's id (default: from the orders, as in colour_lc_to_full).")
  private @Nullable String name;

  @Mixin private final EventFileOptions events = new EventFileOptions();
  @Mixin private final HelicityOption helicity = new HelicityOption();
  @Mixin private final ParameterOptions model = new ParameterOptions();
  @Mixin private final MethodOption method = new MethodOption();
  @Mixin private final ThreadsOption threads = new ThreadsOption();
  @Mixin private final ShardOption shard = new ShardOption();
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
    try (EventFile file =
        EventFile.open(input, events.with(model, helicity, shard, threads), terminal::note)) {
      terminal.note("the new weight is " + new Reweighting(file, request()).name());
    }
  }

  private ReweightRequest request() {
    return new ReweightRequest(
        read("--from", from, ColourOrder::parse),
        read("--to", to, ColourOrder::parse),
        read("--definition", definition, Counting::parse),
        Optional.ofNullable(newCard).map(ParamCard::read),
        Optional.ofNullable(name),
        method.get());
  }

  @Override
  public Integer call() throws IOException {
    ReweightRequest request = request();
    Destination destination = new Destination(output, AtomicFile.Kind.EVENTS, terminal);
    Summary summary;
    try (EventConsole console = new EventConsole(terminal);
        EventFile file =
            EventFile.open(input, events.with(model, helicity, shard, threads), console)) {

      if (format.get() == Format.CSV) {
        file.note("diagrams: " + file.describeDiagrams() + "; helicities: " + file.helicities());
      }
      Reweighting run = new Reweighting(file, request);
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
    return shard.isGiven() ? run.writePart(out) : run.addWeight(out);
  }

  private static <T> Optional<T> read(
      String option, @Nullable String text, Function<String, T> reader) {
    return naming(option, () -> Optional.ofNullable(text).map(reader));
  }
}
