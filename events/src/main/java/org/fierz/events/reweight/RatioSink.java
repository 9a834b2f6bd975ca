package org.fierz.events.reweight;

import java.io.IOException;
import java.util.Optional;
import org.fierz.events.evaluation.EventResult;
import org.fierz.events.evaluation.EventSink;
import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.Segment;

/** Forms the ratio of each event's last value to its first; it is 1 for a skipped event. */
abstract class RatioSink implements EventSink {
  final WeightRatios ratios = new WeightRatios();

  abstract void take(Segment segment, LheEvent event, double ratio) throws IOException;

  @Override
  public final Optional<String> accept(EventResult result) throws IOException {
    double old = result.values()[0][0];
    double[] last = result.values()[result.values().length - 1];
    if (old == 0) {
      return Optional.of("the matrix element that it should have been made with is zero");
    }
    double ratio = last[last.length - 1] / old;
    if (!Double.isFinite(result.event().weight() * ratio)) {
      return Optional.of("its new weight is too large for a number");
    }
    ratios.add(ratio, result.event().weight());
    take(result.segment(), result.event(), ratio);
    return Optional.empty();
  }

  @Override
  public final void skip(Segment segment, LheEvent event) throws IOException {
    ratios.skip(event.weight());
    take(segment, event, 1);
  }
}
