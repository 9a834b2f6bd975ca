package org.fierz.kinematics.internal.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Flow;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.fast.fourier.AmplitudeLayout;
import org.fierz.kinematics.internal.fast.fourier.ColourSum;
import org.fierz.kinematics.internal.fast.fourier.FourierBlocks;
import org.fierz.kinematics.internal.fast.fourier.KleissKuijf;
import org.fierz.kinematics.internal.fast.plan.ColourLines;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.jspecify.annotations.Nullable;

/** The colour structures whose amplitudes a sum needs, and the matrices that square them. */
final class ColourWeights {
  private final Legs legs;
  private final List<ColourLines> structures;
  private final int flows;
  private final int[][][] powers;
  private final FourierBlocks.Rows rows;
  private @Nullable FourierBlocks blocks;

  /** If {@code diagonal}, a matrix that only sums the squares follows the orders. */
  private ColourWeights(
      Legs legs,
      List<ColourLines> structures,
      int flows,
      int orders,
      boolean diagonal,
      FourierBlocks.Rows rows) {
    this.legs = legs;
    this.structures = structures;
    this.flows = flows;
    this.rows = rows;
    powers = new int[orders + (diagonal ? 1 : 0)][][];
    for (int matrix = 0; matrix < powers.length; matrix++) {
      powers[matrix] = powers(legs.graph(), matrix == orders);
    }
  }

  /** The orders of a request. Without quarks, the basis is that of Kleiss and Kuijf. */
  static ColourWeights of(SumRequest request, CurrentGraph graph) {
    return of(request, graph, Double.NaN, false);
  }

  /**
   * The same for a sampler, and then the sum of all that {@link OrderingSum} gives.
   *
   * @param reach see {@link Legs#reach}
   */
  static ColourWeights withOrderings(SumRequest request, CurrentGraph graph, double reach) {
    return of(request, graph, reach, true);
  }

  /** With the structures of {@link SumRequest#amplitudeFlows}. */
  static ColourWeights ofAmplitudes(SumRequest request, CurrentGraph graph) {
    return of(request, graph, Double.NaN, request.separatesU1Gluons());
  }

  private static ColourWeights of(
      SumRequest request, CurrentGraph graph, double reach, boolean withOrderings) {
    ColourContent content = request.process().colourContent();
    boolean trace = content.quarkLines() == 0 && content.gluons() > 0;
    Legs legs = new Legs(graph, trace ? 2 : 0, reach);
    boolean truncated = !Set.of(ColourOrder.FULL).containsAll(request.orders());
    int lastOrder = truncated ? request.table().lastOrder(request.definition()) : 0;
    List<ColourOrder> orders = new ArrayList<>();
    boolean separateU1 = withOrderings;
    for (ColourOrder order : request.orders()) {
      orders.add(order.keeps(lastOrder) ? ColourOrder.FULL : order);
      separateU1 |=
          request.definition().at(content, order) == Definition.FUND && !order.keeps(lastOrder);
    }
    // Flows that differ only in their U(1) gluons count as one unless an order tells them apart.
    List<Integer> indices = new ArrayList<>();
    List<Flow> flows = new ArrayList<>();
    List<Flow> all = content.flows();
    for (int i = 0; i < all.size(); i++) {
      Flow flow = all.get(i);
      if (separateU1 || i == 0 || !hasSameStrings(flow, all.get(i - 1))) {
        indices.add(i);
        flows.add(flow);
      }
    }
    int nc = request.parameters().nc();
    FourierBlocks.Rows rows =
        (matrix, flow, other) -> {
          if (matrix == orders.size()) {
            double[] row = new double[Permutations.factorial(legs.moving() + (trace ? 1 : 0))];
            row[0] = flow == other && flows.get(flow).u1Gluons() == 0 ? leadingWeight(legs) : 0;
            return trace ? new KleissKuijf(legs.moving()).fold(row) : row;
          }
          ColourOrder order = orders.get(matrix);
          if (trace && legs.moving() > 0 && order.equals(ColourOrder.FULL)) {
            return new KleissKuijf(legs.moving()).fullColour(nc);
          }
          double[] row =
              request
                  .table()
                  .overlaps(indices.get(flow), indices.get(other), request.definition(), order, nc);
          return trace ? new KleissKuijf(legs.moving()).fold(row) : row;
        };
    List<ColourLines> structures = ColourLines.of(legs, flows, separateU1);
    return new ColourWeights(legs, structures, flows.size(), orders.size(), withOrderings, rows);
  }

  private static boolean hasSameStrings(Flow flow, Flow other) {
    return flow.connection().equals(other.connection())
        && flow.gluonCounts().equals(other.gluonCounts());
  }

  /** The weight of one ordering's square in the modified leading colour. */
  static double leadingWeight(Legs legs) {
    int gluons = legs.process().gluonLegs().size();
    double nc = legs.graph().couplings().parameters().nc();
    return legs.quarkLines() == 0 && gluons > 0
        ? StrictMath.pow(nc / 2, gluons) * (1 - 1 / (nc * nc))
        : StrictMath.pow(nc, legs.quarkLines()) * StrictMath.pow((nc - 1 / nc) / 2, gluons);
  }

  /**
   * For each two parts, the power of g_s that their product counts towards, or -1. A sum that must
   * stay {@code positive} cannot drop some products: it takes the square of each part instead.
   */
  static int[][] powers(CurrentGraph graph, boolean positive) {
    int[][] powers = new int[graph.parts()][graph.parts()];
    boolean dropped = false;
    for (int part = 0; part < powers.length; part++) {
      for (int other = 0; other < powers.length; other++) {
        powers[part][other] = graph.term(part, other);
        dropped |= powers[part][other] < 0;
      }
    }
    List<Integer> listed = graph.strongPowers();
    for (int part = 0; positive && dropped && part < powers.length; part++) {
      Arrays.fill(powers[part], -1);
      int nearest = 0;
      while (nearest < listed.size() - 1 && listed.get(nearest) < graph.strongPower(part)) {
        nearest++;
      }
      powers[part][part] = nearest;
    }
    return powers;
  }

  Legs legs() {
    return legs;
  }

  List<ColourLines> structures() {
    return structures;
  }

  int flows() {
    return flows;
  }

  int matrices() {
    return powers.length;
  }

  /** The sums for a point, as [matrix][power of g_s]. */
  int width() {
    return matrices() * legs.graph().strongPowers().size();
  }

  synchronized ColourSum sum(AmplitudeLayout layout, int shares) {
    if (blocks == null) {
      blocks = new FourierBlocks(legs.moving(), flows, matrices(), rows);
    }
    return new ColourSum(blocks, layout, powers, legs.graph().strongPowers().size(), shares);
  }
}
