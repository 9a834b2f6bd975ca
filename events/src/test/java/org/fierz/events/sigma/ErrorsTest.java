package org.fierz.events.sigma;

import static org.fierz.events.sigma.Runs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.fierz.events.pdf.ToySet;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Over many seeds, the pulls against a far more precise run have mean 0 and unit width. */
class ErrorsTest {
  private static final int SEEDS = 100;

  @TempDir Path folder;

  private static void assertHonest(Integrator.Builder run) {
    CrossSections truth = run.seed(0).precision(0.001).build().integrate();
    run.precision(0.02);
    List<CrossSections> results =
        LongStream.rangeClosed(1, SEEDS)
            .mapToObj(seed -> run.seed(seed).build().integrate())
            .toList();
    assertPulls(truth, results, CrossSections::total);
    assertPulls(truth, results, result -> result.classes().get(0).estimates().get(0));
    assertPulls(
        truth,
        results,
        result -> result.subprocesses().get(result.subprocesses().size() - 1).estimates().get(0));
  }

  private static void assertPulls(
      CrossSections truth, List<CrossSections> results, Function<CrossSections, Estimate> entry) {
    double sum = 0;
    double squares = 0;
    for (CrossSections result : results) {
      double pull =
          (entry.apply(result).value() - entry.apply(truth).value()) / entry.apply(result).error();
      sum += pull;
      squares += pull * pull;
    }
    // About three and a half standard deviations of each.
    assertEquals(0, sum / SEEDS, 0.45);
    assertEquals(1, Math.sqrt(squares / SEEDS), 0.25);
  }

  @Test
  void severalClassesWithDensities() {
    assertHonest(run("p p > t t~", "").pdf(ToySet.in(folder)));
  }

  @Test
  void aRatioThatVariesFromPointToPoint() {
    assertHonest(run("u u~ > g g g", "ptj=50").allOrders());
  }
}
