package org.fierz.cli.accuracy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.Flag;
import org.fierz.cli.options.Flags;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.plot.PlotFile;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.events.parallel.Pipeline;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.studies.accuracy.AccuracyStudy;
import org.fierz.studies.accuracy.AccuracyStudy.Stretch;
import org.fierz.studies.accuracy.Scan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fierz accuracy}: how good each colour order is over phase space. */
@Command(
    name = "accuracy",
    description = "Measure (order k) / (full colour) over phase space.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  fierz accuracy \"g g > t t~\" --extra-gluons 3 --plot top.pdf",
      "  fierz accuracy \"u u~ > d d~ g\" \"u u~ > u u~ g\" --definition both",
      "  fierz accuracy \"u u~ > 4g\" --scan angle --points 100000 --plot angle.svg",
      "  fierz accuracy \"u u~ > 3g\" --scan soft --format csv"
    })
public final class AccuracyCommand implements Runnable {
  private static final Setting<List<Definition>> DEFINITIONS =
      new Setting<>("definitions", AccuracyCommand::definitions, List.of(Definition.FUND));

  private final Terminal terminal;

  @Parameters(arity = "1..*", paramLabel = "PROCESS", description = "Such as \"g g > t t~ g\".")
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = "--extra-gluons",
      paramLabel = "N",
      description = "Also study each process with 1 to N more outgoing gluons.")
  private int extraGluons;

  @Mixin
  private final Flags flags =
      new Flags()
          .with(
              Flag.allOrders(),
              Flag.of(
                  "--definition",
                  DEFINITIONS,
                  "NAME",
                  "How orders in 1/Nc are counted: fund (the default), mod, paper, several with commas, or both for fund,mod."),
              Flag.SEED,
              Flag.ENERGY,
              Flag.HELICITY)
          .with(Flag.MODEL)
          .with(Flag.METHOD, Flag.THREADS);

  @Mixin private ScanOptions scanOptions = new ScanOptions();

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Also draw the results, to a .png, .svg or .pdf file.")
  private @Nullable Path plot;

  @Mixin private FormatOption format = new FormatOption();

  /** A process whose input has been checked. */
  private record Job(String name, Scan scan, MatrixElement.Builder builder) {}

  public AccuracyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    ScanOptions.requireRange("--extra-gluons", extraGluons, 0, PartonProcess.MAX_LEGS);
    Settings settings = flags.settingsWithAllOrders();
    List<NamedProcess> processes = NamedProcess.all(arguments, extraGluons, settings.parameters());
    List<PartonProcess> studied = processes.stream().map(NamedProcess::process).toList();
    settings.notes(studied).forEach(terminal::note);
    var parameters = settings.parameters();
    List<Job> jobs = new ArrayList<>();
    for (NamedProcess named : processes) {
      Scan scan = scanOptions.of(named.process(), settings);
      MatrixElement.Builder builder = settings.builder(scan.process());
      boolean limit = scanOptions.kind().isLimit();
      jobs.add(new Job(limit ? NamedProcess.brief(scan.process()) : named.name(), scan, builder));
    }
    // A series that ends in a hopeless process should not run for hours before it says so.
    MatrixElement.requireRoom(jobs.stream().map(Job::builder).toList());
    List<Definition> definitions = settings.get(DEFINITIONS);
    int threads = settings.get(Setting.THREADS);
    settings.requireAllRead("on a decay, which runs at its parent's mass");
    Setup setup =
        new Setup(
            scanOptions,
            settings.get(Setting.SEED),
            settings.get(Setting.ENERGY),
            definitions,
            parameters.nc(),
            Setup.masses(studied, parameters),
            settings.helicities(),
            studied.stream().allMatch(process -> process.incoming() == 1));
    PlotFile plotFile = plot == null ? null : PlotFile.at(plot);
    if (plotFile != null) {
      Figures.requireRoomFor(jobs.size() * setup.definitions().size());
    }

    AccuracyReport report =
        format.get() == Format.TEXT
            ? new TextReport(terminal.out(), setup)
            : new DataReport(terminal, format.get(), setup);
    List<StudiedProcess> outcomes = new ArrayList<>();
    for (Job job : jobs) {
      StudiedProcess outcome = study(job, definitions, threads);
      report.add(outcome);
      outcomes.add(outcome);
    }
    report.finish();
    if (plotFile != null) {
      plotFile.write(Figures.of(setup, outcomes));
    }
  }

  private static List<Definition> definitions(String text) {
    String list = text.strip().equalsIgnoreCase("both") ? "fund,mod" : text;
    return Stream.of(list.split(",", -1)).map(Definition::parse).distinct().sorted().toList();
  }

  private StudiedProcess study(Job job, List<Definition> definitions, int threads) {
    try (Progress progress = terminal.progress(job.name(), job.scan().size())) {
      RowTable table = RowTable.of(job.scan().process().colourContent());
      Map<Definition, Integer> lastOrders = new EnumMap<>(Definition.class);
      definitions.forEach(d -> lastOrders.put(d, table.lastOrder(d)));
      Definition longest = definitions.stream().max(Comparator.comparing(table::lastOrder)).get();
      List<ColourOrder> wanted =
          flags.settingsWithAllOrders().orders().orElse(table.orders(longest));

      AccuracyStudy study =
          new AccuracyStudy(job.scan(), job.builder().table(table), wanted, definitions);
      Pipeline.run(threads, new StudyStages(study, progress));
      if (study.results().isEmpty()) {
        throw new InvalidInputException(
            job.name() + ": no bin has two points; raise --points or lower --bins");
      }
      return new StudiedProcess(job.name(), lastOrders, study.results());
    }
  }

  private record StudyStages(AccuracyStudy study, Progress progress)
      implements Pipeline.Stages<Stretch> {
    @Override
    public Stretch create() {
      return study.newStretch();
    }

    @Override
    public boolean fill(Stretch stretch) {
      return study.next(stretch);
    }

    @Override
    public void process(Stretch stretch) {
      study.evaluate(stretch);
    }

    @Override
    public void drain(Stretch stretch) {
      study.tally(stretch);
      progress.advance(stretch.points());
    }
  }
}
