package org.fierz.events.internal.phasespace;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All the ways to take the final legs apart, two at a time, along the propagators of an integrand.
 * It is the Berends-Giele recursion read backwards, and shares its parts as that does: one ordering
 * has exponentially many trees, but only polynomially many nodes.
 *
 * <p>A cluster is a set of legs that come from one timelike propagator; it splits into two
 * clusters. A chain is what is left to make from leg 1 and the spacelike propagator that began as
 * leg 0; it gives off a cluster, and leaves a chain or a last cluster. The root splits both ways.
 */
final class SplittingGraph {
  /** A set of final legs. */
  static final class Node {
    int index;
    final int set;

    /** The square of the sum of the legs' masses. Spectra are in the invariant less this. */
    final double threshold;

    final double leastMass;
    final double greatestMass;
    boolean resonant;

    /** None for a single leg. */
    Split[] splits = {};

    @Nullable Spectrum invariant;
    @Nullable Spectrum choice;

    /** That of the momentum transfer from leg 1, if a spacelike splitting leaves this node. */
    @Nullable Spectrum transfer;

    /** No momentum transfer t is above this; its spectrum is in this less t. */
    double greatestTransfer;

    private Node(int set, double mass, double leastMass, double greatestMass) {
      this.set = set;
      threshold = mass * mass;
      this.leastMass = leastMass;
      this.greatestMass = greatestMass;
    }
  }

  /**
   * One splitting.
   *
   * @param angle the spectrum of the rest's momentum transfer if spacelike, or else of its share of
   *     the light-cone momentum E - pz
   */
  record Split(Node cluster, Node rest, boolean spacelike, Spectrum angle) {}

  private static final Bins FRACTION = Bins.fraction();

  /** Each after its parts. */
  final List<Node> nodes = new ArrayList<>();

  final List<Grid> spectra = new ArrayList<>();

  private final Collision collision;
  private final double[] masses;
  private final Poles poles;
  private final int finals;
  private final double floor;
  private final Map<Integer, Optional<Node>> known = new HashMap<>();
  private final Map<List<?>, Bins> sharedBins = new HashMap<>();

  SplittingGraph(Collision collision, double[] masses, Poles poles) {
    this.collision = collision;
    this.masses = masses;
    this.poles = poles;
    finals = (1 << masses.length) - (1 << collision.incoming());
    double smallest =
        Math.max(Math.pow(poles.softScale(), 2) / 64, Math.min(collision.s() * 1e-5, 0.5));
    for (double mass : masses) {
      smallest = mass > 0 ? Math.min(smallest, mass * mass) : smallest;
    }
    floor = smallest;
  }

  /** Adds all final legs; null if no tree reaches them, so that the integrand vanishes. */
  @Nullable Node whole() {
    return make(finals, true, collision.incoming() == 2);
  }

  /** Adds some of them as a cluster; null if no tree reaches them. */
  @Nullable Node cluster(int set) {
    return node(set, false);
  }

  /** Equal for graphs that have the same splittings, ranges and bins. */
  List<?> shape() {
    List<Object> shape =
        new ArrayList<>(
            List.of(collision, Arrays.toString(masses), Set.copyOf(sharedBins.keySet())));
    for (Node node : nodes) {
      shape.add(
          List.of(
              node.set, node.leastMass, node.greatestMass, node.greatestTransfer, node.resonant));
      for (Split split : node.splits) {
        shape.add(List.of(split.cluster.index, split.rest.index, split.spacelike));
      }
    }
    spectra.forEach(grid -> shape.add(FloatBuffer.wrap(grid.values().clone())));
    return shape;
  }

  Spectrum spectrum(Bins bins, boolean smooth, DoubleUnaryOperator prior) {
    Spectrum spectrum = new Spectrum(bins, smooth, prior);
    spectra.add(spectrum);
    return spectrum;
  }

  private @Nullable Node node(int set, boolean chain) {
    int key = chain ? -set : set;
    Optional<Node> node = known.get(key);
    if (node == null) {
      node = Optional.ofNullable(make(set, !chain, chain));
      known.put(key, node);
    }
    return node.orElse(null);
  }

  private double mass(int set) {
    double mass = 0;
    for (int leg = 0; leg < masses.length; leg++) {
      mass += (set >> leg & 1) * masses[leg];
    }
    return mass;
  }

