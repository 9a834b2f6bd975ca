package org.fierz.cli.accuracy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fierz.cli.Main;
import org.fierz.cli.events.CommandRun;
import org.fierz.colour.ColourOrder;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccuracyCommandTest {
  private static final int MEAN = 2;
  private static final int STDDEV = 3;
  private static final int POINTS = 8;

  @TempDir Path folder;

  /** Runs with the options split at blanks, and the rest as they are. */
  private static CommandRun run(String process, String options, Object... rest) {
    return CommandRun.of(
        Stream.of(List.of("accuracy", process), List.of(options.split(" ")), List.of(rest))
            .flatMap(List::stream)
            .toArray());
  }

  private static CommandRun csv(String process, String options) {
    return run(process, options + " --format csv");
  }

  private static List<String> column(CommandRun run, int column) {
    return run.rows().stream().map(row -> row.get(column)).toList();
  }

  @Test
  void averagesTheRatioPointByPoint() {
    PartonProcess process = PartonProcess.parse("g g > t t~ g");
    Parameters parameters = Parameters.defaults().withNc(4);
    Rambo rambo = new Rambo(process, parameters, 700, 5);
    MatrixElement element =
        MatrixElement.builder(process)
            .parameters(parameters)
            .orders(List.of(ColourOrder.NLC, ColourOrder.FULL))
            .build();
    double[] ratios = new double[30];
    for (int k = 0; k < ratios.length; k++) {
      double[] values = element.evaluateOrders(rambo.point(k));
      ratios[k] = values[0] / values[1];
    }
    double mean = Arrays.stream(ratios).average().orElseThrow();
    double deviation = Math.sqrt(Arrays.stream(ratios).map(r -> Math.pow(r - mean, 2)).sum() / 29);

    CommandRun run = csv("g g > t t~ g", "--order nlc --points 30 --seed 5 --energy 700 --nc 4");
    assertTrue(run.out().startsWith("process,order,mean,stddev,"), run.out());
    assertEquals(List.of("nlc"), column(run, 1));
    assertEquals(mean, run.number(0, MEAN), 1e-13);
    assertEquals(deviation, run.number(0, STDDEV), 1e-13);
  }

  @Test
  void textPutsTheDefinitionsSideBySide() {
    // With one diagram the ratios are pure colour: 9/8, and 10/8 if the U(1) term counts as LC.
    String text = run("u u~ > d d~", "--definition both --points 5").out();
    assertTrue(text.lines().anyMatch(line -> line.matches(" +fund -+ +mod -+")), text);
    assertTrue(text.lines().anyMatch(line -> line.matches("lc +1.1250000 .* 1.2500000 .*")), text);
  }

  @Test
  void jsonHoldsWhatCsvHolds() throws IOException {
    String options = "--scan energy --bins 3 --points 50 --definition both";
    List<String> means = new ArrayList<>();
    String json = run("u u~ > z g g", options + " --format json").out();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isNumeric() && "mean".equals(parser.currentName())) {
          means.add(parser.getText());
        }
      }
    }
    assertEquals(column(csv("u u~ > z g g", options), MEAN), means);
  }

  @Test
  void extraGluonsMakeASeries() {
    assertEquals(
        List.of("g g > t t~", "g g > t t~ g", "g g > t t~ 2g"),
        column(csv("G G > t tbar", "--extra-gluons 2 --order lc --points 2"), 0));
  }

  @ParameterizedTest
  @CsvSource({"flat", "angle", "collinear"})
  void threadsChangeNoDigit(String scan) {
    String options = "--points 600 --scan " + scan + " --threads ";
    assertEquals(csv("u u~ > 4g", options + 1).rows(), csv("u u~ > 4g", options + 3).rows());
  }

  @ParameterizedTest
  @CsvSource({"energy", "angle"})
  void binsAddUpToTheWhole(String scan) {
    String options = "--order lc --points 500";
    CommandRun bins = csv("u u~ > 3g", options + " --bins 4 --scan " + scan);
    double sum = 0;
    for (int bin = 0; bin < 4; bin++) {
      sum += bins.number(bin, MEAN) * bins.number(bin, POINTS);
    }
    assertEquals(csv("u u~ > 3g", options).number(0, MEAN), sum / 500, 1e-13);
  }

  @Test
  void gluonCollinearToAQuarkLeavesTheBornRatio() {
    // A gluon collinear to a quark brings the same factor CF to LC and to full colour.
    for (int partner : new int[] {1, 3}) {
      CommandRun run =
          csv("u u~ > d d~", "--scan collinear --order lc --points 20 --partner " + partner);
      assertEquals("u u~ > d d~ g", run.rows().get(4).get(0));
      assertEquals(9.0 / 8, run.number(4, MEAN), 1e-3);
      assertTrue(run.number(4, STDDEV) < 0.01 * run.number(0, STDDEV), run.out());
    }
  }

  @Test
  void softLimitIsReachedLinearly() {
    CommandRun run = csv("g g > t t~", "--scan soft --order lc --points 20 --depth 5");
    double step = run.number(3, MEAN) - run.number(2, MEAN);
    assertEquals(0.1, (run.number(4, MEAN) - run.number(3, MEAN)) / step, 0.005);
  }

  @ParameterizedTest
  @CsvSource({
    "flat, u u~ &gt; 3g (mod), Colour order",
    "energy, NLC (fund), Smallest energy fraction",
    "soft, N2LC (mod), u u~ &gt; 4g in the soft limit"
  })
  void plotNamesItsLinesAndAxes(String scan, String legend, String label) throws IOException {
    Path svg = folder.resolve("plot.svg");
    CommandRun run =
        run("u u~ > 3g", "--points 50 --definition both --scan " + scan, "--plot", svg);
    assertEquals(0, run.status(), run.err());
    for (String text : List.of(legend, label, "Order / full colour", "|Mean − 1|", "Spread (%)")) {
      assertTrue(Files.readString(svg).contains(text), text);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "g g > g g, --points 1, --points must be from 2",
    "g g > g g, --definition adjoint, 'fund, mod or paper'",
    "g g > g g, --bins 5, --bins needs --scan energy",
    "g g > g g, --scan soft --depth 9, --depth must be from 1 to 5",
    "g g > g g, --scan soft --partner 1, --partner needs --scan collinear",
    "g g > g g, --extra-gluons -1, --extra-gluons must be from 0",
    "g g > g g, --extra-gluons 10, whatever the memory",
    "g g > g g, --plot figure.gif, '.png, .svg or .pdf'",
    "g g > 3g, --scan angle --bins 1000 --points 2, no bin has two points",
    "g g > 3g, --helicity=++---, vanishes",
    "g g > 4g, --helicity=+++---, vanishes",
    "g g > t t~, --scan collinear --partner 3, 'the legs [1, 2]'",
    "g g > t t~, --energy 300, too little energy",
    "t t~ > t t~, --scan collinear, no massless parton",
    "u u~ > z, --points 5, no phase space",
    "p p > j j, --plot many.png, room for 40 lines"
  })
  void refusesBadInputBeforeAnyOutput(String process, String options, String message) {
    CommandRun run = run(process, options);
    run.assertRefused(message);
    assertEquals("", run.out());
  }

  @Test
  void takesThePapersNameForTheModifiedDefinition() {
    assertEquals(1, csv("g g > 3g", "--definition modLC --points 5").number(0, MEAN), 1e-13);
  }

  @Test
  void studiesOneHelicity() {
    // Of (Nc^2 - 1) Nc^2 times the sum of squares, the diagonal holds 19/27.
    assertEquals(19.0 / 27, csv("g g > g g", "--helicity=+-+- --points 5").number(0, MEAN), 1e-13);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void saysWhatToInstallWhereThereAreNoFonts() throws Exception {
    Path plot = folder.resolve("plot.png");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "accuracy",
            "g g > g g",
            "--plot=" + plot);
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    java.environment().put("FONTCONFIG_FILE", noFonts.toString());
    Process process = java.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(2, process.waitFor(), output);
    assertTrue(output.contains("install fontconfig and a font"), output);
    assertFalse(output.contains("\tat "), output);
    assertFalse(Files.exists(plot));
  }
}
