package org.fierz.cli.reweight;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.fierz.cli.events.EventResult;
import org.fierz.cli.events.EventSink;
import org.fierz.formats.lhe.LheWriter;
import org.fierz.formats.lhe.Piece;

/** Copies events, adding the weight times the ratio of their last value to their first. */
final class WeightAdder implements EventSink {
  private final LheWriter writer;
  private final OutputStream out;
  private final RatioStatistics statistics;

  WeightAdder(LheWriter writer, OutputStream out, RatioStatistics statistics) {
    this.writer = writer;
    this.out = out;
    this.statistics = statistics;
  }

  @Override
  public Optional<String> accept(EventResult result) throws IOException {
    double[] values = result.values();
    if (values[0] == 0) {
      return Optional.of("its matrix element is zero at the order of --from");
    }
    double ratio = values[values.length - 1] / values[0];
    double weight = result.weight() * ratio;
    if (!Double.isFinite(weight)) {
      return Optional.of("its new weight is too large for a number");
    }
    writer.writeEvent(out, result.piece(), weight);
    statistics.add(ratio, result.weight());
    return Optional.empty();
  }

  @Override
  public void pass(Piece piece) throws IOException {
    writer.copy(out, piece);
  }

  @Override
  public void flush() {
    // Nobody reads the file before it is whole.
  }
}
