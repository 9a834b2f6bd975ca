package org.fierz.events.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.events.evaluation.CountedOrder.Counting;
import org.fierz.events.evaluation.DiagramChoice.Kind;
import org.fierz.formats.card.CardReader;
import org.fierz.formats.card.ProcessCard;
import org.fierz.formats.card.Statement;
import org.fierz.formats.lhe.LheHeader;
import org.fierz.formats.lhe.LheHeader.Block;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.slha.ParamCard;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.ProcessLine;

/** What the cards in an event file's header select, where the options are silent. */
final class HeaderCards {
  private final LheHeader header;
  private final EventOptions options;
  private final List<Statement> commands;
  private final ProcessCard processes;

  HeaderCards(LheHeader header, EventOptions options) {
    this.header = header;
    this.options = options;
    commands = header.open(Block.MG5PROCCARD).map(CardReader::read).orElse(List.of());
    processes = new ProcessCard(options.model());
    commands.forEach(this::follow);
  }

  private void follow(Statement command) {
    boolean namesModel =
        command.word(0).equals("import")
            || (command.word(0).equals("add") && command.word(1).equals("model"));
    if (namesModel) {
      if (options.model().model().isEmpty()) {
        String remedy = "to evaluate the events in another, " + options.remedies().model("sm");
        orElse(remedy, () -> processes.follow(command));
      }
    } else if (options.diagrams().kind() == Kind.FILE) {
      withoutCard(() -> processes.follow(command));
    } else if (command.withoutEquals().word(1).equals("complex_mass_scheme")) {
      processes.follow(command);
    }
  }

  private <T> T withoutCard(Supplier<T> step) {
    return orElse(
        "to do without the file's process card, " + options.remedies().diagrams("listed"), step);
  }

  private static <T> T orElse(String remedy, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(e.getMessage() + "; " + remedy, e);
    }
  }

  /** Whether diagrams and model may have been selected in a form that is not read. */
  boolean hasOnlyOldProcessCard() {
    return options.diagrams().kind() == Kind.FILE
        && commands.isEmpty()
        && header.open(Block.MGPROCCARD).isPresent();
  }

  /** The model, the scheme, Nc and the parameter card. */
  ModelChoices model() {
    ModelChoices own = ModelChoices.none();
    if (options.model().card().isEmpty()) {
      own =
          header
              .open(Block.SLHA)
              .flatMap(text -> ParamCard.read(text))
              .map(own::withCard)
              .orElse(own);
    }
    for (Particle particle : setting("forced_widths", HeaderCards::particles).orElse(List.of())) {
      own = own.forcingWidth(particle);
    }
    ModelChoices carded = own;
    return processes
        .choices()
        .over(setting("nc", text -> carded.withNc(wholeNumber(text))).orElse(carded));
  }

  /** The process lines that all events must be of; none if there is no such demand. */
  List<ProcessLine> lines(Parameters parameters) {
    if (options.diagrams().kind() == Kind.LINES) {
      Multiparticles labels = Multiparticles.of(parameters.model());
      return options.diagrams().texts().stream()
          .map(line -> labels.read(line, parameters))
          .toList();
    }
    return processes.lines().stream()
        .map(line -> withoutCard(() -> line.read(parameters)))
        .toList();
  }

  /** The colour order of the block that Fierz writes, or else that of the process card. */
  Optional<CountedOrder> statedOrder() {
    Optional<ColourOrder> own = setting("colour_order", ColourOrder::parse);
    if (own.isPresent()) {
      return Optional.of(
          new CountedOrder(
              own.get(), setting("definition", Counting::parse).orElse(Counting.FUND)));
    }
    Counting counting = command("lc_defn", Counting::parse).orElse(Counting.FUND);
    return command("color_ordering", HeaderCards::wholeNumber)
        .map(
            k ->
                new CountedOrder(
                    k == 0 ? ColourOrder.FULL : ColourOrder.of(k - 1),
                    k == 1 && counting == Counting.FUND ? Counting.PAPER : counting));
  }

  boolean hasPolarisedBeam() {
    return runEntry("polbeam1", FortranNumbers::parse).orElse(0.0) != 0
        || runEntry("polbeam2", FortranNumbers::parse).orElse(0.0) != 0;
  }

  /** A bit for each leg that the run card's {@code me_frame} names; none without that entry. */
  int frame() {
    return runEntry("me_frame", HeaderCards::legs).orElse(0);
  }

  private static List<Particle> particles(String names) {
    return names.equals("none")
        ? List.of()
        : Statement.split(names).stream().map(Particle::parse).toList();
  }

  private static int legs(String list) {
    int legs = 0;
    for (String word : Statement.split(list.replaceAll("[\\[\\],]", " "))) {
      int leg = wholeNumber(word);
      if (leg < 1 || leg >= Integer.SIZE) {
        throw new InvalidInputException("there is no leg " + leg);
      }
      legs |= 1 << (leg - 1);
    }
    return legs;
  }

  private static int wholeNumber(String text) {
    if (!text.matches("[0-9]{1,5}")) {
      throw new InvalidInputException(TextInput.quote(text) + " is no small whole number");
    }
    return Integer.parseInt(text);
  }

  private <T> Optional<T> command(String option, Function<String, T> reader) {
    List<T> values = new ArrayList<>();
    for (Statement command : commands) {
      if (command.word(0).equals("set")) {
        Statement set = command.withoutEquals();
        if (set.word(1).equals(option)) {
          values.add(set.get(() -> reader.apply(set.from(2))));
        }
      }
    }
    return values.stream().reduce((earlier, later) -> later);
  }

  private <T> Optional<T> setting(String name, Function<String, T> reader) {
    return entry(Block.FIERZ, 0, name, reader);
  }

  /** The rest of a run card has no bearing on a matrix element, so it may hold anything. */
  private <T> Optional<T> runEntry(String name, Function<String, T> reader) {
    return entry(Block.MGRUNCARD, 1, name, reader);
  }

  /** Reads the line that has a name on one side, 0 or 1, of its equals sign. */
  private <T> Optional<T> entry(Block block, int side, String name, Function<String, T> reader) {
    TextInput input = header.open(block).orElse(null);
    if (input == null) {
      return Optional.empty();
    }
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      String[] sides = line.split("[#!]", 2)[0].split("=", 2);
      if (sides.length == 2 && sides[side].strip().toLowerCase(Locale.ROOT).equals(name)) {
        try {
          return Optional.of(reader.apply(sides[1 - side].strip()));
        } catch (InvalidInputException e) {
          throw input.error(name + ": " + e.getMessage());
        }
      }
    }
    return Optional.empty();
  }
}
