package org.fierz.events.internal.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.fierz.events.internal.beams.Luminosity;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.events.internal.setup.Job;
import org.fierz.kinematics.process.Particle;
import org.jspecify.annotations.Nullable;

/**
 * A guess at a channel's integrand that costs a few dozen table look-ups: a product of powers of
 * the legs' invariants, of propagators, and of rough densities. The powers are fitted to true
 * values by least squares in the logarithm. It knows no process, and a poor guess costs time but
 * brings no bias. Threads can share it, except while it is fitted.
 */
public final class Surrogate {
  /** The most numbers that a point needs in the room for it. */
  public static final int ROOM = 1024;

  private static final int MOST_TERMS = 120;
  private static final int MOST_VECTORS = 200;

  /** Where the momenta start in the room, after the terms. */
  private static final int VECTORS = 160;

  /**
   * The terms before the invariants: 1, each beam's x and rough density, and the sum of the mT^2.
   */
  private static final int FIXED = 6;

  /** In points, the trust in the powers that it starts from. */
  private static final double TRUST = 0.5;

  /** The logarithm to base 2 of a mantissa, by its first eight bits. */
  private static final double[] LOGS = new double[256];

  static {
    Arrays.setAll(LOGS, i -> StrictMath.log(1 + (i + 0.5) / LOGS.length) / StrictMath.log(2));
  }

  private final Luminosity luminosity;
  private final int legs;
  private final int incoming;

  /** For each further vector, the places of the two that it is the sum of; legs count outgoing. */
  private final int[] sums;

  /** Two places for each product of vectors. */
  private final int[] products;

  /** The place, M^2 and (M Gamma)^2 of each propagator. */
  private final int[] lines;

  private final double[] poles;
  private final double[] prior;

  /** What is fitted. */
  public final double[] powers;

  /** The normal equations so far: the upper triangle, with the right side as one more column. */
  private double @Nullable [] equations;

  Surrogate(Family family, OrderedPoles ordered, List<Integer> objects) {
    luminosity = family.luminosity;
    legs = family.masses.length;
    incoming = family.process.incoming();
    Terms terms = new Terms(legs);
    for (int leg = 0; leg < legs; leg++) {
      for (int other = 0; other < leg; other++) {
        int pair = 1 << leg | 1 << other;
        boolean light = family.masses[leg] * family.masses[other] == 0;
        boolean pole = light && ordered.propagators(pair).stream().anyMatch(Particle::isColoured);
        terms.product(1 << leg, 1 << other, pole ? -1 : 0);
      }
    }
    for (int set : family.resonances.keySet()) {
      ordered
          .resonances(set)
          .forEach(
              peak -> terms.line(set, peak.mass(), peak.width(), objects.contains(set) ? -1 : 0));
    }
    for (int object : objects) {
      for (int beam = 0; incoming == 2 && beam < 2; beam++) {
        double own =
            Integer.bitCount(object) == 1
                ? family.masses[Integer.numberOfTrailingZeros(object)]
                : -1;
        for (Particle inside : ordered.propagators(object | 1 << beam)) {
          if (family.parameters.mass(inside) != own) {
            terms.line(object | 1 << beam, family.parameters.mass(inside), 0, 0);
          }
        }
        if (own < 0) {
          terms.product(object, 1 << beam, 0);
        }
      }
      for (int other : objects) {
        if (Integer.bitCount(object) > 1 && (Integer.bitCount(other) == 1 || other < object)) {
          terms.product(object, other, 0);
        }
      }
    }
    sums = terms.sums.build().toArray();
    products = terms.products.build().toArray();
    lines = terms.lines.build().toArray();
    poles = terms.poles.build().toArray();
    prior =
        DoubleStream.concat(
                DoubleStream.of(0, 0, 1, 0, 1, 0),
                DoubleStream.concat(terms.ofProducts.build(), terms.ofLines.build()))
            .toArray();
    powers = prior.clone();
  }

  /** Collects the terms, each once, and the vectors that they need. */
  private static final class Terms {
    final IntStream.Builder sums = IntStream.builder();
    final IntStream.Builder products = IntStream.builder();
    final IntStream.Builder lines = IntStream.builder();
    final DoubleStream.Builder poles = DoubleStream.builder();
    final DoubleStream.Builder ofProducts = DoubleStream.builder();
    final DoubleStream.Builder ofLines = DoubleStream.builder();
    private final List<Integer> vectors = new ArrayList<>();
    private final Set<List<?>> known = new HashSet<>();

    Terms(int legs) {
      for (int leg = 0; leg < legs; leg++) {
        vectors.add(1 << leg);
      }
    }

    private int vector(int set) {
      if (!vectors.contains(set)) {
        int first = vector(set & (set - 1));
        sums.add(first).add(vector(Integer.lowestOneBit(set)));
        vectors.add(set);
      }
      return VECTORS + 4 * vectors.indexOf(set);
    }

