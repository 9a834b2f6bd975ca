package org.fierz.events.internal.phasespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The histograms of a {@link ChainMapping}. Chains of one {@link Shape} can share them. */
final class ChainGrids {
  /**
   * What the histograms' edges and priors depend on.
   *
   * @param reach the logarithm of half the beams' energy over the least hardness
   * @param start that of the least hardness which the cuts on the whole leave the second hardest
   * @param objects for each, all that sets it apart
   */
  record Shape(double reach, double start, List<Link> objects) {}

  /**
   * An object of a chain.
   *
   * @param offset what its squared hardness has over its squared pT
   * @param antenna whether it has a collinear pole with the object before
   * @param beams the incoming legs that a propagator joins it to
   * @param central whether its rapidity is drawn from that of all before, not from the last one's
   */
  record Link(double leastMass, double offset, boolean antenna, int beams, boolean central) {}

  /** The azimuths between neighbours that contexts and bins begin at. */
  static final double[] TURNS = {0, 0.2, 0.4, 0.55, 0.75, 1.05, 1.5, 2, 2.5, Math.PI};

  static final int LEVELS = 5;
  static final int PLACES = 5;
  static final int REACHES = 8;

  private static final double[] STEPS = {
    0.1, 0.2, 0.28, 0.35, 0.4, 0.5, 0.62, 0.78, 1, 1.3, 1.7, 2.2, 2.8, 3.5, 4.3, 5.2, 6.2, 7.3, 8.5,
    10
  };

  /** Which two objects are the hardest. */
  final Histogram hardest;

  /** The logarithm of the second one's hardness over the least, given those two. */
  final Histogram scale;

  /** Each other object's logarithm as a share of that, given its level and the hardness before. */
  final Histogram[] shares;

  /** The azimuth from the object before, given whether that passes the hardest, and the level. */
  final Histogram[] turns;

  /** The rapidity from the object before, given their azimuth and where that one lies. */
  final Histogram[] steps;

  /** The rapidity of the whole as a share of its reach, given that reach. */
  final Histogram boost;

  ChainGrids(Shape shape) {
    int count = shape.objects.size();
    hardest = new Histogram(even(count * (count - 1), 0, count * (count - 1)), 1, 1, (row, x) -> 1);
    double[] scales = even(32, 0, 1);
    Arrays.setAll(scales, edge -> shape.reach * Math.pow(scales[edge], 1.5));
    scale =
        new Histogram(
            scales,
            count,
            count,
            (row, q) ->
                Math.pow(q + 0.05, Math.min(count - 2, 3))
                    * (Math.exp(-2 * Math.abs(q - shape.start)) + 1e-4 * Math.exp(-q)));
    shares = new Histogram[count];
    turns = new Histogram[count];
    steps = new Histogram[count];
    double[] tangents = new double[TURNS.length];
    Arrays.setAll(tangents, edge -> ChainMapping.variableOf(TURNS[edge]));
    // No two objects are further apart than the beams' energy lets them be, but for soft ones.
    double[] ends =
        DoubleStream.concat(Arrays.stream(STEPS), DoubleStream.of(13, 17, 22, 40)).toArray();
    double[] rapidities =
        DoubleStream.concat(
                DoubleStream.of(0), Arrays.stream(ends).flatMap(y -> DoubleStream.of(-y, y)))
            .sorted()
            .toArray();
    for (int i = 0; i < count; i++) {
      boolean antenna = shape.objects.get(i).antenna;
      shares[i] = new Histogram(even(10, 0, 1), LEVELS, 3, (row, x) -> 1);
      turns[i] =
          new Histogram(
              tangents,
              2,
              LEVELS,
              (row, t) ->
                  (antenna && row == 0 ? 1 + 0.3 / (t + 0.1) : 1)
                      / (1 + Math.pow(Math.min(t, 2 - t), 2)));
      steps[i] =
          new Histogram(
              rapidities,
              i == 0 ? 1 : TURNS.length - 1,
              i <= 1 ? 1 : PLACES,
              (row, y) -> stepPrior(antenna, row, y));
    }
    boost = new Histogram(even(20, -1, 1), REACHES, 1, (row, x) -> 1.05 - x * x);
  }

  private ChainGrids(ChainGrids other) {
    hardest = other.hardest.copy();
    scale = other.scale.copy();
    shares = copy(other.shares);
    turns = copy(other.turns);
    steps = copy(other.steps);
    boost = other.boost.copy();
  }

  private static Histogram[] copy(Histogram[] all) {
    return Arrays.stream(all).map(Histogram::copy).toArray(Histogram[]::new);
  }

  ChainGrids copy() {
    return new ChainGrids(this);
  }

  private static double[] even(int bins, double from, double to) {
    double[] edges = new double[bins + 1];
    Arrays.setAll(edges, edge -> from + (to - from) * edge / bins);
    return edges;
  }

  /** An antenna is 1 / (cosh dy - cos dphi). */
  private static double stepPrior(boolean antenna, int turn, double y) {
    double cosine = Math.cos((TURNS[turn] + TURNS[turn + 1]) / 2);
    double fall = Math.exp(-0.6 * Math.abs(y));
    return antenna ? fall * Math.cosh(y) / Math.max(Math.cosh(y) - cosine, 0.08) : fall;
  }

  List<Grid> all() {
    List<Grid> all = new ArrayList<>(List.of(hardest, scale, boost));
    for (Histogram[] each : List.of(shares, turns, steps)) {
      all.addAll(List.of(each));
    }
    return all;
  }
}
