package org.fierz.events.internal.phasespace;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.fierz.events.internal.phasespace.SplittingGraph.Node;
import org.fierz.events.internal.phasespace.SplittingGraph.Split;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.jspecify.annotations.Nullable;

/**
 * Draws points along a {@link SplittingGraph}. A point takes one tree, and its density is the sum
 * over all trees, which the recursion gives at polynomial cost (as in Gleisberg and Hoeche's
 * Comix).
 *
 * <p>The measure is dx1/x1 dx2/x2 dPhi_n. Each set of two or more legs brings ds/(2 pi), and each
 * splitting dPhi_2 = dz/(8 pi) = dt/(8 pi sqrt(lambda(s, t_before, m_1^2))), times dphi/(2 pi).
 *
 * <p>Threads can share it, except while its grids are changed.
 */
public final class PhaseSpace {
  // The fields of a node in Point.nodes, after its momentum.
  private static final int S = 4;
  private static final int MASS = 5;

  /** The density of all that the node splits into, times 2 pi and the height of its invariant. */
  private static final int DENSITY = 6;

  /** The integral of its invariant's spectrum up to its least mass. */
  private static final int BELOW = 7;

  private static final int TRANSFER_HEIGHT = 8;
  private static final int FIELDS = 9;

  private final Collision collision;
  private final double[] masses;
  private final SplittingGraph graph;
  private final Node[] nodes;

  /** Of the partons' rapidity in the beams' frame, plus the greatest that there can be. */
  private final @Nullable Spectrum rapidities;

  private final double greatestRapidity;

  /** The phase space of legs with these masses. */
  public PhaseSpace(Collision collision, double[] masses, Poles poles) {
    this.collision = collision;
    this.masses = masses.clone();
    graph = new SplittingGraph(collision, this.masses, poles);
    nodes = graph.nodes.toArray(Node[]::new);
    double least = graph.root == null ? 0 : graph.root.leastMass;
    greatestRapidity = -Math.log(Math.max(least / Math.sqrt(collision.s()), 1e-9));
    rapidities =
        graph.root != null && collision.firstVaries() && collision.secondVaries()
            ? graph.spectrum(Bins.uniform(40, 2 * greatestRapidity), true, y -> 1)
            : null;
  }

  /** Whether there are no points: the poles admit no tree, or the energy is too low. */
  public boolean isEmpty() {
    return graph.root == null;
  }

  List<Spectrum> spectra() {
    return graph.spectra;
  }

  /**
   * Draws a point.
   *
   * @param vegas receives the choices that were made
   * @return false if the draw left no room for some leg; it counts as a point of weight 0
   */
  public boolean generate(SplittableRandom random, Point point, @Nullable Vegas vegas) {
    Node root = requireNonNull(graph.root);
    if (point.nodes.length < FIELDS * nodes.length) {
      point.nodes = new double[FIELDS * nodes.length];
    }
    double s =
        collision.varies() ? invariant(root, root.greatestMass, random, vegas) : collision.s();
    double reach = Math.log(collision.s() / s) / 2;
    if (!(reach <= greatestRapidity)) {
      return false;
    }
    double y = collision.firstVaries() ? -reach : reach;
    if (rapidities != null) {
      y = draw(rapidities, greatestRapidity - reach, greatestRapidity + reach, random, vegas);
      y -= greatestRapidity;
    }
    point.s = s;
    point.rapidity = collision.rapidity() + y;
    point.fractions[0] = collision.firstVaries() ? Math.min(1, Math.exp(y - reach)) : 1;
    point.fractions[1] = collision.secondVaries() ? Math.min(1, Math.exp(-y - reach)) : 1;
    double energy = Math.sqrt(s);
    double[] p = point.momenta;
    if (collision.incoming() == 1) {
      set(p, 0, energy, 0, 0, 0);
    } else {
      double first = masses[0] * masses[0];
      double second = masses[1] * masses[1];
      double momentum = rootLambda(s, first, second) / (2 * energy);
      set(p, 0, (s + first - second) / (2 * energy), 0, 0, momentum);
      set(p, 4, (s - first + second) / (2 * energy), 0, 0, -momentum);
    }
    set(point.nodes, FIELDS * root.index, energy, 0, 0, 0);
    return !Double.isNaN(y) && split(root, s, random, point, vegas);
  }

