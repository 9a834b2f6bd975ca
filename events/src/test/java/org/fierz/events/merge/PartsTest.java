package org.fierz.events.merge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
    Files.writeString(third, whole.replace("format 1", "format 2"));
    assertRefused("a3 has part format 2", first, second, third);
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
}
