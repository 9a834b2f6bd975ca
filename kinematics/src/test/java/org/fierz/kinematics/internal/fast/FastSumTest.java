package org.fierz.kinematics.internal.fast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.kernel.Machine;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.reference.ReferenceSum;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FastSumTest {
  /** A process at all its orders. */
  private static final class Job {
    final PartonProcess process;
    final int orders;
    final SumRequest request;
    final FastSum sum;

    Job(String text, Helicities helicities) {
      process = PartonProcess.parse(text);
      RowTable table = RowTable.of(process.colourContent());
      var all = table.orders(Definition.FUND);
      orders = all.size() * process.strongOrders().size();
      request =
          new SumRequest(process, Parameters.defaults(), table, Definition.FUND, all, helicities);
      sum = new FastSum(request);
    }

    double[] points(int count) {
      double[] momenta = new double[4 * process.legs() * count];
      new Rambo(process, Parameters.defaults(), 1000, 11).fill(0, count, momenta);
      return momenta;
    }

    double[] on(Kernels kernels, double[] momenta) {
      int points = momenta.length / (4 * process.legs());
      double[] sums = new double[points * orders];
      sum.evaluate(kernels, momenta, points, sums, StageClock.OFF);
      return sums;
    }

    double[] at(double[] momenta) {
      return on(Machine.SCALAR, momenta);
    }
  }

  private static void assertClose(double[] expected, double[] actual, double tolerance) {
    for (int i = 0; i < expected.length; i++) {
      assertEquals(1, actual[i] / expected[i], tolerance);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g g > 3g",
        "g g > t t~ z g",
        "u u~ > u u~ g",
        "u u~ > d d~ s s~ g",
        "g g > u u~ d d~ g",
        "u d~ > w+ b b~ g g",
        "u u~ > z 4g",
        "u u~ > e+ e- g g",
        "u u > u u g QCD=3",
        "g g > t{L} t~ g, t > b w+ g",
        "w+ w- > z z h"
      })
  void vectorsAndBatchesChangeNoBit(String process) {
    Job job = new Job(process, null);
    double[] momenta = job.points(9);
    double[] scalar = job.at(momenta);
    Kernels vector = Machine.best();
    // Eight points fill the vectors of the plan for batches; the ninth goes to the other plan.
    assertArrayEquals(scalar, job.on(vector, momenta));
    assertArrayEquals(
        Arrays.copyOf(scalar, job.orders),
        job.on(vector, Arrays.copyOf(momenta, momenta.length / 9)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"g g > 5g", "g b > w- t g", "u u > u u g", "u u~ > z d d~", "g u > a u g"})
  void theSumIsThatOfItsHelicities(String process) {
    Job job = new Job(process, null);
    double[] momenta = job.points(1);
    double[] total = new double[job.orders];
    addHelicities(job, new int[job.process.legs()], 0, momenta, total);
    assertClose(total, job.at(momenta), 1e-12);
  }

  private static void addHelicities(
      Job job, int[] chosen, int leg, double[] momenta, double[] total) {
    if (leg == chosen.length) {
      double[] term = new Job(job.process.toString(), Helicities.of(chosen)).at(momenta);
      Arrays.setAll(total, i -> total[i] + term[i]);
      return;
    }
    for (int helicity : job.process.particle(leg).helicities()) {
      chosen[leg] = helicity;
      addHelicities(job, chosen, leg + 1, momenta, total);
    }
  }

  @ParameterizedTest
  @CsvSource({"g g > 3g, --+++", "g g > 3g, --+-+", "u u~ > g g, +++-", "u d~ > w+ g, +-0+"})
  void helicitiesThatVanishGiveExactlyZero(String process, String helicities) {
    Job job = new Job(process, Helicities.parse(helicities));
    assertArrayEquals(new double[job.orders], job.at(job.points(1)));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "2, 3", "2, 8", "7, 8"})
  void exchangingTwoOfNineGluonsChangesNothing(int first, int second) {
    Job job = new Job("g g > 7g", Helicities.parse("++++-+-++"));
    double[] momenta = job.points(1);
    double[] exchanged = momenta.clone();
    System.arraycopy(momenta, 4 * first, exchanged, 4 * second, 4);
    System.arraycopy(momenta, 4 * second, exchanged, 4 * first, 4);
    assertClose(job.at(momenta), job.at(exchanged), 1e-11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"g g > 4g", "u u~ > d d~ g g"})
  void aLargeBoostAlongTheBeamCostsNoDigits(String process) {
    Job job = new Job(process, null);
    double[] momenta = job.points(1);
    double[] boosted = momenta.clone();
    for (int at = 0; at < momenta.length; at += 4) {
      double plus = (momenta[at] + momenta[at + 3]) * 1e6;
      double minus = (momenta[at] - momenta[at + 3]) / 1e6;
      boosted[at] = (plus + minus) / 2;
      boosted[at + 3] = (plus - minus) / 2;
    }
    assertClose(job.at(momenta), job.at(boosted), 1e-12);
  }

  @Test
  void helicitiesAreThoseOfTheFrameGivenWhenItMovesAcrossTheBeam() {
    Job job = new Job("g g > t t~ z", Helicities.parse("+--+0"));
    double[] momenta = job.points(1);
    for (int at = 0; at < momenta.length; at += 4) {
      double energy = momenta[at];
      momenta[at] = 2.6 * energy + 2.4 * momenta[at + 2];
      momenta[at + 2] = 2.4 * energy + 2.6 * momenta[at + 2];
    }
    double[] expected = new double[job.orders];
    new ReferenceSum(job.request).evaluate(momenta, 1, expected);
    assertClose(expected, job.at(momenta), 1e-11);
  }

  @Test
  void aPoleSpoilsOnlyItsOwnPoint() {
    Job job = new Job("g g > 3g", null);
    double[] momenta = job.points(2);
    double[] regular = job.at(momenta);
    double[] collinear = {200, 120, 0, 160, 300, 180, 0, 240, 500, -300, 0, -400};
    System.arraycopy(collinear, 0, momenta, 8, collinear.length);
    double[] sums = job.on(Machine.best(), momenta);
    System.arraycopy(sums, 0, regular, 0, job.orders);
    assertFalse(sums[0] < 1e20 * regular[job.orders]);
    assertArrayEquals(regular, sums);
  }

  @Test
  void threadsCanShareOne() {
    Job job = new Job("g g > t t~ g", null);
    double[] momenta = job.points(20);
    double[] expected = job.at(momenta);
    List<double[]> results =
        IntStream.range(0, 64).parallel().mapToObj(i -> job.at(momenta)).toList();
    results.forEach(result -> assertArrayEquals(expected, result));
  }

  @Test
  void threadsThatShareAPointChangeNoBit() {
    PartonProcess process = PartonProcess.parse("g g > 7g");
    double[][] point = new Rambo(process, Parameters.defaults(), 1000, 11).point(0);
    assertEquals(
        MatrixElement.of(process).evaluate(point),
        MatrixElement.builder(process).threads(3).build().evaluate(point));
  }

  @Test
  void aPointAllocatesNothing() {
    Job job = new Job("u u~ > t t~ z g", null);
    int points = 1000;
    double[] momenta = job.points(points);
    double[] sums = job.at(momenta);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    job.sum.evaluate(Machine.SCALAR, momenta, points, sums, StageClock.OFF);
    assertEquals(0, (threads.getCurrentThreadAllocatedBytes() - before) / points);
  }

  @Test
  void aJobThatCannotFitIsRefusedWithItsEstimate() {
    PartonProcess process = PartonProcess.parse("u u~ > d d~ s s~ 7g");
    Legs legs = new Legs(CurrentGraph.of(process, Parameters.defaults()), 0);
    MemoryNeed need = new MemoryNeed(legs, 216, 1);
    need.reserve(Runtime.getRuntime().maxMemory());
    String message = assertThrows(InvalidInputException.class, need::check).getMessage();
    assertTrue(message.matches("u u~ > .* needs about \\d+ MB of memory.*"), message);
  }
}
