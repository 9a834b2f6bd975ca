package org.fierz.cli.card;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.fierz.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Where a launch puts its events.
 *
 * @param events DIR/Events
 * @param name that of {@code launch -n NAME}
 */
record RunFolder(Path events, @Nullable String name) {
  static final String FILE = "unweighted_events.lhe.gz";

  /** Refuses a name that an earlier run has. */
  void requireFree() {
    if (name != null && Files.exists(events.resolve(name).resolve(FILE))) {
      throw new InvalidInputException(
          events.resolve(name).resolve(FILE) + " exists; give the run another name");
    }
  }

  /**
   * Makes the first free one of run_01, run_02, ..., or of NAME, NAME_02, .... Making a folder
   * succeeds only once, so runs at the same time get one each.
   */
  Path claim() throws IOException {
    Files.createDirectories(events);
    for (int number = 1; ; number++) {
      String suffix = String.format(Locale.ROOT, "_%02d", number);
      Path folder =
          events.resolve(name == null ? "run" + suffix : number == 1 ? name : name + suffix);
      try {
        return Files.createDirectory(folder);
      } catch (FileAlreadyExistsException taken) {
        // The next number is tried.
      }
    }
  }
}
