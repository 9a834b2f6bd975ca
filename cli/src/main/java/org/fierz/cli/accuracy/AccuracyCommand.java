package org.fierz.cli.accuracy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.options.HelicityOption;
import org.fierz.cli.options.MethodOption;
import org.fierz.cli.options.OrderOption;
import org.fierz.cli.options.ParameterOptions;
import org.fierz.cli.options.ThreadsOption;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.plot.PlotFile;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.events.parallel.Pipeline;
import org.fierz.formats.text.TextInput;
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
  private final Terminal terminal;

  @Parameters(arity = "1..*", paramLabel = "PROCESS", description = "Such as \"g g > t t~ g\".")
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = "--extra-gluons",
      paramLabel = "N",
      description = "Also study each process with 1 to N more outgoing gluons.")
  private int extraGluons;

  @Mixin private OrderOption orders = new OrderOption("all");

  @Option(
      names = "--definition",
      paramLabel = "NAME",
      description = "How orders in 1/Nc are counted: fund (the default), mod, or both.")
  private String definition = "fund";

  @Mixin private ScanOptions scanOptions = new ScanOptions();

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Also draw the results, to a .png, .svg or .pdf file.")
  private @Nullable Path plot;

  @Mixin private FormatOption format = new FormatOption();
  @Mixin private HelicityOption helicities = new HelicityOption();
  @Mixin private ParameterOptions parameterOptions = new ParameterOptions();
  @Mixin private MethodOption method = new MethodOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  /** A process whose input has been checked. */
  private record Job(String name, Scan scan, MatrixElement.Builder builder) {}

  public AccuracyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    ScanOptions.requireRange("--extra-gluons", extraGluons, 0, PartonProcess.MAX_LEGS);
    List<NamedProcess> processes =
        NamedProcess.all(arguments, extraGluons, parameterOptions.unchecked());
    List<PartonProcess> studied = processes.stream().map(NamedProcess::process).toList();
    var parameters = parameterOptions.get(studied);
    List<Job> jobs = new ArrayList<>();
    for (NamedProcess named : processes) {
      Scan scan = scanOptions.of(named.process(), parameters);
      MatrixElement.Builder builder =
          MatrixElement.builder(scan.process())
              .parameters(parameters)
              .helicities(helicities.get().orElse(null))
              .method(method.get());
      orders.listed().ifPresentOrElse(builder::orders, builder::allOrders);
      boolean limit = scanOptions.kind().isLimit();
      jobs.add(new Job(limit ? NamedProcess.brief(scan.process()) : named.name(), scan, builder));
    }
    // A series that ends in a hopeless process should not run for hours before it says so.
    MatrixElement.requireRoom(jobs.stream().map(Job::builder).toList());
    Setup setup =
        new Setup(
            scanOptions,
            definitions(),
            parameters.nc(),
            Setup.masses(studied, parameters),
            helicities.get(),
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
      StudiedProcess outcome = study(job, setup.definitions());
      report.add(outcome);
      outcomes.add(outcome);
    }
    report.finish();
    if (plotFile != null) {
      plotFile.write(Figures.of(setup, outcomes));
    }
  }

  private List<Definition> definitions() {
    return switch (definition.replace(" ", "").toLowerCase(Locale.ROOT)) {
      case "fund" -> List.of(Definition.FUND);
      case "mod", "modlc" -> List.of(Definition.MOD);
      case "both", "fund,mod", "mod,fund" -> List.of(Definition.FUND, Definition.MOD);
      default ->
          throw new InvalidInputException(
              "--definition must be fund, mod or both, not " + TextInput.quote(definition));
    };
  }

  private StudiedProcess study(Job job, List<Definition> definitions) {
    try (Progress progress = terminal.progress(job.name(), job.scan().size())) {
      RowTable table = RowTable.of(job.scan().process().colourContent());
      Map<Definition, Integer> lastOrders = new EnumMap<>(Definition.class);
      definitions.forEach(d -> lastOrders.put(d, table.lastOrder(d)));
      Definition longest = definitions.stream().max(Comparator.comparing(table::lastOrder)).get();
      List<ColourOrder> wanted = orders.listed().orElse(table.orders(longest));

      AccuracyStudy study =
          new AccuracyStudy(job.scan(), job.builder().table(table), wanted, definitions);
      Pipeline.run(threads.get(), new StudyStages(study, progress));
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