  /** Takes apart a node whose momentum is in place. */
  private boolean split(
      Node node, double s, SplittableRandom random, Point point, @Nullable Vegas vegas) {
    double[] q = point.nodes;
    int at = FIELDS * node.index;
    if (node.splits.length == 0) {
      int leg = Integer.numberOfTrailingZeros(node.set);
      System.arraycopy(q, at, point.momenta, 4 * leg, 4);
      FourMomenta.putOnShell(point.momenta, 4 * leg, masses[leg]);
      return point.momenta[4 * leg] > 0;
    }
    int last = node.splits.length - 1;
    Split split =
        node.splits[
            node.choice == null
                ? 0
                : Math.min(last, (int) draw(node.choice, 0, last + 1, random, vegas))];
    double mass = Math.sqrt(s);
    boolean restFirst = isRestFirst(split);
    Node first = restFirst ? split.rest() : split.cluster();
    Node second = restFirst ? split.cluster() : split.rest();
    double sFirst = invariant(first, mass - second.leastMass, random, vegas);
    double sSecond = invariant(second, mass - Math.sqrt(sFirst), random, vegas);
    double sRest = restFirst ? sFirst : sSecond;
    double sCluster = restFirst ? sSecond : sFirst;
    double energy = (s + sRest - sCluster) / (2 * mass);
    double momentum = rootLambda(s, sRest, sCluster) / (2 * mass);
    if (!(momentum > 0)) {
      return false;
    }

    // The axis, in the node's rest frame: leg 1, or the lightlike vector along +z.
    double[] system = {q[at], q[at + 1], q[at + 2], q[at + 3]};
    int to = FIELDS * split.rest().index;
    if (split.spacelike()) {
      System.arraycopy(point.momenta, 4, q, to, 4);
    } else {
      set(q, to, 1, 0, 0, 1);
    }
    FourMomenta.toRestFrame(q, to, system, mass);
    double length = Math.sqrt(FourMomenta.threeSquare(q, to));
    double middle = energy / mass;
    double half = momentum / mass;
    if (split.spacelike()) {
      middle = graph.greatestTransfer - sRest - masses[1] * masses[1] + 2 * energy * q[to];
      half = 2 * momentum * length;
    }
    double drawn = draw(split.angle(), middle - half, middle + half, random, vegas);
    if (Double.isNaN(drawn)) {
      return false;
    }
    double versine = Math.max(0, Math.min(2, (drawn - (middle - half)) / half));
    turn(q, to, length, momentum, versine, 2 * Math.PI * random.nextDouble());
    q[to] = energy;
    int other = FIELDS * split.cluster().index;
    set(q, other, mass - energy, -q[to + 1], -q[to + 2], -q[to + 3]);
    FourMomenta.fromRestFrame(q, to, system, mass);
    FourMomenta.fromRestFrame(q, other, system, mass);
    return split(split.cluster(), sCluster, random, point, vegas)
        && split(split.rest(), sRest, random, point, vegas);
  }

  /** A resonance draws first, so that the other part cannot crowd it off its peak. */
  private static boolean isRestFirst(Split split) {
    return split.rest().resonant && !split.cluster().resonant;
  }

  /** Replaces a three-vector by one of a new length, at an angle theta to it; versine = 1 - cos. */
  private static void turn(
      double[] p, int at, double length, double newLength, double versine, double phi) {
    double x = p[at + 1] / length;
    double y = p[at + 2] / length;
    double z = p[at + 3] / length;
    double along = newLength * (1 - versine);
    double across = newLength * Math.sqrt(versine * (2 - versine));
    double u = across * Math.cos(phi);
    double v = across * Math.sin(phi);
    // The basis of Duff and others, which is orthonormal for every axis.
    double sign = Math.copySign(1, z);
    double a = -1 / (sign + z);
    double b = x * y * a;
    p[at + 1] = along * x + u * (1 + sign * x * x * a) + v * b;
    p[at + 2] = along * y + u * sign * b + v * (sign + y * y * a);
    p[at + 3] = along * z - u * sign * x - v * y;
  }

  /** Draws a node's invariant, up to a mass; NaN if it does not fit. */
  private static double invariant(
      Node node, double room, SplittableRandom random, @Nullable Vegas vegas) {
    if (!(room >= node.leastMass)) {
      return Double.NaN;
    }
    return node.invariant == null
        ? node.threshold
        : node.threshold
            + draw(node.invariant, excess(node, node.leastMass), excess(node, room), random, vegas);
  }

  private static double excess(Node node, double mass) {
    double bounded = mass < node.greatestMass ? mass : node.greatestMass;
    return bounded * bounded - node.threshold;
  }

  private static double draw(
      Spectrum spectrum, double low, double high, SplittableRandom random, @Nullable Vegas vegas) {
    double below = spectrum.integral(low);
    double integral = spectrum.integral(high) - below;
    if (!(integral > 0)) {
      return Double.NaN;
    }
    double x = spectrum.inverse(below + integral * random.nextDouble());
    if (vegas != null) {
      vegas.record(spectrum, x, low, high, integral);
    }
    return x < low ? low : x > high ? high : x;
  }

