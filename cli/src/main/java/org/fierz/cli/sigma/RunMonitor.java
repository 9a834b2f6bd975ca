package org.fierz.cli.sigma;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Terminal;
import org.fierz.events.result.Estimate;
import org.fierz.events.result.Monitor;
import org.fierz.events.sigma.Grids;
import org.jspecify.annotations.Nullable;

/**
 * Shows a run's stage and its latest value: as a bar on a terminal, and else as a line at times.
 */
public final class RunMonitor implements Monitor, AutoCloseable {
  private static final int STEPS = 100;
  private static final long NANOS_TO_FIRST_LINE = 3_000_000_000L;
  private static final long NANOS_BETWEEN_LINES = 20_000_000_000L;

  private final Terminal terminal;
  private final Set<String> said = new HashSet<>();
  private @Nullable Stage current;
  private @Nullable Progress bar;
  private long nextLine = System.nanoTime() + NANOS_TO_FIRST_LINE;
  private long stageStart;
  private long percent;

  public RunMonitor(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void progress(Stage stage, double done, Optional<Estimate> total) {
    if (bar == null || stage != current) {
      close();
      current = stage;
      percent = -1;
      stageStart = System.nanoTime();
      bar = terminal.progress(stage.toString(), STEPS);
    }
    long before = percent;
    percent = (long) (STEPS * Math.min(done, 1));
    if (terminal.interactive() && percent != before) {
      bar.advanceTo(percent);
      bar.remark(words(total));
    } else if (!terminal.interactive() && System.nanoTime() - nextLine > 0 && done > 0) {
      nextLine = System.nanoTime() + NANOS_BETWEEN_LINES;
      long left =
          (long)
              Math.ceil(
                  (double) (System.nanoTime() - stageStart) * 1e-9 * Math.max(0, 1 - done) / done);
      terminal.note(
          stage
              + ", "
              + percent
              + "%, about "
              + left
              + " s left"
              + (total.isEmpty() ? "" : ": ")
              + words(total));
    }
  }

  private static String words(Optional<Estimate> total) {
    return total
        .map(sum -> String.format(Locale.ROOT, "%.4g +- %.2g", sum.value(), sum.error()))
        .orElse("");
  }

  /** Says nothing twice, with or without the place that it was said of. */
  @Override
  public void note(String message) {
    if (said.stream().noneMatch(earlier -> earlier.endsWith(message))) {
      said.add(message);
      terminal.note(message);
    }
  }

  /** Saves the grids of a card with {@code gridpack True}, and says so. */
  public void save(Grids grids, Path file) {
    grids.save(file);
    note("the grids are in " + file + "; \"fierz generate --grids\" makes more events from them");
  }

  /** Erases the bar. The monitor can go on. */
  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
