package org.fierz.cli.card;

import java.nio.file.Path;
import java.util.List;
import org.fierz.events.settings.Settings;
import org.fierz.formats.card.ProcessCard;
import org.fierz.formats.card.Statement;
import org.fierz.kinematics.process.Parameters;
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
   * @param stated the model, the colour settings, and the cards as its answers leave them
   * @param events null after {@code output standalone}, or without any output
   */
  record Launch(
      Statement statement,
      List<ProcessCard.Line> lines,
      Settings stated,
      @Nullable RunFolder events) {
    /** Finds them for a point's parameters, which may switch vertices on or off. */
    List<PartonProcess> subprocesses(Parameters parameters) {
      return lines.stream()
          .flatMap(line -> line.read(parameters).subprocesses().stream())
          .distinct()
          .toList();
    }
  }
}
