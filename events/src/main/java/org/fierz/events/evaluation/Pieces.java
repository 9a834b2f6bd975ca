package org.fierz.events.evaluation;

import java.util.ArrayDeque;
import java.util.Queue;
import org.fierz.InvalidInputException;
import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.LheReader;
import org.fierz.formats.lhe.Piece;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of a file, of which the first can be looked at ahead of their turn. A failure to read
 * is held back until the pieces before it have had theirs.
 */
final class Pieces {
  private static final int PIECES_AHEAD = 1000;
  private static final int BYTES_AHEAD = 4 << 20;

  private final LheReader reader;
  private final Queue<Piece> ahead = new ArrayDeque<>();
  private @Nullable InvalidInputException failure;

  Pieces(LheReader reader) {
    this.reader = reader;
  }

  /** Looks at the start of the file, which is the same for every shard. */
  FirstEvents lookAhead() {
    FirstEvents first = new FirstEvents();
    for (int bytes = 0; ahead.size() < PIECES_AHEAD && bytes < BYTES_AHEAD; ) {
      Piece piece = read();
      if (piece == null) {
        break;
      }
      ahead.add(piece);
      bytes += piece.size();
      try {
        if (piece.isEvent()) {
          first.add(piece.eventNumber(), LheEvent.parse(piece, ""));
        }
      } catch (InvalidInputException e) {
        // The run itself reports a bad event.
      }
    }
    return first;
  }

  /** The next piece, or null at the end of the file or at a failure. */
  @Nullable Piece next() {
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  private @Nullable Piece read() {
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
