package org.fierz.cli.options;

import org.fierz.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picocli mixin for {@code --threads}. */
public final class ThreadsOption {
  private static final int MAX_THREADS = 4096;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads (default: all cores). The results do not depend on it.")
  private @Nullable Integer threads;

  public int get() {
    return threads == null ? Runtime.getRuntime().availableProcessors() : check(threads);
  }

  /** Returns a number given for {@code --threads}, or refuses it. */
  public static int check(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InvalidInputException(
          "--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    return threads;
  }
}
