package org.fierz.cli.card;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.cli.card.CommandCard.Launch;
import org.fierz.cli.card.CommandCard.Output;
import org.fierz.formats.card.Statement;
import org.fierz.formats.slha.ModelInput;
import org.fierz.formats.slha.ParamCard;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** Follows a card's commands as MadGraph would, and collects the work that they ask for. */
final class CardInterpreter {
  /** Counted over every generate, add process, output and launch of a card. */
  static final int MAX_SUBPROCESSES = 200_000;

  private static final String QUIET = "--no_warning=duplicate";
  private static final Set<String> STANDALONE = Set.of("standalone", "standalone_cpp");
  private static final Set<String> NEUTRAL_FLAGS =
      Set.of("-f", "--force", "-nojpeg", "--nojpeg", "--prefix=int", "--prefix=pdg");

  private final Path cardFile;
  private final ParamCard startingValues;
  private final Labels labels = new Labels();
  private final Set<PartonProcess> subprocesses = new LinkedHashSet<>();
  private final List<Output> outputs = new ArrayList<>();
  private final Map<Path, Output> outputIn = new HashMap<>();
  private final List<Launch> launches = new ArrayList<>();
  private final List<Long> neutralLines = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private List<Particle> sixQuarkFlavours = List.of();
  private ColourSettings colour = ColourSettings.DEFAULTS;
  private ParamCard model;
  private ParamCard parameters;
  private long handled;
  private boolean afterLaunch;
  private boolean ended;

  // Settings that nothing has used yet. They must not pass for applied.
  private @Nullable Statement unusedColour;
  private @Nullable Statement unusedSixQuarks;

  private CardInterpreter(Path cardFile, ParamCard startingValues) {
    this.cardFile = cardFile;
    this.startingValues = startingValues;
    model = startingValues;
    parameters = startingValues;
  }

  /** Interprets the statements of a card; relative paths in them may start from its folder. */
  static CommandCard interpret(
      Path cardFile, ParamCard startingValues, List<Statement> statements) {
    CardInterpreter interpreter = new CardInterpreter(cardFile, startingValues);
    statements.forEach(interpreter::follow);
    return interpreter.finish();
  }

  private void follow(Statement statement) {
    if (ended) {
      throw statement.error("nothing may follow exit or quit");
    }
    if (afterLaunch && followLaunchAnswer(statement)) {
      return;
    }
    afterLaunch = false;
    switch (statement.word(0)) {
      case "import" -> importModel(statement);
      case "define" -> define(statement.withoutEquals());
      case "set" -> set(statement.withoutEquals());
      case "generate" -> generate(statement);
      case "add" -> addProcess(statement);
      case "output" -> output(statement);
      case "launch" -> launch(statement);
      case "exit", "quit" -> ended = true;
      default ->
          throw statement.error(
              "this command is not covered; a card may use import model, define, set, generate,"
                  + " add process, output standalone and launch");
    }
  }

  private CommandCard finish() {
    if (unusedColour != null && !launches.isEmpty()) {
      throw unusedColour.error("no launch follows this setting; move it up");
    }
    if (launches.isEmpty() && outputs.isEmpty()) {
      throw new InvalidInputException(
          cardFile
              + ": the card asks for nothing; after generate, add \"launch\" for values or"
              + " \"output standalone DIR\" for tables");
    }
    if (!neutralLines.isEmpty()) {
      notes.add(
          "no tree-level QCD value depends on the settings on these lines: "
              + String.join(", ", neutralLines.stream().map(String::valueOf).toList()));
    }
    return new CommandCard(outputs, launches, notes);
  }

  private void importModel(Statement statement) {
    boolean plain = statement.from(3).matches("|--?modelname");
    String name = plain ? statement.word(2) : "";
    boolean fiveFlavours = name.equals("sm-no_b_mass");
    if (!statement.word(1).equals("model") || !(fiveFlavours || name.matches("sm(-default)?"))) {
      throw statement.error(
          "only \"import model sm\" and \"import model sm-no_b_mass\" are covered");
    }
    model = fiveFlavours ? startingValues.with(ModelInput.BOTTOM_MASS, 0) : startingValues;
    statement.run(() -> labels.setFiveFlavours(fiveFlavours));
    parameters = model;
    subprocesses.clear();
  }

  private void define(Statement statement) {
    if (statement.words().size() < 3) {
      throw statement.error("write it as \"define q = u d s c\"");
    }
    statement.run(() -> labels.define(statement.word(1), statement.from(2)));
  }

  private void set(Statement statement) {
    String option = statement.word(1);
    if (ColourSettings.covers(option)) {
      ColourSettings changed = colour.after(statement);
      unusedColour = changed.equals(colour) ? unusedColour : statement;
      colour = changed;
    } else if (option.equals("ignore_six_quark_processes")) {
      List<Particle> flavours =
          statement.word(2).equals("false")
              ? List.of()
              : statement.get(() -> labels.particles(statement.from(2)));
      boolean late = !subprocesses.isEmpty() && !flavours.equals(sixQuarkFlavours);
      unusedSixQuarks = late ? statement : unusedSixQuarks;
      sixQuarkFlavours = flavours;
    } else if (NeutralOptions.covers(option)) {
      NeutralOptions.check(statement);
      neutralLines.add(statement.line());
    } else if (LaunchSettings.covers(option)) {
      throw statement.error("parameters are set on the lines right after launch; move it there");
    } else {
      throw statement.error(
          "this setting is not covered; those that are: color_ordering, LC_defn, optimization,"
              + " ignore_six_quark_processes, and masses and couplings after launch");
    }
  }

