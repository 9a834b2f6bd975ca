package org.fierz.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  private static final Path README = Path.of("../README.md");
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "^\\$ \\./fierz ([^\n]*)\n(.*?)(?=^\\$ |^```)", Pattern.DOTALL | Pattern.MULTILINE);

  /** A platform's logarithm may move a RAMBO point by a bit, and so the last digits of a value. */
  private static final Pattern LAST_DIGITS = Pattern.compile("(?<=\\d\\.\\d{11})\\d{5}(?=e)");

  @Test
  void theExamplesPrintWhatItShows(@TempDir Path folder) throws Exception {
    List<MatchResult> examples = EXAMPLE.matcher(Files.readString(README)).results().toList();
    assertFalse(examples.isEmpty());
    for (MatchResult example : examples) {
      // Without the launcher's flags, so this is also a run without the Vector API.
      Shell.Result run =
          Shell.run(
              folder,
              "bash",
              "-c",
              "\"$0\" -cp \"$1\" org.fierz.cli.Main " + example.group(1),
              Shell.JAVA,
              System.getProperty("java.class.path"));
      assertEquals(0, run.status(), run.err());
      assertEquals(rounded(example.group(2)), rounded(run.out()));
    }
  }

  private static String rounded(String output) {
    return LAST_DIGITS.matcher(output).replaceAll("");
  }

  @Test
  void itLinksEveryPage() throws IOException {
    String readme = Files.readString(README);
    try (Stream<Path> files = Files.list(Path.of("../docs"))) {
      for (Path page : files.filter(Files::isRegularFile).toList()) {
        assertTrue(readme.contains("(docs/" + page.getFileName() + ")"), page.toString());
      }
    }
  }
}
