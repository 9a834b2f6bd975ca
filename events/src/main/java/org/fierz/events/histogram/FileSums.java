package org.fierz.events.histogram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Queue;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.events.parallel.Pipeline;
import org.fierz.events.result.Estimate;
import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.LheInit;
import org.fierz.formats.lhe.LheReader;
import org.fierz.formats.lhe.Segment;
import org.fierz.formats.lhe.WeightReader;
import org.fierz.formats.text.TextInput;
import org.jspecify.annotations.Nullable;

/** The weights of one file's events, summed in the bins of some observables. */
final class FileSums implements Pipeline.Stages<FileSums.Batch> {
  private static final int BATCH_EVENTS = 200;
  private static final int SAMPLE_EVENTS = 5000;
  private static final int SAMPLE_BYTES = 32 << 20;

  /** The value of each observable; and the main weight, and then the named ones. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Filled(long group, double[] values, double[] weights) {}

  /** Some events, before and after they are parsed. */
  static final class Batch {
    private final List<Segment> segments = new ArrayList<>();
    private final List<Filled> events = new ArrayList<>();
  }

  private final LheReader reader;
  private final String name;
  private final LheInit init;
  private final WeightRoles roles;
  private final LongConsumer progress;
  private final Queue<Segment> first = new ArrayDeque<>();

  /** The places among the named weights of those that are summed: curves, scales and members. */
  private final int[] summed;

  private List<Binning> binnings = List.of();

  /** By observable and bin: the sum of each weight, and each curve's of squares and products. */
  private double[][][] sums = new double[0][][];

  private List<DoubleSummaryStatistics> spans = List.of();
  private long groups;
  private long lastGroup = -1;
  private double total;

  /** Reads the header, and the first events for a {@link #sample}. */
  FileSums(LheReader reader, @Nullable List<String> weights, LongConsumer progress) {
    this.reader = reader;
    this.progress = progress;
    name = reader.file().name();
    init = reader.header().init();
    roles = WeightRoles.of(reader.header().weights(), weights);
    summed =
        Stream.of(roles.curves(), roles.scales(), roles.members())
            .flatMapToInt(IntStream::of)
            .toArray();
    for (long bytes = 0; first.size() < SAMPLE_EVENTS && bytes < SAMPLE_BYTES; ) {
      Segment event = nextInFile();
      if (event == null) {
        break;
      }
      first.add(event);
      bytes += event.size();
    }
    if (first.isEmpty()) {
      throw new InvalidInputException(name + " has no event");
    }
  }

  private @Nullable Segment nextInFile() {
    Segment segment = reader.next();
    while (segment != null && !segment.isEvent()) {
      segment = reader.next();
    }
    return segment;
  }

  /** The first events, from which bins are chosen. */
  Stream<FinalState> sample() {
    return first.stream().map(event -> new FinalState(LheEvent.parse(event, name)));
  }

  boolean declares(String id) {
    return roles.declared().stream().anyMatch(weight -> weight.id().equals(id));
  }

  /** Reads all events. */
  void sum(List<Binning> chosen, int threads) {
    binnings = chosen;
    int width = 1 + summed.length + 2 * (1 + roles.curves().length);
    sums =
        chosen.stream().map(bins -> new double[bins.count() + 2][width]).toArray(double[][][]::new);
    spans = chosen.stream().map(bins -> new DoubleSummaryStatistics()).toList();
    Pipeline.run(threads, this);
  }

  @Override
  public Batch create() {
    return new Batch();
  }

  @Override
  public boolean fill(Batch batch) {
    batch.segments.clear();
    while (batch.segments.size() < BATCH_EVENTS) {
      Segment event = first.isEmpty() ? nextInFile() : first.remove();
      if (event == null) {
        break;
      }
      batch.segments.add(event);
    }
    return !batch.segments.isEmpty();
  }

