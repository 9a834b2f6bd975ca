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
import org.fierz.events.result.Sample;
import org.fierz.events.settings.Setting;
import org.fierz.events.sigma.Grids;
import org.fierz.events.sigma.Integrator;
import org.fierz.io.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fierz generate}. */
@Command(
    description = "Compute cross sections, and write unweighted Les Houches events.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  fierz generate \"p p > t t~ j j\" --set ptj=50 -n 100000 -o ttjj.lhe.gz",
      "  fierz generate --rerun ttjj.lhe.gz --seed 2 -o more.lhe.gz"
    })
public final class GenerateCommand implements Runnable, Preflight {
  @Option(
      names = {"-n", "--events"},
      paramLabel = "N",
      description = "Number of events (default: nevents, which is 10000).")
  private @Nullable Long events;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The event file; gzipped if it ends in .gz; - is standard output.")
  private @Nullable Path output;

  @Mixin
  private final Flags flags =
      new Flags().with(Flag.CROSS_SECTION).with(Flag.TAILS).with(Flag.THREADS, Flag.SHARD);

  @Option(
      names = "--rerun",
      paramLabel = "FILE",
      description = "Repeat the run that made this event file; -n, --seed and --pdf can differ.")
  private @Nullable Path earlier;

  @Mixin private final ReportOptions report = new ReportOptions();
  @Mixin private final FormatOption format = new FormatOption();
  @Mixin private final JobOptions jobs = new JobOptions();

  private final Terminal terminal;

  public GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void preflight() {
    refuseOtherFormats();
    report.check();
    count(integrator(Monitor.NONE));
  }

  @Override
  public void run() {
    if (output == null && !jobs.onlySaves()) {
      throw new InvalidInputException("name the event file with -o FILE");
    }
    refuseOtherFormats();
    Destination destination =
        new Destination(output == null ? Path.of("-") : output, AtomicFile.Kind.EVENTS, terminal);
    Optional<Shard> shard = flags.settings().find(Setting.SHARD);
    jobs.check(output != null, report);
    if (destination.isStandard() && flags.settings().has("set(gridpack)") && !jobs.onlySaves()) {
      throw new InvalidInputException(
          "--set gridpack saves the grids beside an event file; name one, or give --save-grids");
    }
    Integrator integrator;
    List<Sample> made = new ArrayList<>();
    try (RunMonitor monitor = new RunMonitor(terminal)) {
      integrator = integrator(monitor);
      Grids grids = jobs.grids(integrator, count(integrator), shard.isPresent());
      if (jobs.onlySaves()) {
        return;
      }
      if (shard.isEmpty() && !jobs.readsGrids() && !destination.isStandard()) {
        integrator.gridpack(destination.path()).ifPresent(file -> monitor.save(grids, file));
      }
      destination.write(
          out ->
              made.add(shard.isPresent() ? grids.generate(shard.get(), out) : grids.generate(out)));
    }
    List<Launch> launch = List.of(Launch.of(integrator, made.get(0), destination.toString()));
    report.table(destination.forSummary(), format.get()).add(launch).finish();
    report.draw(launch);
  }

  private void refuseOtherFormats() {
    if (output != null
        && output.toString().matches("(?is).*\\.(hepmc[23]?|root|h5|hdf5)(\\.gz)?")) {
      throw new InvalidInputException(
          output
              + " names another format; the events are Les Houches ones, so end it in .lhe or"
              + " .lhe.gz");
    }
  }

  private long count(Integrator integrator) {
    long count = events != null ? events : (long) integrator.card().number("nevents");
    if (flags.settings().has("set(nevents)")
        && count != (long) integrator.card().number("nevents")) {
      throw new InvalidInputException("-n and --set nevents differ; give one");
    }
    if (count < 1) {
      throw new InvalidInputException(
          "the number of events is " + count + "; integrate gives the cross sections alone");
    }
    return count;
  }

  private Integrator integrator(Monitor monitor) {
    if (!flags.settings().points().get(0).values().isEmpty()) {
      throw new InvalidInputException(
          "a scan makes a sample for each point; give it to \"fierz run\", which has a folder for each");
    }
    return jobs.integrator(flags.settings(), earlier, monitor);
  }
}
