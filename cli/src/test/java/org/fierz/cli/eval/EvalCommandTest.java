package org.fierz.cli.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fierz.cli.events.CommandRun;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvalCommandTest {
  @TempDir Path folder;

  /** The options are split at blanks, and DIR stands for the temporary folder. */
  private CommandRun run(String command, String process, String options) {
    List<String> args = new ArrayList<>(List.of(command, process));
    for (String word : options.split(" ", -1)) {
      if (!word.isEmpty()) {
        args.add(word.replace("DIR", folder.toString()));
      }
    }
    return CommandRun.of(args.toArray());
  }

  private List<String> csv(String process, String options) {
    CommandRun run = run("eval", process, options + " --format csv");
    assertEquals(0, run.status(), run.err());
    return run.out().lines().toList();
  }

  @Test
  void csvHasEveryDigitOfTheLibrarysValue() {
    PartonProcess process = PartonProcess.parse("g g > t t~");
    double[][] point = new Rambo(process, Parameters.defaults(), 700, 9).point(1);
    List<String> lines = csv("g g > t t~", "--points 2e0 --seed 9 --energy 7d2 --order lc,full");
    assertEquals("point,lc,full", lines.get(0));
    String[] row = lines.get(2).split(",", -1);
    assertEquals("2", row[0]);
    assertEquals(MatrixElement.of(process).evaluate(point), Double.parseDouble(row[2]));
  }

  @Test
  void movedAndImprecisePointsAreNamedAndCounted() throws IOException {
    String beams = "500 0 0 500\n500 0 0 -500\n";
    String sixDigits =
        "180.83 -10.2429 36.3991 36.6171\n431.201 356.913 -126.246 112.606\n"
            + "387.969 -346.67 89.8471 -149.223\n";
    Files.writeString(folder.resolve("six"), (beams + sixDigits).repeat(2));
    CommandRun moved = run("eval", "g g > t t~ g", "--momenta DIR/six");
    assertEquals(0, moved.status(), moved.err());
    assertTrue(moved.err().matches("(?s).*point 1 .* moved on shell.*2 values in all.*"));

    String collinear = "500 -300 0 -400\n200.0001 120.008 0 159.994\n300 179.992 0 240.006\n";
    Files.writeString(folder.resolve("near"), (beams + collinear).repeat(12));
    CommandRun near = run("eval", "g g > 3g", "--momenta DIR/near");
    assertEquals(0, near.status(), near.err());
    assertTrue(near.err().contains("leg 4 (g) and leg 5 (g) are nearly collinear"), near.err());
    assertTrue(near.err().contains("12 values in all have fewer than three"), near.err());
  }

  @Test
  void savedMomentaCannotShareStandardOutput() {
    run("eval", "g g > g g", "--save-momenta -").assertRefused("needs the name of a file");
  }

  @Test
  void textSaysWhatTheNumberIsInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      String out = run("eval", "G G > T TBAR Z 2G", "--order NLC --mass T=172.5").out();
      for (String fact :
          List.of(
              "order nlc; definition fund",
              "QCD=4 QED=1",
              "alpha_s = 0.118",
              "t = 172.5, z = 91.188, w = 80.4190024 GeV",
              "4 initial helicities and 64 colours; divided by 2")) {
        assertTrue(out.contains(fact), out);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource({"g g > 3g, 3", "g g > 3g, 2500", "p p > j j, 1", "p p > j j, 3", "p p > w+ j, 40"})
  void threadsChangeNothing(String process, int points) {
    String options = "--order all --points " + points + " --threads ";
    assertEquals(csv(process, options + 1), csv(process, options + 3));
  }

  @Test
  void savedMomentaGiveTheSameValues() {
    assertEquals(
        csv("p p > z j", "--points 11 --save-momenta DIR/p.txt"),
        csv("p p > z j", "--momenta DIR/p.txt"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--points 11", "--momenta DIR/p.txt"})
  void shardsTogetherAreTheWhole(String source) {
    List<String> whole = csv("u g > u g g", "--points 11 --save-momenta DIR/p.txt");
    List<String> parts = new ArrayList<>();
    for (int part = 1; part <= 4; part++) {
      List<String> lines = csv("u g > u g g", source + " --shard " + part + "/4");
      parts.addAll(lines.subList(1, lines.size()));
    }
    assertEquals(whole.stream().skip(1).sorted().toList(), parts.stream().sorted().toList());
  }

  @Test
  void labelsAddAColumnAndTakeTheLongestListOfOrders() {
    List<String> lines = csv("p p > j j", "--order all");
    assertEquals("point,process,lc,nlc,full", lines.get(0));
    assertEquals(66, lines.size());
    assertTrue(lines.get(1).startsWith("1,g g > g g,"), lines.get(1));
  }

  /** Two points on two threads go value by value, and twenty in batches. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--points 2 --threads 2",
        "--points 20",
        "--helicity=+-+-+",
        "--correlator 1,4 --points 2 --threads 2"
      })
  void subprocessesThatShareAValueGetThatOfTheirOwnRun(String options) {
    List<String> lines = csv("p p > 3j", options);
    Map<String, List<String>> byProcess = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      byProcess.computeIfAbsent(line.split(",")[1], process -> new ArrayList<>()).add(line);
    }
    assertEquals(97, byProcess.size());
    byProcess.forEach(
        (process, shared) -> {
          List<String> own = csv(process, options);
          assertEquals(own.size() - 1, shared.size());
          for (int i = 0; i < shared.size(); i++) {
            double expected = lastNumber(own.get(i + 1));
            assertEquals(expected, lastNumber(shared.get(i)), 1e-11 * Math.abs(expected), process);
          }
        });
  }

  private static double lastNumber(String line) {
    return Double.parseDouble(line.substring(line.lastIndexOf(',') + 1));
  }

  @Test
  void aSavedTableServesEveryCrossingAndNoOtherContent() {
    assertEquals(0, run("table", "u u~ > d d~ g", "-o DIR/t").status());
    assertEquals(
        csv("g c > c t t~", "--order all"), csv("g c > c t t~", "--order all --table DIR/t"));
    CommandRun other = run("eval", "u u~ > u u~ g", "--table DIR/t");
    assertEquals(2, other.status());
    assertTrue(other.err().contains(folder.resolve("t") + ": the table is for other"), other.err());
  }

  @Test
  void aPoleIsNamedByPointLineAndLegs() throws IOException {
    Files.writeString(
        folder.resolve("p.txt"),
        "5 0 0 5\n5 0 0 -5\n5 3 4 0\n5 -3 -4 0\n\n5 0 0 5\n5 0 0 -5\n5 0 0 5\n5 0 0 -5\n");
    CommandRun run = run("eval", "g g > g g", "--momenta DIR/p.txt");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("point 2 (line 6): the point sits on a pole"), run.err());
    assertTrue(run.err().contains("leg 1 (g) and leg 3 (g)"), run.err());
    assertFalse(run.out().contains("NaN"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--energy 300 | too little energy",
        "--energy NaN | --energy",
        "--points 0 | --points",
        "--points many | --points",
        "--points 2.5 | not a whole number",
        "--nc 1e999999999 | too large",
        "--order nlo | --order",
        "--definition adj | --definition",
        "--helicity=+- | one sign a leg",
        "--nc 1 | Nc",
        "--alpha-s -1 | alpha_s",
        "--mass t | NAME=GEV",
        "--width t=-1 | must be from 0",
        "--model mssm | is not covered",
        "--mass a=80 | is massless",
        "--threads 0 | --threads",
        "--shard 0/4 | from 1 to N",
        "--momenta DIR/absent | no such file",
        "--momenta DIR | cannot read",
        "--momenta DIR/absent --points 2 | --points would have no effect",
        "--table DIR/absent | absent",
        "--point 2 | similar: --points",
        "g | in quotes"
      })
  void badOptionsGetOneMessageAndNoOutput(String options, String cause) {
    CommandRun run = run("eval", "g g > t t~", options);
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void amplitudesStandBesideTheirColourStructures() {
    List<String> lines =
        run("amplitudes", "g g > t t~", "--helicity=+-+- --format csv").out().lines().toList();
    assertEquals("colour,u,real,imaginary", lines.get(0));
    assertTrue(lines.get(1).startsWith("\"T(a1,a2;i3,j4)\",0,"), lines.get(1));
    assertTrue(lines.get(2).startsWith("\"T(a2,a1;i3,j4)\",0,"), lines.get(2));
    assertEquals(3, lines.size());
  }

  @Test
  void amplitudesPickAPointOfAFile() {
    csv("g g > g g", "--points 3 --save-momenta DIR/p.txt");
    String second = run("amplitudes", "g g > g g", "--format csv --point 2").out();
    assertEquals(
        second, run("amplitudes", "g g > g g", "--format csv --point 2 --momenta DIR/p.txt").out());
    assertNotEquals(second, run("amplitudes", "g g > g g", "--format csv").out());
    assertEquals(2, run("amplitudes", "g g > g g", "--point 4 --momenta DIR/p.txt").status());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g g > 3g",
        "u g > u a",
        "u u > u u g",
        "d~ u > w+",
        "w+ b > t",
        "b w+ > t",
        "b~ w- > t~",
        "g b > w- t"
      })
  void theDefaultHelicityDoesNotVanish(String text) {
    String signs = run("amplitudes", text, "").err().strip().replaceFirst(".*--helicity=", "");
    double term = Double.parseDouble(csv(text, "--helicity=" + signs).get(1).substring(2));
    double sum = Double.parseDouble(csv(text, "").get(1).substring(2));
    assertTrue(term > 1e-8 * sum, signs + " gives " + term + " of " + sum);
  }

  @Test
  void listsTheParametersThatWereUsedAndSaysWhatIsNotGaugeInvariant() {
    String plain = run("eval", "g g > t t~ h", "--points 1").out();
    assertTrue(plain.contains("Yukawas     t = 173 GeV") && !plain.contains("Widths"), plain);
    assertFalse(plain.contains("gauge"), plain);
    String wide = run("eval", "g g > t t~ h", "--width t=1.5").out();
    assertTrue(
        wide.contains("Widths      t = 1.5 GeV") && wide.contains("top keeps its width"), wide);
    String notes = run("eval", "g g > t t~ h", "--width t=1.5 --format csv").err();
    assertTrue(notes.contains("not gauge invariant") && notes.contains("complex-mass"), notes);
    String mixed = run("eval", "u s~ > e+ ve", "--model sm-ckm").out();
    assertTrue(mixed.contains("lambda = 0.2253") && mixed.contains("w = 2.0476 GeV"), mixed);
  }
}
