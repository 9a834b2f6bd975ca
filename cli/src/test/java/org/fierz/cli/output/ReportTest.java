package org.fierz.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static String table(Format format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    Report table =
        new Report(
            new Terminal(out, out, false),
            format,
            new Caption().sentence("Title").member("about", List.of(1, "x")),
            List.of(Column.ofText("name", 6), Column.ofIntegers("n", 100)));
    Rows rows = table.newRows();
    table.write(rows.text("a,\"b\"").integer(-12));
    table.write(rows.text("c").integer(0));
    table.finish();
    return bytes.toString(StandardCharsets.UTF_8);
  }

  @Test
  void textIsAligned() {
    assertEquals("Title\n\nname      n\na,\"b\"   -12\nc         0\n", table(Format.TEXT));
  }

  @Test
  void csvIsQuoted() {
    assertEquals("name,n\n\"a,\"\"b\"\"\",-12\nc,0\n", table(Format.CSV));
  }

  @Test
  void jsonIsEscaped() {
    assertEquals(
        """
        {
          "about": [1, "x"],
          "results": [
            {"name": "a,\\"b\\"", "n": -12},
            {"name": "c", "n": 0}
          ]
        }
        """,
        table(Format.JSON));
  }
}
