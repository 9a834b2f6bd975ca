package org.fierz.cli.sigma;

import java.nio.file.Path;
import org.fierz.InvalidInputException;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.plot.PlotFile;
import org.fierz.events.result.CrossSections;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picocli mixin for what is shown of cross sections. */
public final class ReportOptions {
  @Option(names = "--subprocesses", description = "Give each subprocess's cross section.")
  private boolean bySubprocess;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the cross sections by number of quark lines: .png, .svg or .pdf.")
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

  /** Draws the figure, if one is asked for. */
  public void draw(CrossSections result) {
    if (plot != null) {
      PlotFile.at(plot).write(ShareFigure.of(result));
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
