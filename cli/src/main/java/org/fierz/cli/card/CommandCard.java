package org.fierz.cli.card;

import java.nio.file.Path;
import java.util.List;
import org.fierz.events.settings.ColourCommands;
import org.fierz.formats.card.ProcessCard;
import org.fierz.formats.card.Statement;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * What a card asks for. The whole card is read and checked before any of it runs.
 *
 * @param outputs those whose tables are saved or, in a card without launch, listed
 * @param notes what to tell the user about lines that change nothing
 */
record CommandCard(List<Output> outputs, List<Launch> launches, List<String> notes) {

  /** {@code output}: save the row tables, if there is a folder. */
  record Output(Statement statement, @Nullable Path folder, List<PartonProcess> subprocesses) {}

  /**
   * {@code launch}: print every subprocess at a RAMBO point, or make events.
   *
   * @param events null after {@code output standalone}, or without any output
   */
  record Launch(
      Statement statement,
      List<ProcessCard.Line> lines,
      List<PartonProcess> subprocesses,
      ColourCommands colour,
      ModelChoices choices,
      @Nullable EventRun events) {}

  /**
   * What only a launch after a plain {@code output} has.
   *
   * @param folder DIR/Events/run_01, or the like
   * @param settings each {@code set} that is for the run card, and each path of a run card as a
   *     statement of one word, in order; those of earlier launches of the same output come first
   */
  record EventRun(Path folder, List<Statement> settings) {}
}
