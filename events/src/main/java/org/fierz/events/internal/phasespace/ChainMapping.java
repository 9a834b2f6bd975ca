package org.fierz.events.internal.phasespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.fierz.events.internal.phasespace.SplittingGraph.Node;

/**
 * Draws objects one after another in pT, azimuth and rapidity, along their colour ordering. The
 * cuts are in those variables, and in them an ordering is nearly a Markov chain. An object is one
 * leg, or a cluster that {@link Splittings} decay. The hardest takes the recoil, and the point is
 * dropped if it then is not the hardest; so a point has one history. The measure is
 *
 * <pre>dx1/x1 dx2/x2 dPhi_n = (2/s) (2 pi)^(4 - 3n) prod(d^2pT dy / 2) delta^2(sum pT)</pre>
 *
 * <p>Hardness is sqrt(pT^2 + offset), where the offset brings every object's cut to one floor.
 */
public final class ChainMapping implements Mapping {
  // The fields of an object in Point.objects.
  private static final int X = 0;
  private static final int Y = 1;
  private static final int PT = 2;
  private static final int MASS2 = 3;
  private static final int MT = 4;
  private static final int EXP_Y = 5;
  static final int FIELDS = 6;

  /** In GeV, the floor of hardness where no cut gives one. */
  private static final double USUAL_FLOOR = 20;

  /** The context of an azimuth, by 128 (1 - cos). */
  private static final byte[] TURN_OF = new byte[257];

  static {
    for (int i = 0; i < TURN_OF.length; i++) {
      double turn = Math.acos(Math.max(-1, 1 - (i + 0.5) / 128));
      TURN_OF[i] = (byte) Bins.search(ChainGrids.TURNS, 0, ChainGrids.TURNS.length - 2, turn);
    }
  }

  private final double beamsSquared;
  private final double beamBoost;
  private final int count;
  private final Node[] objects;
  private final double[] offsets;
  private final boolean[] central;
  private final double floor;
  private final double measure;
  private final Splittings splittings;
  private final List<Grid> spectra;
  private final boolean hasClusters;
  private ChainGrids grids;

  private ChainMapping(
      Collision collision,
      double[] masses,
      Poles poles,
      SplittingGraph graph,
      Node[] objects,
      int loose,
      SharedGrids shared) {
    this.objects = objects;
    count = objects.length;
    beamsSquared = collision.s();
    beamBoost = Math.exp(2 * collision.cutRapidity());
    splittings = new Splittings(graph, masses);
    spectra = graph.spectra;
    hasClusters = count < masses.length - 2;
    double least = Double.POSITIVE_INFINITY;
    for (Node object : objects) {
      double cut = poles.leastPt(object.set);
      least =
          (object.set & loose) == 0 && cut >= poles.softScale() && cut > 0
              ? Math.min(least, cut)
              : least;
    }
    double typical = poles.softScale() > 0 ? poles.softScale() : USUAL_FLOOR;
    floor = Math.min(Double.isInfinite(least) ? typical : least, Math.sqrt(beamsSquared) / 8);
    offsets = new double[count];
    central = new boolean[count];
    List<ChainGrids.Link> links = new ArrayList<>();
    double rest = poles.leastMass((1 << masses.length) - 4);
    for (int i = 0; i < count; i++) {
      int set = objects[i].set;
      offsets[i] = floor * floor - Math.pow(poles.leastPt(set), 2);
      boolean antenna =
          i > 0
              && objects[i].leastMass + objects[i - 1].leastMass < floor
              && poles.joins(set | objects[i - 1].set);
      central[i] = i > 1 && !antenna && (set & loose) != 0;
      int beams = (poles.joins(set | 1) ? 1 : 0) | (poles.joins(set | 2) ? 2 : 0);
      links.add(new ChainGrids.Link(objects[i].leastMass, offsets[i], antenna, beams, central[i]));
    }
    double reach = Math.log(Math.sqrt(beamsSquared / 4 + floor * floor) / floor);
    grids =
        shared.chains.computeIfAbsent(
            new ChainGrids.Shape(reach, Math.max(0, Math.log(rest / (count + 1) / floor)), links),
            ChainGrids::new);
    measure = 2 * Math.pow(2 * Math.PI, 5 - 3 * count) / Math.pow(2, count);
  }

