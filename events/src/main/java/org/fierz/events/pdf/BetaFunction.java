package org.fierz.events.pdf;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fierz.formats.lhapdf.Metadata;

/** d alpha_s / d log Q^2 = -alpha_s^2 (b0 + b1 alpha_s + ...), in MS-bar, and its solutions. */
final class BetaFunction {
  private static final List<String> QUARKS =
      List.of("Down", "Up", "Strange", "Charm", "Bottom", "Top");
  private static final double[] USUAL_MASSES = {0.005, 0.002, 0.10, 1.29, 4.19, 172.9};
  private static final int MAX_LOOPS = 4;

  /** In log Q^2: the step of the stored solution, and its ends. */
  private static final double STEP = 0.05;

  private static final double LOWEST = -5;
  private static final double HIGHEST = 30;

  private final int loops;

  /** The log Q^2 above which each quark is active. */
  private final double[] thresholds = new double[6];

  /** As [flavours][loop]. */
  private final double[][] coefficients = new double[7][];

  BetaFunction(int loops, double[] masses) {
    this.loops = loops;
    for (int quark = 0; quark < 6; quark++) {
      thresholds[quark] = 2 * Math.log(masses[quark]);
    }
    for (int n = 0; n <= 6; n++) {
      double[] b = {
        11 - 2.0 / 3 * n,
        102 - 38.0 / 3 * n,
        2857.0 / 2 - 5033.0 / 18 * n + 325.0 / 54 * n * n,
        29242.964136 - 6946.289617 * n + 405.089040 * n * n + 1093.0 / 729 * n * n * n
      };
      for (int loop = 0; loop < MAX_LOOPS; loop++) {
        b[loop] = loop < loops ? b[loop] / Math.pow(4 * Math.PI, loop + 1) : 0;
      }
      coefficients[n] = b;
    }
  }

  static BetaFunction of(Metadata set) {
    double loops = set.number("AlphaS_OrderQCD", MAX_LOOPS);
    if (loops != (int) loops || loops < 0 || loops > MAX_LOOPS) {
      throw set.error("AlphaS_OrderQCD", "must be from 0 to " + MAX_LOOPS);
    }
    String scheme = set.text("AlphaS_FlavorScheme", set.text("FlavorScheme", "variable"));
    double most = set.number("AlphaS_NumFlavors", set.number("NumFlavors", 5));
    double[] masses = new double[6];
    for (int quark = 0; quark < 6; quark++) {
      String name = QUARKS.get(quark);
      double mass = set.number("AlphaS_M" + name, set.number("M" + name, USUAL_MASSES[quark]));
      mass = set.number("AlphaS_Threshold" + name, set.number("Threshold" + name, mass));
      boolean always = scheme.equalsIgnoreCase("fixed") || mass < 0;
      masses[quark] = quark >= most ? Double.POSITIVE_INFINITY : always ? 0 : mass;
    }
    return new BetaFunction((int) loops, masses);
  }

  private int flavours(double log) {
    int flavours = 0;
    for (double threshold : thresholds) {
      flavours += log > threshold ? 1 : 0;
    }
    return flavours;
  }

  /** The expansion in 1/log(Q^2/Lambda^2), with the set's Lambda for each number of flavours. */
  StrongCoupling expansion(Metadata set) {
    if (loops == 0) {
      double constant = set.number("AlphaS_MZ");
      return scale -> constant;
    }
    NavigableMap<Integer, Double> lambdas = new TreeMap<>();
    for (int n = 3; n <= 5; n++) {
      if (set.has("AlphaS_Lambda" + n)) {
        lambdas.put(n, set.number("AlphaS_Lambda" + n));
      }
    }
    if (lambdas.isEmpty() || lambdas.values().stream().anyMatch(lambda -> lambda <= 0)) {
      throw set.error("AlphaS_Lambda5", "or that of 3 or 4 flavours must be given, and positive");
    }
    return scale -> {
      int n =
          Math.min(Math.max(flavours(2 * Math.log(scale)), lambdas.firstKey()), lambdas.lastKey());
      double t = 2 * Math.log(scale / Objects.requireNonNull(lambdas.floorEntry(n)).getValue());
      return t > 0 ? expansion(coefficients[n], t) : Double.POSITIVE_INFINITY;
    };
  }

