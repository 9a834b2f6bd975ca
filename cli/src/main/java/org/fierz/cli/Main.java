package org.fierz.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.fierz.cli.accuracy.AccuracyCommand;
import org.fierz.cli.bench.BenchCommand;
import org.fierz.cli.card.RunCommand;
import org.fierz.cli.eval.AmplitudesCommand;
import org.fierz.cli.eval.EvalCommand;
import org.fierz.cli.histogram.HistogramCommand;
import org.fierz.cli.merge.MergeCommand;
import org.fierz.cli.options.FileArguments;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.pdf.PdfCommand;
import org.fierz.cli.reduce.ReduceCommand;
import org.fierz.cli.reweight.ReweightCommand;
import org.fierz.cli.sigma.GenerateCommand;
import org.fierz.cli.sigma.IntegrateCommand;
import org.fierz.cli.submit.SubmitCommand;
import org.fierz.cli.table.MatrixCommand;
import org.fierz.cli.table.TableCommand;
import org.fierz.cli.verify.VerifyCommand;
import org.fierz.events.settings.SettingText;
import org.fierz.io.RunFiles;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Starts the subcommand that the arguments name. */
public final class Main {
  static {
    // Else picocli starts by opening every jar to look for Groovy, and loads types that no option
    // has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
  }

  /** JDK 17 crashes when it archives a lambda of an interface as old as picocli's. */
  private record Converter<T>(Function<String, T> reader) implements CommandLine.ITypeConverter<T> {
    @Override
    public T convert(String text) {
      return reader.apply(text);
    }
  }

  private Main() {}

  /**
   * The picocli commands, in the order of the help. Each has a public constructor that takes the
   * {@link Terminal}, or nothing.
   */
  static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("reduce", ReduceCommand.class);
    commands.put("table", TableCommand.class);
    commands.put("matrix", MatrixCommand.class);
    commands.put("eval", EvalCommand.class);
    commands.put("amplitudes", AmplitudesCommand.class);
    commands.put("integrate", IntegrateCommand.class);
    commands.put("generate", GenerateCommand.class);
    commands.put("reweight", ReweightCommand.class);
    commands.put("run", RunCommand.class);
    commands.put("histogram", HistogramCommand.class);
    commands.put("pdf", PdfCommand.class);
    commands.put("merge", MergeCommand.class);
    commands.put("submit", SubmitCommand.class);
    commands.put("verify", VerifyCommand.class);
    commands.put("accuracy", AccuracyCommand.class);
    commands.put("bench", BenchCommand.class);
    commands.put("completion", CompletionCommand.class);
    return commands;
  }

  /** Runs on the standard streams, then ends the JVM. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.setErr(StandardStreams.error());
    System.exit(
        run(
            args,
            StandardStreams.terminal(),
            new RunFiles().output(Path.of("/dev/stdout"), "standard output")));
  }

  /** Runs on the given streams, and returns the exit status. */
  public static int run(String[] args, PrintStream out, PrintStream err) {
    return run(args, new Terminal(out, err, false), new RunFiles());
  }

  private static int run(String[] args, Terminal terminal, RunFiles files) {
    try {
      CommandLine root = commandLine(args, terminal);
      int status =
          execute(root, args.length == 0 ? new String[] {"--help"} : args, terminal, files);
      terminal.out().flush();
      return status;
    } catch (RuntimeException | VirtualMachineError failure) {
      return Failures.report(failure, terminal);
    }
  }

  private static int execute(CommandLine root, String[] args, Terminal terminal, RunFiles files) {
    try {
      CommandLine.ParseResult parsed = root.parseArgs(args);
      SlowPath.explain(parsed, terminal);

      if (parsed.hasSubcommand()) {
        FileArguments.declare(parsed.subcommand(), files);
      }
      return files.within(() -> new CommandLine.RunLast().execute(parsed));
    } finally {
      root.getOut().flush();
      root.getErr().flush();
    }
  }

  /** Reading a command's annotations takes time, so the others are left out if one is named. */
  private static CommandLine commandLine(String[] args, Terminal terminal) {
    Map<String, Class<?>> commands = commands();
    String name = args.length == 0 ? "" : args[0];
    boolean named = commands.containsKey(name) && !Set.of("completion", "submit").contains(name);
    if (named || (args.length == 1 && name.equals("--version"))) {
      commands.keySet().retainAll(Set.of(name));
    }
    CommandLine root = new CommandLine(new RootCommand());
    for (Map.Entry<String, Class<?>> command : commands.entrySet()) {
      CommandLine subcommand = new CommandLine(create(command.getValue(), terminal));
      addHelpOption(subcommand.getCommandSpec());
      root.addSubcommand(command.getKey(), subcommand);
    }
    root.addSubcommand(new CommandLine.HelpCommand());
    root.registerConverter(Long.class, new Converter<>(SettingText::longNumber))
        .registerConverter(long.class, new Converter<>(SettingText::longNumber))
        .registerConverter(Integer.class, new Converter<>(SettingText::wholeNumber))
        .registerConverter(int.class, new Converter<>(SettingText::wholeNumber));
    return root.setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
  }

  private static void addHelpOption(CommandSpec command) {
    if (command.findOption("--help") == null) {
      command.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Print this help.")
              .build());
    }
  }

  private static Object create(Class<?> command, Terminal terminal) {
    try {
      try {
        return command.getConstructor(Terminal.class).newInstance(terminal);
      } catch (NoSuchMethodException needsNoTerminal) {
        return command.getConstructor().newInstance();
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot create " + command.getName(), e);
    }
  }
}
