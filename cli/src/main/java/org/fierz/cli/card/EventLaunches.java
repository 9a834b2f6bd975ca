package org.fierz.cli.card;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fierz.cli.options.RamboOptions;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.sigma.CrossSectionTable;
import org.fierz.cli.sigma.ReportOptions;
import org.fierz.cli.sigma.RunCaption;
import org.fierz.cli.sigma.RunCardOptions;
import org.fierz.cli.sigma.RunMonitor;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Sample;
import org.fierz.events.settings.ColourCommands;
import org.fierz.events.sigma.Grids;
import org.fierz.events.sigma.Integrator;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.card.Statement;
import org.fierz.io.FileErrors;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.process.Parameters;

/** The launches of a card that follow a plain {@code output}, and so make events. */
final class EventLaunches {
  private static final String FILE = "unweighted_events.lhe.gz";

  private record Ready(Statement statement, Integrator integrator, Path folder) {}

  private final RamboOptions options;
  private final RunCardOptions overCard;
  private final int threads;
  private final Terminal terminal;
  private final RunMonitor monitor;
  private final List<Ready> launches = new ArrayList<>();
  private final Set<List<?>> seeds = new HashSet<>();

  EventLaunches(RamboOptions options, RunCardOptions overCard, int threads, Terminal terminal) {
    this.overCard = overCard;
    this.options = options;
    this.threads = threads;
    this.terminal = terminal;
    monitor = new RunMonitor(terminal);
  }

  /** Sets a launch up, and refuses it if it cannot run. */
  void add(CommandCard.Launch launch, CommandCard.EventRun run, Parameters parameters) {
    ColourCommands colour = launch.colour();
    if (colour.method() != Method.FAST) {
      throw launch.statement().error("events need the recursion; set optimization 3");
    }
    RunCard card = overCard.over(card(run.settings()));
    Integrator.Builder builder =
        Integrator.builder()
            .parameters(parameters)
            .card(card)
            .protons()
            .orders(List.of(colour.order()))
            .definition(colour.definition())
            .threads(threads)
            .monitor(monitor);
    // As in MadGraph, a further run of one output does not repeat a seed.
    long seed = options.hasSeed() ? options.seed() : (long) card.number("iseed");
    if (options.hasSeed() || seed > 0) {
      while (!seeds.add(List.of(run.folder().resolveSibling("."), seed))) {
        seed++;
      }
      builder.seed(seed);
    }
    launch.lines().forEach(line -> builder.add(line.process(), line.labels()));
    if (colour.colorOrdering() == 1) {
      builder.modForGluons();
    }
    overCard.apply(builder);
    if (options.hasEnergy()) {
      overCard.refuseBeamEnergies();
      builder.energy(options.energy());
    }
    Integrator integrator = launch.statement().get(builder::build);
    Path file = run.folder().resolve(FILE);
    boolean taken =
        Files.exists(file)
            || launches.stream().anyMatch(earlier -> earlier.folder.equals(run.folder()));
    if (taken && integrator.card().number("nevents") > 0) {
      throw launch.statement().error(file + " exists; give the run another name");
    }
    if (!launches.isEmpty()) {
      launch.statement().run(integrator::check);
    }
    launches.add(new Ready(launch.statement(), integrator, run.folder()));
  }

  private static RunCard card(List<Statement> settings) {
    RunCard card = RunCard.defaults();
    for (Statement setting : settings) {
      RunCard before = card;
      int name = setting.word(1).equals("run_card") ? 2 : 1;
      card =
          setting.get(
              () ->
                  setting.words().size() == 1
                      ? RunCard.read(Path.of(setting.words().get(0)))
                      : before.with(setting.word(name), setting.from(name + 1)));
    }
    return card;
  }

  void run(ReportOptions report, Format format) {
    if (launches.isEmpty()) {
      String reason = "the card has no launch after a plain output";
      report.refuse(reason);
      overCard.refuse(reason);
      return;
    }
    report.check();
    CrossSectionTable table = report.table(terminal, format);
    for (Ready launch : launches) {
      report.draw(run(launch, table));
    }
    table.finish();
  }

  private CrossSections run(Ready launch, CrossSectionTable table) {
    Integrator integrator = launch.integrator();
    long events = (long) integrator.card().number("nevents");
    Path file = launch.folder().resolve(FILE);
    try (monitor) {
      Grids grids = launch.statement().get(() -> integrator.adapt(events));
      if (events == 0) {
        CrossSections result = grids.integrate();
        monitor.close();
        table.add(RunCaption.of(integrator, result), result);
        return result;
      }
      Files.createDirectories(launch.folder());
      Sample sample = grids.generate(file);
      monitor.close();
      table.add(integrator, sample, file.toString());
      return sample.crossSections();
    } catch (IOException e) {
      throw launch
          .statement()
          .error("cannot make " + launch.folder() + ": " + FileErrors.describe(e));
    }
  }
}