  /**
   * For massless beams that both have densities; nothing if some cluster has no tree or no room.
   *
   * @param sets the legs of three objects or more, in the order of the chain
   * @param loose the final legs that are not on its colour lines
   */
  public static Optional<Mapping> of(
      Collision collision,
      double[] masses,
      Poles poles,
      List<Integer> sets,
      int loose,
      SharedGrids shared) {
    SplittingGraph graph = new SplittingGraph(collision, masses, poles);
    Node[] objects = new Node[sets.size()];
    for (int i = 0; i < objects.length; i++) {
      Node object = graph.cluster(sets.get(i));
      if (object == null) {
        return Optional.empty();
      }
      objects[i] = object;
    }
    return Optional.of(new ChainMapping(collision, masses, poles, graph, objects, loose, shared));
  }

  /** An azimuth up to pi as a variable up to 2, whose cosine and sine are rational in it. */
  static double variableOf(double turn) {
    return turn <= Math.PI / 2 ? Math.tan(turn / 2) : 2 - Math.tan((Math.PI - turn) / 2);
  }

  @Override
  public boolean generate(SplittableRandom random, Point point) {
    point.weight = measure;
    point.beamBoost = beamBoost;
    return drawTransverse(random, point) && drawRapidities(random, point) && place(random, point);
  }

  private boolean drawTransverse(SplittableRandom random, Point point) {
    double[] o = point.objects;
    int pair = (int) grids.hardest.draw(0, 0, random, point);
    int hardest = pair / (count - 1);
    int second = pair - hardest * (count - 1);
    second += second >= hardest ? 1 : 0;
    double scale = grids.scale.draw(second, hardest, random, point);
    int level =
        (scale > 0.3 ? 1 : 0) + (scale > 0.6 ? 1 : 0) + (scale > 1 ? 1 : 0) + (scale > 1.6 ? 1 : 0);
    long signs = random.nextLong();
    double cosine = 1;
    double sine = 0;
    double sumX = 0;
    double sumY = 0;
    double top = 0;
    int before = 2;
    for (int i = 0, first = hardest == 0 ? 1 : 0; i < count; i++) {
      if (i == hardest) {
        before = 2;
        continue;
      }
      double share = i == second ? 1 : grids.shares[i].draw(level, before, random, point);
      before = (int) (2 * share);
      double hardness = floor * floor * Math.exp(2 * share * scale);
      top = Math.max(top, hardness);
      point.weight *= i == second ? hardness : hardness * scale;
      if (i > first) {
        double t = grids.turns[i].draw(i - 1 == hardest ? 1 : 0, level, random, point);
        double tangent = 1 - Math.abs(1 - t);
        double inverse = 1 / (1 + tangent * tangent);
        double along = Math.copySign((1 - tangent * tangent) * inverse, 1 - t);
        double across = ((signs >> i & 1) * 4 - 2) * tangent * inverse;
        double turned = cosine * along - sine * across;
        sine = sine * along + cosine * across;
        cosine = turned;
        point.weight *= 4 * inverse;
      }
      double pt = Math.sqrt(Math.max(0, hardness - offsets[i]));
      o[FIELDS * i + X] = pt * cosine;
      o[FIELDS * i + Y] = pt * sine;
      o[FIELDS * i + PT] = pt;
      sumX += pt * cosine;
      sumY += pt * sine;
    }
    double recoil = sumX * sumX + sumY * sumY;
    o[FIELDS * hardest + X] = -sumX;
    o[FIELDS * hardest + Y] = -sumY;
    o[FIELDS * hardest + PT] = Math.sqrt(recoil);
    return recoil + offsets[hardest] >= top;
  }

