package org.fierz.cli.sigma;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.options.Preflight;
import org.fierz.cli.output.Destination;
import org.fierz.cli.output.Terminal;
import org.fierz.events.parallel.Shard;
import org.fierz.events.result.Sample;
import org.fierz.events.sigma.Grids;
import org.fierz.events.sigma.Integrator;
import org.fierz.io.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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

  @Mixin private final RunOptions options = new RunOptions();

  @Option(
      names = "--rerun",
      paramLabel = "FILE",
      description = "Repeat the run that made this event file; -n, --seed and --pdf can differ.")
  private @Nullable Path earlier;

  @Mixin private final ReportOptions report = new ReportOptions();
  @Mixin private final FormatOption format = new FormatOption();
  @Mixin private final JobOptions jobs = new JobOptions();
  @Spec private @Nullable CommandSpec command;

  private final Terminal terminal;

  public GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void preflight() {
    refuseOtherFormats();
    report.check();
    count(builder().build());
  }

  @Override
  public void run() {
    if (output == null && !jobs.onlySaves()) {
      throw new InvalidInputException("name the event file with -o FILE");
    }
    refuseOtherFormats();
    Destination destination =
        new Destination(output == null ? Path.of("-") : output, AtomicFile.Kind.EVENTS, terminal);
    Optional<Shard> shard = jobs.shard();
    report.check();
    Integrator integrator;
    List<Sample> made = new ArrayList<>();
    try (RunMonitor monitor = new RunMonitor(terminal)) {
      integrator = builder().threads(jobs.threads()).monitor(monitor).build();
      Grids grids = jobs.grids(integrator, count(integrator));
      if (jobs.onlySaves()) {
        return;
      }
      destination.write(
          out ->
              made.add(shard.isPresent() ? grids.generate(shard.get(), out) : grids.generate(out)));
    }
    report
        .table(destination.forSummary(), format.get())
        .add(integrator, made.get(0), destination.toString())
        .finish();
    report.draw(made.get(0).crossSections());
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
    if (count < 1) {
      throw new InvalidInputException(
          "the number of events is " + count + "; integrate gives the cross sections alone");
    }
    return count;
  }

  private Integrator.Builder builder() {
    Path recorded =
        earlier != null || options.hasProcesses() ? earlier : jobs.savedGrids().orElse(null);
    if (recorded == null || command == null) {
      return options.builder();
    }
    List<ArgSpec> settled = CommandSpec.forAnnotatedObject(new RunOptions()).args();
    for (ArgSpec given : command.commandLine().getParseResult().matchedArgs()) {
      String name = given instanceof OptionSpec option ? option.longestName() : "a process";
      if (!Set.of("--seed", "--pdf").contains(name)
          && (given.isPositional()
              || settled.stream()
                  .anyMatch(
                      arg ->
                          arg instanceof OptionSpec option && option.longestName().equals(name)))) {
        throw new InvalidInputException(
            (earlier != null ? "--rerun" : "--grids without a process")
                + " takes all from the file, so leave out "
                + name);
      }
    }
    return options.withSeedAndPdf(
        earlier != null ? Integrator.rerun(recorded) : Integrator.ofGrids(recorded));
  }
}
