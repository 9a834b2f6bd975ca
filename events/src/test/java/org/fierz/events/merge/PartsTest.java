package org.fierz.events.merge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.fierz.InvalidInputException;
import org.fierz.events.parallel.Shard;
import org.fierz.io.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartsTest {
  @TempDir Path folder;

  /** The digits, dealt out among three parts. */
  private Path part(String run, int index, String ending) {
    Path path = folder.resolve(run + index + ending);
    Shard shard = new Shard(index, 3);
    AtomicFile.write(
        path,
        out -> {
          PartWriter part = new PartWriter(out, "count", run, shard);
          part.write("head\n".getBytes(UTF_8));
          part.begin();
          for (int item = index - 1; item < 10; item += 3) {
            part.item(item);
            part.write((item + "\n").getBytes(UTF_8));
          }
          part.tail();
          part.write("tail\n".getBytes(UTF_8));
          part.finish();
        });
    return path;
  }

  private static String merge(Path... paths) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Parts.of(List.of(paths)).merge(out);
    return out.toString(UTF_8);
  }

  private static void assertRefused(String words, Path... paths) {
    String message = assertThrows(InvalidInputException.class, () -> merge(paths)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void joinsPartsInTheOrderOfTheirItems() throws IOException {
    assertEquals(
        "head\n0\n1\n2\n3\n4\n5\n6\n7\n8\n9\ntail\n",
        merge(part("a", 3, ".gz"), part("a", 1, ""), part("a", 2, "")));
  }

  @Test
  void namesWhatIsMissingRepeatedOrForeign() throws IOException {
    Path first = part("a", 1, "");
    Path second = part("a", 2, "");
    assertRefused("part 3 of 3 is missing", first, second);
    assertRefused("a2.gz repeats part 2/3", first, second, part("a", 2, ".gz"), part("a", 3, ""));
    assertRefused("b3 is from another run", first, second, part("b", 3, ""));
    Path third = part("a", 3, "");
    String whole = Files.readString(third);
    Files.writeString(third, whole.replaceFirst("version \\S+", "version 9.9"));
    assertRefused("a3 is from Fierz 9.9", first, second, third);
    Files.writeString(third, whole.replace("format 2", "format 3"));
    assertRefused("a3 has part format 3", first, second, third);
  }

  @Test
  void anyCutOrChangedByteIsCaught() throws IOException {
    Path first = part("a", 1, "");
    Path second = part("a", 2, "");
    Path third = part("a", 3, "");
    assertTrue(Parts.isWhole(second));
    byte[] whole = Files.readAllBytes(second);
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 1;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, at))) {
        Files.write(second, damaged);
        assertFalse(Parts.isWhole(second));
        assertRefused("a2", first, second, third);
      }
    }
  }

  @Test
  void takesThePartsOfFormat1() throws IOException {
    String text =
        "head\n<!-- fierz-part 0123456789abcdef begin format 1 version 0.2.0 command eval shard 1/1 -->\n"
            + "<!-- fierz-part 0123456789abcdef item 1 -->\nrow\n<!-- fierz-part 0123456789abcdef tail -->\n";
    CRC32 checksum = new CRC32();
    checksum.update(text.getBytes(UTF_8));
    text += "<!-- fierz-part 0123456789abcdef end " + checksum.getValue() + " -->\n";
    assertEquals("head\nrow\n", merge(Files.writeString(folder.resolve("old"), text)));
  }

  private Path stretch(int index, String text, String input) {
    Path path = folder.resolve(index + ".gz");
    AtomicFile.write(
        path,
        out -> {
          PartWriter part = new PartWriter(out, "generate", "run", new Shard(index, 2));
          part.begin();
          part.item(index);
          part.write(text.getBytes(UTF_8));
          part.tail();
          part.finish(input);
        });
    return path;
  }

  @Test
  void refusesPartsOfDifferentInputs() {
    assertRefused("different inputs", stretch(1, "a\n", "1:a"), stretch(2, "b\n", "1:b"));
  }

  @Test
  void longStretchesAreJoinedWithoutBeingCompressedAgain() throws IOException {
    String text =
        new Random(1).longs(30_000).mapToObj(number -> number + "\n").collect(Collectors.joining());
    List<Path> parts = List.of(stretch(1, text, "x"), stretch(2, text, "x"));
    Path whole = folder.resolve("whole.gz");
    AtomicFile.write(whole, Parts.of(parts)::merge);
    try (InputStream in = new GZIPInputStream(Files.newInputStream(whole))) {
      assertEquals(text + text, new String(in.readAllBytes(), UTF_8));
    }
    String second = Files.readString(parts.get(1), StandardCharsets.ISO_8859_1);
    assertTrue(
        Files.readString(whole, StandardCharsets.ISO_8859_1)
            .contains(second.substring(second.length() / 4, second.length() / 2)));
  }
}
