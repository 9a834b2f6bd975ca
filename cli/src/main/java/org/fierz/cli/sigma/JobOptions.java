package org.fierz.cli.sigma;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.events.result.Monitor;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.events.sigma.Grids;
import org.fierz.events.sigma.Integrator;
import org.fierz.io.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picocli mixin for the processes of a run, and for its saved grids. */
final class JobOptions {

  @picocli.CommandLine.Parameters(
      paramLabel = "PROCESS",
      description = "Process lines to add up, each in quotes, as in \"p p > t t~ j\".")
  private List<String> processes = new ArrayList<>();

  @Option(
      names = "--save-grids",
      paramLabel = "FILE",
      description = "Only adapt the grids, and save them for later runs or for shards.")
  private @Nullable Path toSave;

  @Option(
      names = "--grids",
      paramLabel = "FILE",
      description = "Take saved grids in place of adapting; the seed and -n can differ.")
  private @Nullable Path saved;

  /** Sets a run up from its processes, or else from the file of an earlier one. */
  Integrator integrator(Settings settings, @Nullable Path earlier, Monitor monitor) {
    settings.find(Setting.SHARD);
    Integrator.Builder builder = Integrator.builder(settings, !processes.isEmpty(), earlier, saved);
    processes.forEach(builder::add);
    return builder.monitor(monitor).build();
  }

  /** Refuses a scan in a run that is cut into steps. */
  void requireWhole(Settings settings) {
    if (toSave != null || saved != null || settings.has(Setting.SHARD.name())) {
      throw new InvalidInputException(
          "each point of a scan has grids of its own; leave out --shard, --grids and --save-grids");
    }
  }

  boolean readsGrids() {
    return saved != null;
  }

  boolean onlySaves() {
    return toSave != null;
  }

  /** Refuses the outputs that a run which only saves its grids would not write. */
  void check(boolean hasOutput, ReportOptions report) {
    if (onlySaves()) {
      report.refuse("--save-grids only saves the grids");
      if (hasOutput) {
        throw new InvalidInputException(
            "--save-grids only saves the grids; give -o to a run with --grids");
      }
    }
    report.check();
  }

  /** Reads or adapts the grids, and saves them if that is asked for. */
  Grids grids(Integrator integrator, long events, boolean sharded) {
    if (toSave != null) {
      if (saved != null || sharded) {
        throw new InvalidInputException(
            "--save-grids comes before --grids and --shard, in a run of its own");
      }
      AtomicFile.requireWritable(toSave);
    }
    if (events > 0 && saved == null && sharded && !integrator.hasSeed()) {
      throw new InvalidInputException(
          "the shards of a run must share a seed; give --grids or --seed");
    }
    Grids grids = saved != null ? integrator.readGrids(saved, events) : integrator.adapt(events);
    if (toSave != null) {
      grids.save(toSave);
    }
    return grids;
  }
}
