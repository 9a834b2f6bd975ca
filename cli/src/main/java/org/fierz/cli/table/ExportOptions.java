package org.fierz.cli.table;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.fierz.InvalidInputException;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Terminal;
import org.fierz.io.AtomicFile;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picocli mixin that says where exact entries go, and in what form. */
final class ExportOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), csv, json or mathematica.")
  private @Nullable ExportFormat format;

  @Option(
      names = "--nc",
      paramLabel = "N",
      description = "Give exact values at N colours in place of polynomials.")
  private @Nullable Integer nc;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write to FILE, whole or not at all. The endings .csv, .m and .wl imply their format.")
  private @Nullable Path output;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "The model that the process is read in (default: sm).")
  private String model = "sm";

  /** Reads a process for its colour alone, so it needs no phase space. */
  PartonProcess process(String text) {
    return PartonProcess.parseForColour(text, parameters());
  }

  Parameters parameters() {
    return Parameters.of(Model.parse(model));
  }

  /** Refuses bad values before any long work is done. */
  void check() {
    if (nc != null && (nc < 2 || nc > Parameters.MAX_NC)) {
      throw new InvalidInputException(
          "--nc is " + nc + ", but must be between 2 and " + Parameters.MAX_NC);
    }
    if (output != null) {
      AtomicFile.requireWritable(output);
    }
  }

  /** Whether {@code -o} asks for a table file, which is JSON too, and not for an export. */
  boolean namesTableFile() {
    return format == null && (format() == ExportFormat.TEXT || format() == ExportFormat.JSON);
  }

  /** Without {@code --format}, the ending of the file's name decides. */
  ExportFormat format() {
    if (format != null) {
      return format;
    }
    return switch (output == null ? "" : Format.ending(output)) {
      case ".csv" -> ExportFormat.CSV;
      case ".json" -> ExportFormat.JSON;
      case ".m", ".wl" -> ExportFormat.MATHEMATICA;
      default -> ExportFormat.TEXT;
    };
  }

  @Nullable Integer nc() {
    return nc;
  }

  @Nullable Path output() {
    return output;
  }

  /** Runs a printer whose lines go to the file or to standard output, under a progress bar. */
  void write(Terminal terminal, long steps, Consumer<LineWriter> printer) {
    try (Progress progress = terminal.progress("Entries", steps)) {
      if (output == null) {
        new LineWriter(terminal.out(), progress).print(printer);
      } else {
        AtomicFile.write(output, out -> new LineWriter(out, progress).print(printer));
      }
    }
  }
}