  private double expansion(double[] b, double t) {
    double l = Math.log(t);
    double y = 1 / (b[0] * b[0] * t);
    double[] terms = {
      1,
      -b[1] * l,
      b[1] * b[1] * (l * l - l - 1) + b[0] * b[2],
      -Math.pow(b[1], 3) * (l * l * l - 2.5 * l * l - 2 * l + 0.5)
          - 3 * b[0] * b[1] * b[2] * l
          + 0.5 * b[0] * b[0] * b[3]
    };
    double sum = 0;
    for (int loop = loops - 1; loop >= 0; loop--) {
      sum = sum * y + terms[loop];
    }
    return sum / (b[0] * t);
  }

  /**
   * The solution through one point. It is stored at close knots, the thresholds among them, and
   * taken from there in one Runge-Kutta step.
   *
   * @param decouple whether alpha_s jumps at the thresholds
   */
  StrongCoupling solution(double scale, double value, boolean decouple) {
    double origin = 2 * Math.log(scale);
    TreeSet<Double> knots = new TreeSet<>();
    for (int step = 0; LOWEST + step * STEP < HIGHEST; step++) {
      knots.add(LOWEST + step * STEP);
    }
    for (double threshold : thresholds) {
      if (threshold > LOWEST && threshold < HIGHEST) {
        knots.add(threshold);
      }
    }
    // Each knot has the value just below it.
    TreeMap<Double, Double> below = new TreeMap<>(Map.of(origin, value));
    double from = origin;
    double alpha = value;
    for (double knot : knots.tailSet(origin, false)) {
      alpha = step(decouple ? alpha * jump(alpha, from, 1) : alpha, from, knot);
      below.put(knot, alpha);
      from = knot;
    }
    from = origin;
    alpha = value;
    for (double knot : knots.headSet(origin, false).descendingSet()) {
      alpha = step(alpha, from, knot);
      alpha *= decouple ? jump(alpha, knot, -1) : 1;
      below.put(knot, alpha);
      from = knot;
    }
    return q -> {
      double log = Math.min(2 * Math.log(q), below.lastKey());
      Map.Entry<Double, Double> above = Objects.requireNonNull(below.ceilingEntry(log));
      return step(above.getValue(), above.getKey(), log);
    };
  }

  /** The matching factor at a quark's mass, upwards (1) or downwards (-1); 1 elsewhere. */
  private double jump(double alpha, double log, int direction) {
    int light = flavours(log);
    if (flavours(Math.nextUp(log)) == light || Double.isInfinite(alpha)) {
      return 1;
    }
    double a = alpha / Math.PI;
    double second = loops >= 2 ? 11.0 / 72 : 0;
    double third = loops >= 3 ? 0.972057 - 0.0846515 * light : 0;
    double fourth =
        loops >= 4
            ? (direction < 0 ? 5.17035 : 5.10032) - 1.00993 * light - 0.0219784 * light * light
            : 0;
    return 1 - direction * a * a * (second + a * (third + a * fourth));
  }

  private double step(double alpha, double from, double to) {
    double[] b = coefficients[flavours((from + to) / 2)];
    double h = to - from;
    double k1 = h * slope(b, alpha);
    double k2 = h * slope(b, alpha + k1 / 2);
    double k3 = h * slope(b, alpha + k2 / 2);
    double next = alpha + (k1 + 2 * k2 + 2 * k3 + h * slope(b, alpha + k3)) / 6;
    return next > 0 && next < 10 ? next : Double.POSITIVE_INFINITY;
  }

  private static double slope(double[] b, double alpha) {
    return -alpha * alpha * (b[0] + alpha * (b[1] + alpha * (b[2] + alpha * b[3])));
  }
}
