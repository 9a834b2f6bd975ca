package org.fierz.cli.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fierz.InvalidInputException;
import org.fierz.io.AtomicFile;
import org.fierz.io.InputFile;

/** What {@code -o} names: a file, which is written whole or not at all, or standard output. */
public record Destination(Path path, Terminal terminal) {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Refuses a file that cannot be written. */
  public Destination {
    if (!isStandard(path)) {
      AtomicFile.requireWritable(path);
    }
  }

  private static boolean isStandard(Path path) {
    return InputFile.isStandardStream(path) || path.equals(Path.of("/dev/stdout"));
  }

  /**
   * Refuses to write over an input, by whatever name.
   *
   * @param what what the message calls the input
   */
  public void refuseToReplace(Path input, String what) {
    Path source = InputFile.isStandardStream(input) ? Path.of("/dev/stdin") : input;
    try {
      if (!InputFile.isStandardStream(path)
          && Files.isRegularFile(source)
          && Files.exists(path)
          && Files.isSameFile(source, path)) {
        throw new InvalidInputException(
            "-o " + path + " is " + what + "; give the output another name");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the bytes. */
  public void write(AtomicFile.Content content) {
    if (!isStandard(path)) {
      AtomicFile.write(path, content);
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

  /** Writes what is printed as results to a terminal. */
  public void print(Consumer<Terminal> results) {
    print(ResultStream::new, results);
  }

  /** Likewise, through a stream of the caller's. */
  public void print(Function<OutputStream, PrintStream> stream, Consumer<Terminal> results) {
    write(
        out ->
            results.accept(
                new Terminal(stream.apply(out), terminal.err(), terminal.interactive())));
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
