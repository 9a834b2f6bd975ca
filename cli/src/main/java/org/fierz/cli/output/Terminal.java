package org.fierz.cli.output;

import java.io.OutputStream;
import java.io.PrintStream;

/**
 * Where a command writes.
 *
 * @param results where a {@link Report} goes
 * @param out standard output; unbuffered, so write long output in blocks. If it cannot be written
 *     it throws an unchecked exception, which commands let pass
 * @param err for notes, progress and errors
 * @param interactive whether {@code err} is a terminal
 */
public record Terminal(
    PrintStream out, OutputStream results, PrintStream err, boolean interactive) {
  /** With the results on standard output. */
  public Terminal(PrintStream out, PrintStream err, boolean interactive) {
    this(out, out, err, interactive);
  }

  /** This terminal with its results going elsewhere. */
  public Terminal to(OutputStream other) {
    return new Terminal(out, other, err, interactive);
  }

  /** Tells the user something that is not a result. */
  public void note(String message) {
    err.println((interactive ? Progress.ERASE_LINE : "") + "fierz: " + message);
  }

  /** Starts to follow a task of {@code total} steps; a negative total is an unknown one. */
  public Progress progress(String task, long total) {
    return new Progress(this, task, total);
  }
}
