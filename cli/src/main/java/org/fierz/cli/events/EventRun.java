package org.fierz.cli.events;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Terminal;
import org.fierz.events.parallel.Pipeline;
import org.fierz.events.parallel.Shard;
import org.fierz.formats.lhe.LheReader;
import org.fierz.formats.lhe.Piece;
import org.fierz.io.InputFile;
import org.fierz.kinematics.MatrixElementCache;
import org.jspecify.annotations.Nullable;

/** One pass over an event file: read in turn, evaluated on all threads, delivered in order. */
public final class EventRun {
  private static final int BATCH_STEP = 8;
  private static final int MAX_BATCH_EVENTS = 512;
  private static final int MAX_BATCH_BYTES = 1 << 20;

  /** How a run goes about its file. */
  public record Choices(Shard shard, boolean skipUnsupported, int threads) {}

  private final LheReader reader;
  private final InputFile file;
  private final EventParameters parameters;
  private final MatrixElementCache elements;
  private final Choices choices;
  private final Terminal terminal;

  // Used while filling.
  private long batches;
  private @Nullable InvalidInputException readFailure;

  // Used while draining.
  private long evaluated;
  private long skipped;
  private String firstSkipped = "";
  private final Set<Caveat> said = EnumSet.noneOf(Caveat.class);

  public EventRun(
      LheReader reader,
      EventParameters parameters,
      MatrixElementCache elements,
      Choices choices,
      Terminal terminal) {
    this.reader = reader;
    file = reader.file();
    this.parameters = parameters;
    this.elements = elements;
    this.choices = choices;
    this.terminal = terminal;
  }

  /** Hands this run's share of the file to the sink, and tells the user what was left out. */
  public void into(EventSink sink) {
    try (Progress progress =
        terminal.progress("kB read", file.size() > 0 ? file.size() >> 10 : -1)) {
      Pipeline.run(choices.threads(), new Stages(sink, progress));
    }
    if (!reader.sawClosingTag()) {
      terminal.note(
          file.name() + " lacks </LesHouchesEvents>: it may have been cut between events");
    }
    if (skipped > 0) {
      terminal.note(
          "skipped %d of %d events as unsupported; the first was %s"
              .formatted(skipped, skipped + evaluated, firstSkipped));
    } else if (evaluated == 0) {
      terminal.note(
          file.name()
              + " has no events"
              + (reader.events() > 0 ? " in shard " + choices.shard() : ""));
    }
  }

  /** The number of events that were passed over. */
  public long skipped() {
    return skipped;
  }

  private final class Stages implements Pipeline.Stages<EventBatch> {
    private final EventSink sink;
    private final Progress progress;

    /** Each thread has a few batches under way; together they get a small part of the heap. */
    private final long batchBytes =
        Math.min(MAX_BATCH_BYTES, Runtime.getRuntime().maxMemory() / 32 / choices.threads());

    Stages(EventSink sink, Progress progress) {
      this.sink = sink;
      this.progress = progress;
    }

    @Override
    public EventBatch create() {
      return new EventBatch(file.name(), parameters, elements);
    }

    /** Batches start small and grow, so that a few slow events still occupy every thread. */
    @Override
    public boolean fill(EventBatch batch) {
      long wanted = Math.min(MAX_BATCH_EVENTS, BATCH_STEP * (1 + batches++ / BATCH_STEP));
      int events = 0;
      int bytes = 0;
      while (events < wanted && bytes < batchBytes && batch.items().size() < 4 * wanted) {
        Piece piece = read();
        if (piece == null) {
          break;
        }
        if (piece.group() < 0 || choices.shard().owns(piece.group())) {
          batch.add(piece);
          events += piece.isEvent() ? 1 : 0;
          bytes += piece.size();
        }
      }
      progress.advanceTo(file.position() >> 10);
      if (batch.items().isEmpty() && readFailure != null) {
        throw readFailure;
      }
      return !batch.items().isEmpty();
    }

    /** A failure is held back until the events before it have had their turn. */
    private @Nullable Piece read() {
      try {
        return readFailure == null ? reader.next() : null;
      } catch (InvalidInputException e) {
        readFailure = e;
        return null;
      }
    }

    @Override
    public void process(EventBatch batch) {
      batch.evaluate();
    }

    @Override
    public void drain(EventBatch batch) {
      try {
        for (EventBatch.Item item : batch.items()) {
          deliver(item, sink);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } finally {
        batch.items().clear();
        progress.above(sink::flush);
      }
    }
  }

  private void deliver(EventBatch.Item item, EventSink sink) throws IOException {
    if (item.fatal != null) {
      throw item.fatal;
    }
    String unsupported = item.unsupported;
    if (item.result != null) {
      unsupported = sink.accept(item.result).orElse(null);
      if (unsupported == null) {
        evaluated++;
        explain(item);
        return;
      }
    }
    if (unsupported != null) {
      skip(item.piece, unsupported);
    }
    sink.pass(item.piece);
  }

  private void skip(Piece event, String reason) {
    String account =
        "event " + event.eventNumber() + " (line " + event.firstLine() + "): " + reason;
    if (!choices.skipUnsupported()) {
      throw new InvalidInputException(
          file.name() + ", " + account + ". With --skip-unsupported such events are passed over");
    }
    firstSkipped = skipped++ == 0 ? account : firstSkipped;
  }

  private void explain(EventBatch.Item item) {
    for (Caveat caveat : item.caveats) {
      if (said.add(caveat)) {
        terminal.note(caveat.about(item.piece.eventNumber()));
      }
    }
  }
}