  private boolean drawRapidities(SplittableRandom random, Point point) {
    double[] o = point.objects;
    double plus = 0;
    double minus = 0;
    double last = 1;
    for (int i = 0, at = 0; i < count; i++, at += FIELDS) {
      Node object = objects[i];
      double mass2 = Splittings.invariant(object, object.greatestMass, random, point);
      double mt = mass2 == 0 ? o[at + PT] : Math.sqrt(o[at + PT] * o[at + PT] + mass2);
      if (i > 0) {
        double dot = o[at + X] * o[at - FIELDS + X] + o[at + Y] * o[at - FIELDS + Y];
        int turn =
            TURN_OF[(int) Math.abs(128 - 128 * dot / (o[at + PT] * o[at - FIELDS + PT] + 1e-30))];
        // The exp(2y) of the last object in the frame of all so far, times their plus.
        double own = last * last * minus;
        int place =
            (own > 0.05 * plus ? 1 : 0)
                + (own > 0.45 * plus ? 1 : 0)
                + (own > 2.2 * plus ? 1 : 0)
                + (own > 20 * plus ? 1 : 0);
        last = central[i] ? Math.sqrt(plus / minus) : last;
        last *= Math.exp(grids.steps[i].draw(turn, i == 1 ? 0 : place, random, point));
      }
      o[at + MASS2] = mass2;
      o[at + MT] = mt;
      o[at + EXP_Y] = last;
      plus += mt * last;
      minus += mt / last;
    }
    point.s = plus * minus;
    if (!(point.s < beamsSquared && point.s > 0)) {
      return false;
    }
    double toRest = Math.sqrt(minus / plus);
    for (int at = 0; at < FIELDS * count; at += FIELDS) {
      o[at + EXP_Y] *= toRest;
    }
    double reach = Math.log(beamsSquared / point.s) / 2;
    double boost =
        grids.boost.draw(Math.min(ChainGrids.REACHES - 1, (int) (1.6 * reach)), 0, random, point);
    point.weight *= reach / point.s;
    point.fractions[0] = Math.exp((boost - 1) * reach);
    point.fractions[1] = Math.min(1, point.s / (beamsSquared * point.fractions[0]));
    return true;
  }

  private boolean place(SplittableRandom random, Point point) {
    double[] o = point.objects;
    double[] p = point.momenta;
    double half = Math.sqrt(point.s) / 2;
    Splittings.set(p, 0, half, 0, 0, half);
    Splittings.set(p, 4, half, 0, 0, -half);
    for (int i = 0, at = 0; i < count; i++, at += FIELDS) {
      double plus = o[at + MT] * o[at + EXP_Y] / 2;
      double minus = o[at + MT] / o[at + EXP_Y] / 2;
      Node object = objects[i];
      if (object.splits.length == 0) {
        int leg = Integer.numberOfTrailingZeros(object.set);
        Splittings.set(p, 4 * leg, plus + minus, o[at + X], o[at + Y], plus - minus);
      } else if (!splittings.split(
          object, o[at + MASS2], plus + minus, o[at + X], o[at + Y], plus - minus, random, point)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double density(Point point) {
    double density = 1 / point.weight;
    if (hasClusters) {
      splittings.findDensities(point);
      for (Node object : objects) {
        density *= splittings.density(object, point);
      }
    }
    return density;
  }

  @Override
  public List<Grid> grids() {
    List<Grid> all = grids.all();
    all.addAll(spectra);
    return all;
  }

  @Override
  public Object kin() {
    return grids;
  }

  @Override
  public int fewestAlone() {
    return 40_000;
  }

  @Override
  public void standAlone() {
    grids = grids.copy();
  }

  @Override
  public double cost() {
    return 45.0 * count + (hasClusters ? 2 * splittings.cost() : 0);
  }
}
