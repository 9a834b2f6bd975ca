package org.fierz.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.fierz.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The files of one run, which keeps it from writing over an input or over another of its outputs,
 * by whatever name. While a step runs {@link #within} it, all that {@link InputFile} opens on that
 * thread counts as an input, and {@link AtomicFile} replaces none of them.
 *
 * @since 0.3
 */
public final class RunFiles {
  private static final ThreadLocal<@Nullable RunFiles> CURRENT = new ThreadLocal<>();
  private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

  private final Set<Path> inputs = ConcurrentHashMap.newKeySet();
  private final Map<Path, String> outputs = new ConcurrentHashMap<>();

  /** Those of the run that this thread is within, or else new ones. */
  public static RunFiles current() {
    RunFiles files = CURRENT.get();
    return files == null ? new RunFiles() : files;
  }

  /** Takes a step of this run. */
  public <T> T within(Supplier<T> step) {
    RunFiles outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return step.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** As {@link #within}, for a step without a result. */
  public void run(Runnable step) {
    within(
        () -> {
          step.run();
          return this;
        });
  }

  /** Names an input; {@code -} is whatever file standard input comes from. */
  public RunFiles input(Path path) {
    Path input = InputFile.isStandardStream(path) ? STANDARD_INPUT : path;
    if (Files.isRegularFile(input) && inputs.add(input)) {
      outputs.keySet().forEach(this::requireNoInput);
    }
    return this;
  }

  /**
   * Names an output before the work that makes it.
   *
   * @param purpose what messages call it
   */
  public RunFiles output(Path path, String purpose) {
    requireNoInput(path);
    outputs.forEach(
        (other, its) -> {
          if (!its.equals(purpose) && isSame(path, other)) {
            throw new InvalidInputException(
                its + " and " + purpose + " are both " + path + "; give each its own file");
          }
        });
    outputs.put(path, purpose);
    return this;
  }

  void requireNoInput(Path output) {
    for (Path input : inputs) {
      if (isSame(output, input)) {
        throw new InvalidInputException(
            "cannot write %s: it is the input file %s; give the output another name"
                .formatted(output, input.equals(STANDARD_INPUT) ? "on standard input" : input));
      }
    }
  }

  /** Devices and pipes lose nothing by being shared. */
  private static boolean isSame(Path one, Path other) {
    try {
      return (Files.exists(one) || Files.exists(other))
          ? Files.isRegularFile(one) && Files.isSameFile(one, other)
          : AtomicFile.place(one).equals(AtomicFile.place(other));
    } catch (IOException absent) {
      return false;
    }
  }
}
