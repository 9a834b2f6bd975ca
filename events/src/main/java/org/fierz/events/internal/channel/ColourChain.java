package org.fierz.events.internal.channel;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fierz.events.internal.phasespace.Collision;
import org.fierz.events.internal.phasespace.Resonance;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The final legs of an ordering as objects along its colour lines. An object is a parton, a boson,
 * a decay of the chain, or colourless legs that come from one propagator.
 */
final class ColourChain {
  final Rings rings;

  /** Whether a {@link org.fierz.events.internal.phasespace.ChainMapping} has all the peaks. */
  final boolean suitsMapping;

  /** The legs of the objects that are on no colour line. */
  int loose;

  private final Family family;
  private final PartonProcess process;
  private final OrderedPoles poles;

  /** For each leg, all those of its object. */
  private final int[] objectOf;

  ColourChain(Family family, Ordering ordering, OrderedPoles poles) {
    this.family = family;
    this.poles = poles;
    process = family.process;
    objectOf = new int[process.legs()];
    Arrays.setAll(objectOf, leg -> 1 << leg);
    process.decays().forEach(decay -> unite(decay.legs()));
    int colourless = 0;
    int fermions = 0;
    for (int leg = process.incoming(); leg < process.legs(); leg++) {
      colourless |= process.particle(leg).isColoured() || objectOf[leg] != 1 << leg ? 0 : 1 << leg;
      fermions |= process.particle(leg).isFermion() ? 1 << leg : 0;
    }
    for (int set = colourless; set != 0; set = (set - 1) & colourless) {
      if (((set & fermions) != 0 && poles.joins(set)) || peaks(set)) {
        unite(set);
      }
    }
    List<int[]> lines = ordering.lines();
    int photons = 0;
    for (int leg = process.incoming(); leg < process.legs(); leg++) {
      loose |= Ordering.crossing(lines, objectOf[leg]) == 0 ? 1 << leg : 0;
      photons |=
          process.particle(leg) == Particle.PHOTON && objectOf[leg] == 1 << leg ? 1 << leg : 0;
    }
    boolean finalQuark =
        IntStream.range(process.incoming(), process.legs())
            .anyMatch(
                leg -> process.particle(leg).isColoured() && process.particle(leg).isFermion());
    suitsMapping = suitsMapping();
    rings = new Rings(process, ordering, suitsMapping && finalQuark ? photons : 0);
  }

  /**
   * The legs of each object, in the order of a ring. Those that have no neighbour there go last.
   */
  List<Integer> objects(int ring) {
    int[] legs = rings.legs(ring);
    Set<Integer> objects = new LinkedHashSet<>();
    for (int place = 0; place < legs.length; place++) {
      int leg = legs[place];
      boolean photon = process.particle(leg) == Particle.PHOTON;
      if (leg >= process.incoming()
          && (photon
              ? isFinalParton(legs[place - 1]) || isFinalParton(legs[(place + 1) % legs.length])
              : (loose >> leg & 1) == 0)) {
        objects.add(objectOf[leg]);
      }
    }
    for (int leg = process.incoming(); leg < process.legs(); leg++) {
      objects.add(objectOf[leg]);
    }
    return List.copyOf(objects);
  }

  private boolean isFinalParton(int leg) {
    return leg >= process.incoming() && (loose >> leg & 1) == 0;
  }

  private void unite(int set) {
    int all = set;
    for (int leg = 0; leg < objectOf.length; leg++) {
      all |= (set >> leg & 1) != 0 ? objectOf[leg] : 0;
    }
    for (int leg = 0; leg < objectOf.length; leg++) {
      objectOf[leg] = (all >> leg & 1) != 0 ? all : objectOf[leg];
    }
  }

  /** Whether the cuts let a resonance that decays into some legs be on shell. */
  private boolean peaks(int set) {
    for (Resonance peak : poles.resonances(set)) {
      if (peak.mass() + 5 * peak.width() > poles.leastMass(set)
          && peak.mass() - 5 * peak.width() < poles.greatestMass(set)) {
        return true;
      }
    }
    return false;
  }

  private boolean suitsMapping() {
    Collision collision = family.collision;
    boolean hadrons =
        collision.firstVaries() && collision.secondVaries() && collision.radiation() == 0;
    if (!hadrons
        || family.masses[0] + family.masses[1] > 0
        || Arrays.stream(objectOf).skip(process.incoming()).distinct().count() < 3) {
      return false;
    }
    for (int set : family.resonances.keySet()) {
      if ((set & ~objectOf[Integer.numberOfTrailingZeros(set)]) != 0 && peaks(set)) {
        return false;
      }
    }
    return true;
  }
}
