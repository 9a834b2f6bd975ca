package org.fierz.events.evaluation;

import java.util.function.Supplier;
import org.fierz.kinematics.PointStatus;

/**
 * Hears what a user should know of a run, on the thread that started it.
 *
 * @since 0.2
 */
public interface EventListener {
  /** A sentence; no run says one twice. */
  void note(String note);

  /** An event has values, but not the status OK. */
  default void point(PointStatus status, Supplier<String> message) {
    note(message.get());
  }

  /** How many of the bytes on disk have been read, and how many there are; zero for a pipe. */
  default void progress(long read, long size) {}
}
