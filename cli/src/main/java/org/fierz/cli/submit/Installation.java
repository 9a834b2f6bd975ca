package org.fierz.cli.submit;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;

/**
 * The running Fierz, as a folder with bin and lib. Jobs run a copy of it: a checkout's launcher may
 * start a build, and an update in mid-run would give parts that do not merge.
 */
record Installation(Path home) {
  static Installation running() {
    try {
      Path jar =
          Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return new Installation(jar.resolve("../..").normalize());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("the class path holds no files", e);
    }
  }

  /** Makes the copy, unless it is there. */
  void copyTo(Path target) throws IOException {
    if (Files.exists(target.resolve("bin/fierz"))) {
      return;
    }
    if (!Files.isRegularFile(home.resolve("bin/fierz"))) {
      throw new InvalidInputException("submit must be started by the script fierz");
    }
    // The launcher comes last, and so marks a whole copy.
    for (String folder : List.of("lib", "bin")) {
      Files.createDirectories(target.resolve(folder));
      try (Stream<Path> files = Files.list(home.resolve(folder))) {
        for (Path file : files.toList()) {
          Files.copy(
              file, target.resolve(home.relativize(file)), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }
}
