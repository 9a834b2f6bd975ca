package org.fierz.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.fierz.cli.events.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
  void anUnknownCommandIsBadInput() {
    assertTrue(output(2, "evaluate").startsWith("fierz: unknown command \"evaluate\""));
  }
}
