package org.fierz.events.internal.channel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The coloured legs and the photons of an ordering, in the orders of its planar diagrams: an
 * antiquark is followed by the quark of its flavour, and photons stand between those two. A chain
 * follows the poles of one ring, so each ring gets a channel, with a share of the ordering's square
 * in proportion to its own product of poles. Threads can share it.
 */
final class Rings {
  /** Further photons stay out of the rings. */
  private static final int MOST = 6;

  /** Each starts at leg 0 or 1, so that no two final neighbours are parted. */
  private final int[][] rings;

  /** With those of a set of photons that fit. */
  Rings(PartonProcess process, Ordering ordering, int photons) {
    List<List<Integer>> left = new ArrayList<>(ordering.strings());
    List<Integer> plain = new ArrayList<>();
    while (!left.isEmpty()) {
      int next = 0;
      for (int i = left.size() - 1; i >= 0 && !plain.isEmpty(); i--) {
        Particle last = process.outgoing(plain.get(plain.size() - 1));
        next = process.outgoing(left.get(i).get(0)) == last.antiparticle() ? i : next;
      }
      plain.addAll(left.remove(next));
    }
    Collections.rotate(plain, -Math.max(0, plain.indexOf(plain.contains(0) ? 0 : 1)));
    List<List<Integer>> all = List.of(plain);
    for (int rest = photons; rest != 0; rest &= rest - 1) {
      List<List<Integer>> more = new ArrayList<>();
      for (List<Integer> ring : all) {
        for (int place = 0; place < ring.size(); place++) {
          int before = ring.get(place);
          if (process.antiquarkLegs().contains(before) || (photons >> before & 1) != 0) {
            more.add(new ArrayList<>(ring));
            more.get(more.size() - 1).add(place + 1, Integer.numberOfTrailingZeros(rest));
          }
        }
      }
      all = more.isEmpty() || more.size() > MOST ? all : more;
    }
    rings =
        all.stream()
            .map(ring -> ring.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
  }

  int count() {
    return rings.length;
  }

  int[] legs(int ring) {
    return rings[ring];
  }

  /** The shares of all rings add up to 1 at every point. */
  double share(int ring, Point point) {
    if (rings.length == 1) {
      return 1;
    }
    double own = invariants(rings[ring], point);
    double sum = 0;
    for (int[] other : rings) {
      sum += own / invariants(other, point);
    }
    return 1 / sum;
  }

  private static double invariants(int[] ring, Point point) {
    double product = 1;
    for (int place = 0, before = ring.length - 1; place < ring.length; before = place++) {
      product *= Math.max(point.dot(ring[before], ring[place]) / point.s, 1e-16);
    }
    return product;
  }
}
