package org.fierz.cli.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.fierz.InvalidInputException;
import org.fierz.cli.common.Progress;
import org.fierz.cli.common.Terminal;
import org.fierz.internal.AtomicFile;
import org.fierz.kinematics.process.Parameters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picocli mixin that says where exact entries go, and in what form. */
final class ExportOptions {
  @Option(names = "--format", description = "text (the default), csv, json or mathematica.")
  private @Nullable ExportFormat format;

  @Option(
      names = "--nc",
      paramLabel = "N",
      description = "Give exact values at N colours in place of polynomials.")
  private @Nullable Integer nc;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE, whole or not at all.")
  private @Nullable Path output;

  /** Refuses bad values before any long work is done. */
  void check() {
    if (nc != null && (nc < 2 || nc > Parameters.MAX_NC)) {
      throw new InvalidInputException(
          "--nc is " + nc + ", but must be between 2 and " + Parameters.MAX_NC);
    }
    Path folder = output == null ? null : output.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new InvalidInputException("cannot write " + output + ": there is no folder " + folder);
    }
  }

  boolean hasFormat() {
    return format != null;
  }

  ExportFormat format() {
    return format == null ? ExportFormat.TEXT : format;
  }

  @Nullable Integer nc() {
    return nc;
  }

  @Nullable Path output() {
    return output;
  }

  /** Runs a printer whose lines go to the file or to standard output, under a progress bar. */
  void write(Terminal terminal, long steps, Consumer<Lines> printer) {
    try (Progress progress = terminal.progress("Entries", steps)) {
      if (output == null) {
        new Lines(terminal.out(), progress).print(printer);
      } else {
        AtomicFile.write(output, out -> new Lines(out, progress).print(printer));
      }
    }
  }
}
