package org.fierz.cli.card;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.formats.lhe.LheHeader;
import org.fierz.formats.lhe.LheReader;
import org.fierz.formats.text.TextInput;
import org.fierz.io.InputFile;

/** The runs that an output's folder of events holds already. */
final class EarlierRuns {
  private static final Pattern SEED = Pattern.compile("seed = (\\d{1,18})");

  private EarlierRuns() {}

  /** The seeds in the headers of their event files, each of which has this name. */
  static Set<Long> seeds(Path events, String fileName) {
    if (!Files.isDirectory(events)) {
      return Set.of();
    }
    try (Stream<Path> runs = Files.list(events)) {
      return runs.map(run -> run.resolve(fileName))
          .filter(Files::isRegularFile)
          .flatMap(file -> seed(file).stream())
          .collect(Collectors.toSet());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file that is damaged, or from another program, has no events that a new run could repeat. */
  private static Optional<Long> seed(Path path) {
    try (InputFile file = InputFile.open(path)) {
      return new LheReader(file).header().open(LheHeader.Block.FIERZ).flatMap(EarlierRuns::seed);
    } catch (InvalidInputException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<Long> seed(TextInput block) {
    for (String line = block.readLine(); line != null; line = block.readLine()) {
      Matcher entry = SEED.matcher(line.strip());
      if (entry.matches()) {
        return Optional.of(Long.valueOf(entry.group(1)));
      }
    }
    return Optional.empty();
  }
}
