package org.fierz.formats.card;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProcessCardTest {
  static Stream<String[]> cards() throws IOException {
    try (InputStream lists = ProcessCardTest.class.getResourceAsStream("subprocesses.txt")) {
      return Stream.of(new String(lists.readAllBytes(), StandardCharsets.UTF_8).split("\n(?! )"))
          .filter(entry -> !entry.startsWith("#"))
          .map(entry -> entry.split("\n", 2));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cards")
  void findsTheSubprocessesThatMadGraphDoes(String text, String subprocesses) {
    List<String> expected = Stream.of(subprocesses.strip().split(",\\s*")).sorted().toList();
    assertEquals(expected, subprocesses(read(text)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cards")
  void labelsWriteTheCommandsThatRebuildThem(String text, String subprocesses) {
    ProcessCard card = read(text);
    StringBuilder again = new StringBuilder("import model " + card.choices().parameters().model());
    for (ProcessCard.Line line : card.lines()) {
      line.labels().commands().forEach(command -> again.append('\n').append(command));
      again.append("\nadd process ").append(line.process());
    }
    assertEquals(subprocesses(card), subprocesses(read(again.toString())));
  }

  private static ProcessCard read(String text) {
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    return ProcessCard.read(CardReader.read(TextInput.of("card", bytes)), ModelChoices.none());
  }

  private static List<String> subprocesses(ProcessCard card) {
    List<String> found = new ArrayList<>();
    for (ProcessCard.Line line : card.lines()) {
      for (PartonProcess process : line.read(card.choices().parameters()).subprocesses()) {
        List<Particle> legs = process.particles();
        found.add(
            sorted(legs.subList(0, process.incoming()))
                + " > "
                + sorted(legs.subList(process.incoming(), legs.size()))
                + (process.symmetryFactor() == 1 ? "" : " /" + process.symmetryFactor()));
      }
    }
    return found.stream().sorted().toList();
  }

  private static String sorted(List<Particle> particles) {
    return particles.stream().map(Particle::symbol).sorted().collect(Collectors.joining(" "));
  }
}
