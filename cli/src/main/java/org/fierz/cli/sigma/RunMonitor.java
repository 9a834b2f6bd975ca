package org.fierz.cli.sigma;

import java.util.Locale;
import java.util.Optional;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Terminal;
import org.fierz.events.result.Estimate;
import org.fierz.events.result.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Shows a run's stage and its latest value: as a bar on a terminal, and else as a line at times.
 */
public final class RunMonitor implements Monitor, AutoCloseable {
  private static final int STEPS = 100;
  private static final long NANOS_TO_FIRST_LINE = 3_000_000_000L;
  private static final long NANOS_BETWEEN_LINES = 20_000_000_000L;

  private final Terminal terminal;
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
      note(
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

  @Override
  public void note(String message) {
    terminal.note(message);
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
