package org.fierz.kinematics.internal.sum;

/** Adds up the time that evaluations spend in each stage. For one thread. */
public final class StageClock {
  /** The parts of an evaluation, in the order that they run. */
  public enum Stage {
    /** Spinors, polarisations and propagators, and copying them into lanes. */
    KINEMATICS,
    CURRENTS,
    AMPLITUDES,
    COLOUR_SUM
  }

  /** A clock that measures nothing, and that threads can share. */
  public static final StageClock OFF = new StageClock(false);

  private final boolean on;
  private final long[] nanoseconds = new long[Stage.values().length];
  private long last;

  private StageClock(boolean on) {
    this.on = on;
    last = System.nanoTime();
  }

  public static StageClock started() {
    return new StageClock(true);
  }

  /** Counts the time since the last call, or since the start, towards a stage. */
  @SuppressWarnings("EnumOrdinal")
  public void ended(Stage stage) {
    if (on) {
      long now = System.nanoTime();
      nanoseconds[stage.ordinal()] += now - last;
      last = now;
    }
  }

  @SuppressWarnings("EnumOrdinal")
  public long nanoseconds(Stage stage) {
    return nanoseconds[stage.ordinal()];
  }

  public long nanoseconds() {
    long total = 0;
    for (long stage : nanoseconds) {
      total += stage;
    }
    return total;
  }
}
