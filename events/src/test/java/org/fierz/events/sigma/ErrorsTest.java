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

/** Over many seeds, the pulls have unit width, and the mean is that of a precise run. */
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
    List<Estimate> estimates = results.stream().map(entry).toList();
    Estimate sum = estimates.stream().reduce(Estimate::plus).orElseThrow();
    double mean = sum.value() / SEEDS;
    double squares =
        estimates.stream()
            .mapToDouble(one -> Math.pow((one.value() - mean) / one.error(), 2))
            .sum();
    // Three and a half standard deviations of each.
    Estimate precise = entry.apply(truth);
    assertEquals(precise.value(), mean, 3.5 * Math.hypot(precise.error(), sum.error() / SEEDS));
    assertEquals(1, Math.sqrt(squares / (SEEDS - 1)), 0.25);
  }

  @Test
  void severalClassesWithDensities() {
    assertHonest(run("p p > t t~", "").pdf(ToySet.in(folder)));
  }

  @Test
  void aChainWithASurrogate() {
    assertHonest(run("g g > g g g", "ptj=50").pdf(ToySet.in(folder)));
  }

  @Test
  void aRatioThatVariesFromPointToPoint() {
    assertHonest(run("u u~ > g g g", "ptj=50").allOrders());
  }
}
