package org.fierz.cli.card;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.cli.card.CommandCard.Launch;
import org.fierz.cli.card.CommandCard.Output;
import org.fierz.events.settings.ColourCommands;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.formats.card.ProcessCard;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.card.Statement;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.slha.ParamCard;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.ProcessLine;
import org.jspecify.annotations.Nullable;

/** Follows a card's commands as MadGraph would, and collects the work that they ask for. */
final class CardInterpreter {
  /** Counted over every generate, add process, output and launch of a card. */
  static final int MAX_SUBPROCESSES = 200_000;

  private static final Set<String> STANDALONE = Set.of("standalone", "standalone_cpp");
  private static final String OTHER_FORMATS =
      "matrix|madweight|pythia8|aloha|matchbox(_cpp)?|standalone_(msp|msf|rw|gpu|simd|cudacpp)|madevent_(gpu|simd)";

  /** What MadGraph keeps in a folder: processes, their model, and the cards that launches edit. */
  private record Folder(
      Output output, List<ProcessCard.Line> lines, ModelChoices model, LaunchAnswers answers) {}

  /** A launch whose answers are still being read. */
  private record Pending(Statement statement, Folder folder, @Nullable RunFolder events) {}

  private final Path cardFile;
  private final ProcessCard processes;
  private final RunCard firstRunCard;
  private final Set<PartonProcess> subprocesses = new LinkedHashSet<>();
  private final List<Output> outputs = new ArrayList<>();
  private final Map<Path, Folder> folders = new HashMap<>();
  private final Set<Path> namesTaken = new HashSet<>();
  private final List<Launch> launches = new ArrayList<>();
  private final List<Long> neutralLines = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private ColourCommands colour = ColourCommands.DEFAULTS;
  private @Nullable Folder latest;
  private @Nullable Pending pending;
  private long handled;
  private boolean ended;

  // Settings that nothing has used yet. They must not pass for applied.
  private @Nullable Statement unusedColour;
  private @Nullable Statement unusedForProcesses;
  private @Nullable Statement unusedScheme;

  private CardInterpreter(Path cardFile, ModelChoices options, RunCard firstRunCard) {
    this.firstRunCard = firstRunCard;
    this.cardFile = cardFile;
    processes = new ProcessCard(options);
  }

  /**
   * Interprets the statements of a card; relative paths in them may start from its folder.
   *
   * @param options they beat the card, but for their parameter card, which it starts from
   * @param runCard the one that each output starts with
   */
  static CommandCard interpret(
      Path cardFile, ModelChoices options, RunCard runCard, List<Statement> statements) {
    CardInterpreter interpreter = new CardInterpreter(cardFile, options, runCard);
    statements.forEach(interpreter::follow);
    return interpreter.finish();
  }

  private void follow(Statement statement) {
    if (ended) {
      throw statement.error("nothing may follow exit or quit");
    }
    if (NeutralOptions.covers(statement)) {
      neutralLines.add(statement.line());
      return;
    }
    if (pending != null && isAnswer(statement, pending.folder())) {
      return;
    }
    finishLaunch();
    if (followDefinition(statement)) {
      return;
    }
    switch (statement.word(0)) {
      case "set" -> set(statement.withoutEquals());
      case "output" -> output(statement);
      case "launch" -> launch(statement);
      case "exit", "quit" -> ended = true;
      default ->
          throw statement.error(
              "this command is not covered; a card may use import model, define, set, generate,"
                  + " add process, output and launch");
    }
  }

  private boolean isAnswer(Statement statement, Folder folder) {
    if (folder.answers().follow(statement, folder.model(), notes::add)) {
      return true;
    }
    Statement set = statement.withoutEquals();
    return set.word(0).equals("set")
        && !ColourCommands.covers(set.word(1))
        && !ProcessCard.hasSetting(set.word(1))
        && folder.answers().followRunSetting(set);
  }

  private boolean followDefinition(Statement statement) {
    boolean wasComplex = processes.choices().parameters().complexMasses();
    if (!processes.follow(statement)) {
      return false;
    }
    String command = statement.word(0);
    if (command.equals("set")) {
      Statement set = statement.withoutEquals();
      if (wasComplex != processes.choices().parameters().complexMasses()) {
        unusedScheme = latest == null ? null : statement;
      } else if (!subprocesses.isEmpty() && !set.word(2).matches("false|99")) {
        unusedForProcesses = set.word(1).startsWith("complex") ? unusedForProcesses : statement;
      }
    } else if (!command.equals("define")) {
      List<ProcessCard.Line> lines = processes.lines();
      if (lines.size() <= 1) {
        subprocesses.clear();
      }
      if (!lines.isEmpty()) {
        add(lines.get(lines.size() - 1), processes.choices().parameters(), subprocesses);
      }
      latest = null;
      unusedForProcesses = null;
      unusedScheme = null;
    }
    return true;
  }

