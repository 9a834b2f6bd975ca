package org.fierz.events.reweight;

import java.io.IOException;
import java.io.OutputStream;
import org.fierz.events.merge.PartWriter;
import org.fierz.events.parallel.Shard;
import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.LheWriter;
import org.fierz.formats.lhe.Segment;

/**
 * Copies the segments of a shard, and gives each event one more weight. Text between events goes
 * with the event before it, and the text before the first and after the last into every part.
 */
final class WeightAdder extends RatioSink {
  private final LheWriter writer;
  private final OutputStream out;
  private final Shard shard;
  private long group = -1;
  private boolean inTrailer;

  /** Takes a {@link PartWriter} for one of several shards. */
  WeightAdder(LheWriter writer, OutputStream out, Shard shard) {
    this.writer = writer;
    this.out = out;
    this.shard = shard;
  }

  @Override
  void take(Segment segment, LheEvent event, double ratio) throws IOException {
    moveTo(segment);
    writer.writeEvent(out, segment, event.weight() * ratio);
  }

  @Override
  public void pass(Segment segment) throws IOException {
    moveTo(segment);
    if (inTrailer || group < 0 || shard.owns(group)) {
      writer.copy(out, segment);
    }
  }

  private void moveTo(Segment segment) throws IOException {
    if (segment.isTrailer()) {
      startTrailer();
    } else if (segment.group() > group) {
      if (out instanceof PartWriter part) {
        if (group < 0) {
          part.endLine().begin();
        }
        if (shard.owns(segment.group())) {
          part.endLine().item(segment.group());
        }
      }
      group = segment.group();
    }
  }

  private void startTrailer() throws IOException {
    if (!inTrailer && out instanceof PartWriter part) {
      if (group < 0) {
        part.endLine().begin();
      }
      part.endLine().tail();
    }
    inTrailer = true;
  }

  /** Marks a part as whole. */
  void finish(String input) throws IOException {
    startTrailer();
    if (out instanceof PartWriter part) {
      part.endLine().finish(input);
    }
  }
}
