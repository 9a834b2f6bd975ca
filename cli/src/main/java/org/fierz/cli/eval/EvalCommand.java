package org.fierz.cli.eval;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.DefinitionOption;
import org.fierz.cli.options.EventFileOptions;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.options.HelicityOption;
import org.fierz.cli.options.MethodOption;
import org.fierz.cli.options.OrderOption;
import org.fierz.cli.options.ParameterOptions;
import org.fierz.cli.options.Preflight;
import org.fierz.cli.options.RamboOptions;
import org.fierz.cli.options.ShardOption;
import org.fierz.cli.options.ThreadsOption;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Destination;
import org.fierz.cli.output.PointWarnings;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Terminal;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.RowTable;
import org.fierz.events.evaluation.EventFile;
import org.fierz.events.evaluation.EventOptions;
import org.fierz.events.merge.Fingerprint;
import org.fierz.events.merge.PartWriter;
import org.fierz.events.parallel.Pipeline;
import org.fierz.events.parallel.Shard;
import org.fierz.formats.momenta.MomentaWriter;
import org.fierz.formats.slha.ParamCard;
import org.fierz.io.AtomicFile;
import org.fierz.io.InputFile;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code fierz eval}. */
@Command(
    description = "Evaluate squared matrix elements, at any order in 1/Nc.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  fierz eval \"g g > t t~ g g\"",
      "  fierz eval \"u d~ > w+ 3g\" --momenta points.txt --order lc,nlc,full",
      "  fierz eval \"p p > 3j\" --points 1000 --format csv",
      "  fierz eval \"g g > t t~ g\" --correlator all",
      "  fierz eval --events events.lhe.gz --order lc,full"
    })
public final class EvalCommand implements Runnable, Preflight {
  @picocli.CommandLine.Parameters(
      paramLabel = "PROCESS",
      arity = "0..1",
      description = "As in MadGraph, in quotes. p and j stand for g u d s c and the antiquarks.")
  private @Nullable String processText;

  @Option(
      names = "--momenta",
      paramLabel = "FILE",
      description = "Points to evaluate, a leg a line as E px py pz; - is standard input.")
  private @Nullable Path momentaFile;

  @Option(
      names = "--events",
      paramLabel = "FILE",
      description =
          "Take processes, momenta and alpha_s from a Les Houches file, plain or gzipped; - is"
              + " standard input.")
  private @Nullable Path eventFile;

  @Mixin private final EventFileOptions events = new EventFileOptions();

  @Option(names = "--points", paramLabel = "N", description = "RAMBO points (default: 1).")
  private @Nullable Long points;

  @Mixin private final RamboOptions rambo = new RamboOptions();

  @Option(
      names = "--save-momenta",
      paramLabel = "FILE",
      description = "Write the RAMBO points to a momenta file.")
  private @Nullable Path savedMomenta;

