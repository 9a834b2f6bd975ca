package org.fierz.events.evaluation;

import static org.fierz.io.Digits.brief;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourContent;
import org.fierz.events.parallel.Shard;
import org.fierz.events.settings.HelicityChoice;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.LheHeader;
import org.fierz.formats.lhe.LheReader;
import org.fierz.formats.lhe.Segment;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.slha.ModelInput;
import org.fierz.formats.slha.ParamCard;
import org.fierz.io.InputFile;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.Wolfenstein;

/**
 * A Les Houches file that is open for one pass, with the model, parameters and diagrams that its
 * events are to have. The settings beat the file's cards, which beat what its first events show.
 *
 * <pre>{@code
 * try (EventFile file = EventFile.open(path, new Settings(), System.err::println)) {
 *   ModelAndElements theory = new ModelAndElements(file.model(), (p, values) -> MatrixElement.builder(p).parameters(values));
 *   file.evaluate(theory, result -> { sum.add(result.values()[0][0]); return Optional.empty(); });
 * }
 * }</pre>
 *
 * @since 0.2
 */
public final class EventFile implements AutoCloseable {
  final int threads;
  final Shard shard;
  final boolean skipsUnsupported;
  private final Path path;
  private final InputFile input;
  private final Settings settings;
  private final EventListener listener;
  private final Set<String> said = new HashSet<>();
  private final LheHeader header;
  private final HeaderCards cards;
  private final Lookahead segments;
  private final ModelChoices model;
  private final Parameters parameters;
  private final ProcessFinder finder;
  private final EventPoint points;
  private final EventSpins spins;
  private final FirstEvents first;

  private EventFile(Path path, InputFile input, Settings settings, EventListener listener) {
    this.path = path;
    this.input = input;
    this.settings = settings;
    this.listener = listener;
    MatrixElement.expectFile(input.size());
    LheReader reader = new LheReader(input);
    header = reader.header();
    cards = new HeaderCards(header, settings);
    if (cards.hasOnlyOldProcessCard()) {
      note(
          "warning: the header's process card is MadGraph 4's, whose model and coupling orders are"
              + " not read; unless the events have the leading diagrams, give "
              + settings.spell("diagrams", "QCD=0")
              + " or the like");
    }
    segments = new Lookahead(reader);
    first = segments.lookAhead();
    model = completed(cards.model());
    parameters = model.parameters();
    finder =
        new ProcessFinder(
            settings.get(Setting.DIAGRAMS), cards.lines(parameters), parameters, settings);
    points = new EventPoint(parameters, first, settings);
    threads = settings.get(Setting.THREADS);
    shard = settings.get(Setting.SHARD);
    skipsUnsupported = settings.get(Setting.SKIP_UNSUPPORTED);
    spins = new EventSpins(settings.get(Setting.HELICITIES), finder.isPolarised(), cards);
  }

