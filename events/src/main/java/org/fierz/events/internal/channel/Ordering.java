package org.fierz.events.internal.channel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.process.Decay;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * A colour ordering, which stands for all those that differ from it by relabelling like gluons.
 *
 * @param strings with all legs outgoing: for each quark, itself, its gluons and an antiquark;
 *     without quarks, the gluons of the one trace
 * @param copies how many it stands for
 */
public record Ordering(List<List<Integer>> strings, boolean isTrace, double copies) {
  /** The most channels of one process. */
  static final int MOST = 1_000_000;

  /** The gluons, in classes of those that neither the diagrams nor the cuts tell apart. */
  static List<List<Integer>> likeGluons(PartonProcess process, int frame) {
    Map<List<?>, List<Integer>> classes = new LinkedHashMap<>();
    for (int leg : process.gluonLegs()) {
      int step = leg < process.incoming() ? -1 - leg : 0;
      for (Decay decay : process.decays()) {
        step = (decay.legs() >> leg & 1) != 0 ? decay.legs() : step;
      }
      classes
          .computeIfAbsent(
              List.of(step, process.helicities(leg), frame >> leg & 1), key -> new ArrayList<>())
          .add(leg);
    }
    return List.copyOf(classes.values());
  }

  /** One of each kind. */
  static List<Ordering> all(PartonProcess process, List<List<Integer>> likeGluons) {
    Search search = new Search(process, likeGluons);
    if (process.quarkLegs().isEmpty() && likeGluons.isEmpty()) {
      return List.of(new Ordering(List.of(), false, 1));
    }
    if (process.quarkLegs().isEmpty()) {
      // A trace is cyclic, so one gluon is held in its first place.
      search.used[0] = 1;
      search.open(likeGluons.get(0).get(0));
    } else {
      search.open(process.quarkLegs().get(0));
    }
    return search.found;
  }

  /** Builds strings leg by leg, taking each class's gluons in ascending order. */
  private static final class Search {
    final List<Ordering> found = new ArrayList<>();
    final int[] used;
    private final PartonProcess process;
    private final List<List<Integer>> likeGluons;
    private final List<List<Integer>> strings = new ArrayList<>();
    private int closed;

    Search(PartonProcess process, List<List<Integer>> likeGluons) {
      this.process = process;
      this.likeGluons = likeGluons;
      used = new int[likeGluons.size()];
    }

    void open(int leg) {
      strings.add(new ArrayList<>(List.of(leg)));
      extend(1);
      strings.remove(strings.size() - 1);
    }

    private void extend(int length) {
      List<Integer> string = strings.get(strings.size() - 1);
      boolean allPlaced = true;
      for (int kind = 0; kind < used.length; kind++) {
        if (used[kind] < likeGluons.get(kind).size()) {
          allPlaced = false;
          string.add(likeGluons.get(kind).get(used[kind]++));
          extend(length + 1);
          string.remove(length);
          used[kind]--;
        }
      }
      if (process.quarkLegs().isEmpty() && allPlaced) {
        keep();
      }
      for (int antiquark : process.antiquarkLegs()) {
        if ((closed >> antiquark & 1) == 0) {
          closed ^= 1 << antiquark;
          string.add(antiquark);
          if (strings.size() < process.quarkLegs().size()) {
            open(process.quarkLegs().get(strings.size()));
          } else if (allPlaced) {
            keep();
          }
          string.remove(length);
          closed ^= 1 << antiquark;
        }
      }
    }

    private void keep() {
      if (found.size() == MOST) {
        throw new InvalidInputException(
            process + " has more than the limit of " + MOST + " kinds of colour ordering");
      }
      boolean trace = process.quarkLegs().isEmpty();
      double copies = 1;
      for (int kind = 0; kind < used.length; kind++) {
        for (int free = used[kind] - (trace && kind == 0 ? 1 : 0); free > 1; free--) {
          copies *= free;
        }
      }
      found.add(new Ordering(strings.stream().map(List::copyOf).toList(), trace, copies));
    }
  }

  /** The colour lines, each as the leg that has its colour and the one that has its anticolour. */
  public List<int[]> lines() {
    List<int[]> lines = new ArrayList<>();
    for (List<Integer> string : strings) {
      for (int place = isTrace ? 0 : 1; place < string.size(); place++) {
        int before = (place + string.size() - 1) % string.size();
        lines.add(new int[] {string.get(before), string.get(place)});
      }
    }
    return lines;
  }

  /** How many of these colour lines join a set of legs to the others. */
  public static int crossing(List<int[]> lines, int set) {
    int count = 0;
    for (int[] line : lines) {
      count += (set >> line[0] ^ set >> line[1]) & 1;
    }
    return count;
  }

  /** Whether a propagator carries so many colour lines. An ordering has no U(1) gluon. */
  public static boolean carries(Particle particle, int lines) {
    return lines == (particle == Particle.GLUON ? 2 : particle.isColoured() ? 1 : 0);
  }
}
