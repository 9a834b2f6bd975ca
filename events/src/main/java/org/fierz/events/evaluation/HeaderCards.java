package org.fierz.events.evaluation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fierz.InvalidInputException;
import org.fierz.events.settings.ColourCommands;
import org.fierz.events.settings.DiagramChoice;
import org.fierz.events.settings.DiagramChoice.Kind;
import org.fierz.events.settings.HeaderBlock;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.SettingText;
import org.fierz.events.settings.Settings;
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
import org.fierz.kinematics.process.ProcessLine;

/** What the cards in an event file's header select, where the options are silent. */
final class HeaderCards {
  private final LheHeader header;
  private final Settings settings;
  private final Settings block;
  private final DiagramChoice diagrams;
  private final List<Statement> commands;
  private final ProcessCard processes;

  HeaderCards(LheHeader header, Settings settings) {
    this.header = header;
    this.settings = settings;
    block = HeaderBlock.read(header);
    diagrams = settings.get(Setting.DIAGRAMS);
    commands = header.open(Block.MG5PROCCARD).map(CardReader::read).orElse(List.of());
    processes = new ProcessCard(settings.choices());
    commands.forEach(this::follow);
  }

  private void follow(Statement command) {
    boolean namesModel =
        command.word(0).equals("import")
            || (command.word(0).equals("add") && command.word(1).equals("model"));
    if (namesModel) {
      if (settings.choices().model().isEmpty()) {
        String remedy = "to evaluate the events in another, give " + settings.spell("model", "sm");
        orElse(remedy, () -> processes.follow(command));
      }
    } else if (diagrams.kind() == Kind.FILE) {
      withoutCard(() -> processes.follow(command));
    } else if (command.withoutEquals().word(1).equals("complex_mass_scheme")) {
      processes.follow(command);
    }
  }

  private <T> T withoutCard(Supplier<T> step) {
    return orElse(
        "to do without the file's process card, give " + settings.spell("diagrams", "listed"),
        step);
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
    return diagrams.kind() == Kind.FILE
        && commands.isEmpty()
        && header.open(Block.MGPROCCARD).isPresent();
  }

  /** The model, the scheme, Nc and the parameter card. */
  ModelChoices model() {
    ModelChoices own = block.choices();
    if (settings.choices().card().isEmpty()) {
      own =
          header
              .open(Block.SLHA)
              .flatMap(text -> ParamCard.read(text))
              .map(own::withCard)
              .orElse(own);
    }
    return processes.choices().over(own);
  }

  /** The process lines that all events must be of; none if there is no such demand. */
  List<ProcessLine> lines(Parameters parameters) {
    if (diagrams.kind() == Kind.LINES) {
      Multiparticles labels = Multiparticles.of(parameters.model());
      return diagrams.texts().stream().map(line -> labels.read(line, parameters)).toList();
    }
    return processes.lines().stream()
        .map(line -> withoutCard(() -> line.read(parameters)))
        .toList();
  }

  /**
   * The colour order and its definition: those of the block that Fierz writes, or else of the
   * process card.
   */
  Settings statedOrder() {
    if (block.has(Setting.COLOUR_ORDER.name())) {
      return block;
    }
    ColourCommands colour = ColourCommands.DEFAULTS;
    boolean stated = false;
    for (Statement command : commands) {
      Statement set = command.word(0).equals("set") ? command.withoutEquals() : command;
      if (set.word(0).equals("set") && set.word(1).matches("color_ordering|lc_defn")) {
        colour = colour.after(set);
        stated |= set.word(1).equals("color_ordering");
      }
    }
    return stated
        ? colour.settings().and(Setting.COLOUR_ORDER, colour.order().toString()).asStated()
        : new Settings();
  }

  boolean hasPolarisedBeam() {
    return runEntry("polbeam1", FortranNumbers::parse).orElse(0.0) != 0
        || runEntry("polbeam2", FortranNumbers::parse).orElse(0.0) != 0;
  }

  /** A bit for each leg that the run card's {@code me_frame} names; none without that entry. */
  int frame() {
    return runEntry("me_frame", HeaderCards::legs).orElse(0);
  }

  private static int legs(String list) {
    int legs = 0;
    for (String word : Statement.split(list.replaceAll("[\\[\\],]", " "))) {
      int leg = SettingText.wholeNumber(word);
      if (leg < 1 || leg >= Integer.SIZE) {
        throw new InvalidInputException("there is no leg " + leg);
      }
      legs |= 1 << (leg - 1);
    }
    return legs;
  }

  /** The rest of a run card has no bearing on a matrix element, so it may hold anything. */
  private <T> Optional<T> runEntry(String name, Function<String, T> reader) {
    TextInput input = header.open(Block.MGRUNCARD).orElse(null);
    if (input == null) {
      return Optional.empty();
    }
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      String[] sides = line.split("[#!]", 2)[0].split("=", 2);
      if (sides.length == 2 && sides[1].strip().toLowerCase(Locale.ROOT).equals(name)) {
        try {
          return Optional.of(reader.apply(sides[0].strip()));
        } catch (InvalidInputException e) {
          throw input.error(name + ": " + e.getMessage());
        }
      }
    }
    return Optional.empty();
  }
}
