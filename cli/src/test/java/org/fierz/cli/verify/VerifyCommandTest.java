package org.fierz.cli.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.fierz.cli.events.CommandRun;
import org.fierz.cli.output.Format;
import org.fierz.cli.output.Terminal;
import org.fierz.kinematics.Method;
import org.fierz.studies.verify.Check;
import org.fierz.studies.verify.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class VerifyCommandTest {
  @Test
  void runsEveryCheckUnlessOneIsNamed() {
    CommandRun run = verify("--gluons 4");
    assertEquals(0, run.status());
    for (Check check : Check.values()) {
      assertTrue(run.out().contains("\n" + check + " "), check::toString);
    }
    assertTrue(run.out().endsWith(Check.values().length + " passed, 0 failed\n"));
    assertEquals("", run.err());
  }

  @Test
  void runsTheNamedChecksUpToTheGluonsAskedFor() {
    CommandRun run = verify("BCJ parke-taylor --gluons 5 --format csv");
    assertEquals(0, run.status());
    List<String> lines = run.out().lines().toList();
    assertEquals(3, lines.size());
    assertEquals("check,legs,cases,deviation,tolerance,result,description", lines.get(0));
    assertTrue(lines.get(1).startsWith("bcj,4-5,8,"), lines.get(1));
    assertTrue(lines.get(2).startsWith("parke-taylor,4-5,8,"), lines.get(2));
  }

  @Test
  void jsonNamesTheMethodAndTheSeed() {
    CommandRun run = verify("textbook --method reference --seed 12 --format json");
    assertEquals(0, run.status());
    String json = run.out().replaceAll("\\s", "");
    assertTrue(json.startsWith("{\"method\":\"reference\",\"seed\":12,\"results\":[{"), json);
    assertTrue(json.matches(".*\"deviation\":\\d.*\"result\":\"pass\".*\\}\\]\\}"), json);
  }

  @ParameterizedTest
  @CsvSource({
    "parke, the checks are parke-taylor",
    "--gluons 3, from 4 to 10",
    "--gluons 999999999, from 4 to 10",
    "--gluons 10 --method reference, up to 8"
  })
  void refusesBadInputBeforeAnyOutput(String arguments, String mend) {
    CommandRun run = verify(arguments);
    assertEquals("", run.out());
    run.assertRefused(mend);
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void aFailureExitsWithOneAndSaysWhere(Format format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false);
    Outcomes report = new Outcomes(terminal, format, Method.FAST, 1);
    report.add(new Outcome(Check.BCJ, 4, 5, 8, 2e-9, "g g > g g g"));
    report.add(new Outcome(Check.GAUGE, 4, 5, 8, Double.NaN, "g g > t t~"));
    report.add(new Outcome(Check.MOD_LC, 4, 5, 4, 0, "g g > g g"));
    assertEquals(1, report.finish());
    assertEquals(2, out.toString(UTF_8).lines().filter(line -> line.contains("FAIL")).count());
    assertEquals(
        List.of(
            "fierz: bcj failed, with a deviation of 2.0e-09 in g g > g g g",
            "fierz: gauge failed, with a deviation of NaN in g g > t t~"),
        err.toString(UTF_8).lines().toList());
  }

  private static CommandRun verify(String arguments) {
    return CommandRun.of((Object[]) ("verify " + arguments).split(" "));
  }
}
