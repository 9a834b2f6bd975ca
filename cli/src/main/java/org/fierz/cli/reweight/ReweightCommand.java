package org.fierz.cli.reweight;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.cli.events.EventParameters;
import org.fierz.cli.events.EventRun;
import org.fierz.cli.options.DefinitionOption;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.options.MethodOption;
import org.fierz.cli.options.ParameterOptions;
import org.fierz.cli.options.ShardOption;
import org.fierz.cli.options.ThreadsOption;
import org.fierz.cli.output.Terminal;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.formats.lhe.LheReader;
import org.fierz.formats.lhe.LheWriter;
import org.fierz.io.AtomicFile;
import org.fierz.io.InputFile;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.MatrixElementCache;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fierz reweight}. */
@Command(
    description = "Add a weight that takes Les Houches events to another colour order.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  fierz reweight lc.lhe.gz -o full.lhe.gz",
      "  fierz reweight in.lhe -o part3.lhe --from lc --to nlc --shard 3/10"
    })
public final class ReweightCommand implements Callable<Integer> {
  private static final int BUFFER_BYTES = 1 << 16;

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
      description = "The order that the events have: lc (the default), nlc, n2lc, ..., full.")
  private String from = "lc";

  @Option(names = "--to", paramLabel = "ORDER", description = "The new order (default: full).")
  private String to = "full";

  @Mixin private final DefinitionOption definition = new DefinitionOption();

  @Option(
      names = "--name",
      paramLabel = "ID",
      description = "The weight's id (default: from the orders, as in colour_lc_to_full).")
  private @Nullable String name;

  @Option(
      names = "--skip-unsupported",
      description = "Copy events that cannot be evaluated as they are, and count them.")
  private boolean skipUnsupported;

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
  public Integer call() throws IOException {
    ColourOrder first = order("--from", from);
    ColourOrder last = order("--to", to);
    List<ColourOrder> orders = Stream.of(first, last).distinct().toList();
    String id = name != null ? name : "colour_" + label(first) + "_to_" + label(last);
    EventRun.Choices choices = new EventRun.Choices(shard.get(), skipUnsupported, threads.get());
    try (InputFile file = InputFile.open(input)) {
      refuseToReplaceInput();
      LheReader reader = new LheReader(file);
      LheWriter writer = new LheWriter(reader.header(), id);
      EventParameters parameters = new EventParameters(reader, model);
      MatrixElementCache elements =
          new MatrixElementCache(
              process ->
                  MatrixElement.builder(process)
                      .orders(orders)
                      .definition(definition.get())
                      .parameters(parameters.get())
                      .method(method.get()));
      String ratio =
          "|M|^2 at %s over |M|^2 at %s; definition %s; Nc = %d"
              .formatted(last, first, definition.get(), parameters.get().nc());
      EventRun run = new EventRun(reader, parameters, elements, choices, terminal);
      RatioStatistics statistics = new RatioStatistics();
      write(
          out -> {
            writer.writeHeader(out, "Fierz: the weight times " + ratio);
            run.into(new WeightAdder(writer, out, statistics));
          });
      new Summary(id, ratio, statistics, run.skipped())
          .print(isStandardOutput() ? terminal.err() : terminal.out(), format.get());
    }
    return 0;
  }

  private void refuseToReplaceInput() throws IOException {
    Path source = InputFile.isStandardStream(input) ? Path.of("/dev/stdin") : input;
    if (!InputFile.isStandardStream(output)
        && Files.isRegularFile(source)
        && Files.exists(output)
        && Files.isSameFile(source, output)) {
      throw new InvalidInputException(
          "-o " + output + " is the input file itself; give the output another name");
    }
  }

  private void write(AtomicFile.Content events) throws IOException {
    if (isStandardOutput()) {
      OutputStream out = new BufferedOutputStream(terminal.out(), BUFFER_BYTES);
      events.writeTo(out);
      out.flush();
    } else {
      AtomicFile.write(output, events);
    }
  }

  private boolean isStandardOutput() {
    return InputFile.isStandardStream(output) || output.equals(Path.of("/dev/stdout"));
  }

  private String label(ColourOrder order) {
    return (definition.get() == Definition.MOD && !order.isFull() ? "mod" : "") + order;
  }

  private static ColourOrder order(String option, String text) {
    try {
      return ColourOrder.parse(text);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(option + ": " + e.getMessage(), e);
    }
  }
}
