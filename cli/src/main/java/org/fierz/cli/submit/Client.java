package org.fierz.cli.submit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.fierz.InvalidInputException;

/** Calls a batch system's programs, which hang when their server does. */
record Client(Map<String, String> environment, Duration patience) {
  private static final int NOT_FOUND = 127;

  /**
   * The lines that a program prints.
   *
   * @throws InvalidInputException with the program's own words, if it fails or takes too long
   */
  List<String> call(List<String> command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("fierz", ".out");
    Path err = Files.createTempFile("fierz", ".err");
    try {
      // The shell finds the program on this environment's PATH.
      ProcessBuilder builder = new ProcessBuilder("bash", "-c", "exec " + ShellWords.join(command));
      builder.environment().clear();
      builder.environment().putAll(environment);
      // These are the user's defaults for listing jobs, and could hide ours.
      builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      String name = command.get(0);
      if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        throw new InvalidInputException(
            name + " gave no answer in " + patience.toSeconds() + " s; try again later");
      }
      String complaint = JobFolder.read(err).strip();
      if (process.exitValue() == NOT_FOUND && complaint.contains("exec: ")) {
        throw new InvalidInputException(
            name + " is not on the PATH; submit from a login node, or add --dry-run");
      }
      String printed = JobFolder.read(out).strip();
      if (process.exitValue() != 0) {
        String words = complaint.isEmpty() ? printed : complaint;
        throw new InvalidInputException(name + " failed: " + words.replaceAll("\\s*\\R", "; "));
      }
      return printed.lines().toList();
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }
}
