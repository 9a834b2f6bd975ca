package org.fierz.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.fierz.cli.Main;
import org.fierz.cli.plot.Series;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;

class BenchCommandTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int run(String... args) {
    return Main.run(args, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
  }

  @Test
  void timesEachOrderAndMethodWithStagesThatAddUp() {
    assertEquals(0, run("bench", "u u~ > g g", "--seconds", "0.001", "--format", "csv"));
    List<String[]> rows = out.toString(UTF_8).lines().skip(1).map(row -> row.split(",")).toList();
    assertEquals(
        List.of(
            "fast lc", "fast full", "fast all", "reference lc", "reference full", "reference all"),
        rows.stream().map(row -> row[1] + " " + row[2]).toList());
    for (String[] row : rows) {
      double stages = 0;
      for (int column = 4; column < 8; column++) {
        stages += Double.parseDouble(row[column]);
      }
      assertEquals(1, stages / Double.parseDouble(row[3]), 1e-12);
    }
  }

  @Test
  void refusesABadProcessBeforeTimingTheGoodOnes() {
    assertEquals(2, run("bench", "g g > g g", "g g > t t~", "--energy", "100"));
    assertEquals("", out.toString(UTF_8));
    assertTrue(err.toString(UTF_8).contains("too little energy"), err.toString(UTF_8));
  }

  @Test
  void plotsAFamilyOfProcessesAsOneLine() {
    List<Timing> timings =
        List.of(timing("g g > t t~ g g", 5), timing("g g > t t~", 1), timing("g g > g g", 2));
    List<Series> series = TimingFigure.of(timings).panels().get(0).series();
    assertEquals(
        List.of("g g > t t~ ng, full", "g g > ng, full"),
        series.stream().map(Series::name).toList());
    assertEquals(List.of(Series.Point.of(4, 1), Series.Point.of(6, 5)), series.get(0).points());
  }

  private static Timing timing(String process, double micros) {
    return new Timing(PartonProcess.parse(process), Method.FAST, "full", List.of(micros), 0);
  }
}