    private boolean admits(List<?> term) {
      return known.size() < MOST_TERMS
          && vectors.size() < MOST_VECTORS - 2 * Job.MAX_LEGS
          && known.add(term);
    }

    void product(int first, int second, double power) {
      if (admits(List.of(first, second))) {
        products.add(vector(first)).add(vector(second));
        ofProducts.add(power);
      }
    }

    void line(int set, double mass, double width, double power) {
      if (admits(List.of(set, mass))) {
        lines.add(vector(set));
        poles.add(mass * mass).add(mass * mass * width * width);
        ofLines.add(power);
      }
    }
  }

  /** About the nanoseconds that a value takes. */
  double cost() {
    return 3.0 * powers.length;
  }

  /** The logarithm to base 2 of a size, to 0.003. */
  private static double log(double x) {
    long bits = Double.doubleToRawLongBits(x);
    return ((int) (bits >>> 52) & 0x7FF) - 1023 + LOGS[(int) (bits >>> 44) & 0xFF];
  }

  /** Puts the logarithms of a point's terms at the start of the room. */
  private void findTerms(Point point, double[] room) {
    double[] p = point.momenta;
    System.arraycopy(p, 0, room, VECTORS, 4 * legs);
    for (int at = VECTORS; at < VECTORS + 4 * incoming; at++) {
      room[at] = -room[at];
    }
    for (int i = 0, at = VECTORS + 4 * legs; i < sums.length; i += 2) {
      for (int mu = 0; mu < 4; mu++) {
        room[at++] = room[sums[i] + mu] + room[sums[i + 1] + mu];
      }
    }
    double transverse = 0;
    for (int at = 4 * incoming; at < 4 * legs; at += 4) {
      transverse += (p[at] - p[at + 3]) * (p[at] + p[at + 3]);
    }
    room[0] = 1;
    for (int leg = 0; leg < 2; leg++) {
      room[1 + 2 * leg] = log(point.fractions[leg]);
      room[2 + 2 * leg] = log(luminosity.rough(point, leg));
    }
    room[FIXED - 1] = log(transverse);
    int term = FIXED;
    for (int i = 0; i < products.length; i += 2) {
      room[term++] = log(product(room, products[i], products[i + 1]));
    }
    for (int i = 0; i < lines.length; i++) {
      double off = product(room, lines[i], lines[i]) - poles[2 * i];
      room[term++] = log(off * off + poles[2 * i + 1]);
    }
  }

  private static double product(double[] v, int a, int b) {
    return v[a] * v[b] - v[a + 1] * v[b + 1] - v[a + 2] * v[b + 2] - v[a + 3] * v[b + 3];
  }

  private double logOfValue(double[] terms) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < powers.length; i += 2) {
      even += powers[i] * terms[i];
      odd += powers[i + 1] * terms[i + 1];
    }
    return even + odd + (i < powers.length ? powers[i] * terms[i] : 0);
  }

  /** The guess at a point. */
  public double value(Point point, double[] room) {
    findTerms(point, room);
    double log = logOfValue(room) + 1023;
    log = log > 1 ? log < 2046 ? log : 2046 : 1;
    int exponent = (int) log;
    double part = log - exponent;
    return Double.longBitsToDouble((long) exponent << 52) * (1 + part * (0.6565 + 0.3435 * part));
  }

  /** Adds a true value to the fit. */
  public void learn(Point point, double value, double weight, double[] room) {
    findTerms(point, room);
    int count = powers.length;
    room[count] = log(value);
    double[] sum = equations == null ? new double[count * (count + 1)] : equations;
    equations = sum;
    for (int row = 0; row < count; row++) {
      double factor = weight * room[row];
      for (int column = row, at = row * (count + 1); column <= count; column++) {
        sum[at + column] += factor * room[column];
      }
    }
  }

  /**
   * Fits the powers to the values so far, which then count for a share of what they did.
   *
   * @return the weight of those values
   */
  public double fit(double memory) {
    double[] sum = equations;
    if (sum == null) {
      return 0;
    }
    int count = powers.length;
    DMatrixRMaj matrix = new DMatrixRMaj(count, count);
    DMatrixRMaj right = new DMatrixRMaj(count, 1);
    for (int row = 0; row < count; row++) {
      for (int column = row; column < count; column++) {
        matrix.unsafe_set(row, column, sum[row * (count + 1) + column]);
        matrix.unsafe_set(column, row, sum[row * (count + 1) + column]);
      }
      double trust = row == 0 ? 0 : TRUST;
      matrix.add(row, row, trust);
      right.set(row, sum[row * (count + 1) + count] + trust * prior[row]);
    }
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(count);
    if (solver.setA(matrix)) {
      solver.solve(right, DMatrixRMaj.wrap(count, 1, powers));
    }
    double weight = sum[0];
    for (int i = 0; i < sum.length; i++) {
      sum[i] *= memory;
    }
    return weight;
  }
}
