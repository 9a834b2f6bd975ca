package org.fierz.cli.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.Flag;
import org.fierz.cli.options.Flags;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.options.NumberConverter;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.plot.PlotFile;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.RowTable;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.studies.timing.Stopwatch;
import org.fierz.studies.timing.Timing;
import org.fierz.studies.timing.TimingJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times a point for each process, order and method. */
@Command(
    name = "bench",
    description = {
      "Time a point on one core, by order and by stage.",
      "Each order is timed alone, then all in one pass. The reference method is timed beside the"
          + " fast one where a point takes it less than about a second."
    },
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  fierz bench \"g g > 3g\" \"g g > 4g\" \"g g > 5g\" --plot time.png"
    })
public final class BenchCommand implements Runnable {
  private static final double REFERENCE_SECONDS = 1;

  private final Terminal terminal;

  @picocli.CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "PROCESS",
      description = "As in \"g g > t t~ g\".")
  private List<String> texts = List.of();

  @Option(
      names = "--seconds",
      paramLabel = "X",
      converter = NumberConverter.class,
      description = "Length of a round of timing (default: 0.2).")
  private double seconds = 0.2;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Plot time against multiplicity, as .png, .svg or .pdf.")
  private @Nullable Path plot;

  @Mixin
  private final Flags flags =
      new Flags()
          .with(
              Flag.METHOD.describedAs("Time only this method: fast or reference."),
              Flag.THREADS.describedAs(
                  "Threads to share a point of many legs, as eval does (default: 1)."),
              Flag.allOrders(),
              Flag.DEFINITION,
              Flag.HELICITY)
          .with(Flag.MODEL)
          .with(Flag.SEED, Flag.ENERGY);

  @Mixin private FormatOption format = new FormatOption();

  public BenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (!(seconds >= 1e-6 && seconds <= 3600)) {
      throw new InvalidInputException("--seconds must be between 1e-6 and 3600, not " + seconds);
    }
    Settings settings = flags.settingsWithAllOrders();
    int threads = settings.find(Setting.THREADS).orElse(1);
    List<PartonProcess> processes = texts.stream().map(settings::process).toList();
    settings.notes(processes).forEach(terminal::note);
    Parameters parameters = settings.parameters();
    int width = 0;
    List<MatrixElement.Builder> builders = new ArrayList<>();
    for (PartonProcess process : processes) {
      // Bad input is refused before the first wait.
      builders.add(settings.builder(process));
      settings.rambo(process, parameters);
      width = Math.max(width, process.toString().length());
    }
    settings.requireAllRead("on these processes");
    MatrixElement.requireRoom(builders);
    PlotFile plotFile = plot == null ? null : PlotFile.at(plot);
    TimingTable table = new TimingTable(terminal, format.get(), width, threads);
    Stopwatch stopwatch = new Stopwatch(seconds, threads);
    List<Timing> timings = new ArrayList<>();
    for (PartonProcess process : processes) {
      Map<String, TimingJob> jobs = jobs(process, settings);
      for (Method method : methods(jobs.values().iterator().next())) {
        for (Map.Entry<String, TimingJob> job : jobs.entrySet()) {
          Timing timing =
              stopwatch.time(
                  job.getValue(), method, job.getKey(), settings.rambo(process, parameters));
          timings.add(timing);
          table.add(timing);
          terminal.out().flush();
        }
      }
    }
    table.finish();
    if (plotFile != null) {
      plotFile.write(TimingFigure.of(timings));
    }
  }

  /** Each order alone and, if there are several, all together, by name. */
  private Map<String, TimingJob> jobs(PartonProcess process, Settings settings) {
    RowTable table = RowTable.of(process.colourContent());
    List<ColourOrder> all = settings.orders().orElseGet(() -> table.orders(settings.definition()));
    Map<String, List<ColourOrder>> lists = new LinkedHashMap<>();
    all.forEach(order -> lists.put(order.toString(), List.of(order)));
    if (all.size() > 1) {
      lists.put("all", all);
    }
    Map<String, TimingJob> jobs = new LinkedHashMap<>();
    lists.forEach(
        (name, list) ->
            jobs.put(
                name,
                new TimingJob(
                    process,
                    settings.parameters(),
                    table,
                    settings.definition(),
                    list,
                    settings.helicities().orElse(null))));
    return jobs;
  }

  private List<Method> methods(TimingJob request) {
    if (flags.settings().isTyped(Setting.METHOD)) {
      return List.of(flags.settings().method());
    }
    if (request.referenceSeconds() < REFERENCE_SECONDS) {
      return List.of(Method.FAST, Method.REFERENCE);
    }
    terminal.note(
        request.process() + ": the reference method is slow here; --method reference times it");
    return List.of(Method.FAST);
  }
}
