package org.fierz.studies.timing;

import java.lang.management.ManagementFactory;
import java.time.Duration;

/** The processor time of the JVM's other threads, which during a timing are mostly the JIT's. */
final class BackgroundWork {
  private BackgroundWork() {}

  /** A counter of which only differences have meaning. It never grows if the system keeps none. */
  static long nanoseconds() {
    long process =
        ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
    return process - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
