package org.fierz.events.sigma;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fierz.events.pdf.ToySet;
import org.fierz.events.result.Estimate;
import org.fierz.formats.card.RunCard;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Parameters;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Cross sections against those of MadGraph 3.5.7, and closed forms: see data/README.md. */
class MadGraphCardsTest {
  private static final Pattern CASE =
      Pattern.compile(
          "\\{\"name\": \"(.*)\", \"card\": \"(.*)\", \"sigma\": (.*), \"error\": (.*)}");

  @TempDir static Path folder;

  static Stream<Arguments> cards() throws IOException {
    return Files.readAllLines(Path.of("../data/run-cards.jsonl")).stream()
        .map(line -> CASE.matcher(line).results().findFirst().orElseThrow())
        .map(
            found ->
                Arguments.of(
                    found.group(1),
                    found.group(2).split("\\\\n"),
                    new Estimate(
                        Double.parseDouble(found.group(3)), Double.parseDouble(found.group(4)))));
  }

  /** MadGraph prints four digits. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("cards")
  void agreesWithinFourErrors(String name, String[] lines, Estimate expected) {
    Integrator.Builder run = Integrator.builder().protons().threads(2);
    RunCard card = RunCard.defaults();
    for (String line : lines) {
      String[] words = line.split(" ", 3);
      switch (words[0]) {
        case "import" -> run.parameters(Parameters.of(Model.parse(words[2])));
        case "generate", "add" -> run.add(line.replaceFirst("generate|add process", ""));
        case "set" -> card = card.with(words[1], words[2]);
        default -> {}
      }
    }
    if (card.has("lhaid")) {
      run.pdf(ToySet.in(folder));
    }
    Estimate found = run.card(card.asStated()).build().integrate().total();
    double error = Math.hypot(Math.hypot(found.error(), expected.error()), 5e-4 * expected.value());
    assertEquals(expected.value(), found.value(), 4 * error, name);
  }
}
