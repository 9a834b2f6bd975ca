package org.fierz.cli.eval;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.Flag;
import org.fierz.cli.options.Flags;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.options.Preflight;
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
import org.fierz.events.merge.Fingerprint;
import org.fierz.events.merge.PartWriter;
import org.fierz.events.parallel.Pipeline;
import org.fierz.events.parallel.Shard;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.SettingText;
import org.fierz.events.settings.Settings;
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
import picocli.CommandLine.Option;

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
  private static final Setting<Path> MOMENTA = new Setting<>("momenta", SettingText::path, null);
  private static final Setting<Path> SAVE_MOMENTA =
      new Setting<>("save_momenta", SettingText::path, null);
  private static final Setting<Long> POINTS =
      new Setting<>("points", text -> SettingText.between(text, 1, Long.MAX_VALUE), 1L);

  @picocli.CommandLine.Parameters(
      paramLabel = "PROCESS",
      arity = "0..1",
      description = "As in MadGraph, in quotes. p and j stand for g u d s c and the antiquarks.")
  private @Nullable String processText;

  @Option(
      names = "--events",
      paramLabel = "FILE",
      description =
          "Take processes, momenta and alpha_s from a Les Houches file, plain or gzipped; - is"
              + " standard input.")
  private @Nullable Path eventFile;

  @Mixin
  private final Flags flags =
      new Flags()
          .with(Flag.EVENT_FILE)
          .with(
              Flag.of(
                  "--momenta",
                  MOMENTA,
                  "FILE",
                  "Points to evaluate, a leg a line as E px py pz; - is standard input."),
              Flag.of("--points", POINTS, "N", "RAMBO points (default: 1)."),
              Flag.SEED,
              Flag.ENERGY,
              Flag.of(
                  "--save-momenta",
                  SAVE_MOMENTA,
                  "FILE",
                  "Write the RAMBO points to a momenta file."),
              Flag.ORDER,
              Flag.DEFINITION,
              Flag.HELICITY)
          .with(Flag.MODEL)
          .with(Flag.METHOD, Flag.THREADS, Flag.SHARD);

  @Mixin private final CorrelatorOptions correlator = new CorrelatorOptions();

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description = "Take the colour from a table that \"fierz table -o\" saved.")
  private @Nullable Path tableFile;

  @Mixin private final FormatOption format = new FormatOption();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the table to a file; with --shard, as a part for \"fierz merge\".")
  private Path output = Path.of("-");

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
                                to.results(), "eval" + format.get(), identity(), shard()))
                        : to));
  }

  private boolean writesPart() {
    return flags.settings().isTyped(Setting.SHARD) && !InputFile.isStandardStream(output);
  }

  /** The parts of a file all have the whole run's caption. */
  private String ofShard() {
    return shard().count() == 1 || writesPart() ? "" : "; part " + shard();
  }

  private Shard shard() {
    return flags.settings().get(Setting.SHARD);
  }

  /** What decides the rows. Files are known by their contents, wherever they lie. */
  private String identity() {
    Settings settings = flags.settings();
    Path input = eventFile != null ? eventFile : settings.find(MOMENTA).orElse(null);
    return settings.without("shard", "threads", "param_card", MOMENTA.name(), SAVE_MOMENTA.name())
        + ParamCard.text(settings.parameters())
        + (input == null ? "" : Fingerprint.of(input))
        + flags.otherArguments().stream()
            .filter(argument -> !argument.matches("(?s)--(output|events|table|format).*"))
            .sorted()
            .toList();
  }

  @Override
  public void preflight() {
    if (eventFile != null) {
      EventEvaluation evaluation = ofEvents(eventFile);
      EventFile.open(eventFile, flags.settings(), saidByTheJobs -> {}).close();
      evaluation.check();
    } else {
      source(processes()).close();
    }
  }

  private List<PartonProcess> processes() {

    if (processText == null) {
      throw new InvalidInputException("eval needs a process, as in: fierz eval \"g g > t t~ g\"");
    }
    if (!processText.contains(">") && new File(processText).isFile()) {
      throw new InvalidInputException(
          processText
              + " is a file, and no process; give it to --events, or name a process and give it to"
              + " --momenta");
    }
    return flags.settings().subprocesses(processText, terminal::note);
  }

  private void evaluate(Terminal to) {
    if (correlator.isGiven()) {
      requireFitForCorrelations();
    }
    if (eventFile != null) {
      ofEvents(eventFile).print(format.get(), to, ofShard());
      return;
    }
    List<PartonProcess> processes = processes();
    boolean labelled =
        processes.size() > 1 || Multiparticles.defaults().hasLabels(String.valueOf(processText));
    Settings settings = flags.settings();
    Parameters parameters = settings.parameters();
    int threadCount = settings.get(Setting.THREADS);
    try (PointSource source = source(processes)) {
      int largest = BatchSize.largest(processes.get(0).legs(), settings.method(), processes.size());
      long count = source.count(largest * threadCount);
      DistinctValues values = new DistinctValues(processes, parameters);
      Quantity elements =
          quantity(
              values.evaluated(), BatchSize.threadsForEach(count * values.count(), threadCount));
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

  private EventEvaluation ofEvents(Path file) {
    if (processText != null) {
      throw new InvalidInputException(
          "--events takes the processes from the file; leave out the process");
    }
    Settings settings = flags.settings();
    RowTable saved = tableFile == null ? null : RowTable.read(tableFile);
    return new EventEvaluation(
        file,
        settings,
        (process, parameters) -> withTable(settings.builder(process, parameters), saved));
  }

  /** Also refuses the settings that these points leave no room for. */
  private PointSource source(List<PartonProcess> processes) {
    Settings settings = flags.settings();
    // These are read for each subprocess, as it is set up.
    settings.builder(processes.get(0));
    settings.get(Setting.THREADS);
    Optional<Path> momenta = settings.find(MOMENTA);
    Shard part = shard();
    if (momenta.isPresent()) {
      settings.requireAllRead("with --momenta");
      return new FileSource(momenta.get(), processes, part::owns);
    }
    long total = settings.get(POINTS);
    PointSource source = new RamboSource(processes, settings, part.start(total), part.end(total));
    Path saved = settings.find(SAVE_MOMENTA).orElse(null);
    settings.requireAllRead(source.circumstance());
    if (saved != null) {
      if (InputFile.isStandardStream(saved)) {
        throw new InvalidInputException(
            "--save-momenta needs the name of a file: the values go to standard output");
      }
      requireEqualMasses(processes, settings.parameters());
      MomentaWriter.save(
          saved,
          settings.rambo(processes.get(0), settings.parameters()),
          part.start(total),
          part.end(total));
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
    if (eventFile != null || tableFile != null) {
      throw new InvalidInputException(
          "correlations are for a named process, and make their own table;"
              + " leave out --events and --table");
    }
  }

  private Quantity quantity(List<PartonProcess> processes, int threadsForEach) {
    Settings settings = flags.settings();
    if (correlator.isGiven()) {
      return new Correlations(processes, correlator, settings);
    }
    RowTable saved = tableFile == null ? null : RowTable.read(tableFile);
    return new Elements(
        processes,
        settings,
        saved,
        process -> withTable(settings.builder(process), saved).threads(threadsForEach));
  }

  private MatrixElement.Builder withTable(MatrixElement.Builder builder, @Nullable RowTable saved) {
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
        .colour(orders, flags.settings().definition(), parameters.nc())
        .helicities(flags.settings().helicities().orElse(null))
        .factors(processes, parameters.nc())
        .parameters(processes, parameters, true)
        .entry("Points", source.describe(processes.get(0)) + ofShard());
  }

  private List<Column> columns(List<PartonProcess> processes, boolean labelled, Quantity quantity) {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.ofIntegers("point", flags.settings().get(POINTS)));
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
