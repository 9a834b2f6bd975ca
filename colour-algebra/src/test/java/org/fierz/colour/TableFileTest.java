package org.fierz.colour;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.fierz.InvalidInputException;
import org.fierz.internal.Permutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFileTest {
  private static final Path VERSION_1 = Path.of("../data/tables/version-1.json");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"2,''", "7,''", "0,u", "4,u", "2,ud", "1,uud"})
  void aSavedTableReadsBackTheSame(int gluons, String flavours) throws IOException {
    RowTable table = RowTable.of(Contents.of(gluons, flavours));
    table.save(folder.resolve("first"));
    RowTable read = RowTable.read(folder.resolve("first"));
    assertSameTable(table, read);
    read.save(folder.resolve("second"));
    assertEquals(-1, Files.mismatch(folder.resolve("first"), folder.resolve("second")));
  }

  @Test
  void opensVersion1AndWritesTheSameBytes() throws IOException {
    RowTable table = RowTable.of(Contents.of(2, "uu"));
    assertSameTable(table, RowTable.read(VERSION_1));
    table.save(folder.resolve("again"));
    assertEquals(-1, Files.mismatch(VERSION_1, folder.resolve("again")));
  }

  @Test
  void everyCutAndEveryChangedByteIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(VERSION_1);
    for (int place = 1; place < whole.length - 1; place++) {
      byte[] cut = Arrays.copyOf(whole, place);
      String message = assertThrows(InvalidInputException.class, () -> read(cut)).getMessage();
      assertTrue(message.contains("cut short"), message);
      byte[] changed = whole.clone();
      changed[place] ^= 1;
      message = assertThrows(InvalidInputException.class, () -> read(changed)).getMessage();
      assertTrue(message.contains("altered"), message);
    }
  }

  @Test
  void whiteSpaceMemberOrderAndGzipChangeNothing() throws IOException {
    RowTable table = RowTable.read(VERSION_1);
    String text = Files.readString(VERSION_1);
    String sorted =
        text.replaceAll("(?s)\\{(.*),\n(\"crc32\": \"\\w+\")", "{$2,$1")
            .replaceAll("(\"degree\": -?\\d+), (\"coefficients\": \\[.*?])", "$2, $1");
    for (String layout :
        List.of(
            "\ufeff" + text.replace("\n", "\r\n"),
            text.replaceAll("\\s", ""),
            text.replaceAll("[\\[{,]", "$0\n\t"),
            sorted)) {
      assertSameTable(table, read(layout.getBytes(UTF_8)));
    }
    assertRefused(sorted.replace("[1,-2,1]", "[1,-3,1]"), "checksum");
    Path packed = folder.resolve("table.json.gz");
    table.save(packed);
    assertSameTable(table, RowTable.read(packed));
    Files.write(packed, Arrays.copyOf(Files.readAllBytes(packed), (int) Files.size(packed) - 4));
    assertThrows(InvalidInputException.class, () -> RowTable.read(packed));
  }

  @Test
  void aRefusalNamesTheFileAndTheCause() throws IOException {
    String text = Files.readString(VERSION_1);
    assertRefused(text.replace("\"version\": 1", "\"version\": 2"), "version 2 is newer");
    assertRefused(text.replace("\"gluons\": 2", "\"gluons\": 11"), "22992076800 entries");
    assertRefused(text.replace("\"gluons\": 2", "\"gluons\": 2147483647"), "more than 1e15");
    assertRefused(text.replace("[1,-2,1]", "[1,-3,1]"), "checksum");
    assertRefused(text.replace("[1,-2,1]", "[1,-3,1]").replace("\n", "\r\n"), "checksum");
    assertRefused(text.replace("-2,", "- 2,"), "altered");
    assertRefused(text + text, "after the end");
    assertRefused("row,column,order,polynomial\n", "not a Fierz table");
    assertRefused("", "empty");
    assertThrows(InvalidInputException.class, () -> RowTable.read(folder.resolve("absent")));
    assertThrows(InvalidInputException.class, () -> RowTable.read(folder));
  }

  /** The checksum is made to fit, so that the other checks are what stands in the way. */
  @Property(tries = 2000, seed = "1")
  void anEditedFileGivesAUsableTableOrOurError(
      @ForAll @IntRange(max = 1_000_000) int where,
      @ForAll @IntRange(max = 3) int removed,
      @ForAll @StringLength(max = 3) @NumericChars @Chars({'-', ',', '[', ']', '\n'}) String added)
      throws IOException {
    String text = Files.readString(VERSION_1);
    String body = text.substring(0, text.indexOf(TableFormat.CHECKSUM));
    int place = where % (body.length() - removed);
    body = body.substring(0, place) + added + body.substring(place + removed);
    CRC32 crc = new CRC32();
    crc.update(body.getBytes(US_ASCII));
    String edited =
        body + TableFormat.CHECKSUM + TableFormat.checksum(crc.getValue()) + TableFormat.END;
    RowTable table;
    try {
      table = read(edited.getBytes(US_ASCII));
    } catch (InvalidInputException e) {
      assertTrue(e.getMessage().startsWith("it"), e.getMessage());
      return;
    }
    assertEquals(
        table.lastOrder(Definition.FUND) + 1, table.entriesByOrder(Definition.FUND).length);
  }

  private void assertRefused(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("spoiled.table"), text);
    String message =
        assertThrows(InvalidInputException.class, () -> RowTable.read(file)).getMessage();
    assertTrue(message.contains("spoiled.table") && message.contains(cause), message);
  }

  private static RowTable read(byte[] bytes) throws IOException {
    return TableFileReader.read(new ByteArrayInputStream(bytes), bytes.length);
  }

  private static void assertSameTable(RowTable expected, RowTable actual) {
    assertEquals(expected.content(), actual.content());
    assertEquals(expected.flows(), actual.flows());
    for (int flow = 0; flow < expected.flows().size(); flow++) {
      for (int other = 0; other < expected.flows().size(); other++) {
        for (int rank = 0; rank < Permutations.factorial(expected.permutedGluons()); rank++) {
          assertEquals(expected.overlap(flow, other, rank), actual.overlap(flow, other, rank));
        }
        for (Definition definition : Definition.values()) {
          assertArrayEquals(
              expected.overlaps(flow, other, definition, ColourOrder.NLC, 3),
              actual.overlaps(flow, other, definition, ColourOrder.NLC, 3));
        }
      }
    }
  }
}
