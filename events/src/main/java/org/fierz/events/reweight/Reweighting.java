package org.fierz.events.reweight;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.events.evaluation.CountedOrder;
import org.fierz.events.evaluation.CountedOrder.Counting;
import org.fierz.events.evaluation.EventFile;
import org.fierz.events.evaluation.Theory;
import org.fierz.events.merge.PartWriter;
import org.fierz.events.parallel.Shard;
import org.fierz.formats.lhe.LheHeader.Block;
import org.fierz.formats.lhe.LheReader;
import org.fierz.formats.lhe.LheWriter;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.slha.ParamCard;
import org.fierz.formats.text.TextInput;
import org.fierz.io.InputFile;
import org.fierz.kinematics.MatrixElement;

/**
 * Takes the events of a file to another colour order, to other parameters, or both.
 *
 * <pre>{@code
 * try (EventFile file = EventFile.open(path, EventOptions.defaults(), System.err::println)) {
 *   double factor = new Reweighting(file, ReweightRequest.DEFAULT).addWeight(out).weightedMean();
 * }
 * }</pre>
 *
 * @since 0.2
 */
public final class Reweighting {
  private final EventFile file;
  private final ReweightRequest request;
  private final CountedOrder from;
  private final CountedOrder to;
  private final ModelChoices newModel;
  private final double newAlphaS;

  /** Settles what the request leaves open, and tells the file's listener of doubts. */
  public Reweighting(EventFile file, ReweightRequest request) {
    this.file = file;
    this.request = request;
    Optional<CountedOrder> stated = file.statedOrder();
    Counting counting =
        request.counting().or(() -> stated.map(CountedOrder::counting)).orElse(Counting.FUND);
    boolean keepsOrder = request.card().isPresent() && request.to().isEmpty();
    if (stated.isEmpty() && request.from().isEmpty() && !keepsOrder) {
      throw new InvalidInputException(
          "%s does not state the colour order of its events; %s for an ordinary sample, which needs no correction, or %s"
              .formatted(
                  file.name(),
                  file.options().remedies().from("full"),
                  file.options().remedies().from("lc")));
    }
    from =
        new CountedOrder(
            request.from().or(() -> stated.map(CountedOrder::order)).orElse(ColourOrder.FULL),
            counting);
    to = keepsOrder ? from : new CountedOrder(request.to().orElse(ColourOrder.FULL), counting);
    newModel = request.card().map(file::modelWith).orElse(file.model());
    newAlphaS = newModel.parameters().alphaS();
    if (stated.isPresent() && !stated.get().label().equals(from.label())) {
      file.note(
          "warning: the events are taken to be at %s, but %s says that they are at %s"
              .formatted(from.label(), file.name(), stated.get().label()));
    }
    if (request.card().isEmpty() && !changesOrder()) {
      file.note("the events are at " + to.label() + " already, so every ratio is 1");
    }
  }

  private boolean changesOrder() {
    return !from.label().equals(to.label());
  }

  /** The id of the weight that {@link #addWeight} adds. */
  public String name() {
    return request.name().orElseGet(this::change);
  }

  /** The id under which {@link #replaceMainWeight} keeps the old weight. */
  public String nameOfOldWeight() {
    return request.name().orElse("before_" + change());
  }

  private String change() {
    String colour = "colour_" + from.label() + "_to_" + to.label();
    return request.card().isEmpty()
        ? colour
        : changesOrder() ? colour + "_and_parameters" : "parameters";
  }

  /** The factor on each weight, in words. */
  public String describeRatio() {
    return "|M|^2 at %s%s over |M|^2 at %s%s; definition %s; Nc = %d"
        .formatted(
            to.order(),
            request.card().map(card -> " with " + card.name()).orElse(""),
            from.order(),
            request.card().isPresent() ? " with " + file.parameterSource() : "",
            from.counting(),
            file.parameters().nc());
  }

  /** Copies the file with one more named weight. Of a shard it writes a part that can be merged. */
  public WeightRatios addWeight(OutputStream out) throws IOException {
    return file.options().shard().count() == 1 ? copyWithWeight(out) : writePart(out);
  }

