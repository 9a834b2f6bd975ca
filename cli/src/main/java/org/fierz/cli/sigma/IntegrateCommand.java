package org.fierz.cli.sigma;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.Flag;
import org.fierz.cli.options.Flags;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.options.Preflight;
import org.fierz.cli.output.Destination;
import org.fierz.cli.output.Terminal;
import org.fierz.events.parallel.Shard;
import org.fierz.events.result.Monitor;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.events.sigma.Grids;
import org.fierz.events.sigma.Integrator;
import org.fierz.io.AtomicFile;
import org.fierz.io.InputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fierz integrate}. */
@Command(
    description = "Compute cross sections, or the width of a decay.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  fierz integrate \"g g > t t~ g\" --set ptj=50 --order lc,full",
      "  fierz integrate \"p p > 2j\" \"p p > 3j\" --set xqcut=10 --plot jets.svg",
      "  fierz integrate \"e+ e- > t t~\" --mass \"t=scan:[170,175]\"",
      "  fierz integrate \"t > b e+ ve\""
    })
public final class IntegrateCommand implements Runnable, Preflight {
  @Mixin
  private final Flags flags = new Flags().with(Flag.CROSS_SECTION).with(Flag.THREADS, Flag.SHARD);

  @Mixin private final ReportOptions report = new ReportOptions();
  @Mixin private final FormatOption format = new FormatOption();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where the table goes, or a shard's part (default: standard output).")
  private Path output = Path.of("-");

  @Mixin private final JobOptions jobs = new JobOptions();

  private final Terminal terminal;

  public IntegrateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void preflight() {
    report.check();
    if (!flags.settings().points().get(0).values().isEmpty()) {
      throw new InvalidInputException("a scan cannot be shared among jobs; submit each point");
    }
    jobs.integrator(flags.settings(), null, Monitor.NONE);
  }

  @Override
  public void run() {
    Destination destination = new Destination(output, AtomicFile.Kind.OTHER, terminal);
    jobs.check(!InputFile.isStandardStream(output), report);
    if (flags.settings().has("set(gridpack)")) {
      throw new InvalidInputException("--set gridpack is for events; give --save-grids FILE");
    }
    List<Settings.Point> points = flags.settings().points();
    if (!points.get(0).values().isEmpty()) {
      jobs.requireWhole(flags.settings());
    }
    Optional<Shard> shard = flags.settings().find(Setting.SHARD);
    if (shard.isPresent()) {
      report.refuse("a shard has only a part of them; give it to merge");
    }
    List<Launch> launches = new ArrayList<>();
    try (RunMonitor monitor = new RunMonitor(terminal)) {
      List<Integrator> runs =
          points.stream().map(point -> jobs.integrator(point.settings(), null, monitor)).toList();
      runs.stream().skip(1).forEach(Integrator::check);
      for (Integrator integrator : runs) {
        Grids grids = jobs.grids(integrator, 0, shard.isPresent());
        if (shard.isPresent()) {
          destination.write(out -> grids.integrate(shard.get(), out));
        }
        if (shard.isPresent() || jobs.onlySaves()) {
          return;
        }
        launches.add(Launch.of(integrator, grids.integrate()).at(points.get(launches.size())));
      }
    }
    destination.print(to -> report.table(to, format.get()).add(launches).finish());
    report.draw(launches);
  }
}
