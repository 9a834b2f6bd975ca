package org.fierz.cli.card;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.card.Statement;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.slha.ParamCard;
import org.fierz.formats.text.TextInput;

/**
 * The answers to MadGraph's questions at {@code launch}. They edit the cards in an output's folder,
 * and so hold for its later launches too.
 */
final class LaunchAnswers {
  private final Path cardFile;
  private final boolean forEvents;
  private RunCard run;
  private ParamCard parameters;

  /** Relative paths may start from the folder of {@code cardFile}. */
  LaunchAnswers(Path cardFile, ParamCard parameters, RunCard run, boolean forEvents) {
    this.run = run;
    this.cardFile = cardFile;
    this.parameters = parameters;
    this.forEvents = forEvents;
  }

  /** Takes a statement, if it is an answer. */
  boolean follow(Statement statement, ModelChoices model, Consumer<String> notes) {
    Statement set = statement.withoutEquals();
    boolean oneWord = statement.words().size() == 1;
    if (RunCard.isSwitch(set.word(0))) {
      run = statement.get(() -> run.with(set.word(0), set.from(1)));
    } else if (set.word(0).equals("set") && LaunchSettings.covers(set.word(1))) {
      parameters = LaunchSettings.apply(set, parameters, model, notes);
    } else if (set.word(0).equals("compute_widths")) {
      parameters = LaunchSettings.computeWidths(set, parameters);
    } else if (oneWord && statement.word(0).matches(".*[./].*")) {
      readCard(statement);
    } else {
      return oneWord && Set.of("done", "0").contains(statement.word(0));
    }
    return true;
  }

  /** Takes a {@code set} that is for nothing else, if there is a run card that it can be for. */
  boolean followRunSetting(Statement set) {
    int name = set.word(1).equals("run_card") ? 2 : 1;
    if (forEvents) {
      run = set.get(() -> run.with(set.word(name), set.from(name + 1)));
    }
    return forEvents;
  }

  private void readCard(Statement statement) {
    Path given = Arguments.path(statement, statement.words().get(0));
    Path beside = cardFile.resolveSibling(given);
    Path path = Files.exists(given) || !Files.exists(beside) ? given : beside;
    if (forEvents && statement.get(() -> parameterCard(path)).isEmpty()) {
      run = statement.get(() -> RunCard.read(path));
    } else {
      parameters = statement.get(() -> ParamCard.read(path));
    }
  }

  private static Optional<ParamCard> parameterCard(Path path) {
    try (TextInput input = TextInput.open(path)) {
      return ParamCard.read(input);
    }
  }

  boolean areForEvents() {
    return forEvents;
  }

  ParamCard parameters() {
    return parameters;
  }

  RunCard runCard() {
    return run.asStated();
  }
}