  private void generate(Statement statement) {
    subprocesses.clear();
    parameters = model;
    add(statement, statement.from(1));
  }

  private void addProcess(Statement statement) {
    if (!statement.word(1).equals("process")) {
      throw statement.error("only \"add process\" is covered");
    }
    add(statement, statement.from(2));
  }

  private void add(Statement statement, String process) {
    List<PartonProcess> all = statement.get(() -> labels.expand(process.replace(QUIET, "")));
    count(statement, all.size());
    List<PartonProcess> kept = all.stream().filter(each -> !hasSixQuarks(each)).toList();
    if (kept.isEmpty()) {
      throw statement.error("ignore_six_quark_processes leaves no subprocess; set it to False");
    }
    int before = subprocesses.size();
    subprocesses.addAll(kept);
    if (subprocesses.size() < before + kept.size() && !process.contains(QUIET)) {
      notes.add("line " + statement.line() + " repeats subprocesses; each is listed once");
    }
    unusedSixQuarks = null;
  }

  private boolean hasSixQuarks(PartonProcess process) {
    return process.particles().stream()
            .filter(particle -> particle.isQuark() || particle.isAntiquark())
            .filter(
                quark ->
                    sixQuarkFlavours.contains(quark)
                        || sixQuarkFlavours.contains(quark.antiparticle()))
            .count()
        >= 6;
  }

  private void output(Statement statement) {
    if (!STANDALONE.contains(statement.word(1))) {
      throw statement.error(
          "only \"output standalone\" is covered: Fierz gives matrix elements, not events");
    }
    List<PartonProcess> current = current(statement);
    parameters = model;
    Path folder = folder(statement, 2);
    if (folder != null) {
      Output output = new Output(statement, folder, current);
      outputs.add(output);
      outputIn.put(folder.toAbsolutePath().normalize(), output);
    }
  }

  private void launch(Statement statement) {
    Path folder = folder(statement, 1);
    List<PartonProcess> chosen;
    if (folder == null) {
      chosen = current(statement);
    } else {
      Output output = outputIn.get(folder.toAbsolutePath().normalize());
      if (output == null) {
        throw statement.error("no \"output standalone\" above names this folder; leave it out");
      }
      chosen = output.subprocesses();
      count(statement, chosen.size());
      boolean relaunch =
          !launches.isEmpty() && launches.get(launches.size() - 1).subprocesses().equals(chosen);
      parameters = relaunch ? parameters : model;
    }
    launches.add(new Launch(statement, chosen, colour, parameters));
    unusedColour = null;
    afterLaunch = true;
  }

  /** Takes a line that answers MadGraph's question at launch, if this is one. */
  private boolean followLaunchAnswer(Statement statement) {
    if (statement.words().size() == 1 && Set.of("done", "0").contains(statement.word(0))) {
      afterLaunch = false;
      return true;
    }
    Statement set = statement.withoutEquals();
    if (set.word(0).equals("set") && LaunchSettings.covers(set.word(1))) {
      LaunchSettings.apply(set, parameters)
          .ifPresentOrElse(card -> parameters = card, () -> neutralLines.add(set.line()));
    } else if (statement.words().size() == 1 && statement.word(0).matches(".*[./].*")) {
      parameters = statement.get(() -> ParamCard.read(paramCardPath(statement)));
    } else {
      return false;
    }
    Launch last = launches.remove(launches.size() - 1);
    launches.add(new Launch(last.statement(), last.subprocesses(), last.colour(), parameters));
    return true;
  }

  private Path paramCardPath(Statement statement) {
    Path path = path(statement.words().get(0));
    Path beside = cardFile.resolveSibling(path);
    return Files.exists(path) || !Files.exists(beside) ? path : beside;
  }

  private List<PartonProcess> current(Statement statement) {
    if (subprocesses.isEmpty()) {
      throw statement.error("there is no process yet; put a generate line before this one");
    }
    if (unusedSixQuarks != null) {
      throw unusedSixQuarks.error("this acts only on later processes; move it above generate");
    }
    count(statement, subprocesses.size());
    return List.copyOf(subprocesses);
  }

  private void count(Statement statement, int more) {
    handled += more;
    if (handled > MAX_SUBPROCESSES) {
      throw statement.error(
          "the card handles over " + MAX_SUBPROCESSES + " subprocesses; split it");
    }
  }

  /** The folder among the words from {@code first} on, if there is one. */
  private static @Nullable Path folder(Statement statement, int first) {
    Path folder = null;
    for (int i = first; i < statement.words().size(); i++) {
      String word = statement.words().get(i);
      if (!NEUTRAL_FLAGS.contains(word)) {
        if (word.startsWith("-") || folder != null) {
          throw statement.error("only one folder and -f may follow; leave the rest out");
        }
        folder = statement.get(() -> path(word));
      }
    }
    return folder;
  }

  private static Path path(String word) {
    try {
      return Path.of(
          word.startsWith("~/") ? System.getProperty("user.home") + word.substring(1) : word);
    } catch (InvalidPathException e) {
      throw new InvalidInputException("this is no valid path", e);
    }
  }
}
