package org.fierz.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.fierz.cli.events.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  private static String output(int status, String... args) {
    CommandRun run = CommandRun.of((Object[]) args);
    assertEquals(status, run.status(), run.err());
    return run.out() + run.err();
  }

  static Set<String> commands() {
    return Main.commands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandIsListedAndHasHelpWithAnExample(String command) {
    assertTrue(output(0).contains("\n  " + command + " "));
    String help = output(0, command, "--help");
    assertTrue(
        help.indexOf("fierz " + command, help.indexOf("Example")) > "Usage: ".length(), help);
  }

  @Test
  void aFileInPlaceOfACommandOrAProcessIsToldWhereItGoes(@TempDir Path folder) throws IOException {
    String file = Files.createFile(folder.resolve("input")).toString();
    assertTrue(output(2, file).contains("fierz run " + file));
    assertTrue(output(2, "eval", file).contains("--events"));
  }

  @ParameterizedTest
  @CsvSource({"eval,csv", "eval,json", "integrate,csv"})
  void theEndingOfAnOutputImpliesItsFormat(String command, String format, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("table." + format);
    String process = "u u~ > t t~";
    output(0, command, process, "-o", file.toString());
    assertEquals(output(0, command, process, "--format", format), Files.readString(file));
    output(0, command, process, "-o", file.toString(), "--format", "text");
    assertEquals(output(0, command, process), Files.readString(file));
  }

  @Test
  void anUnknownCommandIsBadInput() {
    assertTrue(output(2, "evaluate").startsWith("fierz: unknown command \"evaluate\""));
  }
}
