package org.fierz.formats.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.fierz.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
  private static final String TEXT = "a\u00a0\u03b1\r\n\r\nb\rc\nd";
  private static final List<String> LINES = List.of("1:a \u03b1", "2:", "3:b", "4:c", "5:d");

  private static List<String> lines(InputStream stream) {
    List<String> lines = new ArrayList<>();
    try (TextInput input = TextInput.of("file", stream)) {
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        lines.add(input.lineNumber() + ":" + line);
      }
    }
    return lines;
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void encodingsAndLineEndsChangeNothing(Charset charset) throws IOException {
    assertEquals(LINES, lines(new ByteArrayInputStream(TEXT.getBytes(charset))));
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(("\ufeff" + TEXT).getBytes(charset));
    }
    assertEquals(LINES, lines(new ByteArrayInputStream(zipped.toByteArray())));
  }

  @Test
  void anEndlessLineIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '1';
          }
        };
    String message = assertThrows(InvalidInputException.class, () -> lines(endless)).getMessage();
    assertTrue(message.startsWith("file, line 1: the line is longer"), message);
  }

  @ParameterizedTest
  @CsvSource({"-.144E+00, -0.144", "1.5D3, 1500", "+2.q-1, 0.2", "0.25-100, 0.25e-100", "7, 7"})
  void fortranNumbersAreRead(String word, double value) {
    assertEquals(value, FortranNumbers.parse(word));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "-",
        "NaN",
        "Infinity",
        "1e999",
        "1f",
        "1d",
        "0x1p3",
        "1-2",
        "1.2.3",
        "e5"
      })
  void otherWordsAreNotNumbers(String word) {
    assertThrows(InvalidInputException.class, () -> FortranNumbers.parse(word));
  }

  @Test
  void readsEveryMemberOfGzipThatTricklesThroughAPipe() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (String line : List.of("a\n", "b\n")) {
      try (GZIPOutputStream member = new GZIPOutputStream(packed)) {
        member.write(line.getBytes(StandardCharsets.UTF_8));
      }
    }
    InputStream pipe =
        new ByteArrayInputStream(packed.toByteArray()) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            return super.read(bytes, offset, Math.min(length, 1));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    try (TextInput input = TextInput.of("pipe", pipe)) {
      assertEquals("a", input.readLine());
      assertEquals("b", input.readLine());
    }
  }
}