  @Mixin private final OrderOption order = new OrderOption();
  @Mixin private final DefinitionOption definition = new DefinitionOption();
  @Mixin private final HelicityOption helicity = new HelicityOption();
  @Mixin private final CorrelatorOptions correlator = new CorrelatorOptions();
  @Mixin private final ParameterOptions model = new ParameterOptions();

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description = "Take the colour from a table that \"fierz table -o\" saved.")
  private @Nullable Path tableFile;

  @Mixin private final MethodOption method = new MethodOption();
  @Mixin private final ThreadsOption threads = new ThreadsOption();
  @Mixin private final ShardOption shard = new ShardOption();
  @Mixin private final FormatOption format = new FormatOption();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the table to a file; with --shard, as a part for \"fierz merge\".")
  private Path output = Path.of("-");

  @Spec private @Nullable CommandSpec command;

  private final Terminal terminal;

  public EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    new Destination(output, AtomicFile.Kind.OTHER, terminal)
        .print(
            to ->
                evaluate(
                    writesPart()
                        ? to.to(
                            new PartWriter(
                                to.results(), "eval" + format.get(), identity(), shard.get()))
                        : to));
  }

  private boolean writesPart() {
    return shard.isGiven() && !InputFile.isStandardStream(output);
  }

  /** The parts of a file all have the whole run's caption. */
  private String ofShard() {
    return shard.get().count() == 1 || writesPart() ? "" : "; part " + shard.get();
  }

  private String identity() {
    List<String> arguments = new ArrayList<>();
    for (picocli.CommandLine.Model.ArgSpec argument :
        Objects.requireNonNull(command).commandLine().getParseResult().matchedArgs()) {
      String name = argument instanceof OptionSpec option ? option.longestName() : "";
      if (!Set.of("--output", "--shard", "--threads", "--save-momenta").contains(name)) {
        arguments.add(
            name
                + (argument.getValue() instanceof Path input
                    ? Fingerprint.of(input)
                    : argument.originalStringValues()));
      }
    }
    Collections.sort(arguments);
    return arguments + ParamCard.text(model.unchecked());
  }

  @Override
  public void preflight() {
    order.listed();
    definition.get();
    if (eventFile != null) {
      EventFile.open(eventFile, eventOptions(), saidByTheJobs -> {}).close();
    } else {
      List<PartonProcess> processes = processes();
      source(processes, model.get(processes)).close();
    }
  }

  private List<PartonProcess> processes() {
    events.requireNone();
    if (processText == null) {
      throw new InvalidInputException("eval needs a process, as in: fierz eval \"g g > t t~ g\"");
    }
    if (!processText.contains(">") && new File(processText).isFile()) {
      throw new InvalidInputException(
          processText
              + " is a file, and no process; give it to --events, or name a process and give it to"
              + " --momenta");
    }
    return model.expand(processText);
  }

  private void evaluate(Terminal to) {
    if (correlator.isGiven()) {
      requireFitForCorrelations();
    }
    if (eventFile != null) {
      evaluateEvents(eventFile, to);
      return;
    }
    List<PartonProcess> processes = processes();
    boolean labelled =
        processes.size() > 1 || Multiparticles.defaults().hasLabels(String.valueOf(processText));
    Parameters parameters = model.get(processes);
    int threadCount = threads.get();
    try (PointSource source = source(processes, parameters)) {
      int largest = BatchSize.largest(processes.get(0).legs(), method.get(), processes.size());
      long count = source.count(largest * threadCount);
      DistinctValues values = new DistinctValues(processes, parameters);
      Quantity elements =
          quantity(
              values.evaluated(),
              parameters,
              BatchSize.threadsForEach(count * values.count(), threadCount));
      Caption caption = caption(processes, parameters, elements.orders(), source);
      elements.describe(caption);
      Report table = new Report(to, format.get(), caption, columns(processes, labelled, elements));
      Evaluation.Job job = new Evaluation.Job(values, elements, labelled);
      int size = BatchSize.of(largest, count, threadCount);
      PointWarnings warnings = new PointWarnings(terminal);
      try (Progress progress = terminal.progress("eval", count * values.count())) {
        Pipeline.run(threadCount, new Evaluation(job, source, size, table, progress, warnings));
      }
      table.finish(source.digest());
      warnings.finish();
    }
  }

  private EventOptions eventOptions() {
    if (processText != null
        || momentaFile != null
        || points != null
        || savedMomenta != null
        || rambo.hasSeed()
        || rambo.hasEnergy()) {
      throw new InvalidInputException(
          "--events takes the processes and momenta from the file; leave out the process,"
              + " --momenta, --points, --seed, --energy and --save-momenta");
    }
    return events.with(model, helicity, shard, threads);
  }

  private void evaluateEvents(Path file, Terminal to) {
    EventOptions options = eventOptions();
    RowTable saved = tableFile == null ? null : RowTable.read(tableFile);
    new EventEvaluation(
            file,
            options,
            order.listed(),
            definition.get(),
            (process, parameters) -> builder(process, parameters, saved))
        .print(format.get(), to, ofShard());
  }

  private PointSource source(List<PartonProcess> processes, Parameters parameters) {
    Shard part = shard.get();
    PartonProcess first = processes.get(0);
    if (momentaFile != null) {
      if (points != null || rambo.hasSeed() || rambo.hasEnergy() || savedMomenta != null) {
        throw new InvalidInputException(
            "--points, --seed, --energy and --save-momenta are for RAMBO points;"
                + " leave them out with --momenta");
      }
      return new FileSource(momentaFile, processes, part::owns);
    }
    long total = points == null ? 1 : points;
    if (total < 1) {
      throw new InvalidInputException("--points must be at least 1, not " + total);
    }
    if (RamboSource.loneLeg(first).isPresent() && rambo.hasEnergy()) {
      terminal.note(
          "the process runs at " + RamboSource.loneLeg(first).get() + "; --energy is not used");
    }
    PointSource source =
        new RamboSource(processes, parameters, rambo, part.start(total), part.end(total));
    if (savedMomenta != null) {
      if (InputFile.isStandardStream(savedMomenta)) {
        throw new InvalidInputException(
            "--save-momenta needs the name of a file: the values go to standard output");
      }
      requireEqualMasses(processes, parameters);
      MomentaWriter.save(
          savedMomenta, rambo.rambo(first, parameters), part.start(total), part.end(total));
    }
    return source;
  }

  private static void requireEqualMasses(List<PartonProcess> processes, Parameters parameters) {
    PartonProcess first = processes.get(0);
    for (PartonProcess process : processes) {
      for (int leg = 0; leg < first.legs(); leg++) {
        if (parameters.mass(process.particle(leg)) != parameters.mass(first.particle(leg))) {
          throw new InvalidInputException(
              "--save-momenta: the subprocesses have different masses, and so different momenta;"
                  + " name one subprocess");
        }
      }
    }
  }

  private void requireFitForCorrelations() {
    if (eventFile != null
        || tableFile != null
        || !order.listed().equals(Optional.of(List.of(ColourOrder.FULL)))) {
      throw new InvalidInputException(
          "correlations are at full colour, for a named process, and make their own table;"
              + " leave out --order, --events and --table");
    }
  }

  private Quantity quantity(
      List<PartonProcess> processes, Parameters parameters, int threadsForEach) {
    if (correlator.isGiven()) {
      return new Correlations(
          processes,
          correlator,
          builder ->
              builder
                  .parameters(parameters)
                  .helicities(helicity.get().orElse(null))
                  .method(method.get()));
    }
    RowTable saved = tableFile == null ? null : RowTable.read(tableFile);
    return new Elements(
        processes,
        order.listed(),
        definition.get(),
        saved,
        process -> builder(process, parameters, saved).threads(threadsForEach));
  }

  private MatrixElement.Builder builder(
      PartonProcess process, Parameters parameters, @Nullable RowTable saved) {
    MatrixElement.Builder builder =
        MatrixElement.builder(process)
            .parameters(parameters)
            .definition(definition.get())
            .helicities(eventFile == null ? helicity.get().orElse(null) : null)
            .method(method.get());
    try {
      return saved == null ? builder : builder.table(saved);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          tableFile + ": " + e.getMessage() + "; leave --table out, or save this process's table",
          e);
    }
  }

  private Caption caption(
      List<PartonProcess> processes,
      Parameters parameters,
      List<ColourOrder> orders,
      PointSource source) {
    String name =
        processes.size() == 1
            ? processes.get(0).toString()
            : String.valueOf(processText).strip() + " (" + processes.size() + " subprocesses)";

    return new Caption()
        .entry("Process", name)
        .quantity(processes)
        .colour(orders, definition.get(), parameters.nc())
        .helicities(helicity.get().orElse(null))
        .factors(processes, parameters.nc())
        .parameters(processes, parameters, true)
        .entry("Points", source.describe(processes.get(0)) + ofShard());
  }

  private List<Column> columns(List<PartonProcess> processes, boolean labelled, Quantity quantity) {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.ofIntegers("point", points == null ? 1 : points));
    if (labelled) {
      int width = 0;
      for (PartonProcess process : processes) {
        width = Math.max(width, process.toString().length());
      }
      columns.add(Column.ofText("process", width));
    }
    columns.addAll(quantity.labelColumns());
    for (ColourOrder column : quantity.orders()) {
      columns.add(Column.ofNumbers(column.toString()));
    }
    return columns;
  }
}
