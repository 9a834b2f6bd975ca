package org.fierz.cli.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fierz.cli.events.CommandRun;
import org.fierz.cli.plot.Series;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.studies.timing.Timing;
import org.junit.jupiter.api.Test;

class BenchCommandTest {
  @Test
  void timesEachOrderAndMethodByStage() {
    List<List<String>> rows =
        CommandRun.of("bench", "u u~ > g g", "--seconds", "0.001", "--format", "csv").rows();
    assertEquals(
        List.of(
            "fast lc", "fast full", "fast all", "reference lc", "reference full", "reference all"),
        rows.stream().map(row -> row.get(1) + " " + row.get(2)).toList());
    for (List<String> row : rows.subList(0, 3)) {
      // A stage of the fast method whose clock was never read would have no time.
      for (int column = 4; column < 8; column++) {
        assertTrue(Double.parseDouble(row.get(column)) > 0, row.toString());
      }
    }
  }

  @Test
  void refusesABadProcessBeforeTimingTheGoodOnes() {
    CommandRun run = CommandRun.of("bench", "g g > g g", "g g > t t~", "--energy", "100");
    run.assertRefused("too little energy");
    assertEquals("", run.out());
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
