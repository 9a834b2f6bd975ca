package org.fierz.kinematics.internal.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.internal.fast.FastSum;
import org.fierz.kinematics.internal.probe.Probe;
import org.fierz.kinematics.internal.sum.SquaredSum;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.internal.sum.TimedSum;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The two methods on seeded random processes. For a deeper run, set the system properties {@code
 * fierz.cases} and {@code fierz.legs}.
 */
class FastAgainstReferenceTest {
  private static final int CASES = Integer.getInteger("fierz.cases", 80);
  private static final int LEGS = Integer.getInteger("fierz.legs", 6);
  private static final double TOLERANCE = 1e-10;

  static LongStream seeds() {
    return LongStream.range(0, CASES);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void methodsAgreeOnQcd(long seed) {
    methodsAgree(RandomCase.of(seed, LEGS), seed);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void methodsAgreeOnTheStandardModel(long seed) {
    for (RandomProcesses.Kind kind : RandomProcesses.Kind.values()) {
      if ((seed + kind.ordinal()) % 3 == 0) {
        methodsAgree(RandomProcesses.of(kind, seed, LEGS), seed);
      }
    }
  }

  private static void methodsAgree(RandomCase sample, long seed) {
    RowTable table = RowTable.of(sample.process().colourContent());
    Random random = new Random(seed << 20);
    Definition definition = seed % 2 == 0 ? Definition.FUND : Definition.MOD;
    List<ColourOrder> orders = new ArrayList<>(table.orders(definition));
    Collections.shuffle(orders, random);
    orders = orders.subList(0, 1 + random.nextInt(orders.size()));

    SumRequest summed = request(sample, table, definition, orders, null);
    double[] sums = evaluate(new ReferenceSum(summed), sample, orders);
    assertTrue(Arrays.stream(sums).allMatch(Double::isFinite), sample::toString);
    assertTrue(Arrays.stream(sums).anyMatch(sum -> sum != 0), sample::toString);
    compare(sample, summed, sums, sums);

    SumRequest fixed = request(sample, table, definition, orders, sample.helicities());
    double[] terms = evaluate(new ReferenceSum(fixed), sample, orders);
    compare(sample, fixed, terms, sums);

    if (Math.abs(terms[0]) > 1e-12 * largest(sums, 0, sums.length / sample.points())) {
      compareAmplitudes(sample, table);
    }
  }

  /** At rest a spin is measured along z. For this top mass, m^2 / m rounds to more than m. */
  @ParameterizedTest
  @CsvSource({"u u~ > z, -+-", "d~ u > w+, +-+", "b w+ > t, -0-"})
  void methodsAgreeOnAParticleAtRest(String text, String signs) {
    PartonProcess process = PartonProcess.parse(text);
    Parameters parameters = Parameters.defaults().withMass(Particle.TOP, 99.35517220906951);
    double[] momenta = new double[12];
    new Rambo(process, parameters, 1000, 1).fill(0, 1, momenta);
    RandomCase sample = new RandomCase(process, parameters, Helicities.parse(signs), 1, momenta);
    List<ColourOrder> full = List.of(ColourOrder.FULL);
    RowTable table = RowTable.of(process.colourContent());
    SumRequest request = request(sample, table, Definition.FUND, full, sample.helicities());
    double[] expected = evaluate(new ReferenceSum(request), sample, full);
    assertTrue(expected[0] > 1, "the chosen helicities conserve the spin along z");
    compare(sample, request, expected, expected);
  }

  /** Rounding errors go with the size of the amplitudes that cancel, which the sum tells. */
  private static void compare(
      RandomCase sample, SumRequest request, double[] expected, double[] sums) {
    TimedSum fast = new FastSum(request);
    double[] actual = evaluate(fast, sample, request.orders());
    // A short job may run on the scalar kernels; a timed one always takes the vector path.
    double[] onVectors = new double[actual.length];
    fast.evaluateTimed(sample.momenta(), sample.points(), onVectors, StageClock.OFF);
    for (int i = 0; i < expected.length; i++) {
      // An interference can be small, or cancel in the colour sum, so the point's largest term sets
      // the scale.
      int width = expected.length / sample.points();
      double sum = largest(sums, i / width * width, width);
      double size = largest(expected, i / width * width, width);
      double scale = Math.sqrt(sum * size) + TOLERANCE * sum;
      String term = request.helicities() == null ? "the sum" : "one term";
      String what = term + " of " + sample + ", " + request.definition() + " " + request.orders();
      assertEquals(expected[i], actual[i], TOLERANCE * scale, what);
      assertEquals(expected[i], onVectors[i], TOLERANCE * scale, what + ", on vectors");
    }
  }

  private static double largest(double[] values, int from, int count) {
    return Arrays.stream(values, from, from + count).map(Math::abs).max().orElseThrow();
  }

  private static void compareAmplitudes(RandomCase c, RowTable table) {
    List<Complex> expected =
        flatten(
            ReferenceSum.amplitudes(
                c.process(), c.parameters(), table, c.helicities(), c.momenta()));
    List<Complex> actual =
        flatten(
            new Probe(Method.FAST, c.process(), c.parameters(), table)
                .ordered()
                .at(c.helicities(), c.momenta(), -1));
    assertEquals(expected.size(), actual.size());
    Complex largest = Collections.max(expected, Comparator.comparingDouble(Complex::abs));
    Complex phase = Complex.ofCis(largest.arg() - actual.get(expected.indexOf(largest)).arg());
    for (int i = 0; i < expected.size(); i++) {
      double difference = actual.get(i).multiply(phase).subtract(expected.get(i)).abs();
      assertEquals(0, difference / largest.abs(), 1e-8, "amplitude " + i + " of " + c);
    }
  }

  private static List<Complex> flatten(double[][] byFlow) {
    double[] parts = Arrays.stream(byFlow).flatMapToDouble(Arrays::stream).toArray();
    return IntStream.range(0, parts.length / 2)
        .mapToObj(i -> Complex.ofCartesian(parts[2 * i], parts[2 * i + 1]))
        .toList();
  }

  private static SumRequest request(
      RandomCase sample,
      RowTable table,
      Definition definition,
      List<ColourOrder> orders,
      Helicities helicities) {
    return new SumRequest(
        sample.process(), sample.parameters(), table, definition, orders, helicities);
  }

  private static double[] evaluate(SquaredSum sum, RandomCase sample, List<ColourOrder> orders) {
    double[] values =
        new double[sample.points() * orders.size() * sample.process().strongOrders().size()];
    sum.evaluate(sample.momenta(), sample.points(), values);
    return values;
  }
}