  /**
   * Reads the header, and looks at the first events.
   *
   * @param path a file, plain or gzipped, or {@code -} for standard input
   * @throws InvalidInputException if it is no event file, or its cards ask for what Fierz lacks
   */
  public static EventFile open(Path path, Settings settings, EventListener listener) {
    InputFile input = InputFile.open(path);
    try {
      return new EventFile(path, input, settings, listener);
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  /** Adds what the events show and no card says. */
  private ModelChoices completed(ModelChoices given) {
    ModelChoices choices = given;
    boolean diagonal = given.parameters().wolfenstein().equals(Wolfenstein.DIAGONAL);
    if (first.mixedEvent() > 0 && given.model().isEmpty() && diagonal) {
      choices = choices.withModel(Model.parse("sm-ckm"));
      note(
          "event %d mixes quark generations, so all are evaluated with a CKM matrix, as with %s"
              .formatted(first.mixedEvent(), settings.spell("model", "sm-ckm")));
    }
    for (Particle particle : FirstEvents.HEAVY) {
      OptionalDouble mass = first.mass(particle);
      double ours = choices.parameters().mass(particle);
      // A card's W mass is a derived one, which another program may have derived otherwise.
      boolean open =
          particle == Particle.W_PLUS
              ? settings.choices().card().isEmpty()
              : given.card().isEmpty();
      ModelInput input = ModelInput.massOf(particle).orElseThrow();
      if (open
          && !given.fixes(input)
          && mass.orElse(0) > ours / 2
          && !EventPoint.isRounded(ours, mass.getAsDouble())) {
        ModelChoices changed = choices.withMass(particle, mass.getAsDouble());
        if (changed.parameters().mass(particle) == mass.getAsDouble()) {
          // A card's width is that of the true mass already.
          ModelInput width = ModelInput.widthOf(particle).orElseThrow();
          OptionalDouble listed =
              given.card().map(card -> card.value(width)).orElse(OptionalDouble.empty());
          choices = listed.isPresent() ? changed.with(width, listed.getAsDouble()) : changed;
          note(
              "%s is taken from the events, as %s GeV%s"
                  .formatted(
                      input,
                      brief(mass.getAsDouble()),
                      particle == Particle.W_PLUS ? ", and the couplings follow from it" : ""));
        }
      }
    }
    return choices;
  }

  /** What messages call the file. */
  public String name() {
    return input.name();
  }

  public Path path() {
    return path;
  }

  /** A number that tells this file from another with the same header, by its first events. */
  public int fingerprint() {
    return first.events().stream()
        .map(event -> Arrays.hashCode(event.legs().momenta()))
        .toList()
        .hashCode();
  }

  /** After the pass, a text that tells this file from any other. */
  public String digest() {
    return input.digest();
  }

  public LheHeader header() {
    return header;
  }

  public Settings settings() {
    return settings;
  }

  /** All that is known of the model. */
  public ModelChoices model() {
    return model;
  }

  /** The same with the entries in which a new parameter card differs from the events' own. */
  public ModelChoices modelWith(ParamCard card) {
    return model.changedTo(card, inputs());
  }

  /** The inputs that the first events depend on, and the masses of b, t and Z if they are known. */
  public Set<ModelInput> inputs() {
    Set<PartonProcess> processes = new HashSet<>();
    for (FirstEvents.Seen event : first.events()) {
      processOf(event.legs(), event.process()).ifPresent(processes::add);
    }
    Set<ModelInput> inputs = new LinkedHashSet<>();
    for (Particle particle : List.of(Particle.BOTTOM, Particle.TOP, Particle.Z)) {
      ModelInput mass = ModelInput.massOf(particle).orElseThrow();
      if (isKnown(mass) && parameters.mass(particle) > 0) {
        inputs.add(mass);
      }
    }
    inputs.addAll(ModelInput.neededBy(List.copyOf(processes), parameters));
    inputs.remove(ModelInput.ALPHA_S);
    return inputs;
  }

  private boolean isKnown(ModelInput input) {
    return model.fixes(input)
        || model.card().map(card -> card.value(input).isPresent()).orElse(true);
  }

  private Optional<PartonProcess> processOf(EventLegs event, int number) {
    try {
      return Optional.of(finder.find(event, number).process());
    } catch (InvalidInputException leftToTheRun) {
      return Optional.empty();
    }
  }

  /** The parameters. A card's faults show only when an event needs the entry. */
  public Parameters parameters() {
    return parameters;
  }

  /** Where the parameters come from that no single value sets. */
  public String parameterSource() {
    if (settings.choices().card().isPresent()) {
      return settings.choices().card().get().name();
    }
    return model.card().isPresent() ? "the file's parameter card" : "the defaults";
  }

  /** Which diagrams are taken, in words. */
  public String describeDiagrams() {
    return finder.describe();
  }

  /** Which helicities count; never {@link HelicityChoice#FILE}. */
  public HelicityChoice helicities() {
    return spins.choice();
  }

  /** Which alpha_s events get, in words. */
  public String describeAlphaS() {
    if (fixesAlphaS()) {
      return brief(parameters.alphaS()) + " for all events";
    }
    return "each event's own"
        + (isKnown(ModelInput.ALPHA_S) ? "; where that is not positive, " + fallbackAlphaS() : "");
  }

  /** The colour order that the header says the events have, and its definition. */
  public Settings statedOrder() {
    return cards.statedOrder();
  }

  /**
   * Hands this shard's events, with their values, to a sink.
   *
   * @return the number of events that were skipped
   */
  public long evaluate(ModelAndElements theory, EventSink sink) {
    return new EventRun(this, List.of(theory), true, sink).run();
  }

  /** The same for values that are only to be divided by each other, where alpha_s may cancel. */
  public long compare(List<ModelAndElements> theories, EventSink sink) {
    return new EventRun(this, theories, false, sink).run();
  }

  /**
   * Uses up the pass to find the colour contents of all events. It leaves faults to a later run.
   */
  public Set<ColourContent> colourContents() {
    Set<ColourContent> contents = new HashSet<>();
    for (Segment segment = segments.next(); segment != null; segment = segments.next()) {
      try {
        if (segment.isEvent()) {
          LheEvent event = LheEvent.parse(segment, name());
          processOf(EventLegs.of(event.particles()), event.process())
              .ifPresent(process -> contents.add(process.colourContent()));
        }
      } catch (InvalidInputException e) {
        // The run itself reports a bad event.
      }
    }
    return contents;
  }

  /** Tells the listener something, unless it has heard that already. */
  public void note(String note) {
    if (isNews(note)) {
      listener.note(note);
    }
  }

  boolean isNews(String text) {
    return said.add(text);
  }

  EventListener listener() {
    return listener;
  }

  void showProgress() {
    listener.progress(input.position(), input.size());
  }

  Lookahead segments() {
    return segments;
  }

  ProcessFinder finder() {
    return finder;
  }

  boolean fixesAlphaS() {
    return model.fixes(ModelInput.ALPHA_S);
  }

  /** Whether a coupling is that of the parameters, within the digits that events have. */
  public boolean isCardsAlphaS(double alphaS) {
    return Math.abs(alphaS - parameters.alphaS()) <= 1e-5 * alphaS;
  }

  String fallbackAlphaS() {
    return brief(parameters.alphaS()) + " from " + parameterSource();
  }

  /** An event's coupling; unless it {@code matters}, any will do. */
  double alphaS(LheEvent event, boolean matters) {
    if (matters && !fixesAlphaS()) {
      if (event.alphaS() > 0) {
        return event.alphaS();
      }
      model.check(Set.of(ModelInput.ALPHA_S));
    }
    return parameters.alphaS();
  }

  EventSpins spins() {
    return spins;
  }

  EventPoint points() {
    return points;
  }

  @Override
  public void close() {
    input.close();
  }
}
