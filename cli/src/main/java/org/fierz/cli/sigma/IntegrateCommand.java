package org.fierz.cli.sigma;

import java.nio.file.Path;
import java.util.Optional;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.options.Preflight;
import org.fierz.cli.output.Destination;
import org.fierz.cli.output.Terminal;
import org.fierz.events.parallel.Shard;
import org.fierz.events.result.CrossSections;
import org.fierz.events.sigma.Grids;
import org.fierz.events.sigma.Integrator;
import org.fierz.io.AtomicFile;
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
      "  fierz integrate \"t > b e+ ve\""
    })
public final class IntegrateCommand implements Runnable, Preflight {
  @Mixin private final RunOptions options = new RunOptions();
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
    options.builder().build();
  }

  @Override
  public void run() {
    Destination destination = new Destination(output, AtomicFile.Kind.OTHER, terminal);
    Optional<Shard> shard = jobs.shard();
    if (shard.isPresent()) {
      report.refuse("a shard has only a part of them; give it to merge");
    }
    report.check();
    Integrator integrator;
    CrossSections result;
    try (RunMonitor monitor = new RunMonitor(terminal)) {
      integrator = options.builder().threads(jobs.threads()).monitor(monitor).build();
      Grids grids = jobs.grids(integrator, 0);
      if (shard.isPresent()) {
        destination.write(out -> grids.integrate(shard.get(), out));
      }
      if (shard.isPresent() || jobs.onlySaves()) {
        return;
      }
      result = grids.integrate();
    }
    destination.print(
        to ->
            report.table(to, format.get()).add(RunCaption.of(integrator, result), result).finish());
    report.draw(result);
  }
}
