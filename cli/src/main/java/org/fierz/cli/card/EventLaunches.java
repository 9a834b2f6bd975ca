package org.fierz.cli.card;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.cli.sigma.CrossSectionTable;
import org.fierz.cli.sigma.Launch;
import org.fierz.cli.sigma.ReportOptions;
import org.fierz.cli.sigma.RunMonitor;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.events.sigma.Grids;
import org.fierz.events.sigma.Integrator;
import org.fierz.formats.card.Statement;
import org.fierz.io.FileErrors;
import org.fierz.kinematics.Method;

/** The launches of a card that follow a plain {@code output}, and so make events. */
final class EventLaunches {
  private record Ready(Settings.Point point, Integrator integrator) {}

  /** A launch, with each point of its scan. */
  private record Runs(Statement statement, RunFolder folder, List<Ready> points) {}

  private final RunMonitor monitor;
  private final List<Runs> launches = new ArrayList<>();
  private final Set<List<?>> seeds = new HashSet<>();

  EventLaunches(RunMonitor monitor) {
    this.monitor = monitor;
  }

  /** Sets a launch up, and refuses it if it cannot run. */
  void add(CommandCard.Launch launch, RunFolder folder, List<Settings.Point> points) {
    boolean repeated =
        folder.name() != null && launches.stream().anyMatch(other -> other.folder.equals(folder));
    List<Ready> ready = new ArrayList<>();
    for (Settings.Point point : points) {
      Integrator integrator = integrator(launch, folder, point.settings());
      if (integrator.card().number("nevents") > 0) {
        folder.requireFree();
        if (repeated) {
          throw new InvalidInputException("an earlier launch has this name; give the run another");
        }
      }
      if (!launches.isEmpty() || !ready.isEmpty()) {
        integrator.check();
      }
      ready.add(new Ready(point, integrator));
    }
    launches.add(new Runs(launch.statement(), folder, ready));
  }

  private Integrator integrator(CommandCard.Launch launch, RunFolder folder, Settings given) {
    if (given.method() != Method.FAST) {
      throw new InvalidInputException("events need the recursion; set optimization 3");
    }
    // As in MadGraph, a further run of one output does not repeat a seed.
    Settings settings = given;
    long seed = given.find(Setting.SEED).orElseGet(() -> (long) given.runCard().number("iseed"));
    while ((seed > 0 || given.has(Setting.SEED.name()))
        && !seeds.add(List.of(folder.events(), seed))) {
      seed++;
      settings = given.without("set(iseed)").and(Setting.SEED, Long.toString(seed));
    }
    Integrator.Builder builder = Integrator.builder().settings(settings).protons().monitor(monitor);
    launch.lines().forEach(line -> builder.add(line.process(), line.labels()));
    return builder.build();
  }

  boolean isEmpty() {
    return launches.isEmpty();
  }

  void run(ReportOptions report, CrossSectionTable table) {
    for (Runs runs : launches) {
      List<Launch> results = new ArrayList<>();
      for (Ready ready : runs.points) {
        try (monitor) {
          results.add(run(runs, ready.integrator).at(ready.point));
        } catch (IOException e) {
          throw runs.statement.error(
              "cannot make a folder in " + runs.folder.events() + ": " + FileErrors.describe(e));
        }
      }
      table.add(results);
      report.draw(results);
    }
    table.finish();
  }

  private Launch run(Runs runs, Integrator integrator) throws IOException {
    long events = (long) integrator.card().number("nevents");
    Grids grids = runs.statement.get(() -> integrator.adapt(events));
    boolean saves = integrator.card().flag("gridpack");
    if (events == 0 && !saves) {
      return Launch.of(integrator, grids.integrate());
    }
    Path folder = runs.folder.claim();
    if (saves) {
      monitor.save(
          grids, runs.folder.events().resolveSibling(folder.getFileName() + "_gridpack.grids"));
    }
    if (events == 0) {
      return Launch.of(integrator, grids.integrate());
    }
    Path file = folder.resolve(RunFolder.FILE);
    return Launch.of(integrator, grids.generate(file), file.toString());
  }
}