  /** As {@link #addWeight}, but writes a part even of a run that has only one. */
  public WeightRatios writePart(OutputStream out) throws IOException {
    return copyWithWeight(new PartWriter(out, "reweight", identity(), file.options().shard()));
  }

  private WeightRatios copyWithWeight(OutputStream copy) throws IOException {
    LheWriter writer = new LheWriter(file.header(), name());
    Shard shard = file.options().shard();
    writer.writeHeader(copy, "Fierz: the weight times " + describeRatio());
    WeightAdder adder = new WeightAdder(writer, copy, shard);
    file.compare(theories(), adder);
    adder.finish(file.digest());
    return adder.ratios;
  }

  /** All that the parts of one run share, beside their header. */
  private String identity() {
    return List.of(
            file.fingerprint(),
            ParamCard.text(file.parameters()),
            ParamCard.text(newModel.parameters()),
            file.parameters().model(),
            file.parameters().complexMasses(),
            file.describeDiagrams(),
            file.describeAlphaS(),
            file.helicities(),
            request.method())
        .toString();
  }

  /**
   * Copies the file with all its weights multiplied by the ratio, and with the cross sections, the
   * colour order and the parameters of its header changed to match.
   *
   * @throws InvalidInputException for a shard, or a file that cannot be read twice
   */
  public WeightRatios replaceMainWeight(OutputStream out) throws IOException {
    if (file.options().shard().count() > 1) {
      throw new InvalidInputException(
          "new main weights need a new <init>, which depends on all events; run without shards");
    }
    if (InputFile.isStandardStream(file.path()) || !Files.isRegularFile(file.path())) {
      throw new InvalidInputException(
          "new main weights need two passes over the events, which a pipe does not allow; save them"
              + " in a file");
    }
    LheWriter writer = new LheWriter(file.header(), nameOfOldWeight());
    try (MainWeights weights = new MainWeights(file.header().init())) {
      file.compare(theories(), weights);
      String description = "Fierz: the main weight before it was multiplied by " + describeRatio();
      writer.writeHeader(out, description, weights.init(), newBlocks());
      try (InputFile again = InputFile.open(file.path())) {
        weights.copy(new LheReader(again), writer, out, this::newAlphaS);
      }
      return weights.ratios;
    }
  }

  private double newAlphaS(double own) {
    boolean changes = newAlphaS != file.parameters().alphaS() && file.isCardsAlphaS(own);
    return changes ? newAlphaS : own;
  }

  private Map<Block, String> newBlocks() {
    StringBuilder settings = new StringBuilder();
    settings.append("colour_order = ").append(to.order()).append('\n');
    settings.append("definition = ").append(to.counting()).append('\n');
    TextInput old = file.header().open(Block.FIERZ).orElse(null);
    for (String line = old == null ? null : old.readLine();
        old != null && line != null;
        line = old.readLine()) {
      if (!line.matches("(?i)\\s*+(?:(?:colour_order|definition)\\s*+=.*)?")) {
        settings.append(line).append('\n');
      }
    }
    Map<Block, String> blocks = new EnumMap<>(Map.of(Block.FIERZ, settings.toString()));
    if (request.card().isPresent()) {
      blocks.put(Block.SLHA, ParamCard.text(newModel.parameters()));
    }
    return blocks;
  }

  /** Where one matrix element can give both values, they share their amplitudes. */
  private List<Theory> theories() {
    boolean oneDefinition = from.counting() != Counting.PAPER || to.order().isFull();
    if (request.card().isEmpty() && oneDefinition) {
      return List.of(
          theory(file.model(), from, Stream.of(from.order(), to.order()).distinct().toList()));
    }
    return List.of(
        theory(file.model(), from, List.of(from.order())),
        theory(newModel, to, List.of(to.order())));
  }

  private Theory theory(ModelChoices model, CountedOrder counted, List<ColourOrder> orders) {
    return new Theory(
        model,
        (process, parameters) ->
            MatrixElement.builder(process)
                .orders(orders)
                .definition(counted.definitionFor(process))
                .parameters(parameters)
                .method(request.method()));
  }
}
