package org.fierz.cli.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.fierz.io.AtomicFile;
import org.fierz.io.InputFile;

/** What {@code -o} names: a file, which is written whole or not at all, or standard output. */
public record Destination(Path path, AtomicFile.Kind kind, Terminal terminal) {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Refuses a file that cannot be written. */
  public Destination {
    if (!isStandard(path)) {
      AtomicFile.requireWritable(path, kind);
    }
  }

  static boolean isStandard(Path path) {
    return InputFile.isStandardStream(path) || path.equals(Path.of("/dev/stdout"));
  }

  /** Whether it is standard output. */
  public boolean isStandard() {
    return isStandard(path);
  }

  /** Writes the bytes. */
  public void write(AtomicFile.Content content) {
    if (!isStandard(path)) {
      AtomicFile.write(path, kind, content);
      return;
    }
    try {
      OutputStream out = new BufferedOutputStream(terminal.out(), BUFFER_BYTES);
      content.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a job whose {@link Report} is to go here. */
  public void print(Consumer<Terminal> job) {
    if (isStandard(path)) {
      job.accept(terminal);
    } else {
      write(out -> job.accept(terminal.to(out)));
    }
  }

  /** Where a summary of what was written goes: to standard error, if standard output is taken. */
  public Terminal forSummary() {
    return isStandard(path)
        ? new Terminal(terminal.err(), terminal.err(), terminal.interactive())
        : terminal;
  }

  @Override
  public String toString() {
    return isStandard(path) ? "standard output" : path.toString();
  }
}
