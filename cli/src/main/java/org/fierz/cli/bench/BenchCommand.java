package org.fierz.cli.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.DefinitionOption;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.options.HelicityOption;
import org.fierz.cli.options.NumberConverter;
import org.fierz.cli.options.OrderOption;
import org.fierz.cli.options.ParameterOptions;
import org.fierz.cli.options.RamboOptions;
import org.fierz.cli.options.ThreadsOption;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.plot.PlotFile;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.RowTable;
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
      names = "--method",
      paramLabel = "NAME",
      description = "Time only this method: fast or reference.")
  private @Nullable Method onlyMethod;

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

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to share a point of many legs, as eval does (default: 1).")
  private int threads = 1;

  @Mixin private OrderOption orders = new OrderOption("all");
  @Mixin private DefinitionOption definition = new DefinitionOption();
  @Mixin private HelicityOption helicities = new HelicityOption();
  @Mixin private ParameterOptions model = new ParameterOptions();
  @Mixin private RamboOptions points = new RamboOptions();
  @Mixin private FormatOption format = new FormatOption();

  public BenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (!(seconds >= 1e-6 && seconds <= 3600)) {
      throw new InvalidInputException("--seconds must be between 1e-6 and 3600, not " + seconds);
    }
    ThreadsOption.check(threads);
    List<PartonProcess> processes = texts.stream().map(model::parse).toList();
    Parameters parameters = model.get(processes);
    int width = 0;
    List<MatrixElement.Builder> builders = new ArrayList<>();
    for (PartonProcess process : processes) {
      // Bad input is refused before the first wait.
      MatrixElement.Builder builder =
          MatrixElement.builder(process)
              .parameters(parameters)
              .definition(definition.get())
              .helicities(helicities.get().orElse(null))
              .method(onlyMethod == null ? Method.FAST : onlyMethod);
      orders.listed().ifPresentOrElse(builder::orders, builder::allOrders);
      builders.add(builder);
      points.rambo(process, parameters);
      width = Math.max(width, process.toString().length());
    }
    MatrixElement.requireRoom(builders);
    PlotFile plotFile = plot == null ? null : PlotFile.at(plot);
    TimingTable table = new TimingTable(terminal, format.get(), width, threads);
    Stopwatch stopwatch = new Stopwatch(seconds, threads);
    List<Timing> timings = new ArrayList<>();
    for (PartonProcess process : processes) {
      Map<String, TimingJob> jobs = jobs(process, parameters);
      for (Method method : methods(jobs.values().iterator().next())) {
        for (Map.Entry<String, TimingJob> job : jobs.entrySet()) {
          Timing timing =
              stopwatch.time(
                  job.getValue(), method, job.getKey(), points.rambo(process, parameters));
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
  private Map<String, TimingJob> jobs(PartonProcess process, Parameters parameters) {
    RowTable table = RowTable.of(process.colourContent());
    List<ColourOrder> all = orders.listed().orElseGet(() -> table.orders(definition.get()));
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
                    parameters,
                    table,
                    definition.get(),
                    list,
                    helicities.get().orElse(null))));
    return jobs;
  }

  private List<Method> methods(TimingJob request) {
    if (onlyMethod != null) {
      return List.of(onlyMethod);
    }
    if (request.referenceSeconds() < REFERENCE_SECONDS) {
      return List.of(Method.FAST, Method.REFERENCE);
    }
    terminal.note(
        request.process() + ": the reference method is slow here; --method reference times it");
    return List.of(Method.FAST);
  }
}
