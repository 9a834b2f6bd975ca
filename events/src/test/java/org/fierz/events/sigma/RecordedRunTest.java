package org.fierz.events.sigma;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordedRunTest {
  private static final int TRIES = 250;
  private static final List<String> WORDS =
      List.of(
          "",
          "=",
          "\n",
          ",",
          "0",
          "-1",
          "1e999",
          "NaN",
          "99999999999999999999",
          "t",
          "z",
          "lc",
          "paper",
          "generate",
          "</fierz>");

  @Test
  void aDamagedHeaderGivesARunOrOurOwnError(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("events.lhe");
    Runs.run("u u~ > z g", "").precision(0.5).build().generate(1, file);
    String whole = Files.readString(file);
    List<MatchResult> words = Pattern.compile("\\S+").matcher(whole).results().toList();
    int own =
        (int) words.stream().filter(word -> word.start() < whole.indexOf("<MGRunCard>")).count();
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < TRIES; trial++) {
      // The cards' readers have fuzzers too, so most damage goes to the part before them.
      MatchResult word = words.get(random.nextInt(trial % 4 == 0 ? words.size() : own));
      Files.writeString(
          file,
          whole.substring(0, word.start())
              + WORDS.get(random.nextInt(WORDS.size()))
              + whole.substring(word.end()));
      try {
        assertFalse(Integrator.rerun(file).build().subprocesses().isEmpty());
      } catch (InvalidInputException refusal) {
        refused++;
      }
    }
    assertTrue(refused > TRIES / 10 && refused < TRIES * 9 / 10, refused + " were refused");
  }
}
