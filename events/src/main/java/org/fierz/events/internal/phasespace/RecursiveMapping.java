package org.fierz.events.internal.phasespace;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.fierz.events.internal.phasespace.SplittingGraph.Node;

/**
 * The partons' energy and rapidity, and then {@link Splittings} of all final legs. It fits any
 * process.
 */
public final class RecursiveMapping implements Mapping {
  private final Collision collision;
  private final double[] masses;
  private final Node root;
  private final Splittings splittings;
  private final BeamFractions fractions;
  private final List<Grid> grids;
  private final double beamBoost;

  private RecursiveMapping(
      Collision collision, double[] masses, Poles poles, SplittingGraph graph, Node root) {
    this.collision = collision;
    this.masses = masses;
    this.root = root;
    boolean decays = collision.incoming() == 1 || poles.joins(root.set);
    fractions =
        new BeamFractions(collision, graph, root, decays ? poles.resonances(root.set) : List.of());
    splittings = new Splittings(graph, masses);
    grids = graph.spectra;
    beamBoost = Math.exp(2 * collision.cutRapidity());
  }

  /** For legs with these masses; nothing if the poles admit no tree, or the energy is too low. */
  public static Optional<Mapping> of(Collision collision, double[] masses, Poles poles) {
    SplittingGraph graph = new SplittingGraph(collision, masses, poles);
    return Optional.ofNullable(graph.whole())
        .map(root -> new RecursiveMapping(collision, masses, poles, graph, root));
  }

  @Override
  public boolean generate(SplittableRandom random, Point point) {
    if (!fractions.draw(random, point)) {
      return false;
    }
    point.beamBoost = beamBoost;
    double s = point.s;
    double energy = Math.sqrt(s);
    double[] p = point.momenta;
    if (collision.incoming() == 1) {
      Splittings.set(p, 0, energy, 0, 0, 0);
    } else {
      double first = masses[0] * masses[0];
      double second = masses[1] * masses[1];
      double momentum = Splittings.rootLambda(s, first, second) / (2 * energy);
      Splittings.set(p, 0, (s + first - second) / (2 * energy), 0, 0, momentum);
      Splittings.set(p, 4, (s - first + second) / (2 * energy), 0, 0, -momentum);
    }
    return splittings.split(root, s, energy, 0, 0, 0, random, point);
  }

  @Override
  public double density(Point point) {
    splittings.findDensities(point);
    return splittings.density(root, point) * fractions.density(point);
  }

  @Override
  public List<Grid> grids() {
    return grids;
  }

  @Override
  public Object kin() {
    return this;
  }

  @Override
  public void standAlone() {
    // It shares nothing.
  }

  @Override
  public double cost() {
    return 100.0 * masses.length + splittings.cost();
  }
}
