package org.fierz.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.fierz.cli.Main;
import org.fierz.colour.ColourOrder;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** {@code fierz eval} against MadGraph and an independent recursion: see data/README.md. */
class ReferenceValuesTest {
  private static final double TOLERANCE = 1e-9;
  private static final String CARDS = "../data/cards/reference";
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> everyOrderUnderBothDefinitions() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("../data/matrix-elements.jsonl"))) {
      JsonNode sample = JSON.readTree(line);
      for (String definition : List.of("fund", "mod")) {
        if (sample.has(definition)) {
          String name = sample.get("process").asText() + " " + sample.get("options") + definition;
          tests.add(dynamicTest(name, () -> check(sample, definition)));
        }
      }
    }
    return tests;
  }

  @TestFactory
  List<DynamicTest> theStandardModelAtFullColour() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("../data/standard-model.jsonl"))) {
      JsonNode sample = JSON.readTree(line);
      String name = sample.get("process").asText() + " " + sample.get("options");
      tests.add(dynamicTest(name, () -> checkFullColour(sample)));
    }
    return tests;
  }

  private void checkFullColour(JsonNode sample) throws IOException {
    JsonNode expected = sample.get("madgraph");
    JsonNode results = evaluate(sample, "fund", "full");
    assertEquals(expected.size(), results.size());
    for (int point = 0; point < expected.size(); point++) {
      assertClose(expected.get(point), results.get(point), "full");
    }
  }

  private void check(JsonNode sample, String definition) throws IOException {
    JsonNode expected = sample.get(definition);
    List<String> orders = new ArrayList<>();
    for (int k = 0; k < expected.get(0).size() - 1; k++) {
      orders.add(ColourOrder.of(k).toString());
    }
    orders.add("full");
    JsonNode results = evaluate(sample, definition, String.join(",", orders));
    assertEquals(expected.size(), results.size());
    for (int point = 0; point < expected.size(); point++) {
      for (int k = 0; k < orders.size(); k++) {
        assertClose(expected.get(point).get(k), results.get(point), orders.get(k));
      }
      if (sample.has("madgraph")) {
        assertClose(sample.get("madgraph").get(point), results.get(point), "full");
      }
    }
  }

  private static void assertClose(JsonNode expected, JsonNode row, String order) {
    double value = expected.asDouble();
    assertEquals(value, row.get(order).asDouble(), TOLERANCE * Math.abs(value), order);
  }

  private JsonNode evaluate(JsonNode sample, String definition, String orders) throws IOException {
    StringJoiner points = new StringJoiner("\n");
    sample.get("momenta").forEach(point -> points.add(point.toString()));
    Path file = Files.writeString(folder.resolve("momenta.txt"), points.toString());
    List<String> args = new ArrayList<>(List.of("eval", sample.get("process").asText()));
    sample.get("options").forEach(option -> args.add(option.asText().replace("{cards}", CARDS)));
    args.addAll(List.of("--momenta", file.toString(), "--format", "json"));
    args.addAll(List.of("--definition", definition, "--order", orders));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            args.toArray(new String[0]),
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    assertEquals(0, status, err.toString(StandardCharsets.UTF_8));
    return JSON.readTree(out.toByteArray()).get("results");
  }
}
