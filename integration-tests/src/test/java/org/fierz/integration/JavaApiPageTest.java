package org.fierz.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page's Java blocks, run as one program, print its text blocks. */
class JavaApiPageTest {
  @Test
  void theExamplesPrintWhatThePageShows(@TempDir Path folder) throws Exception {
    String code = blocks("java");
    String imports = code.substring(0, code.indexOf('\n', code.lastIndexOf("\nimport ") + 1));
    Files.writeString(
        folder.resolve("Examples.java"),
        imports
            + "\nclass Examples { public static void main(String[] args) {"
            + code.substring(imports.length())
            + "}}");
    Shell.Result run =
        Shell.run(
            folder,
            Shell.JAVA,
            "-Duser.language=en",
            "-cp",
            System.getProperty("java.class.path"),
            "Examples.java");
    assertEquals(0, run.status(), run.err());
    assertFalse(run.out().isEmpty());
    assertEquals(blocks("text"), run.out());
  }

  private static String blocks(String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of("../docs/java-api.md")))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining());
  }
}
