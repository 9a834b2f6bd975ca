package org.fierz.cli.output;

import java.util.function.Supplier;
import org.fierz.events.evaluation.EventListener;
import org.fierz.kinematics.PointStatus;
import org.jspecify.annotations.Nullable;

/** Shows the notes, warnings and progress of a pass over an event file. */
public final class EventConsole implements EventListener, AutoCloseable {
  private final Terminal terminal;
  private final PointWarnings warnings;
  private @Nullable Progress progress;

  public EventConsole(Terminal terminal) {
    this.terminal = terminal;
    warnings = new PointWarnings(terminal);
  }

  @Override
  public void note(String note) {
    terminal.note(note);
  }

  @Override
  public void point(PointStatus status, Supplier<String> message) {
    warnings.add(status, message);
  }

  @Override
  public synchronized void progress(long read, long size) {
    if (progress == null) {
      progress = terminal.progress("kB read", size > 0 ? size >> 10 : -1);
    }
    progress.advanceTo(read >> 10);
  }

  /** Prints with the progress bar out of the way. */
  public synchronized void above(Runnable print) {
    if (progress == null) {
      print.run();
    } else {
      progress.above(print);
    }
  }

  @Override
  public synchronized void close() {
    if (progress != null) {
      progress.close();
    }
    warnings.finish();
  }
}
