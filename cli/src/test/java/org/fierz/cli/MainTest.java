package org.fierz.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  private static String output(int status, String... args) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    assertEquals(status, Main.run(args, stream, stream), bytes.toString(StandardCharsets.UTF_8));
    return bytes.toString(StandardCharsets.UTF_8);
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
  void anUnknownCommandIsBadInput() {
    assertTrue(output(2, "evaluate").startsWith("fierz: unknown command \"evaluate\""));
  }
}
