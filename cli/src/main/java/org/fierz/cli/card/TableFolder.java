package org.fierz.cli.card;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Terminal;
import org.fierz.colour.ColourContent;
import org.fierz.colour.RowTable;
import org.fierz.io.AtomicFile;
import org.fierz.io.FileErrors;
import org.fierz.kinematics.process.PartonProcess;

/** The folder of {@code output standalone}: a row table for each colour content, and an index. */
final class TableFolder {
  private static final String INDEX = "subprocesses.csv";

  private TableFolder() {}

  static void save(CommandCard.Output output, Terminal terminal) {
    Path folder = output.folder();
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      String reason = Files.exists(folder) ? "a file has that name" : FileErrors.describe(e);
      throw output.statement().error("cannot make the folder: " + reason);
    }
    Map<ColourContent, String> names = new HashMap<>();
    StringBuilder index = new StringBuilder("process,table\n");
    try (Progress progress = terminal.progress("tables", output.subprocesses().size())) {
      for (PartonProcess process : output.subprocesses()) {
        ColourContent content = process.colourContent();
        if (names.putIfAbsent(content, fileName(process)) == null) {
          Path file = folder.resolve(fileName(process));
          output.statement().run(() -> RowTable.of(content).save(file));
        }
        index.append(process).append(',').append(names.get(content)).append('\n');
        progress.advance(1);
      }
    }
    byte[] bytes = index.toString().getBytes(StandardCharsets.UTF_8);
    output.statement().run(() -> AtomicFile.write(folder.resolve(INDEX), out -> out.write(bytes)));
    terminal.note(
        "tables saved in %s: %d; %s says which each subprocess uses"
            .formatted(folder, names.size(), INDEX));
  }

  /** As MadGraph names its folders: {@code uux_wpdux}. */
  private static String fileName(PartonProcess process) {
    return process
            .toString()
            .replace(" ", "")
            .replace('>', '_')
            .replace('~', 'x')
            .replace('+', 'p')
            .replace('-', 'm')
        + ".json";
  }
}
