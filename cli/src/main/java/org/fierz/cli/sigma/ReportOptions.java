package org.fierz.cli.sigma;

import java.nio.file.Path;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.plot.PlotFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picocli mixin for what is shown of cross sections. */
public final class ReportOptions {
  @Option(names = "--subprocesses", description = "Give each subprocess's cross section.")
  private boolean bySubprocess;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description =
          "Draw the cross sections by number of quark lines, or a scan: .png, .svg or .pdf.")
  private @Nullable Path plot;

  /** Refuses, before the work, a figure that cannot be drawn. */
  public void check() {
    if (plot != null) {
      PlotFile.at(plot);
    }
  }

  /** An empty table. */
  public CrossSectionTable table(Terminal terminal, Format format) {
    return new CrossSectionTable(terminal, format, bySubprocess);
  }

  /** Draws one launch or one scan, if a figure is asked for. */
  public void draw(List<Launch> launches) {
    if (plot != null) {
      PlotFile.at(plot)
          .write(
              launches.size() > 1
                  ? ScanFigure.of(launches)
                  : ShareFigure.of(launches.get(0).result()));
    }
  }

  /** Refuses these options where there are no cross sections, for the reason given. */
  public void refuse(String reason) {
    if (plot != null || bySubprocess) {
      throw new InvalidInputException(
          (plot != null ? "--plot" : "--subprocesses") + " needs cross sections, but " + reason);
    }
  }
}
