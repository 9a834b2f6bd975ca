package org.fierz.events.internal.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fierz.events.internal.phasespace.Collision;
import org.fierz.events.internal.phasespace.Resonance;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The final legs of an ordering as objects along its colour lines. An object is a parton, a boson,
 * a decay of the chain, or colourless legs that come from one propagator.
 */
final class ColourChain {
  /** The legs of each object, in order. */
  final List<Integer> objects = new ArrayList<>();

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
    List<Integer> ring = ring(ordering);
    List<int[]> lines = ordering.lines();
    for (int leg = process.incoming(); leg < process.legs(); leg++) {
      loose |= Ordering.crossing(lines, objectOf[leg]) == 0 ? 1 << leg : 0;
    }
    for (int leg : ring) {
      if (leg >= process.incoming()
          && (loose >> leg & 1) == 0
          && !objects.contains(objectOf[leg])) {
        objects.add(objectOf[leg]);
      }
    }
    addLoose(ring);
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

  /**
   * The coloured legs in the order of a planar diagram, in which an antiquark is followed by the
   * quark of its flavour. It starts at leg 0 or 1, so that no two final neighbours are parted.
   */
  private List<Integer> ring(Ordering ordering) {
    List<List<Integer>> left = new ArrayList<>(ordering.strings());
    List<Integer> ring = new ArrayList<>();
    while (!left.isEmpty()) {
      int next = 0;
      for (int i = left.size() - 1; i >= 0 && !ring.isEmpty(); i--) {
        Particle last = process.outgoing(ring.get(ring.size() - 1));
        next = process.outgoing(left.get(i).get(0)) == last.antiparticle() ? i : next;
      }
      ring.addAll(left.remove(next));
    }
    Collections.rotate(ring, -Math.max(0, ring.indexOf(ring.contains(0) ? 0 : 1)));
    return ring;
  }

  /** A photon goes beside a final quark, with which it has a pole; all others go last. */
  private void addLoose(List<Integer> ring) {
    List<Integer> quarks = new ArrayList<>();
    for (int place = 0; place < ring.size(); place++) {
      int leg = ring.get(place);
      if (process.particle(leg).isFermion() && objects.contains(1 << leg)) {
        quarks.add(leg);
      }
    }
    for (int leg = process.incoming(); leg < process.legs(); leg++) {
      if (objects.contains(objectOf[leg])) {
        continue;
      }
      int place = objects.size();
      if (objectOf[leg] == 1 << leg
          && process.particle(leg) == Particle.PHOTON
          && !quarks.isEmpty()) {
        int quark = quarks.remove(0);
        place = objects.indexOf(1 << quark) + (process.particle(quark).isQuark() ? 0 : 1);
      }
      objects.add(place, objectOf[leg]);
    }
  }

  /** Whether a {@link org.fierz.events.internal.phasespace.ChainMapping} has all the peaks. */
  boolean suitsMapping() {
    Collision collision = family.collision;
    boolean hadrons =
        collision.firstVaries() && collision.secondVaries() && collision.radiation() == 0;
    if (!hadrons
        || family.masses[0] + family.masses[1] > 0
        || objects.size() < Integer.getInteger("objects", 3)) {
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
