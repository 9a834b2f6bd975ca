package org.fierz.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.fierz.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFullDiskLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("kept"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[200_000]);
          throw new IOException("No space left on device");
        };
    String message =
        assertThrows(InvalidInputException.class, () -> AtomicFile.write(file, failing))
            .getMessage();
    assertTrue(message.contains("kept") && message.contains("disk is full"), message);
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void writesThroughASymbolicLink() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.write(link, out -> out.write('x'));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("x", Files.readString(file));
  }

  @Test
  void refusesAFolderAndAMissingFolder() {
    for (Path target : List.of(folder, folder.resolve("absent/file"))) {
      assertThrows(
          InvalidInputException.class, () -> AtomicFile.write(target, out -> out.write(0)));
    }
  }

  @Test
  void aNameEndingInGzIsGzipped() throws IOException {
    Path file = folder.resolve("points.txt.GZ");
    AtomicFile.write(file, out -> out.write("text".getBytes(StandardCharsets.UTF_8)));
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      assertEquals("text", new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }
}
