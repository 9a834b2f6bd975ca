package org.fierz.kinematics.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fierz.InvalidInputException;

/** Chooses a particle for each leg in every way that gives a process. */
final class Subprocesses {
  private static final int MAX_CANDIDATES = 100_000;

  private Subprocesses() {}

  /**
   * The choices that make processes, up to the order within the initial and the final state. If
   * there is just one choice it is returned unchecked.
   */
  static List<List<Particle>> of(List<List<Particle>> legs) {
    List<Particle> first = new ArrayList<>();
    int mayBeBosons = 0;
    boolean single = true;
    for (List<Particle> choices : legs) {
      first.add(choices.get(0));
      single &= choices.size() == 1;
      mayBeBosons += choices.stream().anyMatch(Particle::isElectroweakBoson) ? 1 : 0;
    }
    if (single) {
      return List.of(first);
    }
    if (mayBeBosons > 1) {
      throw new InvalidInputException(
          "two or more bosons (a, z, w+, w-) are not covered; at most one is");
    }
    List<List<Particle>> partial = List.of(List.of());
    for (int leg = 0; leg < legs.size(); leg++) {
      // Each later leg can balance one quark, and a W two.
      partial = extend(partial, legs.get(leg), legs.size() - leg - 1 + 2 * mayBeBosons);
    }
    List<List<Particle>> valid = new ArrayList<>(partial);
    valid.removeIf(particles -> PartonProcess.fault(particles).isPresent());
    if (valid.isEmpty()) {
      throw new InvalidInputException(
          "no subprocess is possible; for the first, " + PartonProcess.fault(first).orElseThrow());
    }
    return valid;
  }

  private static List<List<Particle>> extend(
      List<List<Particle>> partial, List<Particle> choices, int slack) {
    Map<String, List<Particle>> distinct = new LinkedHashMap<>();
    for (List<Particle> start : partial) {
      for (Particle choice : choices) {
        List<Particle> longer = new ArrayList<>(start);
        longer.add(choice);
        if (unbalancedQuarks(longer) <= slack) {
          distinct.putIfAbsent(unordered(longer), longer);
        }
      }
      if (distinct.size() > MAX_CANDIDATES) {
        throw new InvalidInputException(
            "too many subprocesses (over "
                + MAX_CANDIDATES
                + " candidates); use fewer legs or labels with fewer particles");
      }
    }
    return new ArrayList<>(distinct.values());
  }

  private static int unbalancedQuarks(List<Particle> particles) {
    int[] excess = new int[7];
    for (int leg = 0; leg < particles.size(); leg++) {
      int code = particles.get(leg).pdgCode();
      if (Math.abs(code) < excess.length) {
        excess[Math.abs(code)] += Integer.signum(leg < 2 ? -code : code);
      }
    }
    int total = 0;
    for (int count : excess) {
      total += Math.abs(count);
    }
    return total;
  }

  /** A key that forgets the order within the initial state and within the final state. */
  private static String unordered(List<Particle> particles) {
    char[] key = new char[particles.size()];
    for (int leg = 0; leg < key.length; leg++) {
      key[leg] = (char) ('A' + particles.get(leg).pdgCode());
    }
    int incoming = Math.min(2, key.length);
    Arrays.sort(key, 0, incoming);
    Arrays.sort(key, incoming, key.length);
    return new String(key);
  }
}
