package org.fierz.cli.events;

import java.io.IOException;
import java.util.Optional;
import org.fierz.formats.lhe.Piece;

/** Receives a file's pieces in their order, from one thread at a time. */
public interface EventSink {
  /** Takes an evaluated event; or takes nothing, and returns why it cannot use the values. */
  Optional<String> accept(EventResult result) throws IOException;

  /** Takes text between events, or an event that is skipped. */
  void pass(Piece piece) throws IOException;

  /** Called when no more is ready for now. */
  void flush();
}
