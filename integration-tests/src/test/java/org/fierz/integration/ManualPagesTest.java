package org.fierz.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fierz.cli.Main;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples on these pages of the manual give the output that stands below them. */
class ManualPagesTest {
  private static final String PROMPT = "$ fierz ";
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

  /** Fails the example if it leaves a thread that would keep the program from ending. */
  private static final String NAME_THREADS =
      """
      Thread.getAllStackTraces().keySet().stream()
          .filter(other -> !other.isDaemon() && other != Thread.currentThread())
          .forEach(System.err::println);
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "expressions.md",
        "tables.md",
        "bases.md",
        "groups.md",
        "operators.md",
        "correlators.md",
        "cross-sections.md",
        "settings.md",
        "histograms.md"
      })
  void javaExample(String page, @TempDir Path folder) throws Exception {
    String program =
        blocks(page, "java")
            .replaceFirst("\n\n", "class Example { public static void main(String[] args) {");
    Files.writeString(folder.resolve("Example.java"), program + NAME_THREADS + "}}");
    String classPath = System.getProperty("java.class.path");
    assertEquals(
        new Shell.Result(0, blocks(page, "text"), ""),
        Shell.run(folder, Shell.JAVA, "-cp", classPath, "Example.java"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"expressions.md", "tables.md", "bases.md", "groups.md", "operators.md"})
  void commands(String page) throws IOException {
    String shown = blocks(page, "console");
    assertTrue(shown.startsWith(PROMPT));
    ByteArrayOutputStream transcript = new ByteArrayOutputStream();
    PrintStream console = new PrintStream(transcript, true, UTF_8);
    for (String command : shown.lines().filter(line -> line.startsWith(PROMPT)).toList()) {
      console.println(command);
      Main.run(words(command.substring(PROMPT.length())), console, console);
    }
    assertEquals(shown, transcript.toString(UTF_8));
  }

  private static String[] words(String command) {
    return WORD.matcher(command)
        .results()
        .map(word -> word.group().replace("\"", "").replaceFirst("^data/", "../data/"))
        .toArray(String[]::new);
  }

  private static String blocks(String page, String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of("../docs", page)))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining());
  }
}