  /** The density of a point that this has just drawn, and that is within the poles' masses. */
  public double density(Point point) {
    double[] q = point.nodes;
    Node root = requireNonNull(graph.root);
    for (Node node : nodes) {
      int at = FIELDS * node.index;
      double s = node.threshold;
      if (node.splits.length == 0) {
        System.arraycopy(point.momenta, 4 * Integer.numberOfTrailingZeros(node.set), q, at, 4);
      } else {
        int cluster = FIELDS * node.splits[0].cluster().index;
        int rest = FIELDS * node.splits[0].rest().index;
        for (int mu = 0; mu < 4; mu++) {
          q[at + mu] = q[cluster + mu] + q[rest + mu];
        }
        double square = FourMomenta.square(q, at);
        s = square > s ? square : s;
      }
      q[at + S] = s;
      q[at + MASS] = Math.sqrt(s);
      q[at + DENSITY] = node.splits.length == 0 ? 1 : splittings(node, point);
      if (node.invariant != null) {
        q[at + DENSITY] *= 2 * Math.PI * node.invariant.height(s - node.threshold);
        q[at + BELOW] = node.invariant.integral(excess(node, node.leastMass));
      }
      if (node.transfer != null) {
        double t = s + masses[1] * masses[1] - 2 * withSecondBeam(point, at);
        q[at + TRANSFER_HEIGHT] = node.transfer.height(graph.greatestTransfer - t);
      }
    }
    double density = q[FIELDS * root.index + DENSITY];
    if (collision.varies()) {
      // dx1/x1 dx2/x2 = ds/s dy. The root's invariant brings no 1/(2 pi); dPhi_1 is 2 pi delta.
      density *= point.s / (2 * Math.PI * range(root, root.greatestMass, q));
    }
    if (rapidities != null) {
      double reach = Math.log(collision.s() / point.s) / 2;
      density *=
          rapidities.height(greatestRapidity + point.rapidity - collision.rapidity())
              / (rapidities.integral(greatestRapidity + reach)
                  - rapidities.integral(greatestRapidity - reach));
    }
    return density;
  }

  /** The sum over a node's splittings. */
  private double splittings(Node node, Point point) {
    double[] q = point.nodes;
    int at = FIELDS * node.index;
    double s = q[at + S];
    double mass = q[at + MASS];
    double beam2 = masses[1] * masses[1];
    // Leg 1's energy and momentum in the node's rest frame, times the node's mass.
    double beamEnergy = withSecondBeam(point, at);
    double beamMomentum = beam2 == 0 ? beamEnergy : Math.sqrt(beamEnergy * beamEnergy - beam2 * s);
    double inverse = 1 / s;
    double sum = 0;
    for (int way = 0; way < node.splits.length; way++) {
      Split split = node.splits[way];
      int cluster = FIELDS * split.cluster().index;
      int rest = FIELDS * split.rest().index;
      double sRest = q[rest + S];
      double middle = (s + sRest - q[cluster + S]) * inverse / 2;
      double half = rootLambda(s, sRest, q[cluster + S]) * inverse / 2;
      double height;
      if (split.spacelike()) {
        middle = graph.greatestTransfer - sRest - beam2 + 2 * middle * beamEnergy;
        half *= 2 * beamMomentum;
        height = 2 * beamMomentum * q[rest + TRANSFER_HEIGHT];
      } else {
        height = split.angle().height((q[rest] - q[rest + 3]) / (q[at] - q[at + 3]));
      }
      Node first = isRestFirst(split) ? split.rest() : split.cluster();
      Node second = isRestFirst(split) ? split.cluster() : split.rest();
      double ranges =
          range(first, mass - second.leastMass, q)
              * range(second, mass - q[FIELDS * first.index + MASS], q)
              * (split.angle().integral(middle + half) - split.angle().integral(middle - half));
      if (ranges > 0) {
        double share = node.choice == null ? 1 : node.choice.heights[way];
        sum += share * height * q[cluster + DENSITY] * q[rest + DENSITY] / ranges;
      }
    }
    return 8 * Math.PI * (node.choice == null ? sum : sum / node.choice.total());
  }

  private static double range(Node node, double room, double[] q) {
    return node.invariant == null
        ? 1
        : node.invariant.integral(excess(node, room)) - q[FIELDS * node.index + BELOW];
  }

  private static double withSecondBeam(Point point, int at) {
    return point.nodes[at] * point.momenta[4] - point.nodes[at + 3] * point.momenta[7];
  }

  /** The root of Kallen's function; NaN below the threshold. */
  private static double rootLambda(double s, double first, double second) {
    double excess = s - first - second;
    return Math.sqrt(excess * excess - 4 * first * second);
  }

  private static void set(double[] p, int at, double e, double x, double y, double z) {
    p[at] = e;
    p[at + 1] = x;
    p[at + 2] = y;
    p[at + 3] = z;
  }

  /** Saves the grids. */
  public void write(DataOutput out) throws IOException {
    for (Spectrum spectrum : graph.spectra) {
      for (float height : spectrum.heights) {
        out.writeFloat(height);
      }
    }
  }

  /** Takes the grids that one for the same integrand saved. */
  public void read(DataInput in) throws IOException {
    for (Spectrum spectrum : graph.spectra) {
      for (int bin = 0; bin < spectrum.heights.length; bin++) {
        spectrum.heights[bin] = in.readFloat();
      }
      spectrum.integrate();
    }
  }
}
