package org.fierz.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.fierz.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunFilesTest {
  private static final String EVENTS = "<?xml version='1.0'?>\n<LesHouchesEvents version='3.0'>\n";

  @TempDir Path folder;

  private static void write(Path file, AtomicFile.Kind kind, String text) {
    AtomicFile.write(file, kind, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void whatARunHasReadIsNotReplacedByAnyName() throws IOException {
    Path card = Files.writeString(folder.resolve("card"), "mine");
    RunFiles files = new RunFiles();
    files.run(() -> InputFile.open(card).close());
    for (Path name :
        List.of(
            card,
            Files.createLink(folder.resolve("hard"), card),
            Files.createSymbolicLink(folder.resolve("soft"), card))) {
      assertThrows(
          InvalidInputException.class,
          () -> files.run(() -> write(name, AtomicFile.Kind.OTHER, "new")));
    }
    assertEquals("mine", Files.readString(card));
    write(card, AtomicFile.Kind.OTHER, "another run's");
    assertEquals("another run's", Files.readString(card));
  }

  @Test
  void twoOutputsCannotShareAFileThatDoesNotExistYet() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("new"));
    RunFiles files = new RunFiles().output(folder.resolve("./new"), "the table");
    assertThrows(InvalidInputException.class, () -> files.output(link, "the plot"));
    files.output(Path.of("/dev/null"), "one").output(Path.of("/dev/null"), "two");
  }

  @ParameterizedTest
  @ValueSource(strings = {"events", "events.gz"})
  void onlyEventsReplaceEventsAndTheModeStays(String name) throws IOException {
    Path file = folder.resolve(name);
    write(file, AtomicFile.Kind.EVENTS, EVENTS);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    assertThrows(InvalidInputException.class, () -> write(file, AtomicFile.Kind.OTHER, "a,b"));
    write(file, AtomicFile.Kind.EVENTS, EVENTS);
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }
}
