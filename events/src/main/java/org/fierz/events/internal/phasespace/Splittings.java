package org.fierz.events.internal.phasespace;

import java.util.SplittableRandom;
import org.fierz.events.internal.phasespace.SplittingGraph.Node;
import org.fierz.events.internal.phasespace.SplittingGraph.Split;
import org.fierz.kinematics.phasespace.FourMomenta;

/**
 * Takes sets of legs apart along a {@link SplittingGraph}. A point takes one tree, and its density
 * is the sum over all trees, which the recursion gives at polynomial cost (as in Gleisberg and
 * Hoeche's Comix).
 *
 * <p>Each set of two or more legs brings ds/(2 pi), and each splitting dPhi_2 = dz/(8 pi) = dt/(8
 * pi sqrt(lambda(s, t_before, m_1^2))), times dphi/(2 pi).
 */
final class Splittings {
  // The fields of a node in Point.nodes, after its momentum.
  private static final int S = 4;
  private static final int MASS = 5;

  /** The density of all that the node splits into, times 2 pi and the height of its invariant. */
  private static final int DENSITY = 6;

  /** The integral of its invariant's spectrum up to its least mass. */
  private static final int BELOW = 7;

  private static final int TRANSFER_HEIGHT = 8;
  private static final int FIELDS = 9;

  private final double[] masses;
  private final Node[] nodes;

  /** For a graph that has all its nodes. */
  Splittings(SplittingGraph graph, double[] masses) {
    this.masses = masses;
    nodes = graph.nodes.toArray(Node[]::new);
  }

  /** About the nanoseconds that a point takes. */
  double cost() {
    double cost = 0;
    for (Node node : nodes) {
      cost += 25 * node.splits.length + (node.splits.length > 0 ? 30 : 5);
    }
    return cost;
  }

  /** Takes apart a node of this momentum and invariant; false if there is no room for some leg. */
  boolean split(
      Node node,
      double s,
      double e,
      double x,
      double y,
      double z,
      SplittableRandom random,
      Point point) {
    if (point.nodes.length < FIELDS * nodes.length) {
      point.nodes = new double[FIELDS * nodes.length];
    }
    set(point.nodes, FIELDS * node.index, e, x, y, z);
    return split(node, s, random, point);
  }

  /** Takes apart a node whose momentum is in place. */
  private boolean split(Node node, double s, SplittableRandom random, Point point) {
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
                : Math.min(last, (int) node.choice.draw(0, last + 1, random, point))];
    double mass = Math.sqrt(s);
    boolean restFirst = isRestFirst(split);
    Node first = restFirst ? split.rest() : split.cluster();
    Node second = restFirst ? split.cluster() : split.rest();
    double sFirst = invariant(first, mass - second.leastMass, random, point);
    double sSecond = invariant(second, mass - Math.sqrt(sFirst), random, point);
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
      middle = split.rest().greatestTransfer - sRest - masses[1] * masses[1] + 2 * energy * q[to];
      half = 2 * momentum * length;
    }
    double drawn = split.angle().draw(middle - half, middle + half, random, point);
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
    return split(split.cluster(), sCluster, random, point)
        && split(split.rest(), sRest, random, point);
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
  static double invariant(Node node, double room, SplittableRandom random, Point point) {
    if (!(room >= node.leastMass)) {
      return Double.NaN;
    }
    return node.invariant == null
        ? node.threshold
        : node.threshold
            + node.invariant.draw(excess(node, node.leastMass), excess(node, room), random, point);
  }

  private static double excess(Node node, double mass) {
    double bounded = mass < node.greatestMass ? mass : node.greatestMass;
    return bounded * bounded - node.threshold;
  }

  /** Finds each node's density at a point that this has just drawn, within the poles' masses. */
  void findDensities(Point point) {
    double[] q = point.nodes;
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
        q[at + TRANSFER_HEIGHT] = node.transfer.height(node.greatestTransfer - t);
      }
    }
  }

  /** After {@link #findDensities}, that of a node that was given all the room that it can have. */
  double density(Node node, Point point) {
    return point.nodes[FIELDS * node.index + DENSITY] / range(node, node.greatestMass, point.nodes);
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
        middle = split.rest().greatestTransfer - sRest - beam2 + 2 * middle * beamEnergy;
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
  static double rootLambda(double s, double first, double second) {
    double excess = s - first - second;
    return Math.sqrt(excess * excess - 4 * first * second);
  }

  static void set(double[] p, int at, double e, double x, double y, double z) {
    p[at] = e;
    p[at + 1] = x;
    p[at + 2] = y;
    p[at + 3] = z;
  }
}
