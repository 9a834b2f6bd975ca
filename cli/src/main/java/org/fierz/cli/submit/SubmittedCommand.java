package org.fierz.cli.submit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.FileArguments;
import org.fierz.cli.options.Preflight;
import org.fierz.cli.output.Format;
import org.fierz.events.settings.SettingText;
import org.fierz.formats.text.TextInput;
import org.fierz.io.AtomicFile;
import org.fierz.io.InputFile;
import org.fierz.io.RunFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The user's command, sorted into what every job takes and what one does. */
final class SubmittedCommand {
  private static final Set<String> COMMANDS = Set.of("generate", "integrate", "reweight", "eval");
  private static final Set<String> NOT_FOR_ARRAYS =
      Set.of("--shard", "--save-grids", "--save-momenta", "--help");
  private static final Set<String> REPORTS = Set.of("--plot", "--format", "--subprocesses");

  private final String command;
  private final List<String> options = new ArrayList<>();
  private final List<String> operands = new ArrayList<>();
  private final List<String> reportOptions = new ArrayList<>();
  private final List<Path> inputs = new ArrayList<>();
  private final ParseResult parsed;

  /**
   * Parses a command as it would be run by itself, and checks what can be checked at once.
   *
   * @param root has the commands of Fierz
   */
  SubmittedCommand(CommandLine root, List<String> words) throws IOException {
    command = words.get(0);
    CommandLine parser = root.getSubcommands().get(command);
    if (!COMMANDS.contains(command) || parser == null) {
      throw new InvalidInputException(
          "after -- comes generate, integrate, reweight or eval, not " + TextInput.quote(command));
    }
    parsed = parser.parseArgs(words.subList(1, words.size()).toArray(String[]::new));
    parsed.matchedOptionsSet().forEach(this::sort);
    FileArguments.declare(parsed, RunFiles.current());
    for (ArgSpec operand : parsed.matchedPositionalsSet()) {
      operands.addAll(operand.originalStringValues());
      noteInput(operand);
    }
    Path output = output();
    if (output != null) {
      AtomicFile.requireWritable(
          requireFile(output), givesTable() ? AtomicFile.Kind.OTHER : AtomicFile.Kind.EVENTS);
      if (!parsed.hasMatchedOption("--format") && Format.of(output) != Format.TEXT) {
        // The parts have other names than the output.
        (samples() ? reportOptions : options).add("--format=" + Format.of(output));
      }
    } else if (command.equals("generate")) {
      throw new InvalidInputException("generate needs -o FILE for the events");
    }
    if (parser.getCommand() instanceof Preflight checks) {
      checks.preflight();
    }
  }

  private void sort(OptionSpec option) {
    String name = option.longestName();
    if (NOT_FOR_ARRAYS.contains(name)) {
      throw new InvalidInputException(name + " does not go with submit; leave it out");
    }
    if (name.equals("--output") || name.equals("--threads")) {
      return;
    }
    boolean reports = samples() && REPORTS.contains(name);
    for (String value : option.originalStringValues()) {
      boolean flag = option.arity().max() == 0 && value.matches("|true");
      (reports ? reportOptions : options).add(flag ? name : name + "=" + value);
    }
    if (!reports) {
      noteInput(option);
    }
  }

  private void noteInput(ArgSpec argument) {
    Object value = argument.getValue();
    if (value instanceof Path path) {
      InputFile.open(requireFile(path)).close();
      inputs.add(path);
    }
  }

  private static Path requireFile(Path path) {
    if (InputFile.isStandardStream(path)
        || path.startsWith("/dev/fd")
        || path.toString().startsWith("/dev/std")
        || (Files.exists(path) && !Files.isRegularFile(path))) {
      throw new InvalidInputException(
          path + " is no plain file; jobs need files that every node can reach");
    }
    return path;
  }

  private boolean samples() {
    return command.equals("generate") || command.equals("integrate");
  }

  /** Whether grids must be adapted before the array. */
  boolean needsGrids() {
    return samples() && !parsed.hasMatchedOption("--grids");
  }

  /** Whether the result is a table, as opposed to an event file. */
  boolean givesTable() {
    return command.equals("eval") || command.equals("integrate");
  }

  String command() {
    return command;
  }

  /** The options that every job takes, each as one word. */
  List<String> options() {
    return List.copyOf(options);
  }

  List<String> operands() {
    return List.copyOf(operands);
  }

  /** The options for showing cross sections, which only one job takes. */
  List<String> reportOptions() {
    return List.copyOf(reportOptions);
  }

  /** The files that the command reads. */
  List<Path> inputs() {
    return List.copyOf(inputs);
  }

  @Nullable Path output() {
    return parsed.matchedOptionValue("--output", null);
  }

  int threads() {
    return SettingText.wholeNumber(parsed.<Object>matchedOptionValue("--threads", 1).toString());
  }

  /** That of a file that holds the command's table. */
  String tableExtension() {
    Format format = parsed.matchedOptionValue("--format", Format.TEXT);
    return format == Format.TEXT ? ".txt" : "." + format.name().toLowerCase(Locale.ROOT);
  }
}
