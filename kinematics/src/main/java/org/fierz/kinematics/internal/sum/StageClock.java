package org.fierz.kinematics.internal.sum;

import org.jspecify.annotations.Nullable;

/** Adds up the time that evaluations spend in each stage, on the thread that started it. */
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
  public static final StageClock OFF = new StageClock(null);

  private final @Nullable Thread owner;
  private final long[] nanoseconds = new long[Stage.values().length];
  private long last;

  private StageClock(@Nullable Thread owner) {
    this.owner = owner;
    last = System.nanoTime();
  }

  public static StageClock started() {
    return new StageClock(Thread.currentThread());
  }

  /** Counts the time since the last call, or since the start, towards a stage. */
  @SuppressWarnings("EnumOrdinal")
  public void ended(Stage stage) {
    if (owner != null && owner.equals(Thread.currentThread())) {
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
