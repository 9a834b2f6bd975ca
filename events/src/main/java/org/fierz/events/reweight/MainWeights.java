package org.fierz.events.reweight;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.DoubleUnaryOperator;
import org.fierz.InvalidInputException;
import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.LheInit;
import org.fierz.formats.lhe.LheReader;
import org.fierz.formats.lhe.LheWriter;
import org.fierz.formats.lhe.Segment;

/**
 * Changes the main weights of a file. Its {@code <init>} depends on all of them, so a first pass
 * keeps the ratios in a temporary file, and a second writes the copy.
 */
final class MainWeights extends RatioSink implements AutoCloseable {
  private final ReweightedInit crossSections;
  private final FileChannel store;
  private final DataOutputStream kept;
  private long events;

  MainWeights(LheInit init) throws IOException {
    crossSections = new ReweightedInit(init);
    store =
        FileChannel.open(
            Files.createTempFile("fierz", ".ratios"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    kept = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(store)));
  }

  @Override
  void take(Segment segment, LheEvent event, double ratio) throws IOException {
    crossSections.add(event, ratio);
    kept.writeDouble(event.weight());
    kept.writeDouble(ratio);
    events++;
  }

  LheInit init() {
    return crossSections.init();
  }

  /** Writes all after the header. The writer's named weight gets the old main one. */
  void copy(LheReader reader, LheWriter writer, OutputStream out, DoubleUnaryOperator newAlphaS)
      throws IOException {
    kept.flush();
    DataInputStream in =
        new DataInputStream(new BufferedInputStream(Channels.newInputStream(store.position(0))));
    double norm = crossSections.norm();
    for (Segment segment = reader.next();
        segment != null && reader.events() <= events;
        segment = reader.next()) {
      if (segment.isEvent()) {
        writer.writeEvent(out, segment, norm * in.readDouble(), norm * in.readDouble(), newAlphaS);
      } else {
        writer.copy(out, segment);
      }
    }
    if (reader.events() != events) {
      throw new InvalidInputException(reader.file().name() + " changed while it was read");
    }
  }

  @Override
  public void close() throws IOException {
    store.close();
  }
}
