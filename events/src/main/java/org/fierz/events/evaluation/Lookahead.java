package org.fierz.events.evaluation;

import java.util.ArrayDeque;
import java.util.Queue;
import org.fierz.InvalidInputException;
import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.LheReader;
import org.fierz.formats.lhe.Segment;
import org.jspecify.annotations.Nullable;

/**
 * The segments of a file, of which the first can be looked at ahead of their turn. A failure to
 * read is held back until the segments before it have had theirs.
 */
final class Lookahead {
  private static final int PIECES_AHEAD = 1000;
  private static final int BYTES_AHEAD = 4 << 20;

  private final LheReader reader;
  private final Queue<Segment> ahead = new ArrayDeque<>();
  private @Nullable InvalidInputException failure;

  Lookahead(LheReader reader) {
    this.reader = reader;
  }

  /** Looks at the start of the file, which is the same for every shard. */
  FirstEvents lookAhead() {
    FirstEvents first = new FirstEvents();
    for (int bytes = 0; ahead.size() < PIECES_AHEAD && bytes < BYTES_AHEAD; ) {
      Segment segment = read();
      if (segment == null) {
        break;
      }
      ahead.add(segment);
      bytes += segment.size();
      try {
        if (segment.isEvent()) {
          first.add(segment.eventNumber(), LheEvent.parse(segment, ""));
        }
      } catch (InvalidInputException e) {
        // The run itself reports a bad event.
      }
    }
    return first;
  }

  /** The next segment, or null at the end of the file or at a failure. */
  @Nullable Segment next() {
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  private @Nullable Segment read() {
    try {
      return failure == null ? reader.next() : null;
    } catch (InvalidInputException e) {
      failure = e;
      return null;
    }
  }

  void requireNoFailure() {
    if (failure != null) {
      throw failure;
    }
  }

  long events() {
    return reader.events();
  }
}
