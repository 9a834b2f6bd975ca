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
import org.fierz.colour.Definition;
import org.fierz.events.evaluation.EventFile;
import org.fierz.events.evaluation.ModelAndElements;
import org.fierz.events.merge.PartWriter;
import org.fierz.events.parallel.Shard;
import org.fierz.events.settings.HeaderBlock;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.formats.lhe.LheHeader.Block;
import org.fierz.formats.lhe.LheReader;
import org.fierz.formats.lhe.LheWriter;
import org.fierz.formats.lhe.NamedWeight;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.slha.ParamCard;
import org.fierz.io.InputFile;

/**
 * Takes the events of a file to another colour order, to other parameters, or both, as the file's
 * settings say.
 *
 * <pre>{@code
 * try (EventFile file = EventFile.open(path, Settings.parse("colour_order=lc"), System.err::println)) {
 *   double factor = new Reweighting(file).addWeight(out).weightedMean();
 * }
 * }</pre>
 *
 * @since 0.2
 */
public final class Reweighting {
  private static final String ADDED = "Fierz: the weight times ";

  private final EventFile file;
  private final Optional<ParamCard> card;
  private final Optional<String> name;
  private final Settings settings;
  private final Definition definition;
  private final ColourOrder from;
  private final ColourOrder to;
  private final ModelChoices newModel;
  private final double newAlphaS;

  /** Settles what the settings leave open, and tells the file's listener of doubts. */
  public Reweighting(EventFile file) {
    this.file = file;
    Settings stated = file.statedOrder();
    settings = file.settings().over(stated.without(Setting.METHOD.name()));
    card = settings.find(Setting.TO_PARAM_CARD);
    name = settings.find(Setting.NAME);
    definition = settings.definition();
    boolean keepsOrder = card.isPresent() && settings.find(Setting.TO).isEmpty();
    String order = Setting.COLOUR_ORDER.name();
    if (!settings.has(order) && !keepsOrder) {
      throw new InvalidInputException(
          "%s does not state the colour order of its events; give %s for an ordinary sample, which needs no correction, or %s"
              .formatted(file.name(), settings.spell(order, "full"), settings.spell(order, "lc")));
    }
    from = settings.find(Setting.COLOUR_ORDER).orElse(ColourOrder.FULL);
    to = keepsOrder ? from : settings.find(Setting.TO).orElse(ColourOrder.FULL);
    newModel = card.map(file::modelWith).orElse(file.model());
    newAlphaS = newModel.parameters().alphaS();
    String own =
        stated
            .find(Setting.COLOUR_ORDER)
            .map(known -> label(known, stated.definition()))
            .orElse(label(from));
    if (!own.equals(label(from))) {
      file.note(
          "warning: the events are taken to be at %s, but %s says that they are at %s"
              .formatted(label(from), file.name(), own));
    }
    if (card.isEmpty() && to.equals(from)) {
      file.note("the events are at " + label(to) + " already, so every ratio is 1");
    }
  }

  private String label(ColourOrder order) {
    return label(order, definition);
  }

  /** One word, which is equal for equal values: lc, modnlc, paperlc. */
  private static String label(ColourOrder order, Definition definition) {
    boolean named =
        definition == Definition.PAPER
            ? order.equals(ColourOrder.LC)
            : definition == Definition.MOD && !order.isFull();
    return (named ? definition.toString() : "") + order;
  }

  /**
   * Whether {@link #addWeight} made a weight.
   *
   * @since 0.3
   */
  public static boolean isAdded(NamedWeight weight) {
    return weight.description().startsWith(ADDED);
  }

  /** The id of the weight that {@link #addWeight} adds. */
  public String name() {
    return name.orElseGet(this::change);
  }

  /** The id under which {@link #replaceMainWeight} keeps the old weight. */
  public String nameOfOldWeight() {
    return name.orElse("before_" + change());
  }

  private String change() {
    String colour = "colour_" + label(from) + "_to_" + label(to);
    return card.isEmpty() ? colour : !to.equals(from) ? colour + "_and_parameters" : "parameters";
  }

  /** The factor on each weight, in words. */
  public String describeRatio() {
    return "|M|^2 at %s%s over |M|^2 at %s%s; definition %s; Nc = %d"
        .formatted(
            to,
            card.map(changed -> " with " + changed.name()).orElse(""),
            from,
            card.isPresent() ? " with " + file.parameterSource() : "",
            definition,
            file.parameters().nc());
  }

  /** Copies the file with one more named weight. Of a shard it writes a part that can be merged. */
  public WeightRatios addWeight(OutputStream out) throws IOException {
    return settings.get(Setting.SHARD).count() == 1 ? copyWithWeight(out) : writePart(out);
  }

  /** As {@link #addWeight}, but writes a part even of a run that has only one. */
  public WeightRatios writePart(OutputStream out) throws IOException {
    return copyWithWeight(new PartWriter(out, "reweight", identity(), settings.get(Setting.SHARD)));
  }

  private WeightRatios copyWithWeight(OutputStream copy) throws IOException {
    LheWriter writer = new LheWriter(file.header(), name());
    Shard shard = settings.get(Setting.SHARD);
    writer.writeHeader(copy, ADDED + describeRatio());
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
            settings.method())
        .toString();
  }

  /**
   * Copies the file with all its weights multiplied by the ratio, and with the cross sections, the
   * colour order and the parameters of its header changed to match.
   *
   * @throws InvalidInputException for a shard, or a file that cannot be read twice
   */
  public WeightRatios replaceMainWeight(OutputStream out) throws IOException {
    if (settings.get(Setting.SHARD).count() > 1) {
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
    String lines = HeaderBlock.text(List.of(to), definition, newModel.parameters());
    Map<Block, String> blocks =
        new EnumMap<>(Map.of(Block.FIERZ, HeaderBlock.over(lines, file.header())));
    if (card.isPresent()) {
      blocks.put(Block.SLHA, ParamCard.text(newModel.parameters()));
    }
    return blocks;
  }

  /** Where one matrix element can give both values, they share their amplitudes. */
  private List<ModelAndElements> theories() {
    return card.isEmpty()
        ? List.of(theory(file.model(), Stream.of(from, to).distinct().toList()))
        : List.of(theory(file.model(), List.of(from)), theory(newModel, List.of(to)));
  }

  private ModelAndElements theory(ModelChoices model, List<ColourOrder> orders) {
    return new ModelAndElements(
        model, (process, parameters) -> settings.builder(process, parameters).orders(orders));
  }
}
