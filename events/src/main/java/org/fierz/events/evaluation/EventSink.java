package org.fierz.events.evaluation;

import java.io.IOException;
import java.util.Optional;
import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.Segment;

/**
 * Receives a file's segments in their order, on the thread that started the run.
 *
 * @since 0.2
 */
public interface EventSink {
  /** Takes an evaluated event; or takes nothing, and returns why it cannot use the values. */
  Optional<String> accept(EventResult result) throws IOException;

  /** Takes an event that has no values. */
  default void skip(Segment segment, LheEvent event) throws IOException {}

  /** Takes text between events, or a segment that belongs to another shard. */
  default void pass(Segment segment) throws IOException {}

  /** Called when no more is ready for now. */
  default void flush() {}
}