  @Override
  public void process(Batch batch) {
    WeightReader named = new WeightReader(summed.length == 0 ? List.of() : roles.declared());
    batch.events.clear();
    for (Segment segment : batch.segments) {
      LheEvent event = LheEvent.parse(segment, name);
      FinalState particles = new FinalState(event);
      double[] values = new double[binnings.size()];
      Arrays.setAll(values, i -> binnings.get(i).observable().of(particles));
      double[] declared = named.read(segment);
      double[] weights = new double[1 + summed.length];
      weights[0] = event.weight();
      for (int i = 0; i < summed.length; i++) {
        weights[1 + i] = declared[summed[i]];
        if (Double.isNaN(weights[1 + i])) {
          throw new InvalidInputException(
              "%s, line %d (event %d): there is no number for the weight %s, which the header declares"
                  .formatted(
                      name,
                      segment.firstLine(),
                      segment.eventNumber(),
                      TextInput.quote(roles.declared().get(summed[i]).id())));
        }
      }
      batch.events.add(new Filled(segment.group(), values, weights));
    }
  }

  @Override
  public void drain(Batch batch) {
    for (Filled event : batch.events) {
      groups += event.group == lastGroup ? 0 : 1;
      lastGroup = event.group;
      total += event.weights[0];
      for (int i = 0; i < sums.length; i++) {
        if (Double.isFinite(event.values[i])) {
          spans.get(i).accept(event.values[i]);
          add(event.weights, sums[i][binnings.get(i).bin(event.values[i])]);
        }
      }
    }
    progress.accept(batch.events.size());
  }

  private void add(double[] weights, double[] bin) {
    for (int i = 0; i < weights.length; i++) {
      bin[i] += weights[i];
    }
    for (int curve = 0; curve <= roles.curves().length; curve++) {
      bin[weights.length + 2 * curve] += weights[curve] * weights[curve];
      bin[weights.length + 2 * curve + 1] += weights[curve] * weights[0];
    }
  }

  /** The least and greatest value of an observable. */
  DoubleSummaryStatistics span(int observable) {
    return spans.get(observable);
  }

  /** One for each curve, with overflow bins where the span of all files needs them. */
  List<Distribution> histograms(int observable, DoubleSummaryStatistics span) {
    Binning binning = binnings.get(observable);
    int last = binning.count() + 1;
    // With other strategies than 4, only <init> knows the cross section.
    double unit =
        Math.abs(init.strategy()) == 4 || !(init.total() / total > 0)
            ? 1.0 / groups
            : init.total() / total;
    List<Distribution> histograms = new ArrayList<>();
    for (int curve = 0; curve <= roles.curves().length; curve++) {
      List<Distribution.Bin> bins = new ArrayList<>();
      for (int bin = span.getMin() < binning.edge(1) ? 0 : 1;
          bin <= (span.getMax() >= binning.edge(last) ? last : last - 1);
          bin++) {
        double low = binning.edge(bin == 0 ? binning.unbounded(span.getMin()) : bin);
        double high = binning.edge(1 + (bin == last ? binning.unbounded(span.getMax()) : bin));
        bins.add(bin(low, high, bin == 0 || bin == last, sums[observable][bin], curve, unit));
      }
      String weight =
          curve == 0 ? Distribution.NOMINAL : roles.declared().get(summed[curve - 1]).id();
      histograms.add(new Distribution(name, weight, binning.observable(), bins));
    }
    return histograms;
  }

  private Distribution.Bin bin(
      double low, double high, boolean overflow, double[] sum, int curve, double unit) {
    int scales = 1 + roles.curves().length;
    int members = scales + roles.scales().length;
    int squares = 1 + summed.length;
    DoubleSummaryStatistics envelope = Arrays.stream(sum, scales, members).summaryStatistics();
    envelope.accept(sum[0]);
    double band = curve == 0 && members > scales ? unit : Double.NaN;
    return new Distribution.Bin(
        low,
        high,
        overflow,
        new Estimate(unit * sum[curve], unit * Math.sqrt(sum[squares + 2 * curve])),
        unit * unit * sum[squares + 2 * curve + 1],
        band * envelope.getMin(),
        band * envelope.getMax(),
        curve == 0 ? unit * roles.pdfError(Arrays.copyOfRange(sum, members, squares)) : Double.NaN);
  }
}
