package org.fierz.cli.output;

import java.util.function.Supplier;
import org.fierz.kinematics.PointStatus;

/**
 * Tells the user of points that have values but not the status OK: the first that was moved on
 * shell, the first few that are imprecise, and at the end how many there were. For one thread.
 */
public final class PointWarnings {
  private static final int IMPRECISE_NAMED = 10;

  private final Terminal terminal;
  private long moved;
  private long imprecise;

  public PointWarnings(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * Counts a point.
   *
   * @param message its place and what is amiss; asked for only if it is to be shown
   */
  public void add(PointStatus status, Supplier<String> message) {
    if (status == PointStatus.MOVED && ++moved == 1) {
      terminal.note(message.get());
    } else if (status == PointStatus.IMPRECISE && ++imprecise <= IMPRECISE_NAMED) {
      terminal.note("warning: " + message.get());
    }
  }

  /** Gives the counts, where they say more than the notes so far. */
  public void finish() {
    if (moved > 1) {
      terminal.note(moved + " values in all come from momenta that were moved on shell");
    }
    if (imprecise > IMPRECISE_NAMED) {
      terminal.note("warning: " + imprecise + " values in all have fewer than three digits");
    }
  }
}
