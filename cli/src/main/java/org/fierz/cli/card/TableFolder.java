package org.fierz.cli.card;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.Terminal;
import org.fierz.colour.ColourContent;
import org.fierz.colour.RowTable;
import org.fierz.io.AtomicFile;
import org.fierz.io.FileErrors;
import org.fierz.kinematics.process.PartonProcess;

/** The folder of an {@code output}: a row table for each colour content, and an index. */
final class TableFolder {
  private static final String INDEX = "subprocesses.csv";

  /** A subprocess and the file of its table, which is empty if none was saved. */
  record Entry(String process, String table) {}

  private TableFolder() {}

  static List<Entry> save(CommandCard.Output output, Terminal terminal) {
    Path folder = output.folder();
    if (folder == null) {
      return output.subprocesses().stream().map(each -> new Entry(each.toString(), "")).toList();
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      String reason = Files.exists(folder) ? "a file has that name" : FileErrors.describe(e);
      throw output.statement().error("cannot make the folder: " + reason);
    }
    Map<ColourContent, String> names = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    StringBuilder index = new StringBuilder("process,table\n");
    try (Progress progress = terminal.progress("tables", output.subprocesses().size())) {
      for (PartonProcess process : output.subprocesses()) {
        ColourContent content = process.colourContent();
        String name = names.get(content);
        if (name == null) {
          name = stem(process) + ".json";
          name = names.containsValue(name) ? stem(process) + "_" + names.size() + ".json" : name;
          names.put(content, name);
          Path file = folder.resolve(name);
          output.statement().run(() -> RowTable.of(content).save(file));
        }
        String text = process.toString();
        entries.add(new Entry(text, folder.resolve(name).toString()));
        index.append(Report.csv(text));
        index.append(',').append(name).append('\n');
        progress.advance(1);
      }
    }
    byte[] bytes = index.toString().getBytes(StandardCharsets.UTF_8);
    output.statement().run(() -> AtomicFile.write(folder.resolve(INDEX), out -> out.write(bytes)));
    terminal.note(
        "tables saved in %s: %d; %s says which each subprocess uses"
            .formatted(folder, names.size(), INDEX));
    return entries;
  }

  static void print(List<Entry> entries, Format format, Terminal terminal) {
    int width = entries.stream().mapToInt(entry -> entry.process().length()).max().orElse(0);
    List<Column> columns = List.of(Column.ofText("process", width), Column.ofText("table", 0));
    Report table = new Report(terminal, format, new Caption(), columns);
    Rows rows = table.newRows();
    entries.forEach(entry -> rows.text(entry.process()).text(entry.table()));
    table.write(rows);
    table.finish();
  }

  /** As MadGraph names its folders: {@code uux_wpdux}. */
  private static String stem(PartonProcess process) {
    StringBuilder name = new StringBuilder();
    for (int leg = 0; leg < process.legs(); leg++) {
      name.append(leg == process.incoming() ? "_" : "").append(process.particle(leg));
    }
    return name.toString().replace('~', 'x').replace('+', 'p').replace('-', 'm');
  }
}