  private void add(ProcessCard.Line line, Parameters parameters, Set<PartonProcess> all) {
    ProcessLine read = line.read(parameters);
    count(line.statement(), read.subprocesses().size());
    int before = all.size();
    all.addAll(read.subprocesses());
    String place = "line " + line.statement().line();
    if (all.size() < before + read.subprocesses().size() && !line.mayRepeat()) {
      notes.add(place + " repeats subprocesses; each is listed once");
    }
    read.warnings().forEach(warning -> notes.add(place + ": left out, since " + warning));
  }

  private CommandCard finish() {
    finishLaunch();
    if (unusedColour != null && !launches.isEmpty()) {
      throw unusedColour.error("no launch follows this setting; move it up");
    }
    if (unusedScheme != null) {
      throw unusedScheme.error("no output follows this setting; move it above generate");
    }
    if (launches.isEmpty() && latest == null && !subprocesses.isEmpty()) {
      outputs.add(folder(processes.lines().get(0).statement(), null, false).output());
    }
    if (launches.isEmpty() && outputs.isEmpty()) {
      throw new InvalidInputException(
          cardFile + ": the card asks for nothing; add a generate line");
    }
    if (!neutralLines.isEmpty()) {
      notes.add(
          "no tree-level value depends on the commands on these lines: "
              + String.join(", ", neutralLines.stream().map(String::valueOf).toList()));
    }
    return new CommandCard(outputs, launches, List.copyOf(notes));
  }

  private void set(Statement statement) {
    String option = statement.word(1);
    if (ColourCommands.covers(option)) {
      ColourCommands changed = colour.after(statement);
      unusedColour = changed.equals(colour) ? unusedColour : statement;
      colour = changed;
    } else if (LaunchSettings.covers(option)) {
      throw statement.error("parameters are set on the lines right after launch; move it there");
    } else {
      throw statement.error(
          "this setting is not covered here; parameters follow launch, and so do entries of the run"
              + " card if the output above it is not standalone");
    }
  }

  private void output(Statement statement) {
    if (statement.word(1).matches(OTHER_FORMATS)) {
      throw statement.error("only \"output standalone\" and \"output madevent\" are covered");
    }
    boolean standalone = STANDALONE.contains(statement.word(1));
    int first = standalone || statement.word(1).equals("madevent") ? 2 : 1;
    Path path = Arguments.of(statement, first).folder();
    if (path == null && !standalone) {
      Model model = processes.choices().model().orElse(Model.SM);
      path = freeName(model);
    }
    Folder folder = folder(statement, path, !standalone);
    outputs.add(folder.output());
    if (path != null) {
      folders.put(path.toAbsolutePath().normalize(), folder);
    }
  }

  /** The first of MadGraph's names that is in use neither on disk nor in this card. */
  private Path freeName(Model model) {
    for (int number = 0; ; number++) {
      Path name = Path.of("PROC_" + model + "_" + number);
      if (!Files.exists(name) && namesTaken.add(name)) {
        return name;
      }
    }
  }

  private Folder folder(Statement statement, @Nullable Path path, boolean forEvents) {
    if (subprocesses.isEmpty()) {
      throw statement.error("there is no process yet; put a generate line before this one");
    }
    if (unusedForProcesses != null) {
      throw unusedForProcesses.error("this acts only on later processes; move it above generate");
    }
    count(statement, subprocesses.size());
    ModelChoices model = processes.choices();
    ParamCard card = model.card().orElseGet(ParamCard::defaults);
    Folder folder =
        new Folder(
            new Output(statement, path, List.copyOf(subprocesses)),
            processes.lines(),
            model,
            new LaunchAnswers(cardFile, card, firstRunCard, forEvents));
    latest = folder;
    unusedScheme = null;
    return folder;
  }

  private void launch(Statement statement) {
    Arguments arguments = Arguments.of(statement, 1);
    Path named = arguments.folder();
    Folder folder = named == null ? latest : folders.get(named.toAbsolutePath().normalize());
    if (folder == null && named != null) {
      throw statement.error("no output above names this folder; leave it out");
    }
    folder = folder == null ? folder(statement, null, false) : folder;
    Path path = folder.output().folder();
    RunFolder events = null;
    if (path != null && folder.answers().areForEvents()) {
      outputs.remove(folder.output());
      events = new RunFolder(path.resolve("Events"), arguments.runName());
    }
    pending = new Pending(statement, folder, events);
    unusedColour = null;
  }

  private void finishLaunch() {
    if (pending == null) {
      return;
    }
    Folder folder = pending.folder();
    Parameters model = folder.model().parameters();
    count(pending.statement(), folder.output().subprocesses().size());
    Settings stated =
        colour
            .settings()
            .and(Setting.MODEL, model.model().toString())
            .and(Setting.COMPLEX_MASS, Boolean.toString(model.complexMasses()))
            .stating(Setting.PARAM_CARD, folder.answers().parameters())
            .stating(Setting.RUN_CARD, folder.answers().runCard())
            .asStated();
    launches.add(new Launch(pending.statement(), folder.lines(), stated, pending.events()));
    pending = null;
  }

  private void count(Statement statement, int more) {
    handled += more;
    if (handled > MAX_SUBPROCESSES) {
      throw statement.error(
          "the card handles over " + MAX_SUBPROCESSES + " subprocesses; split it");
    }
  }
}
