package org.fierz.cli.card;

import java.nio.file.Path;
import java.util.List;
import org.fierz.formats.card.Statement;
import org.fierz.formats.slha.ParamCard;
import org.fierz.kinematics.process.PartonProcess;

/**
 * What a card asks for. The whole card is read and checked before any of it runs.
 *
 * @param notes what to tell the user about lines that change nothing
 */
record CommandCard(List<Output> outputs, List<Launch> launches, List<String> notes) {

  /** {@code output standalone DIR}: save the row tables. */
  record Output(Statement statement, Path folder, List<PartonProcess> subprocesses) {}

  /** {@code launch}: print every subprocess at a RAMBO point. */
  record Launch(
      Statement statement,
      List<PartonProcess> subprocesses,
      ColourSettings colour,
      ParamCard parameters) {}
}
