package org.fierz.cli.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.fierz.cli.options.ShardOption;
import org.fierz.cli.output.Destination;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.TablePart;
import org.fierz.cli.output.Terminal;
import org.fierz.events.merge.Fingerprint;
import org.fierz.events.parallel.Shard;
import org.fierz.io.InputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The picocli mixin for {@code eval -o}. */
final class OutputOption {
  private static final Set<String> DIFFER_BETWEEN_PARTS =
      Set.of("--output", "--shard", "--threads", "--save-momenta");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the table to a file; with --shard, as a part for \"fierz merge\".")
  private @Nullable Path file;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** Runs a job with its results going where the option says. */
  void direct(Terminal terminal, Format format, ShardOption shard, Consumer<Terminal> job) {
    if (file == null || InputFile.isStandardStream(file)) {
      job.accept(terminal);
      return;
    }
    ParseResult parsed = Objects.requireNonNull(command).commandLine().getParseResult();
    Destination destination = new Destination(file, terminal);
    String description = describe(parsed, destination);
    if (shard.isGiven()) {
      destination.print(out -> new TablePart(out, format, description, shard.get()), job);
    } else {
      destination.print(job);
    }
  }

  /** What a caption says of its shard. The parts of a file all have the whole run's caption. */
  static String ofShard(Shard shard, Terminal terminal) {
    return shard.count() == 1 || terminal.out() instanceof TablePart ? "" : "; part " + shard;
  }

  /** The arguments that decide the rows, in a fixed order, with files known by their contents. */
  private static String describe(ParseResult parsed, Destination output) {
    List<String> arguments = new ArrayList<>();
    for (ArgSpec argument : parsed.matchedArgs()) {
      String name = argument instanceof OptionSpec option ? option.longestName() : "";
      Object value = argument.getValue();
      if (DIFFER_BETWEEN_PARTS.contains(name)) {
        continue;
      }
      if (value instanceof Path input) {
        output.refuseToReplace(input, "an input file");
        arguments.add(name + Fingerprint.of(input));
      } else {
        arguments.add(name + argument.originalStringValues());
      }
    }
    Collections.sort(arguments);
    return arguments.toString();
  }
}
