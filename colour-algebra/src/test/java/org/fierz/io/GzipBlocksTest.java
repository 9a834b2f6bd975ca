package org.fierz.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

class GzipBlocksTest {
  private static byte[] packed(byte[] text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GzipBlocks.Output(bytes)) {
      out.write(text);
    }
    return bytes.toByteArray();
  }

  private static byte[] unpacked(byte[] bytes) throws IOException {
    return InputFile.of("file", new ByteArrayInputStream(bytes)).content().readAllBytes();
  }

  @Test
  void noiseComesBackThroughOurReaderAndTheJdks() throws IOException {
    byte[] text = new byte[300_000];
    new Random(1).nextBytes(text);
    assertArrayEquals(text, unpacked(packed(text)));
    assertArrayEquals(
        text, new GZIPInputStream(new ByteArrayInputStream(packed(text))).readAllBytes());
  }

  @Test
  void everyCutIsAnErrorAndNoDamageChangesTheText() throws IOException {
    byte[] text = "a line\n".repeat(20_000).getBytes(StandardCharsets.US_ASCII);
    byte[] whole = packed(text);
    for (int at = 2; at < whole.length; at++) {
      byte[] cut = Arrays.copyOf(whole, at);
      assertThrows(IOException.class, () -> unpacked(cut), "cut at " + at);
      byte[] changed = whole.clone();
      changed[at] ^= 0x41;
      try {
        assertArrayEquals(text, unpacked(changed), "changed at " + at);
      } catch (IOException refused) {
        assertFalse(InputFile.describe(refused).isEmpty());
      }
    }
  }
}
