package org.fierz.events.evaluation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.events.parallel.Pipeline;
import org.fierz.events.settings.Setting;
import org.fierz.formats.lhe.Segment;
import org.fierz.kinematics.PointStatus;

/** One pass over an event file: read in turn, evaluated on all threads, delivered in order. */
final class EventRun implements Pipeline.Stages<EventBatch> {
  private static final int BATCH_STEP = 8;
  private static final int MAX_BATCH_EVENTS = 2048;
  private static final int MAX_BATCH_BYTES = 4 << 20;

  private final EventFile file;

  private final List<ModelAndElements> theories;
  private final boolean needsAlphaS;
  private final EventSink sink;

  /** Each thread has a few batches under way; together they get a small part of the heap. */
  private final long batchBytes;

  private long batches;
  private long evaluated;
  private long skipped;
  private long withoutAlphaS;
  private String firstSkipped = "";

  EventRun(EventFile file, List<ModelAndElements> theories, boolean needsAlphaS, EventSink sink) {
    this.file = file;

    this.theories = theories;
    this.needsAlphaS = needsAlphaS;
    this.sink = sink;
    batchBytes = Math.min(MAX_BATCH_BYTES, Runtime.getRuntime().maxMemory() / 64 / file.threads);
  }

  /** Runs, tells the user what was left out, and returns the number of events skipped. */
  long run() {
    Pipeline.run(file.threads, this);

    if (skipped > 0) {
      file.note(
          "skipped %d of %d events as unsupported; the first was %s"
              .formatted(skipped, skipped + evaluated, firstSkipped));
    } else if (evaluated == 0) {
      file.note(
          file.name()
              + " has no events"
              + (file.segments().events() > 0 ? " in shard " + file.shard : ""));
    }
    if (withoutAlphaS > 0 && needsAlphaS && !file.fixesAlphaS()) {
      file.note(
          "events without a positive alpha_s: "
              + withoutAlphaS
              + "; they use "
              + file.fallbackAlphaS());
    }
    return skipped;
  }

  @Override
  public EventBatch create() {
    return new EventBatch(file, theories, needsAlphaS);
  }

  /** Batches start small and grow, so that a few slow events still occupy every thread. */
  @Override
  public boolean fill(EventBatch batch) {
    long wanted =
        Math.min(
            MAX_BATCH_EVENTS, BATCH_STEP * (1 + batches / BATCH_STEP + batches * batches / 256));
    batches += wanted < MAX_BATCH_EVENTS ? 1 : 0;
    int events = 0;
    int bytes = 0;
    while (events < wanted && bytes < batchBytes && batch.items().size() < 4 * MAX_BATCH_EVENTS) {
      Segment segment = file.segments().next();
      if (segment == null) {
        break;
      }
      boolean own = segment.isEvent() && file.shard.owns(segment.group());
      batch.add(segment, own);
      events += own ? 1 : 0;
      bytes += segment.size();
    }
    file.showProgress();
    if (batch.items().isEmpty()) {
      file.segments().requireNoFailure();
    }
    return !batch.items().isEmpty();
  }

  @Override
  public void process(EventBatch batch) {
    batch.evaluate();
  }

  @Override
  public void drain(EventBatch batch) {
    try {
      for (EventBatch.Item item : batch.items()) {
        deliver(item);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      batch.items().clear();
      sink.flush();
    }
  }

  private void deliver(EventBatch.Item item) throws IOException {
    if (item.fatal != null) {
      throw item.fatal;
    }
    if (item.event == null) {
      sink.pass(item.segment);
      return;
    }
    item.notes.forEach(file::note);
    String unsupported = item.unsupported;
    if (unsupported == null && item.result != null) {
      unsupported = sink.accept(item.result).orElse(null);
    }
    if (unsupported == null) {
      evaluated++;
      withoutAlphaS += item.event.alphaS() > 0 ? 0 : 1;
      explain(item);
      return;
    }
    String account = place(item.segment) + ": " + unsupported;
    if (!file.skipsUnsupported) {
      throw new InvalidInputException(
          file.name()
              + ", "
              + account
              + ". With "
              + file.settings().spell(Setting.SKIP_UNSUPPORTED.name(), "")
              + " such events are passed over");
    }
    firstSkipped = skipped++ == 0 ? account : firstSkipped;
    sink.skip(item.segment, item.event);
  }

  private static String place(Segment event) {
    return "event " + event.eventNumber() + " (line " + event.firstLine() + ")";
  }

  private void explain(EventBatch.Item item) {

    for (String caveat : item.caveats) {
      if (file.isNews(caveat)) {
        file.note("event " + item.segment.eventNumber() + " " + caveat);
      }
    }
    if (item.status != PointStatus.OK) {
      file.listener()
          .point(item.status, () -> file.name() + ", " + place(item.segment) + ": " + item.warning);
    }
  }
}