  /** The power by which a spectrum starts out falling. Over many decades it must starve none. */
  private static double falling(double from, double to) {
    return 1 + Math.min(0.25, 3 / Math.log1p(to / from));
  }

  private boolean isCluster(int set) {
    return Integer.bitCount(set) == 1 || poles.joins(set);
  }

  private @Nullable Node make(int set, boolean timelike, boolean spacelike) {
    double mass = mass(set);
    boolean single = Integer.bitCount(set) == 1;
    double least = single ? mass : Math.max(mass, poles.leastMass(set));
    if (set == finals && !single && collision.incoming() == 2) {
      least = Math.max(least, masses[0] + masses[1]);
    }
    double greatest = single ? mass : Math.min(Math.sqrt(collision.s()), poles.greatestMass(set));
    Node node = new Node(set, mass, least, greatest);
    if (single ? !timelike || mass * mass >= collision.s() : least >= greatest) {
      return null;
    }
    if (!single) {
      boolean decays = timelike && (set != finals || !spacelike || poles.joins(set));
      node.splits = splits(set, decays, spacelike);
      if (node.splits.length == 0) {
        return null;
      }
      int count = node.splits.length;
      node.choice = count == 1 ? null : spectrum(Bins.uniform(count, count), false, x -> 1);
      if (set != finals) {
        List<Resonance> peaks = decays ? poles.resonances(set) : List.of();
        node.resonant = !peaks.isEmpty();
        node.invariant = invariant(node, peaks);
      }
    }
    node.index = nodes.size();
    nodes.add(node);
    return node;
  }

  private Split[] splits(int set, boolean timelike, boolean spacelike) {
    List<Split> splits = new ArrayList<>();
    for (int part = (set - 1) & set; part != 0; part = (part - 1) & set) {
      int rest = set ^ part;
      boolean decay = timelike && part < rest && isCluster(rest);
      boolean exchange = spacelike && poles.joins(rest | 2);
      Node cluster = (decay || exchange) && isCluster(part) ? node(part, false) : null;
      if (cluster == null) {
        continue;
      }
      Node last = isCluster(rest) ? node(rest, false) : null;
      if (decay && last != null) {
        Spectrum angle = spectrum(FRACTION, true, z -> 1 / Math.sqrt(z * (1 - z)));
        splits.add(new Split(cluster, last, false, angle));
      }
      Node chain = exchange ? node(rest, true) : null;
      if (exchange && last != null) {
        splits.add(new Split(cluster, last, true, transfer(last)));
      }
      if (chain != null) {
        splits.add(new Split(cluster, chain, true, transfer(chain)));
      }
    }
    return splits.toArray(Split[]::new);
  }

  private Spectrum transfer(Node node) {
    if (node.transfer == null) {
      // A transfer is positive only if a beam is heavier than all that it gives off.
      double lost =
          masses[0] - Math.max(mass(finals ^ node.set), poles.leastMass(finals ^ node.set));
      node.greatestTransfer = Math.pow(Math.max(0, Math.max(lost, masses[1] - node.leastMass)), 2);
      double known = poles.leastTransfer(node.set);
      double soft = Math.max(known > 0 ? known : 16 * floor, 1e-14 * collision.s());
      double high = collision.s() + node.greatestTransfer;
      double power = falling(soft, high);
      Bins bins = bins(Math.min(soft, high) / 16, high, 0, List.of());
      node.transfer = spectrum(bins, true, u -> Math.pow(u + soft, -power));
    }
    return node.transfer;
  }

  /** The spectrum of a node's invariant, less its threshold. */
  Spectrum invariant(Node node, List<Resonance> peaks) {
    double low = node.leastMass * node.leastMass - node.threshold;
    double high = node.greatestMass * node.greatestMass - node.threshold;
    double soft = node.threshold / 8 + 16 * floor;
    double power = falling(low + soft, high);
    Bins bins = bins(Math.min(Math.max(floor, low), high / 2), high, node.threshold, peaks);
    return spectrum(
        bins,
        true,
        x -> {
          double height = (power - 1) * Math.pow((x + soft) / (low + soft), -power) / (low + soft);
          for (Resonance peak : peaks) {
            height += peak.density(x + node.threshold);
          }
          return height;
        });
  }

  private Bins bins(double low, double high, double threshold, List<Resonance> peaks) {
    return sharedBins.computeIfAbsent(
        List.of(low, high, threshold, peaks), key -> Bins.invariant(low, high, threshold, peaks));
  }
}
