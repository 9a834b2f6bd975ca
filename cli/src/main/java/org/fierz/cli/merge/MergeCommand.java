package org.fierz.cli.merge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.output.Destination;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.sigma.Launch;
import org.fierz.cli.sigma.ReportOptions;
import org.fierz.events.merge.Parts;
import org.fierz.events.sigma.Integrator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fierz merge}. */
@Command(
    description = "Join the parts of a sharded run into the output of the single run.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {"", "Example:", "  fierz merge part*.lhe.gz -o all.lhe.gz"})
public final class MergeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PART", arity = "1..*", description = "All the parts, in any order.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Gzipped if it ends in .gz (default: standard output).")
  private Path output = Path.of("-");

  @Mixin private final ReportOptions report = new ReportOptions();
  @Mixin private final FormatOption format = new FormatOption();

  private final Terminal terminal;

  public MergeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Parts parts = Parts.of(paths);
    Destination destination = new Destination(output, parts.kind(), terminal);
    if (parts.command().equals("integrate")) {
      report.check();
      List<Launch> whole = List.of(Launch.of(Integrator.merge(parts)));
      destination.print(to -> report.table(to, format.get()).add(whole).finish());
      report.draw(whole);
    } else {
      report.refuse("these are no parts of integrate");
      Format own =
          parts.command().equals("evaljson")
              ? Format.JSON
              : parts.command().equals("evalcsv") ? Format.CSV : Format.TEXT;
      if (format.isGiven() && (format.get() != own || !parts.command().startsWith("eval"))) {
        throw new InvalidInputException(
            "only parts of integrate can change their format; leave --format out");
      }
      destination.write(out -> Report.merge(parts, own, out));
    }
    return 0;
  }
}
