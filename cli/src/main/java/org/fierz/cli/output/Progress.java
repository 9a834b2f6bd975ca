package org.fierz.cli.output;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar that appears only on a terminal, only once a task has proved slow, and is erased
 * at the end. Thread-safe. {@link Terminal#progress} makes one.
 */
public final class Progress implements AutoCloseable {
  static final String ERASE_LINE = "\r\033[K";
  private static final long QUIET_NANOS = 1_000_000_000L;
  private static final int COLUMNS = 79;

  private final Terminal terminal;
  private final String task;
  private final long total;
  private final long start = System.nanoTime();
  private final Line line = new Line();
  private long done;
  private @Nullable ProgressBar bar;

  Progress(Terminal terminal, String task, long total) {
    this.terminal = terminal;
    this.task = task;
    this.total = total;
  }

  /** Counts more steps as done. */
  public synchronized void advance(long steps) {
    advanceTo(done + steps);
  }

  /** Sets the number of steps that are done. */
  public synchronized void advanceTo(long steps) {
    done = steps;
    if (bar != null) {
      bar.stepTo(done);
    } else if (terminal.interactive() && System.nanoTime() - start > QUIET_NANOS) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total < 0 ? -1 : total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .continuousUpdate()
              .startsFrom(done, Duration.of(System.nanoTime() - start, ChronoUnit.NANOS))
              .setConsumer(line)
              .build();
      // Ctrl-C must not leave the bar in front of the shell's prompt.
      eraseOnExit();
    }
  }

  /** Shows a few words after the bar, if that has appeared. */
  public synchronized void remark(String words) {
    if (bar != null) {
      bar.setExtraMessage(words);
    }
  }

  private void eraseOnExit() {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(line::close));
    } catch (IllegalStateException alreadyExiting) {
      line.close();
    }
  }

  /** Runs {@code print} with the bar out of the way, so that its lines start clean. */
  public void above(Runnable print) {
    synchronized (line) {
      line.erase();
      print.run();
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  /** The terminal's last line. */
  private final class Line implements ProgressBarConsumer {
    private boolean drawn;
    private boolean closed;

    @Override
    public int getMaxRenderedLength() {
      return COLUMNS;
    }

    @Override
    public synchronized void accept(String rendered) {
      if (!closed) {
        terminal.err().print("\r" + rendered);
        drawn = true;
      }
    }

    synchronized void erase() {
      if (drawn) {
        terminal.err().print(ERASE_LINE);
        drawn = false;
      }
    }

    @Override
    public synchronized void close() {
      erase();
      closed = true;
    }
  }
}
