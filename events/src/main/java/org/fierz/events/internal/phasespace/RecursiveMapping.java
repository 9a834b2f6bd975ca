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
  /** A graph and its grids. */
  static final class Tree {
    final SplittingGraph graph;
    final Node root;
    final BeamFractions fractions;
    final Splittings splittings;

    Tree(Collision collision, double[] masses, Poles poles, SplittingGraph graph, Node root) {
      this.graph = graph;
      this.root = root;
      boolean decays = collision.incoming() == 1 || poles.joins(root.set);
      fractions =
          new BeamFractions(
              collision, graph, root, decays ? poles.resonances(root.set) : List.of());
      splittings = new Splittings(graph, masses);
    }
  }

  private final Collision collision;
  private final double[] masses;
  private final Poles poles;
  private final double beamBoost;
  private Tree tree;

  private RecursiveMapping(Collision collision, double[] masses, Poles poles, Tree tree) {
    this.collision = collision;
    this.masses = masses;
    this.poles = poles;
    this.tree = tree;
    beamBoost = Math.exp(2 * collision.cutRapidity());
  }

  /** For legs with these masses; nothing if the poles admit no tree, or the energy is too low. */
  public static Optional<Mapping> of(
      Collision collision, double[] masses, Poles poles, SharedGrids shared) {
    return tree(collision, masses, poles)
        .map(own -> shared.trees.computeIfAbsent(own.graph.shape(), shape -> own))
        .map(found -> new RecursiveMapping(collision, masses, poles, found));
  }

  private static Optional<Tree> tree(Collision collision, double[] masses, Poles poles) {
    SplittingGraph graph = new SplittingGraph(collision, masses, poles);
    return Optional.ofNullable(graph.whole())
        .map(root -> new Tree(collision, masses, poles, graph, root));
  }

  @Override
  public boolean generate(SplittableRandom random, Point point) {
    if (!tree.fractions.draw(random, point)) {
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
    return tree.splittings.split(tree.root, s, energy, 0, 0, 0, random, point);
  }

  @Override
  public double density(Point point) {
    tree.splittings.findDensities(point);
    return tree.splittings.density(tree.root, point) * tree.fractions.density(point);
  }

  @Override
  public List<Grid> grids() {
    return tree.graph.spectra;
  }

  @Override
  public Object kin() {
    return tree;
  }

  @Override
  public int fewestAlone() {
    return 2000;
  }

  @Override
  public void standAlone() {
    List<Grid> before = grids();
    tree = tree(collision, masses, poles).orElseThrow();
    for (int i = 0; i < before.size(); i++) {
      float[] values = before.get(i).values();
      System.arraycopy(values, 0, grids().get(i).values(), 0, values.length);
      grids().get(i).update();
    }
  }

  @Override
  public double cost() {
    return 100.0 * masses.length + tree.splittings.cost();
  }
}
