package org.fierz.cli.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import org.fierz.cli.Main;

/** What a command printed. */
public record CommandRun(int status, String out, String err) {
  public static CommandRun of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new CommandRun(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The CSV rows of a run that succeeded, without the header. */
  public List<List<String>> rows() {
    assertEquals(0, status, err);
    return out.lines().skip(1).map(line -> List.of(line.split(","))).toList();
  }

  public double number(int row, int column) {
    return Double.parseDouble(rows().get(row).get(column));
  }

  public void assertRefused(String... parts) {
    assertEquals(2, status, err);
    for (String part : parts) {
      assertTrue(err.contains(part), err);
    }
  }
}
